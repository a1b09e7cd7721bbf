import { goalReplay, plays } from '../../src/core/queries/game.js';
import type { TrackedPosition } from '../../src/model/goal-replay.js';
import type { Play } from '../../src/model/play.js';
import { inGame, OF_GAME, type InGame } from '../columns/games.js';
import { gamesCommand } from '../games-command.js';
import { fields, tabulate, type Columns } from '../output/table.js';
import { queryCommand } from '../query-command.js';

const COLUMNS: Columns<InGame<Play>> = {
  ...OF_GAME,
  eventId: (play) => play.id,
  ...fields<Play>('period', 'periodType', 'seconds', 'gameSeconds', 'type', 'team', 'side', 'result', 'playerId'),
  player: (play) => play.nameOf(play.playerId),
  ...fields<Play>('otherPlayerId'),
  otherPlayer: (play) => play.nameOf(play.otherPlayerId),
  assist1Id: (play) => play.assistIds[0],
  assist2Id: (play) => play.assistIds[1],
  ...fields<Play>('goalieId', 'x', 'y', 'distance', 'angle', 'zone', 'shotType', 'strength', 'emptyNet'),
  ...fields<Play>('penaltyShot', 'awayScore', 'homeScore', 'penaltyMinutes', 'detail'),
};

const LAYOUT = {
  show: ['period', 'seconds', 'team', 'type', 'player', 'strength', 'x', 'y', 'eventId', 'otherPlayer', 'detail'],
  decimals: { x: 0, y: 0, distance: 1, angle: 1 },
};

export const addPlays = gamesCommand({
  name: 'plays',
  query: plays,
  flags: ['keep-goal-shots'],
  examples: [
    'plays 2025020734 2023020001 -o plays.csv',
    'plays --season 2024-25 --cache .hockey -o season.parquet',
    'pwhl plays 210 --keep-goal-shots',
  ],
  table: (games) =>
    tabulate(
      games.flatMap((data) => inGame(data.game, data.players, data.plays)),
      COLUMNS,
      LAYOUT,
    ),
});

export const addGoalReplay = queryCommand({
  name: 'goal-replay',
  query: goalReplay,
  words: ['game'],
  examples: ['goal-replay 2024020500 --event 139 -o goal.csv'],
  table: ({ frames }) =>
    tabulate(
      frames.flatMap(({ seconds, positions }) => positions.map((position) => ({ seconds, ...position }))),
      fields<TrackedPosition & { seconds: number }>('seconds', 'playerId', 'team', 'number', 'x', 'y'),
      { decimals: { seconds: 1, x: 1, y: 1 } },
    ),
});
