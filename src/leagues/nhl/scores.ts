import * as z from 'zod/mini';
import { addDays, type Day } from '../../model/day.js';
import { FRESH, gamesFreshness } from '../../model/freshness.js';
import type { Game, GameDays } from '../../model/game.js';
import type { Feeds, Resource } from '../resource.js';
import { readRows, readShape } from '../schema.js';
import { day, maybeDay, maybeRows, readBody, rows, today, unlessMissing, webUrl } from './fields.js';
import { gameFields, normalizeGame } from './game.js';
import { readGoals } from './goals.js';

const WHAT = 'NHL score';

const bodySchema = z.object({ currentDate: maybeDay, prevDate: maybeDay, nextDate: maybeDay, games: rows });
const scoreSchema = z.object({ ...gameFields, goals: maybeRows });

/** What `now` points to changes every day, however old its games are. */
export const listFreshness = (games: Game[], now: number, date: string | number): number =>
  Math.min(gamesFreshness(games, now), date === 'now' ? FRESH.slow : Infinity);

/** One day's games. `date` may be `now`. */
export const score: Resource<{ date: Day }, GameDays> = {
  name: 'nhl/score',
  url: ({ date }) => webUrl('score', date),
  parse(text, { args, warn }) {
    const body = readBody(bodySchema, text, WHAT);
    const date = readShape(day, body.currentDate ?? args.date, WHAT);
    const games = readRows(scoreSchema, body.games, WHAT, warn).map((row) => {
      const game = normalizeGame(row, date);
      return { ...game, goals: readGoals(row.goals ?? [], game, warn) };
    });
    return { from: date, to: date, games, previous: body.prevDate, next: body.nextDate };
  },
  freshness: ({ games }, now, { date }) => listFreshness(games, now, date),
};

/** The league's `now` is a nearby day with games, which in summer can be months off in either direction. */
async function currentScores(feeds: Feeds): Promise<GameDays> {
  const date = today(feeds);
  const now = await unlessMissing(feeds.read(score, { date: 'now' }));
  if (!now) return feeds.read(score, { date });
  const played = now.games.length > 0 ? now.from : null;
  const idle = { from: date, to: date, games: [] };
  if (now.from > date) {
    // The league has moved on before our morning, perhaps while a game in the west is still being played.
    if (now.previous && now.previous >= date) return feeds.read(score, { date });
    return { ...idle, previous: now.previous, next: played ?? now.next };
  }
  if (now.from >= addDays(date, -1) || (now.next && now.next < date)) return now;
  if (now.next === date) return feeds.read(score, { date });
  return { ...idle, previous: played ?? now.previous, next: now.next };
}

export const scores = (feeds: Feeds, date: Day | null): Promise<GameDays> =>
  date ? feeds.read(score, { date }) : currentScores(feeds);
