import { Option } from 'commander';
import { bootstrap, franchises, seasons, teams } from '../../src/core/queries/league-lists.js';
import type { Bootstrap } from '../../src/leagues/league.js';
import { seasonName, type Season } from '../../src/model/season.js';
import type { Club } from '../../src/model/team.js';
import { fields, tabulate, type Columns, type Table } from '../output/table.js';
import { terminalTable } from '../output/terminal.js';
import { queryCommand } from '../query-command.js';

const CLUB: Columns<Club> = {
  teamId: (club) => club.id,
  team: (club) => club.abbrev,
  ...fields<Club>('name', 'place', 'nickname', 'conference', 'division', 'franchiseId', 'color', 'logo'),
};

const teamsTable = (clubs: Club[], title?: Table['title']): Table =>
  tabulate(clubs, CLUB, { title, show: ['teamId', 'team', 'name', 'conference', 'division'] });

const seasonsTable = (list: Season[]): Table =>
  tabulate(list, { seasonId: (season) => season.id, ...fields<Season>('name', 'type', 'startYear', 'start', 'end') });

export const addTeams = queryCommand({
  name: 'teams',
  query: teams,
  words: ['season'],
  examples: ['teams', 'teams 1995-96', 'ahl teams -f json'],
  table: (data) => teamsTable(data.teams, [data.league.name, data.season.name]),
});

export const addSeasons = queryCommand({
  name: 'seasons',
  query: seasons,
  examples: ['seasons', 'pwhl seasons'],
  table: (data) => seasonsTable(data.seasons),
});

export const addFranchises = queryCommand({
  name: 'franchises',
  query: franchises,
  examples: ['franchises -o franchises.csv'],
  table: (data) =>
    tabulate(
      data.franchises.flatMap((franchise) => franchise.clubs.map((club) => ({ franchise, club }))),
      {
        franchiseId: ({ franchise }) => franchise.id,
        franchise: ({ franchise }) => franchise.name,
        active: ({ franchise }) => franchise.active,
        teamId: ({ club }) => club.id,
        team: ({ club }) => club.abbrev,
        name: ({ club }) => club.name,
        firstSeason: ({ club }) => club.firstYear && seasonName(club.firstYear),
        lastSeason: ({ club }) => club.lastYear && seasonName(club.lastYear),
      },
      { show: ['franchiseId', 'team', 'name', 'firstSeason', 'lastSeason', 'active'] },
    ),
});

const GROUP = fields<{ id: number; name: string }>('id', 'name');

const PARTS = {
  league: ({ league, currentSeasonId }) =>
    tabulate([league], {
      ...fields<typeof league>('id', 'name', 'timeZone'),
      currentSeasonId: () => currentSeasonId,
      regulationWin: ({ points }) => points.regulationWin,
      overtimeWin: ({ points }) => points.overtimeWin,
      overtimeLoss: ({ points }) => points.overtimeLoss,
    }),
  conferences: (data) => tabulate(data.conferences, GROUP),
  divisions: (data) => tabulate(data.divisions, GROUP),
  teams: (data) => teamsTable(data.teams),
  seasons: (data) => seasonsTable(data.seasons),
} satisfies Record<string, (data: Bootstrap) => Table>;

/** Every part in one table, with the columns that they share. */
function overview(data: Bootstrap): Table {
  const entries: { kind: string; id: number | null; name: string; detail?: string }[] = [
    { kind: 'league', id: null, name: data.league.name, detail: data.league.timeZone },
    ...data.conferences.map((group) => ({ kind: 'conference', ...group })),
    ...data.divisions.map((group) => ({ kind: 'division', ...group })),
    ...data.teams.map((club) => ({ kind: 'team', ...club, detail: club.abbrev })),
    ...data.seasons.map((season) => ({ kind: 'season', ...season, detail: season.type })),
  ];
  return tabulate(entries, fields<(typeof entries)[number]>('kind', 'id', 'name', 'detail'));
}

export const addBootstrap = queryCommand({
  name: 'bootstrap',
  query: bootstrap,
  examples: ['pwhl bootstrap', 'ahl bootstrap --part divisions -f json'],
  configure: (command) =>
    command.addOption(new Option('--part <part>', 'one part, with all of its columns').choices(Object.keys(PARTS))),
  table(data, { part }) {
    if (part !== undefined) return PARTS[part as keyof typeof PARTS](data);
    const parts = Object.entries(PARTS).map(([name, tableOf]) => ({ ...tableOf(data), title: [name] }));
    const filled = parts.filter(({ rows }) => rows.length > 0);
    return {
      ...overview(data),
      views: { table: (screen) => filled.map((table) => terminalTable(table, screen)).join('\n') },
    };
  },
});
