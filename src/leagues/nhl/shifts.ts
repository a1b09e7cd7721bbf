import * as z from 'zod/mini';
import { gameDay } from '../../model/day.js';
import { FRESH } from '../../model/freshness.js';
import type { Shift } from '../../model/play.js';
import { clockToSeconds } from '../../model/text.js';
import type { Resource } from '../resource.js';
import { cayenne, comingYear, fullName, isPeriod, maybeNumber, maybeString, readList } from './fields.js';
import { startYearOfGame, STATS_API, TIME_ZONE } from './fields.js';
import { shiftEnd } from './shift-end.js';

/** The chart also has a row for each goal, with type code 505. */
const SHIFT = 517;

const rowSchema = z.object({
  typeCode: z.number(),
  teamAbbrev: z.string(),
  playerId: maybeNumber,
  firstName: maybeString,
  lastName: maybeString,
  period: z.custom<number>(isPeriod),
  startTime: z.string(),
  endTime: maybeString,
  duration: maybeString,
});

/** The chart has no sweater numbers, and does not say whether its game is over. */
export const shiftChart: Resource<{ game: number }, Shift[]> = {
  name: 'nhl/shifts',
  url: ({ game }) => `${STATS_API}/shiftcharts?${cayenne({ gameId: game })}`,
  parse(body, { warn }) {
    const listed = readList(rowSchema, body, 'NHL shift chart', warn).filter((row) => row.typeCode === SHIFT);
    const shifts = listed.flatMap((row) => {
      const start = clockToSeconds(row.startTime);
      const player = { team: row.teamAbbrev, number: null, playerId: row.playerId, name: fullName(row) || null };
      if (start === null) return [];
      const end = shiftEnd(start, clockToSeconds(row.endTime), clockToSeconds(row.duration));
      return { ...player, period: row.period, start, end };
    });
    if (shifts.length < listed.length) warn(`Skipped ${listed.length - shifts.length} NHL shifts that have no start.`);
    return shifts;
  },
  freshness: (_, now, { game }) =>
    startYearOfGame(game) < comingYear(gameDay(TIME_ZONE, now)) ? FRESH.settled : FRESH.soon,
};
