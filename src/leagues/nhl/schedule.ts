import * as z from 'zod/mini';
import { addDays, type Day, daysBetween } from '../../model/day.js';
import type { Game, GameDays } from '../../model/game.js';
import type { Feeds, Resource } from '../resource.js';
import { readRows } from '../schema.js';
import { day, maybeDay, readBody, rows, today, unlessMissing, webUrl } from './fields.js';
import { gameSchema, normalizeGame } from './game.js';
import { listFreshness, score } from './scores.js';

const WHAT = 'NHL schedule';
const WEEK = 7;

interface Week {
  from: Day;
  games: Game[];
  /** The start of the next week that has games, which need not be a game day itself. */
  nextWeek: Day | null;
}

const daySchema = z.object({ date: day, games: rows });
const bodySchema = z.object({ nextStartDate: maybeDay, gameWeek: z.tuple([daySchema], daySchema) });
const datedGame = z.object({ date: day, game: gameSchema });

/** Seven days from `date`, which may be `now`. */
export const week: Resource<{ date: Day }, Week> = {
  name: 'nhl/schedule',
  url: ({ date }) => webUrl('schedule', date),
  parse(text, { warn }) {
    const { gameWeek, nextStartDate } = readBody(bodySchema, text, WHAT);
    const listed = gameWeek.flatMap(({ date, games }) => games.map((game) => ({ date, game })));
    const games = readRows(datedGame, listed, WHAT, warn).map(({ date, game }) => normalizeGame(game, date));
    return { from: gameWeek[0].date, games, nextWeek: nextStartDate };
  },
  freshness: ({ games }, now, { date }) => listFreshness(games, now, date),
};

/** The day that a schedule with no date starts on, and the first week of games from then. The rules are the scores'. */
async function currentWeek(feeds: Feeds): Promise<{ from: Day; first: Week }> {
  const date = today(feeds);
  const now = await unlessMissing(feeds.read(week, { date: 'now' }));
  if (now) {
    const ahead = daysBetween(date, now.from);
    if (ahead > 1) return { from: date, first: now };
    const following = now.games.find((game) => game.date > now.from)?.date ?? now.nextWeek;
    const gamesSince = following !== null && following < date;
    if (ahead === 0 || ahead === -1 || (ahead < 0 && gamesSince)) return { from: now.from, first: now };
  }
  return { from: date, first: await feeds.read(week, { date }) };
}

/** The weeks that cover the days from `skipped` up to `days` after `from`. */
function weeksAfter(feeds: Feeds, from: Day, skipped: number, days: number): Promise<Week[]> {
  const starts = Array.from({ length: Math.ceil((days - skipped) / WEEK) }, (_, index) => skipped + index * WEEK);
  return Promise.all(starts.map((offset) => feeds.read(week, { date: addDays(from, offset) })));
}

async function readWeeks(feeds: Feeds, start: Day | null, days: number): Promise<{ from: Day; weeks: Week[] }> {
  if (start) return { from: start, weeks: await weeksAfter(feeds, start, 0, days) };
  const { from, first } = await currentWeek(feeds);
  const covered = Math.max(0, daysBetween(from, first.from)) + WEEK;
  return { from, weeks: [first, ...(await weeksAfter(feeds, from, covered, days))] };
}

export async function schedule(feeds: Feeds, start: Day | null, days: number): Promise<GameDays> {
  const { from, weeks } = await readWeeks(feeds, start, days);
  const to = addDays(from, days - 1);
  const listed = weeks.flatMap(({ games }) => games);
  const games = listed.filter((game) => game.date >= from && game.date <= to);
  const next = listed.find((game) => game.date > to)?.date ?? null;
  if (games.length > 0 || next) return { from, to, games, previous: null, next };
  // Only the score feed names the game days on either side of a long gap.
  const around = await feeds.optional('the next game day', (extra) => extra.read(score, { date: from }));
  return { from, to, games, previous: around?.previous ?? null, next: around?.next ?? null };
}
