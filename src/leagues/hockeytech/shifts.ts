import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import { type Side, SIDES } from '../../model/game.js';
import { PERIOD_SECONDS, type Shift } from '../../model/play.js';
import { readShape } from '../schema.js';
import { id, maybeNumber, maybeRows, maybeSeconds, maybeText, periodNumber, personName } from './fields.js';
import { readList, rows, seconds } from './fields.js';
import { keptLike } from './play-by-play.js';
import { gameSummary } from './summary.js';
import { type Client, read, type View } from './view.js';

const SHORT_OVERTIME_SECONDS = 300;

const bodySchema = z.object({ home: rows, visitor: rows });
const playerSchema = z.object({
  player_id: id,
  jersey_number: maybeNumber,
  first_name: maybeText,
  last_name: maybeText,
  shifts: maybeRows,
});
const shiftSchema = z.object({ period: periodNumber, start_time: seconds, end_time: maybeSeconds });

/** `start` and `end` are readings of the clock, which counts down. */
type ClockedShift = Omit<Shift, 'team'>;

export const shiftList: View<{ game: number }, Record<Side, ClockedShift[]>> = {
  name: 'shifts',
  feed: 'modulekit',
  query: ({ game }) => ({ view: 'gameshifts', game_id: game }),
  parse(content, reading) {
    const body = readShape(bodySchema, content, reading.what);
    const shiftsOf = (players: unknown[]): ClockedShift[] =>
      readList(playerSchema, players, reading).flatMap((player) =>
        readList(shiftSchema, player.shifts, reading).map((shift) => ({
          number: player.jersey_number,
          playerId: player.player_id,
          name: personName(player.first_name, player.last_name),
          period: shift.period,
          start: shift.start_time,
          end: shift.end_time,
        })),
      );
    return { home: shiftsOf(body.home), away: shiftsOf(body.visitor) };
  },
  freshness: () => FRESH.soon,
};

export async function shifts(client: Client, id: number): Promise<Shift[]> {
  const { game } = await gameSummary(client, id);
  const listed = await read(client, keptLike(shiftList, game), { game: id });
  // The clocks are asked as well, because a game's type is a guess when the list of seasons fails.
  const longOvertime =
    game.type === 'playoffs' ||
    SIDES.some((side) => listed[side].some(({ period, start }) => period > 3 && start > SHORT_OVERTIME_SECONDS));
  const all = SIDES.flatMap((side) =>
    listed[side].map((shift) => {
      const length = shift.period > 3 && !longOvertime ? SHORT_OVERTIME_SECONDS : PERIOD_SECONDS;
      const end = shift.end === null ? null : length - shift.end;
      return { team: game[side].team.abbrev, ...shift, start: length - shift.start, end };
    }),
  );
  return all.sort((a, b) => a.period - b.period || a.start - b.start);
}
