import type { League } from '../../leagues/league.js';
import type { Resource } from '../../leagues/resource.js';
import { HockeyError } from '../../model/errors.js';
import type { LeagueId } from '../../model/league.js';
import { fold } from '../../model/text.js';
import type { Query } from '../query.js';
import { intercept, type Reader } from './intercept.js';

/** One answer of a league's server, before we make anything of it. */
export interface RawFeed {
  league: LeagueId;
  /** One of `scraper.feeds`. */
  feed: string;
  url: string;
  /** Parsed JSON, or the text of an HTML report. */
  body: unknown;
}

/** A feed's own arguments, in the league's own ids and codes. */
export type FeedArgs = Record<string, string | number | boolean | undefined>;

export function rawBody<Args>(resource: Resource<Args, unknown>, args: Args, body: string): unknown {
  if (resource.raw) return resource.raw(body, args);
  try {
    return JSON.parse(body);
  } catch (error) {
    if (error instanceof SyntaxError) return body;
    throw error;
  }
}

export const feedName = ({ name }: { name: string }): string => name.slice(name.indexOf('/') + 1);

const NEVER_OPTIONAL = ['game', 'id', 'player', 'date', 'name'];

/** A feed by name, and its address. An argument that the address cannot do without is asked for by name. */
export function locate(
  league: League,
  feed: string,
  given: FeedArgs,
): { resource: Resource<FeedArgs, unknown>; args: FeedArgs; url: string } {
  const resources = Object.values(league.resources) as Resource<FeedArgs, unknown>[];
  const resource = resources.find((each) => fold(feedName(each)) === fold(feed));
  if (!resource) {
    const message = `The ${league.facts.name} has no feed "${feed}". Use ${resources.map(feedName).sort().join(', ')}.`;
    throw new HockeyError('unsupported', message, { param: 'feed', value: feed });
  }
  // The reports call their game `id`.
  const args: FeedArgs = { id: given.game, ...given };
  const lacks = (...names: string[]): HockeyError =>
    new HockeyError('bad-input', `The ${feed} feed lacks an argument. Not given: ${names.join(', ')}.`, {
      param: names[0],
    });
  const absent = new Set<string>();
  const watched = new Proxy(args, {
    get(target, name: string) {
      if (target[name] !== undefined) return target[name];
      if (NEVER_OPTIONAL.includes(name)) throw lacks(name === 'id' ? 'game' : name);
      return void absent.add(name);
    },
  });
  const url = resource.url(watched);
  if (/\b(undefined|NaN)\b/.test(url) && absent.size > 0) throw lacks(...absent);
  // A season may have a default. Where it has none it is left out of the address, and any season might answer.
  if (absent.has('season') && resource.url({ ...args, season: 1 }).length > url.length) throw lacks('season');
  return { resource, args, url };
}

/** The bodies behind the values and errors that the cache holds. They go when those do. */
const bodies = new WeakMap<object, string>();

function remember<Outcome>(outcome: Outcome, body: string): Outcome {
  if (outcome instanceof Object) bodies.set(outcome, body);
  return outcome;
}

/** Under another name, since a value that was cached without its body is of no use here. */
const keepingBodies = <Args, Value>(resource: Resource<Args, Value>): Resource<Args, Value> => ({
  ...resource,
  name: `${resource.name} raw`,
  parse(body, reading) {
    try {
      return remember(resource.parse(body, reading), body);
    } catch (error) {
      throw error instanceof HockeyError && error.code === 'shape' ? remember(error, body) : error;
    }
  },
});

/** The same question, answered with the feeds that it reads. A feed that no longer fits our schemas is given too. */
export function rawQuery(query: Query): Query<string, RawFeed[]> {
  return {
    ...query,
    async load(context, params) {
      const seen = new Map<string, RawFeed | null>();
      const read: Reader = (feeds, resource, args) => {
        const url = resource.url(args);
        const league = resource.name.split('/')[0] as LeagueId;
        const note = <Outcome>(outcome: Outcome): Outcome => {
          const body = outcome instanceof Object && !seen.get(url) ? bodies.get(outcome) : undefined;
          if (body !== undefined)
            seen.set(url, { league, feed: feedName(resource), url, body: rawBody(resource, args, body) });
          return outcome;
        };
        // Holds the feed's place, so that the order is that of asking and not of arriving.
        if (!seen.has(url)) seen.set(url, null);
        return feeds.read(keepingBodies(resource), args).then(note, (error: unknown) => Promise.reject(note(error)));
      };
      const found = (): RawFeed[] => [...seen.values()].filter((feed) => feed !== null);
      try {
        await query.load(intercept(context, read), params);
      } catch (error) {
        if (!(error instanceof HockeyError && error.code === 'shape' && found().length > 0)) throw error;
      }
      return found();
    },
    freshness: () => 0,
  };
}
