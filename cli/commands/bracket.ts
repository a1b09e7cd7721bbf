import { bracket } from '../../src/core/queries/bracket.js';
import type { Round, Series } from '../../src/model/bracket.js';
import { tabulate, type Columns } from '../output/table.js';
import { queryCommand } from '../query-command.js';

type Entry = Series & { round: Round };

const sideColumns = (side: 'top' | 'bottom'): Columns<Entry> => ({
  [side]: (series) => series[side].team?.abbrev,
  [`${side}Seed`]: (series) => series[side].seed,
  [`${side}Wins`]: (series) => series[side].wins,
});

const COLUMNS: Columns<Entry> = {
  round: ({ round }) => round.number,
  roundName: ({ round }) => round.name,
  series: ({ id }) => id,
  ...sideColumns('top'),
  ...sideColumns('bottom'),
  winsNeeded: (series) => series.winsNeeded,
  winner: (series) => series.winner && series[series.winner].team?.abbrev,
  nextGameId: ({ nextGame }) => nextGame?.id,
  nextDate: ({ nextGame }) => nextGame?.date,
  nextStart: ({ nextGame }) => nextGame?.start,
};

export const addBracket = queryCommand({
  name: 'bracket',
  query: bracket,
  words: ['season'],
  examples: ['bracket', 'bracket 2024', 'ahl bracket 2018-19 -f json'],
  table: ({ league, season, rounds }) =>
    tabulate(
      rounds.flatMap((round) => round.series.map((series) => ({ ...series, round }))),
      COLUMNS,
      {
        title: [league.name, `${season.name} playoffs`],
        show: ['round', 'series', 'top', 'topWins', 'bottom', 'bottomWins', 'winner', 'nextDate'],
      },
    ),
});
