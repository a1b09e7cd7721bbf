import { shots } from '../../src/core/queries/shots.js';
import type { Shot, ShotsResult } from '../../src/core/results.js';
import { otherSide } from '../../src/model/game.js';
import { shotGeometry } from '../../src/model/rink.js';
import { inGame, OF_GAME, type InGame } from '../columns/games.js';
import { gamesCommand } from '../games-command.js';
import { fields, tabulate, type Columns } from '../output/table.js';
import type { Session } from '../session.js';

const COLUMNS: Columns<InGame<Shot>> = {
  ...OF_GAME,
  team: ({ game, side }) => game[side].team.abbrev,
  opponent: ({ game, side }) => game[otherSide(side)].team.abbrev,
  ...fields<Shot>('side', 'period', 'seconds', 'result', 'playerId'),
  player: (shot) => shot.nameOf(shot.playerId),
  ...fields<Shot>('x', 'y', 'distance'),
  angle: ({ x, y }) => (x === null || y === null ? null : shotGeometry(x, y).angle),
  ...fields<Shot>('shotType', 'strength', 'emptyNet', 'xg'),
};

const LAYOUT = {
  show: ['period', 'seconds', 'team', 'player', 'result', 'xg', 'x', 'y', 'strength', 'distance', 'shotType'],
  decimals: { x: 0, y: 0, distance: 1, angle: 1, xg: 3 },
};

/** So that nobody takes a missing kind of attempt for none, or the NHL's model for the league's own. */
function warnOfGaps(session: Session, { league, published, xgLeague }: ShotsResult): void {
  const kinds = { shots: 'saved shots', misses: 'missed shots', blocks: 'blocked shots', coordinates: 'places' };
  const lacking = Object.entries(kinds).flatMap(([key, words]) => (published[key as keyof typeof kinds] ? [] : words));
  if (lacking.length > 0) session.warn(`The ${league.name}'s feed does not record ${lacking.join(', ')}.`);
  if (xgLeague !== league.id) session.warn(`xg comes from a model of the ${xgLeague.toUpperCase()}'s shots.`);
}

export const addShots = gamesCommand({
  name: 'shots',
  query: shots,
  omit: ['player'],
  examples: [
    'shots 2025020734',
    'shots --team TOR --season 2024-25 --cache .hockey -o shots.parquet',
    'pwhl shots 210 -f json',
  ],
  table(games, _, session) {
    for (const data of games) if (data.shots.length > 0) warnOfGaps(session, data);
    return tabulate(
      games.flatMap((data) => (data.game ? inGame(data.game, data.players, data.shots) : [])),
      COLUMNS,
      LAYOUT,
    );
  },
});
