import * as z from 'zod/mini';
import { FRESH, gamesFreshness } from '../../model/freshness.js';
import { hasStarted, type Game, SIDES } from '../../model/game.js';
import { day, flag, id, idOf, maybeId, maybeSeconds, maybeText } from './fields.js';
import { numberOf, readList, textOf } from './fields.js';
import { gameOf, inOrder, type SideFields } from './game.js';
import { maybeInstant } from './time.js';
import type { View } from './view.js';

/** Each team's fields are read by prefix. */
const rowSchema = z.looseObject({
  ID: id,
  SeasonID: maybeId,
  Date: day,
  GameDateISO8601: maybeInstant,
  TimeTbd: flag,
  GameStatus: id,
  GameStatusString: maybeText,
  GameStatusStringLong: maybeText,
  Period: maybeId,
  PeriodNameShort: maybeText,
  GameClock: maybeSeconds,
  Intermission: flag,
  game_letter: maybeText,
  venue_name: maybeText,
});

function sideOf(row: Record<string, unknown>, prefix: 'Home' | 'Visitor'): SideFields {
  const number = (name: string): number | null => numberOf(row[prefix + name]);
  const text = (name: string): string | null => textOf(row[prefix + name]);
  const [w, l, otl] = [number('Wins'), number('RegulationLosses'), number('OTLosses')];
  return {
    id: idOf(row[`${prefix}ID`]),
    code: text('Code'),
    name: text('LongName'),
    city: text('City'),
    nickname: text('Nickname'),
    logo: text('Logo'),
    score: number('Goals'),
    record:
      w === null || l === null ? null : { w, l, otl: otl === null ? null : otl + (number('ShootoutLosses') ?? 0) },
  };
}

/** Every row has today's records, which are wrong beside any result but a team's latest. */
function dropOldRecords(games: Game[]): void {
  const playedSince = new Set<number | null>();
  for (const game of games.toReversed().filter(hasStarted)) {
    for (const side of SIDES) {
      if (playedSince.has(game[side].team.id)) game[side].record = null;
      playedSince.add(game[side].team.id);
    }
  }
}

/** The games around the server's today. One fixed window lets all readers share a request; it counts days with games. */
export const scorebar: View<object, Game[]> = {
  name: 'scorebar',
  feed: 'modulekit',
  query: () => ({ view: 'scorebar', numberofdaysback: 3, numberofdaysahead: 7, limit: 500 }),
  parse(content, reading) {
    const games = readList(rowSchema, content, reading).map((row) =>
      gameOf(reading.site, {
        id: row.ID,
        season: row.SeasonID,
        date: row.Date,
        start: row.GameDateISO8601,
        timeUnknown: row.TimeTbd,
        code: row.GameStatus,
        label: row.GameStatusStringLong ?? row.GameStatusString,
        period: row.Period,
        clock: row.GameClock,
        intermission: row.Intermission,
        shootout: row.PeriodNameShort === 'SO',
        letter: row.game_letter,
        venue: row.venue_name,
        home: sideOf(row, 'Home'),
        away: sideOf(row, 'Visitor'),
      }),
    );
    const ordered = inOrder(games);
    dropOldRecords(ordered);
    return ordered;
  },
  freshness: (games, now) => Math.min(gamesFreshness(games, now), FRESH.slow),
};
