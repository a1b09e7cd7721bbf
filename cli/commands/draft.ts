import { draft } from '../../src/core/queries/draft.js';
import type { DraftPick } from '../../src/model/draft.js';
import { BIO } from '../columns/players.js';
import { fields, tabulate } from '../output/table.js';
import { queryCommand } from '../query-command.js';

const COLUMNS = {
  ...fields<DraftPick>('year', 'round', 'pick', 'overall', 'team', 'playerId', 'name', 'position'),
  ...fields<DraftPick>('country', 'amateurLeague', 'amateurClub'),
  ...BIO,
};

export const addDraft = queryCommand({
  name: 'draft',
  query: draft,
  words: ['team', 'year'],
  flags: ['records'],
  examples: ['draft 2023 --round 1', 'draft 2023 --records -o draft.csv', 'draft Hurricanes'],
  table: ({ picks }) =>
    tabulate<DraftPick>(picks, COLUMNS, {
      show: ['year', 'round', 'overall', 'team', 'name', 'position', 'country', 'amateurLeague', 'amateurClub'],
    }),
});
