import { standings } from '../../src/core/queries/standings.js';
import type { RatedStanding, StandingsResult } from '../../src/core/results.js';
import type { TeamRecord } from '../../src/model/team.js';
import { fields, tabulate, within, type Columns } from '../output/table.js';
import { queryCommand } from '../query-command.js';

/** `homeW`, `homeL`, `homeOtl`. As text, a spreadsheet would take `6-3-1` for a date. */
const recordColumns = (name: 'home' | 'away' | 'last10'): Columns<RatedStanding> =>
  within((row: RatedStanding) => row[name], {
    [`${name}W`]: (record: TeamRecord) => record.w,
    [`${name}L`]: (record: TeamRecord) => record.l,
    [`${name}Otl`]: (record: TeamRecord) => record.otl,
  });

const columnsOf = ({ season, date }: StandingsResult): Columns<RatedStanding> => ({
  rank: (row) => row.leagueRank,
  team: (row) => row.team.abbrev,
  name: (row) => row.team.name,
  teamId: (row) => row.team.id,
  ...fields<RatedStanding>('conference', 'division', 'gp', 'w', 'l', 'otl', 't', 'pts', 'pct', 'rw', 'gf', 'ga'),
  ...recordColumns('home'),
  ...recordColumns('away'),
  ...recordColumns('last10'),
  streak: ({ streak }) => streak && `${streak.type}${streak.count}`,
  ...fields<RatedStanding>('clinch', 'conferenceRank', 'divisionRank', 'wildcardRank', 'rating'),
  season: () => season?.name,
  date: () => date,
});

const SHOW = [
  'rank',
  'name',
  'gp',
  'w',
  'l',
  'otl',
  't',
  'pts',
  'rating',
  'pct',
  'gf',
  'ga',
  'streak',
  'clinch',
  'division',
];

export const addStandings = queryCommand({
  name: 'standings',
  query: { ...standings, params: { ...standings.params, team: 'only this team, or a comma list' } },
  words: ['group', 'date', 'season'],
  flags: ['ratings'],
  examples: ['standings', 'standings Atlantic 2026-04-17', 'pwhl standings 2024-25 -f json'],
  table(data) {
    const { teams, groups } = data;
    const rows = data.rows
      .filter((row) => teams.length === 0 || teams.includes(row.team.abbrev))
      .filter((row) => groups.length === 0 || groups.some((name) => name === row.conference || name === row.division));
    return tabulate(rows, columnsOf(data), {
      title: [data.league.name, data.season?.name, data.date],
      show: SHOW,
      decimals: { pct: 3 },
    });
  },
});
