import { roster } from '../../src/core/queries/roster.js';
import type { RosterPlayer } from '../../src/model/player.js';
import { BIO, PERSON } from '../columns/players.js';
import { fields, tabulate } from '../output/table.js';
import { queryCommand } from '../query-command.js';

export const addRoster = queryCommand({
  name: 'roster',
  query: roster,
  words: ['team', 'season'],
  examples: ['roster Maple Leafs', 'roster MTL 2024-25', 'pwhl roster Boston'],
  table: ({ team, season, players }) =>
    tabulate<RosterPlayer>(
      players,
      { ...PERSON, ...fields<RosterPlayer>('team'), ...BIO, ...fields<RosterPlayer>('headshot') },
      {
        title: [team.name, season?.name],
        show: ['number', 'name', 'position', 'hand', 'playerId', 'birthDate', 'birthPlace'],
      },
    ),
});
