import type * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import { byKind, chance, eventOf, type GameEvent, inGameOrder, people, person, personOf, shotType } from './event.js';
import {
  flag,
  maybeId,
  maybeNumber,
  maybeText,
  periodNumber,
  readList,
  seconds,
  shaped,
  text,
  count,
} from './fields.js';
import { SHOOTOUT } from './game.js';
import type { View } from './view.js';

/** `time` has several formats in this feed, and `s` only one. */
const when = { period_id: periodNumber, s: count };
/** Faceoffs and hits have no `period_id`. Elsewhere `period` may be a word. */
const whenByPeriod = { period: periodNumber, s: count };
const whose = { home: flag, team_id: maybeId };
const where = { x_location: maybeNumber, y_location: maybeNumber };

type Placed = ({ period_id: number } | { period: number }) & {
  s: number;
  home?: boolean;
  team_id?: number | null;
  x_location?: number | null;
  y_location?: number | null;
};

const at = (row: Placed, fields: Partial<GameEvent> & Pick<GameEvent, 'kind'>): GameEvent =>
  eventOf({
    period: 'period_id' in row ? row.period_id : row.period,
    seconds: row.s,
    side: row.home === undefined ? null : row.home ? 'home' : 'away',
    teamId: row.team_id ?? null,
    x: row.x_location ?? null,
    y: row.y_location ?? null,
    ...fields,
  });

/** Goals and penalties look the same in the summary. */
export const gcGoalSchema = shaped(
  {
    ...when,
    ...whose,
    ...where,
    id: maybeId,
    goal_scorer: person,
    scorer_goal_num: maybeId,
    assist1_player: person,
    assist2_player: person,
    plus: people,
    minus: people,
    ...{ power_play: flag, short_handed: flag, empty_net: flag, penalty_shot: flag },
  },
  (row) =>
    at(row, {
      kind: 'goal',
      id: row.id,
      scored: true,
      player: row.goal_scorer,
      assists: [row.assist1_player, row.assist2_player].filter((assister) => assister !== null),
      totals: [row.scorer_goal_num],
      plus: row.plus,
      minus: row.minus,
      powerPlay: row.power_play,
      shortHanded: row.short_handed,
      emptyNet: row.empty_net,
      penaltyShot: row.penalty_shot,
    }),
);

export const gcPenaltySchema = shaped(
  {
    ...when,
    ...whose,
    id: maybeId,
    player_penalized_info: person,
    minutes: maybeNumber,
    lang_penalty_description: maybeText,
    pp: flag,
  },
  (row) =>
    at(row, {
      kind: 'penalty',
      id: row.id,
      player: row.player_penalized_info,
      minutes: row.minutes,
      detail: row.lang_penalty_description?.toLowerCase() ?? null,
      powerPlay: row.pp,
    }),
);

const shooting = {
  player: person,
  goalie: person,
  blocker: person,
  shot_type_description: shotType,
  shot_quality_description: chance,
};

const shotSchema = (kind: 'shot' | 'block'): z.ZodMiniType<GameEvent> =>
  shaped({ ...when, ...whose, ...where, ...shooting, game_goal_id: flag }, (row) =>
    at(row, {
      kind,
      player: row.player,
      goalie: row.goalie,
      other: row.blocker,
      shotType: row.shot_type_description,
      chance: row.shot_quality_description,
      scored: row.game_goal_id,
    }),
  );

const duel = { ...whose, player_id: maybeId, goalie_id: maybeId };
const duellists = (row: z.infer<z.ZodMiniObject<typeof duel>>): Partial<GameEvent> => ({
  player: personOf({ id: row.player_id }),
  goalie: personOf({ id: row.goalie_id }),
});

const eventSchema = byKind(
  {
    goal: gcGoalSchema,
    penalty: gcPenaltySchema,
    shot: shotSchema('shot'),
    blocked_shot: shotSchema('block'),
    penaltyshot: shaped({ ...duel, period_id: periodNumber, time: seconds, game_goal_id: flag }, (row) =>
      at(
        { ...row, s: row.time },
        { kind: 'penalty-shot', ...duellists(row), scored: row.game_goal_id, penaltyShot: true },
      ),
    ),
    shootout: shaped({ ...duel, goal: flag }, (row) =>
      at({ ...row, period: SHOOTOUT.number, s: 0 }, { kind: 'shootout', ...duellists(row), scored: row.goal }),
    ),
    faceoff: shaped(
      { ...whenByPeriod, ...where, player_home: person, player_visitor: person, home_win: flag },
      (row) =>
        row.home_win
          ? at(row, { kind: 'faceoff', side: 'home', player: row.player_home, other: row.player_visitor })
          : at(row, { kind: 'faceoff', side: 'away', player: row.player_visitor, other: row.player_home }),
    ),
    hit: shaped({ ...whenByPeriod, ...whose, ...where, hitter: person }, (row) =>
      at(row, { kind: 'hit', player: row.hitter }),
    ),
    goalie_change: shaped({ ...when, team_id: maybeId, goalie_in_info: person, goalie_out_id: maybeId }, (row) =>
      at(row, { kind: 'goalie', player: row.goalie_in_info, other: personOf({ id: row.goalie_out_id }) }),
    ),
  },
  shaped({ ...when, event: text, team_id: maybeId }, (row) => at(row, { kind: 'other', detail: row.event })),
);

/** The older play-by-play, which the junior leagues' own sites use. */
export const gcEventList: View<{ game: number }, GameEvent[]> = {
  name: 'gc-play-by-play',
  feed: 'gc',
  query: ({ game }) => ({ tab: 'pxpverbose', game_id: game }),
  parse: (content, reading) => inGameOrder(readList(eventSchema, content, reading)),
  freshness: () => FRESH.live,
};
