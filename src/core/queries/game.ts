import { HockeyError } from '../../model/errors.js';
import { FRESH, gamesFreshness } from '../../model/freshness.js';
import type { GameSummary } from '../../model/game.js';
import type { ReplayFrame } from '../../model/goal-replay.js';
import type { PlayByPlay } from '../../model/play.js';
import { defineQuery, extra, type Source } from '../query.js';
import type { FromLeague } from '../results.js';
import { readGame } from '../values/ids.js';
import { named } from '../values/named.js';
import { required } from '../values/required.js';
import { readFlag, readInteger } from '../values/simple.js';
import { findGame } from './game-days.js';
import { GAME_PARAMS, HELP } from './help.js';

export interface GameResult extends GameSummary, FromLeague {}
export interface PlaysResult extends PlayByPlay, FromLeague {}

export interface GoalReplayResult extends FromLeague {
  gameId: number;
  eventId: number;
  frames: ReplayFrame[];
}

async function gameMeant(source: Source, params: { game?: string; team?: string; date?: string }): Promise<number> {
  const id = await findGame(source, params);
  if (id !== null) return id;
  const { team = '', date = 'latest' } = params;
  throw new HockeyError('not-found', `team="${team}" has no game for date="${date}".`, { param: 'date', value: date });
}

export const game = defineQuery({
  summary: "A game's box score: goals, penalties, team totals and each player's line",
  params: GAME_PARAMS,
  async load(context, params): Promise<GameResult> {
    const { league, feeds } = context;
    const id = await gameMeant(context, params);
    return { league: league.facts, ...(await named('game', String(id), league.gameSummary(feeds, id))) };
  },
  freshness: (data, now) => gamesFreshness([data.game], now),
});

export const plays = defineQuery({
  summary: "A game's play-by-play",
  params: { ...GAME_PARAMS, 'keep-goal-shots': 'where a feed lists a goal and its shot apart, keeps both rows' },
  async load(context, params): Promise<PlaysResult> {
    const { league, feeds } = context;
    const keepGoalShots = readFlag('keep-goal-shots', params['keep-goal-shots']);
    const id = await gameMeant(context, params);
    const loading = league.playByPlay(feeds, id, { keepGoalShots });
    return { league: league.facts, ...(await named('game', String(id), loading)) };
  },
  freshness: (data, now) => gamesFreshness([data.game], now),
});

const EVENT_HELP = "the goal's id in the play-by-play";

export const goalReplay = defineQuery({
  summary: 'Where the puck and the players were in the seconds around a goal',
  params: { game: HELP.game, event: EVENT_HELP },
  async load({ league, feeds }, params): Promise<GoalReplayResult> {
    const replay = extra(league, 'goalReplay', 'goal replays');
    const gameId = readGame(league, required('game', params.game, HELP.game));
    const eventId = readInteger('event', required('event', params.event, EVENT_HELP), 0, 999_999);
    const frames = await named('event', String(eventId), replay(feeds, gameId, eventId));
    return { league: league.facts, gameId, eventId, frames };
  },
  freshness: () => FRESH.settled,
});
