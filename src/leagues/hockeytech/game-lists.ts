import * as z from 'zod/mini';
import type { Day } from '../../model/day.js';
import { FRESH, gamesFreshness } from '../../model/freshness.js';
import type { Game } from '../../model/game.js';
import { lenient } from '../schema.js';
import { day, flag, id, idOf, maybeId, maybeNumber, maybeSeconds, maybeText } from './fields.js';
import { numberOf, readList, textOf } from './fields.js';
import { gameOf, inOrder, type SideFields } from './game.js';
import { instantIn, maybeInstant } from './time.js';
import type { Reading, View } from './view.js';

const channels = z.record(z.string(), z.catch(z.array(z.object({ name: maybeText })), []));

/** The row of both `schedule` and `gamesbydate`. Each team's fields are read by prefix. */
const rowSchema = z.looseObject({
  game_id: id,
  season_id: maybeId,
  date_played: day,
  GameDateISO8601: maybeInstant,
  schedule_time: maybeText,
  timezone: maybeText,
  time_tbd: flag,
  status: id,
  game_status: maybeText,
  period: maybeId,
  game_clock: maybeSeconds,
  intermission: flag,
  shootout: flag,
  game_letter: maybeText,
  venue_name: maybeText,
  venue: maybeText,
  broadcasters: z.optional(lenient(channels)),
});

function sideOf(row: Record<string, unknown>, prefix: 'home' | 'visiting'): SideFields {
  const text = (name: string): string | null => textOf(row[`${prefix}_team_${name}`]);
  // A game whose shots nobody counted has none for either team.
  const counted = numberOf(row.home_shots) || numberOf(row.visiting_shots);
  return {
    id: idOf(row[`${prefix}_team`]),
    code: text('code'),
    name: text('name'),
    city: text('city'),
    nickname: text('nickname'),
    score: numberOf(row[`${prefix}_goal_count`]),
    shots: counted ? numberOf(row[`${prefix}_shots`]) : null,
  };
}

function broadcastsOf(lists: z.infer<typeof channels>): string[] {
  const watched = Object.entries(lists).flatMap(([kind, list]) => (/audio/.test(kind) ? [] : list));
  return [...new Set(watched.flatMap(({ name }) => name ?? []))];
}

function readGames(content: unknown, reading: Reading): Game[] {
  const games = readList(rowSchema, content, reading).map((row) =>
    gameOf(reading.site, {
      id: row.game_id,
      season: row.season_id,
      date: row.date_played,
      start: row.GameDateISO8601 ?? instantIn(row.timezone, row.date_played, row.schedule_time),
      timeUnknown: row.time_tbd,
      code: row.status,
      label: row.game_status,
      period: row.period,
      clock: row.game_clock,
      intermission: row.intermission,
      shootout: row.shootout,
      letter: row.game_letter,
      venue: row.venue_name ?? row.venue,
      broadcasts: broadcastsOf(row.broadcasters ?? {}),
      home: sideOf(row, 'home'),
      away: sideOf(row, 'visiting'),
    }),
  );
  return inOrder(games);
}

/** A season can take megabytes, so it is not polled like a live score: the scorebar brings it up to date. */
export const seasonGames: View<{ season: number; team?: number }, Game[]> = {
  name: 'schedule',
  feed: 'modulekit',
  query: ({ season, team }) => ({ view: 'schedule', season_id: season, team_id: team ?? null }),
  parse: readGames,
  freshness: (games, now) => Math.max(gamesFreshness(games, now), FRESH.slow),
};

/** Any one day. Unlike the scorebar it has shots. */
export const dayGames: View<{ date: Day }, Game[]> = {
  name: 'day',
  feed: 'modulekit',
  query: ({ date }) => ({ view: 'gamesbydate', fetch_date: date }),
  parse: readGames,
  freshness: gamesFreshness,
};

const gameDaySchema = z.object({ date_played: day, numberofgames: maybeNumber });

/** The days that have games, in order, over the two calendar years of the season that starts in `year`. */
export const gameDays: View<{ year: number }, Day[]> = {
  name: 'game-days',
  feed: 'modulekit',
  query: ({ year }) => ({ view: 'gamesperday', start_date: `${year}-01-01`, end_date: `${year + 1}-12-31` }),
  parse: (content, reading) =>
    readList(gameDaySchema, content, reading)
      .flatMap((row) => (row.numberofgames === 0 ? [] : row.date_played))
      .sort(),
  freshness: () => FRESH.settled,
};
