import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import type { ReplayFrame, TrackedPosition } from '../../model/goal-replay.js';
import { roundTenth } from '../../model/rink.js';
import type { Resource } from '../resource.js';
import { lenient, readRows } from '../schema.js';
import { maybeNumber, maybeString, readBody, rows, seasonId, SITE, startYearOfGame } from './fields.js';

const WHAT = 'NHL goal replay';

// The puck has empty strings where a player has an id, a number and a team.
const markSchema = z.object({
  x: z.number(),
  y: z.number(),
  playerId: maybeNumber,
  sweaterNumber: maybeNumber,
  teamAbbrev: maybeString,
});
const frameSchema = z.object({ timeStamp: z.number(), onIce: z.record(z.string(), lenient(markSchema)) });

const FRAMES_A_SECOND = 10;

/** The feed counts inches from the top left corner of a 200 by 85 foot rink. */
const positionOf = (mark: z.infer<typeof markSchema>): TrackedPosition => ({
  playerId: mark.playerId,
  team: mark.teamAbbrev || null,
  number: mark.sweaterNumber,
  x: roundTenth(mark.x / 12 - 100),
  y: roundTenth(42.5 - mark.y / 12),
});

/** Tracking of the seconds around a goal, from 2023-24 on. `event` is the goal's play id. */
export const goalReplay: Resource<{ game: number; event: number }, ReplayFrame[]> = {
  name: 'nhl/goal-replay',
  url: ({ game, event }) =>
    `https://wsr.nhle.com/sprites/${seasonId(startYearOfGame(game))}/${Number(game)}/ev${Number(event)}.json`,
  headers: { referer: `${SITE}/` },
  parse(body, { warn }) {
    const frames = readRows(frameSchema, readBody(rows, body, WHAT), WHAT, warn);
    const first = frames[0]?.timeStamp ?? 0;
    return frames.map(({ timeStamp, onIce }) => ({
      seconds: (timeStamp - first) / FRAMES_A_SECOND,
      positions: Object.values(onIce).flatMap((mark) => (mark ? positionOf(mark) : [])),
    }));
  },
  freshness: () => FRESH.fixed,
};
