import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import type { Bio, PlayerStats } from '../../model/player.js';
import type { Club } from '../../model/team.js';
import type { StatsRequest } from '../league.js';
import type { Feeds, Resource, Warn } from '../resource.js';
import { readRows } from '../schema.js';
import { abbrevIn } from './clubs.js';
import { cayenne, dataList, fullName, gameTypeCode, maybeLocalized, maybeString, positionOf } from './fields.js';
import { readBody, rows, STATS_API, webUrl } from './fields.js';
import { roster } from './roster.js';
import { bioFields, bioOf, statsOf } from './stat-lines.js';

type Group = StatsRequest['group'];

const rowSchema = z.looseObject({
  ...bioFields,
  playerId: z.int(),
  firstName: maybeLocalized,
  lastName: maybeLocalized,
  skaterFullName: maybeString,
  goalieFullName: maybeString,
  positionCode: maybeString,
  teamAbbrevs: maybeString,
});

function tableOf(listed: unknown[], group: Group, team: string | null, warn: Warn): PlayerStats[] {
  return readRows(rowSchema, listed, `NHL ${group}`, warn).map((row) => ({
    id: row.playerId,
    name: row.skaterFullName ?? row.goalieFullName ?? fullName(row),
    number: null,
    position: group === 'goalies' ? 'G' : positionOf(row.positionCode),
    ...bioOf(row),
    // A traded player has one row, which lists each of his teams.
    team: team ?? (row.teamAbbrevs?.split(',').at(-1)?.trim() || null),
    stats: statsOf(row, group === 'goalies'),
  }));
}

export const clubStats: Resource<{ team: string; season: number; gameType?: number }, Record<Group, PlayerStats[]>> = {
  name: 'nhl/club-stats',
  url: ({ team, season, gameType = 2 }) => webUrl('club-stats', team, season, gameType),
  parse(text, { args, warn }) {
    const body = readBody(z.object({ skaters: rows, goalies: rows }), text, 'NHL club statistics');
    return {
      skaters: tableOf(body.skaters, 'skaters', args.team, warn),
      goalies: tableOf(body.goalies, 'goalies', args.team, warn),
    };
  },
  freshness: () => FRESH.slow,
};

interface ReportArgs {
  group?: Group;
  season: number;
  gameType?: number;
  /** The first row wanted, from 0. */
  start?: number;
}

interface Page {
  players: PlayerStats[];
  /** Where the next page starts, if the server held rows back. */
  next: number | null;
}

function leagueReport(report: 'summary' | 'bios', freshness: number): Resource<ReportArgs, Page> {
  return {
    name: `nhl/stats-${report}`,
    url: ({ group, season, gameType = 2, start = 0 }) =>
      `${STATS_API}/${group === 'goalies' ? 'goalie' : 'skater'}/${report}?isAggregate=false&isGame=false` +
      `&sort=playerId&start=${Number(start)}&limit=-1&${cayenne({ seasonId: season, gameTypeId: gameType })}`,
    parse(body, { args: { group = 'skaters', start = 0 }, warn }) {
      const { data, total } = readBody(dataList, body, `NHL ${group}`);
      const end = start + data.length;
      return { players: tableOf(data, group, null, warn), next: data.length > 0 && end < (total ?? 0) ? end : null };
    },
    freshness: () => freshness,
  };
}

export const statsSummary = leagueReport('summary', FRESH.slow);
export const statsBios = leagueReport('bios', FRESH.fixed);

/** `limit=-1` asks for every row. Should the server cap it at its usual 100, this is still twice the league. */
const MAX_PAGES = 20;

async function allPages(feeds: Feeds, report: typeof statsSummary, args: ReportArgs): Promise<PlayerStats[]> {
  const players = new Map<number, PlayerStats>();
  let start: number | null = 0;
  for (let count = 0; start !== null && count < MAX_PAGES; count++) {
    const page: Page = await feeds.read(report, { ...args, start });
    for (const player of page.players) players.set(player.id, player);
    start = page.next;
  }
  if (start !== null) feeds.warn(`The NHL's statistics were cut off after ${MAX_PAGES} pages.`);
  return [...players.values()];
}

function withBios(table: PlayerStats[], bios: (Bio & Pick<PlayerStats, 'id' | 'number'>)[] | null): PlayerStats[] {
  const byId = new Map(bios?.map((bio) => [bio.id, bio]));
  return table.map((row) => {
    const { number, birthDate, birthPlace, heightInches, weightPounds, hand } = byId.get(row.id) ?? row;
    return { ...row, number, birthDate, birthPlace, heightInches, weightPounds, hand: hand ?? row.hand };
  });
}

async function clubTable(feeds: Feeds, club: Club, { season, group }: StatsRequest): Promise<PlayerStats[]> {
  const args = { team: abbrevIn(club, season.startYear), season: season.id, gameType: gameTypeCode(season.type) };
  const [tables, bios] = await Promise.all([
    feeds.read(clubStats, args),
    feeds.optional("the players' bios", (extra) => roster(extra, club, season)),
  ]);
  return withBios(tables[group], bios);
}

async function leagueTable(feeds: Feeds, { season, group }: StatsRequest): Promise<PlayerStats[]> {
  const args = { group, season: season.id, gameType: gameTypeCode(season.type) };
  const [table, bios] = await Promise.all([
    allPages(feeds, statsSummary, args),
    feeds.optional("the players' bios", (extra) => allPages(extra, statsBios, args)),
  ]);
  return withBios(table, bios);
}

const merit = ({ stats }: PlayerStats): number => ('pts' in stats ? stats.pts : stats.w) ?? 0;

/** Most points or wins first. */
export async function playerStats(feeds: Feeds, request: StatsRequest): Promise<PlayerStats[]> {
  const table = await (request.club ? clubTable(feeds, request.club, request) : leagueTable(feeds, request));
  return table.sort((a, b) => merit(b) - merit(a));
}
