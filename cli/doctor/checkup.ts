import { HELP } from '../../src/core/queries/help.js';
import { defineQuery, type Source } from '../../src/core/query.js';
import { intercept, type Reader } from '../../src/core/scraper/intercept.js';
import { feedName, locate, type FeedArgs } from '../../src/core/scraper/raw.js';
import { todayOf } from '../../src/core/values/date.js';
import { readGame } from '../../src/core/values/ids.js';
import { readSeason } from '../../src/core/values/season.js';
import { HockeyError, type ErrorCode } from '../../src/model/errors.js';
import type { LeagueId } from '../../src/model/league.js';
import { tour, tried } from './tour.js';

export type Verdict = 'ok' | 'empty' | 'partly' | 'changed' | 'missing' | 'refused' | 'unreachable' | 'not asked';

export interface Finding {
  league: LeagueId;
  feed: string;
  status: Verdict;
  detail: string | null;
  url: string | null;
  /** False for a feed that no answer called for, such as a fallback. Its failure breaks nothing today. */
  needed?: boolean;
}

const BY_ERROR: Partial<Record<ErrorCode, Verdict>> = {
  shape: 'changed',
  'not-found': 'missing',
  unsupported: 'refused',
};

/** Skaters and goalies may be two forms of one feed. More addresses than that would be pages, which prove nothing new. */
const MOST_ADDRESSES = 3;

const IDS = ['season', 'team', 'game', 'player', 'date', 'year'];

/** A reader that asks for each address once, and notes how it went. */
function examiner(league: LeagueId, findings: Finding[], learned: FeedArgs): Reader {
  const asked = new Map<string, Promise<unknown>>();

  const examine: Reader = async (feeds, resource, args) => {
    const finding: Finding = { league, feed: feedName(resource), status: 'ok', detail: null, url: resource.url(args) };
    if (findings.filter(({ feed }) => feed === finding.feed).length >= MOST_ADDRESSES) {
      throw new HockeyError('limit', `The ${finding.feed} feed has been checked.`);
    }
    findings.push(finding);
    for (const [name, value] of Object.entries(args as FeedArgs))
      if (IDS.includes(name)) learned[name] = value ?? learned[name];
    const warn = (detail: string): void => void Object.assign(finding, { status: 'partly', detail });
    try {
      const value = await feeds.read({ ...resource, parse: (body) => resource.parse(body, { args, warn }) }, args);
      if (finding.status === 'ok' && Array.isArray(value) && value.length === 0) finding.status = 'empty';
      return value;
    } catch (error) {
      if (error instanceof HockeyError)
        Object.assign(finding, { status: BY_ERROR[error.code] ?? 'unreachable', detail: error.message });
      throw error;
    }
  };

  return (feeds, resource, args) => {
    const key = `${resource.name} ${resource.url(args)}`;
    if (!asked.has(key)) asked.set(key, examine(feeds, resource, args));
    return asked.get(key) as Promise<never>;
  };
}

/** A fallback is never reached while all is well, so it is asked with the ids that the other feeds were. */
async function askDirectly({ league, feeds }: Source, feed: string, learned: FeedArgs): Promise<unknown> {
  const { resource, args } = locate(league, feed, learned);
  return feeds.read(resource, args);
}

/** How each of a league's feeds answers. It is not in the table of queries, since a relay should not offer it. */
export const checkup = defineQuery({
  summary: 'Ask each feed once, and report which still match our schemas',
  params: { season: `${HELP.season}; by default the latest`, game: `${HELP.game}; by default a recent one` },
  async load(context, params): Promise<Finding[]> {
    const { league } = context;
    const findings: Finding[] = [];
    const learned: FeedArgs = { year: Number(todayOf(context).slice(0, 4)) };
    const source = intercept(context, examiner(league.facts.id, findings, learned));
    const game = params.game === undefined ? undefined : readGame(league, params.game);
    await tour(source, {
      game,
      season: params.season === undefined ? undefined : await readSeason(source, params.season),
    });
    const toured = findings.length;
    for (const feed of Object.values(league.resources).map(feedName)) {
      if (!findings.some((finding) => finding.feed === feed)) await tried(askDirectly(source, feed, learned));
      if (findings.some((finding) => finding.feed === feed)) continue;
      const detail = 'It needs an id from a feed that failed or was empty.';
      findings.push({ league: league.facts.id, feed, status: 'not asked', detail, url: null });
    }
    return findings.map((finding, index) => ({ ...finding, needed: index < toured }));
  },
  freshness: () => 0,
});
