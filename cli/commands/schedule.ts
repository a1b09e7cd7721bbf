import { schedule } from '../../src/core/queries/schedule.js';
import { GAME } from '../columns/games.js';
import { tabulate } from '../output/table.js';
import { terminalTable } from '../output/terminal.js';
import { queryCommand } from '../query-command.js';
import { noGames, statusOf } from '../scores/night.js';

const SHOW = ['date', 'away', 'awayScore', 'home', 'homeScore', 'status', 'gameId', 'venue', 'broadcasts'];

export const addSchedule = queryCommand({
  name: 'schedule',
  query: schedule,
  words: ['team', 'date', 'season'],
  examples: [
    'schedule tomorrow',
    'schedule Leafs --limit 5',
    'schedule 2025-03-01 --end 2025-03-14',
    'pwhl schedule 2024-25 -o pwhl.csv',
  ],
  table(data) {
    // A person wants the start in their own zone, where a program wants an instant.
    const readable = tabulate(data.games, { ...GAME, status: (game) => statusOf(game) }, { show: SHOW });
    return {
      ...tabulate(data.games, GAME),
      views: { table: (screen) => (data.games.length > 0 ? terminalTable(readable, screen) : `${noGames(data)}\n`) },
    };
  },
});
