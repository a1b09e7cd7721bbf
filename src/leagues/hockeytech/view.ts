import { type Day, gameDay } from '../../model/day.js';
import { type ErrorCode, HockeyError } from '../../model/errors.js';
import type { Feeds, Resource, Warn } from '../resource.js';
import { readJson } from '../schema.js';
import type { Site } from './settings.js';

const BASE = 'https://lscluster.hockeytech.com/feed/index.php';

export interface Reading {
  site: Site;
  /** The feed's name for messages, such as `AHL scorebar`. */
  what: string;
  warn: Warn;
}

/** A resource before it is tied to a league. */
export interface View<Args, Value> extends Pick<Resource<Args, Value>, 'name' | 'freshness'> {
  feed: 'modulekit' | 'statviewfeed' | 'gc';
  /** Starts with `view`, or for `gc` with `tab`. Null values are left out. */
  query(args: Args): Record<string, string | number | null>;
  /** `content` is the answer without its wrapper and envelope. */
  parse(content: unknown, reading: Reading, args: Args): Value;
}

/** One league, asked through one door. */
export interface Client {
  site: Site;
  feeds: Feeds;
}

function urlOf<Args>(site: Site, view: View<Args, unknown>, args: Args): string {
  const common = {
    modulekit: { fmt: 'json', lang: 'en' },
    statviewfeed: { lang: 'en', site_id: site.siteId, league_id: site.leagueId },
    gc: { fmt: 'json', lang_code: 'en' },
  }[view.feed];
  const all = { feed: view.feed, ...view.query(args), key: site.key, client_code: site.clientCode, ...common };
  const given = Object.entries(all).flatMap(([name, value]) => (value === null ? [] : [[name, String(value)]]));
  return `${BASE}?${new URLSearchParams(given)}`;
}

export const fieldOf = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[name] : undefined;

/** statviewfeed wraps its JSON in parentheses, after a callback's name if there is one. */
function unwrap(body: string): string {
  const text = body.trim().replace(/;$/, '');
  const opening = /^[\w.$]{0,100}\(/.exec(text);
  return opening && text.endsWith(')') ? text.slice(opening[0].length, -1) : text;
}

/** Refusals come as plain text with HTTP 200. */
function checkAccess(text: string, { site, what }: Reading): void {
  if (/^(invalid key|client access denied)/i.test(text)) {
    const advice = `The ${site.facts.name} may have changed its key: set the one that its own pages send.`;
    throw new HockeyError('upstream', `The ${what} feed refused the key ("${text.slice(0, 40)}"). ${advice}`);
  }
  if (/^feed type access denied/i.test(text)) {
    throw new HockeyError('unsupported', `The ${site.facts.name}'s key gives no access to the ${what} feed.`);
  }
}

/** Other errors are JSON, also with HTTP 200. */
function checkError(message: unknown, { what }: Reading): void {
  if (typeof message !== 'string' || !message) return;
  const missing = /no such|not found|no .{1,30} found/i.test(message);
  const code = missing ? 'not-found' : /invalid ?view|undefined tab/i.test(message) ? 'unsupported' : 'upstream';
  throw new HockeyError(code, `The ${what} feed answered "${message.slice(0, 120)}".`);
}

/** The whole answer, and the part of it that the view is about. */
function open<Args>(
  body: string,
  view: View<Args, unknown>,
  args: Args,
  reading: Reading,
): { json: unknown; content: unknown } {
  const text = unwrap(body);
  checkAccess(text, reading);
  const json = readJson(text, reading.what);
  checkError(fieldOf(json, 'error'), reading);
  if (view.feed === 'statviewfeed') return { json, content: json };

  const envelope = fieldOf(json, view.feed === 'gc' ? 'GC' : 'SiteKit');
  checkError(fieldOf(envelope, 'Undefined'), reading);
  const query = view.query(args);
  const name = String(query.view ?? query.tab);
  const content = fieldOf(envelope, name.charAt(0).toUpperCase() + name.slice(1));
  checkError(fieldOf(content, 'error'), reading);
  return { json, content };
}

/** The bootstrap holds the vendor's Firebase settings, which are not ours to pass on. */
function withoutFirebase(json: unknown): unknown {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) return json;
  return Object.fromEntries(Object.entries(json).filter(([name]) => !/firebase/i.test(name)));
}

export function resourceOf<Args, Value>(site: Site, view: View<Args, Value>): Resource<Args, Value> {
  const what = `${site.facts.name} ${view.name}`;
  return {
    name: `${site.facts.id}/${view.name}`,
    url: (args) => urlOf(site, view, args),
    parse(body, { args, warn }) {
      const reading = { site, what, warn };
      return view.parse(open(body, view, args, reading).content, reading, args);
    },
    raw: (body, args) => withoutFirebase(open(body, view, args, { site, what, warn: () => {} }).json),
    freshness: view.freshness,
  };
}

export const read = <Args, Value>({ site, feeds }: Client, view: View<Args, Value>, args: Args): Promise<Value> =>
  feeds.read(resourceOf(site, view), args);

export const optional = <Value>(
  { site, feeds }: Client,
  what: string,
  load: (client: Client) => Promise<Value>,
): Promise<Value | null> => feeds.optional(what, (door) => load({ site, feeds: door }));

export const today = ({ site, feeds }: Client): Day => gameDay(site.facts.timeZone, feeds.now());

export const notFound = (site: Site, what: string): HockeyError =>
  new HockeyError('not-found', `The ${site.facts.name} has no ${what}.`);

/** Faults of one view. Any other fault is the server's, and asking it for more would be rude. */
const VIEW_FAULTS: readonly ErrorCode[] = ['not-found', 'unsupported', 'shape'];

/**
 * Most things are published in two or three views, and a league's key may lack one. Gives the first answer of
 * attempts made in turn; an attempt passes by giving null. If all fail, the most telling failure is thrown.
 */
export async function firstOf<Value>(client: Client, ...attempts: (() => Promise<Value | null>)[]): Promise<Value> {
  const failures: HockeyError[] = [];
  const telling = (): HockeyError | undefined => failures.find((failure) => failure.code !== 'not-found');
  for (const attempt of attempts) {
    try {
      const value = await attempt();
      if (value === null) continue;
      const failure = telling();
      if (failure) client.feeds.warn(`${failure.message} An equivalent feed was used.`);
      return value;
    } catch (error) {
      if (!(error instanceof HockeyError) || !VIEW_FAULTS.includes(error.code)) throw error;
      failures.push(error);
    }
  }
  throw telling() ?? failures[0] ?? notFound(client.site, 'feed that answers this');
}
