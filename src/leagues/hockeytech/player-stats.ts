import { FRESH } from '../../model/freshness.js';
import type { PlayerStats } from '../../model/player.js';
import type { StatsRequest } from '../league.js';
import { readShape } from '../schema.js';
import { readList, rows, tableRows, textOf } from './fields.js';
import { personRow, type PersonRow, profileOf } from './person.js';
import { rosterOf } from './roster.js';
import { statsOf } from './stat-lines.js';
import { clubsOf } from './teams.js';
import { type Client, fieldOf, firstOf, optional, read, type Reading, type View } from './view.js';

/** More than any league has, so one page is the rule: rows that tie could change places between pages. */
const PAGE_ROWS = 2000;
/** Enough for every player even if the server allows only its default of 20 rows a page. */
const MOST_PAGES = 100;

interface PageArgs {
  season: number;
  /** Skaters unless given. */
  group?: StatsRequest['group'];
  team?: number;
  /** Rows to skip. */
  first?: number;
}

/** `length` counts the rows that were skipped too. */
type PageView = View<PageArgs, { players: PlayerStats[]; length: number }>;

/** Goalies' tables end with lines for the empty net and for the total. */
const isSummaryLine = (row: unknown): boolean => /^(empty net|totals?)$/i.test(textOf(fieldOf(row, 'name')) ?? '');

/** Even in one team's table, a traded player's row has the whole season. The line with that team is under it. */
function lineWithTeam(row: PersonRow): Record<string, unknown> {
  const lines = Array.isArray(row.teams) ? (row.teams as Record<string, unknown>[]) : [];
  return lines.find((line) => line.team_code === row.team_code) ?? row;
}

function readPage(list: unknown[], reading: Reading, { group, team }: PageArgs): ReturnType<PageView['parse']> {
  const players = readList(
    personRow,
    list.filter((row) => !isSummaryLine(row)),
    reading,
  ).map((row) => ({
    ...profileOf(row),
    team: row.team_code?.toUpperCase() ?? null,
    stats: statsOf(team ? lineWithTeam(row) : row, group === 'goalies'),
  }));
  return { players, length: list.length };
}

const paging = ({ group, first = 0 }: PageArgs): Record<string, string | number> => ({
  first,
  limit: PAGE_ROWS,
  ...(group === 'goalies' ? { sort: 'gaa', qualified: 'all' } : { sort: 'points' }),
});

export const statsList: PageView = {
  name: 'stats',
  feed: 'modulekit',
  query: (args) => ({
    view: 'statviewtype',
    type: args.group === 'goalies' ? 'topgoalies' : 'topscorers',
    season_id: args.season,
    team_id: args.team ?? null,
    ...paging(args),
  }),
  parse: (content, reading, args) => readPage(readShape(rows, content, reading.what), reading, args),
  freshness: () => FRESH.slow,
};

/** The table as the league's site prints it, with no birth dates. */
export const statsTable: PageView = {
  name: 'stats-table',
  feed: 'statviewfeed',
  query: (args) => ({
    view: 'players',
    position: args.group ?? 'skaters',
    season: args.season,
    team: args.team ?? 'all',
    statsType: 'standard',
    rookies: 0,
    ...paging(args),
  }),
  parse: (content, reading, args) => readPage(tableRows(content, reading), reading, args),
  freshness: () => FRESH.slow,
};

/** Pages carry no total, and a short one may only show the server's own limit. The end is a page with nobody new. */
async function everyPage(client: Client, view: PageView, args: PageArgs): Promise<PlayerStats[]> {
  const found = new Map<number, PlayerStats>();
  for (let page = 0, first = 0; page < MOST_PAGES; page++) {
    const { players, length } = await read(client, view, { ...args, first });
    const known = found.size;
    for (const player of players) if (!found.has(player.id)) found.set(player.id, player);
    if (found.size === known) return [...found.values()];
    first += length;
  }
  client.feeds.warn(`Stopped after ${MOST_PAGES} pages of statistics, at ${found.size} players.`);
  return [...found.values()];
}

async function withBios(
  client: Client,
  { season, club }: StatsRequest,
  players: PlayerStats[],
): Promise<PlayerStats[]> {
  const rosters = await optional(client, 'birth dates', async (extra) => {
    const clubs = club ? [club] : await clubsOf(extra, season.id);
    return Promise.all(clubs.map((each) => rosterOf(extra, each, season)));
  });
  const byId = new Map(rosters?.flat().map((player) => [player.id, player]));
  return players.map((player) => {
    const { number, birthDate, birthPlace, heightInches, weightPounds, hand } = byId.get(player.id) ?? player;
    return { ...player, number, birthDate, birthPlace, heightInches, weightPounds, hand };
  });
}

export async function playerStats(client: Client, request: StatsRequest): Promise<PlayerStats[]> {
  const { season, group, club } = request;
  const args = { season: season.id, group, team: club?.id };
  const players = await firstOf(
    client,
    () => everyPage(client, statsList, args),
    async () => withBios(client, request, await everyPage(client, statsTable, args)),
  );
  // Goalies are listed among the scorers too.
  return players.filter((player) => group === 'goalies' || player.position !== 'G');
}
