import { game, type GameResult } from '../../src/core/queries/game.js';
import { SIDES, type BoxPlayer, type Side, type TeamGameStats } from '../../src/model/game.js';
import { isGoalieStats } from '../../src/model/player.js';
import { inGame, OF_GAME, type InGame } from '../columns/games.js';
import { PERSON, STAT_DECIMALS, STATS } from '../columns/players.js';
import { gamesCommand } from '../games-command.js';
import { fields, tabulate, within, type Columns, type Table } from '../output/table.js';
import { terminalTable, type Screen } from '../output/terminal.js';
import { NOBODY } from '../scores/highlights.js';
import { periodName } from '../scores/night.js';
import { gameText } from '../scores/text.js';

const COLUMNS: Columns<InGame<BoxPlayer>> = {
  ...OF_GAME,
  team: (row) => row.game[row.side].team.abbrev,
  side: (row) => row.side,
  ...PERSON,
  ...STATS.skaters,
  ...STATS.goalies,
  gp: (row) => row.stats?.gp,
};

const TOTALS = fields<TeamGameStats>('shots', 'powerPlayGoals', 'powerPlays', 'pim', 'hits', 'blocks', 'faceoffPct');

const lineScore = ({ game: played, periods, stats }: GameResult): Table =>
  tabulate<Side>(
    SIDES,
    {
      team: (side) => played[side].team.abbrev,
      ...Object.fromEntries(periods.map(({ period, goals }) => [periodName(period), (side: Side) => goals[side]])),
      ...within((side: Side) => stats?.[side], TOTALS),
    },
    { decimals: { faceoffPct: 3 } },
  );

const rowsOf = (data: GameResult): InGame<BoxPlayer>[] => inGame(data.game, [], data.players);

function boxScore(data: GameResult, screen: Screen): string {
  const inGoal = ({ stats }: BoxPlayer): boolean => stats !== null && isGoalieStats(stats);
  const played = rowsOf(data).filter((row) => row.stats);
  const tableOf = (rows: typeof played, keys: string[]): Table =>
    tabulate(rows, COLUMNS, { show: ['team', 'number', 'name', ...keys], decimals: STAT_DECIMALS });
  const tables = [
    lineScore(data),
    tableOf(
      played.filter((row) => !inGoal(row)),
      ['position', 'g', 'a', 'plusMinus', 'pim', 'shots', 'toi'],
    ),
    tableOf(played.filter(inGoal), ['shotsAgainst', 'saves', 'ga', 'savePct', 'seconds']),
  ];
  const parts = played.length > 0 || data.periods.length > 0 ? tables.filter(({ rows }) => rows.length > 0) : [];
  const heading = `${data.game.date}, game ${data.game.id}\n${gameText(data.game, NOBODY, screen)}\n`;
  return [heading, ...parts.map((table) => terminalTable(table, screen))].join('\n');
}

export const addGame = gamesCommand({
  name: 'game',
  summary: "A game's box score, with a row for each player; see plays for its play-by-play",
  query: game,
  examples: ['game 2023020204', 'game --team Leafs', 'pwhl game 210 -o box.csv'],
  table: (games) => ({
    ...tabulate(games.flatMap(rowsOf), COLUMNS, { decimals: STAT_DECIMALS }),
    views: { table: (screen) => (games[0] ? boxScore(games[0], screen) : 'No games.\n') },
  }),
});
