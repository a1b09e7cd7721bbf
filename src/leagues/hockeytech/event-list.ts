import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import { lenient } from '../schema.js';
import { byKind, chance, eventOf, type GameEvent, inGameOrder, people, person, shotType } from './event.js';
import { flag, id, maybeId, maybeNumber, maybeRows, maybeText, numberOf, periodNumber } from './fields.js';
import { readList, seconds, shaped, text } from './fields.js';
import { SHOOTOUT } from './game.js';
import type { View } from './view.js';

const when = { period: shaped({ id: periodNumber }, (period) => period.id), time: seconds };
const where = { xLocation: maybeNumber, yLocation: maybeNumber };
const team = shaped({ id, abbreviation: maybeText }, (row) => ({ teamId: row.id, teamCode: row.abbreviation }));

interface Placed {
  period: number;
  time: number;
  xLocation?: number | null;
  yLocation?: number | null;
}

const at = (row: Placed, fields: Partial<GameEvent> & Pick<GameEvent, 'kind'>): GameEvent =>
  eventOf({ period: row.period, seconds: row.time, x: row.xLocation ?? null, y: row.yLocation ?? null, ...fields });

/** Goals and penalties look the same in the summary. */
export const goalSchema = shaped(
  {
    ...when,
    ...where,
    team,
    game_goal_id: maybeId,
    scoredBy: person,
    scorerGoalNumber: maybeId,
    assists: people,
    assistNumbers: maybeRows,
    plus_players: people,
    minus_players: people,
    properties: lenient(z.object({ isPowerPlay: flag, isShortHanded: flag, isEmptyNet: flag, isPenaltyShot: flag })),
  },
  (row) =>
    at(row, {
      kind: 'goal',
      ...row.team,
      id: row.game_goal_id,
      scored: true,
      player: row.scoredBy,
      assists: row.assists,
      totals: [row.scorerGoalNumber, ...row.assistNumbers.map((total) => numberOf(total) || null)],
      plus: row.plus_players,
      minus: row.minus_players,
      powerPlay: row.properties?.isPowerPlay ?? false,
      shortHanded: row.properties?.isShortHanded ?? false,
      emptyNet: row.properties?.isEmptyNet ?? false,
      penaltyShot: row.properties?.isPenaltyShot ?? false,
    }),
);

export const penaltySchema = shaped(
  {
    ...when,
    againstTeam: team,
    game_penalty_id: maybeId,
    takenBy: person,
    minutes: maybeNumber,
    description: maybeText,
    isPowerPlay: flag,
  },
  (row) =>
    at(row, {
      kind: 'penalty',
      ...row.againstTeam,
      id: row.game_penalty_id,
      player: row.takenBy,
      minutes: row.minutes,
      detail: row.description?.toLowerCase() ?? null,
      powerPlay: row.isPowerPlay,
    }),
);

const attempt = { shooter: person, goalie: person, isGoal: flag };
const parties = (row: z.infer<z.ZodMiniObject<typeof attempt>>): Partial<GameEvent> => ({
  player: row.shooter,
  goalie: row.goalie,
  scored: row.isGoal,
});

const shotSchema = (kind: 'shot' | 'block'): z.ZodMiniType<GameEvent> =>
  shaped({ ...when, ...where, ...attempt, shooterTeamId: id, blocker: person, shotType, shotQuality: chance }, (row) =>
    at(row, {
      kind,
      ...parties(row),
      teamId: row.shooterTeamId,
      other: row.blocker,
      shotType: row.shotType,
      chance: row.shotQuality,
    }),
  );

const DETAILS: Record<string, z.ZodMiniType<GameEvent>> = {
  goal: goalSchema,
  penalty: penaltySchema,
  shot: shotSchema('shot'),
  blocked_shot: shotSchema('block'),
  penaltyshot: shaped({ ...when, ...attempt, shooter_team: team }, (row) =>
    at(row, { kind: 'penalty-shot', ...parties(row), ...row.shooter_team, penaltyShot: true }),
  ),
  shootout: shaped({ ...attempt, shooterTeam: team }, (row) =>
    eventOf({ kind: 'shootout', period: SHOOTOUT.number, seconds: 0, ...parties(row), ...row.shooterTeam }),
  ),
  faceoff: shaped({ ...when, ...where, homePlayer: person, visitingPlayer: person, homeWin: flag }, (row) =>
    row.homeWin
      ? at(row, { kind: 'faceoff', side: 'home', player: row.homePlayer, other: row.visitingPlayer })
      : at(row, { kind: 'faceoff', side: 'away', player: row.visitingPlayer, other: row.homePlayer }),
  ),
  hit: shaped({ ...when, ...where, teamId: id, player: person, onPlayer: person }, (row) =>
    at(row, { kind: 'hit', teamId: row.teamId, player: row.player, other: row.onPlayer }),
  ),
  goalie_change: shaped({ ...when, team_id: id, goalieComingIn: person, goalieGoingOut: person }, (row) =>
    at(row, { kind: 'goalie', teamId: row.team_id, player: row.goalieComingIn, other: row.goalieGoingOut }),
  ),
};

const eventSchema = byKind(
  Object.fromEntries(
    Object.entries(DETAILS).map(([name, details]) => [name, shaped({ details }, (row) => row.details)]),
  ),
  shaped({ event: text, details: z.object({ ...when, teamId: maybeId }) }, ({ event, details }) =>
    at(details, { kind: 'other', teamId: details.teamId, detail: event }),
  ),
);

export const eventList: View<{ game: number }, GameEvent[]> = {
  name: 'play-by-play',
  feed: 'statviewfeed',
  query: ({ game }) => ({ view: 'gameCenterPlayByPlay', game_id: game }),
  parse: (content, reading) => inGameOrder(readList(eventSchema, content, reading)),
  freshness: () => FRESH.live,
};
