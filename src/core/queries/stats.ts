import { badInput } from '../../model/errors.js';
import { FRESH } from '../../model/freshness.js';
import { isGoalieStats, type Position } from '../../model/player.js';
import type { Season } from '../../model/season.js';
import type { Club } from '../../model/team.js';
import { fold } from '../../model/text.js';
import { defineQuery, type QueryContext, type Source } from '../query.js';
import type { StatsResult, StatsRow } from '../results.js';
import { todayOf } from '../values/date.js';
import { readSeason, readSeasonKey } from '../values/season.js';
import { readInteger, readList } from '../values/simple.js';
import { matchClubs, readTeams } from '../values/team.js';
import { draftDay, eligibility, FIRST_DRAFT, LAST_DRAFT } from './eligibility.js';
import { HELP } from './help.js';

/** What people call each group of positions. Null is every skater. */
const POSITIONS: [names: RegExp, positions: Position[] | null][] = [
  [/^(skaters?|patineu(r|se)s?)$/, null],
  [/^(g|goalies?|goaltenders?|gardien(ne)?s?)$/, ['G']],
  [/^(f|forwards?|attaquante?s?)$/, ['C', 'LW', 'RW', 'F']],
  [/^(d|defen[cs]e(m[ae]n)?|defenders?|defenseu(re?|se)s?)$/, ['D']],
  [/^(c|cent(re|er)s?)$/, ['C']],
  [/^(lw?|leftwing(er)?s?)$/, ['LW']],
  [/^(rw?|rightwing(er)?s?)$/, ['RW']],
];

function readPositions(value = 'skaters'): Position[] | null {
  const match = POSITIONS.find(([names]) => names.test(fold(value)));
  if (!match) throw badInput('position', value, 'is not one of skaters, goalies, forwards, defence, C, LW, RW.');
  return match[1];
}

interface Request {
  season: string | undefined;
  team: string | undefined;
  draftYear: number | null;
  group: StatsResult['group'];
}

interface LeagueTable {
  source: Source;
  season: Season;
  clubs: Club[];
  rows: StatsRow[];
}

/** A past draft is judged on the season that led up to it; a coming one on the latest. */
async function seasonOf(source: Source, { season, draftYear }: Request): Promise<Season> {
  const chosen = await readSeason(source, season);
  if (season !== undefined || draftYear === null || draftYear > chosen.startYear) return chosen;
  return source.league.season(source.feeds, { startYear: draftYear - 1, type: 'regular' });
}

/** Among several leagues, a team that this one lacks may be another's. `checkTeams` has the last word. */
async function clubsAmong({ league, feeds, limits }: Source, team: string, season: Season): Promise<Club[]> {
  const clubs = await league.teams(feeds, season);
  const names = readList('team', team, limits.listItems);
  return [...new Set(names.flatMap((name) => matchClubs(clubs, name, season.startYear)))];
}

function checkTeams({ limits, sources }: QueryContext, team: string, tables: LeagueTable[]): void {
  for (const name of readList('team', team, limits.listItems)) {
    const choices = tables.flatMap(({ source, clubs, season }) =>
      matchClubs(clubs, name, season.startYear).map((club) => `${club.name} (${source.league.facts.name})`),
    );
    if (choices.length > 1) throw badInput('team', name, `could be several teams. Write ${choices.join(' or ')}.`);
    if (choices.length === 0 && tables.length === sources.length) {
      const leagues = sources.map(({ league }) => league.facts.name).join(', ');
      throw badInput('team', name, `is not a team of the ${leagues}. Use its name or code.`);
    }
  }
}

async function tableOf(source: Source, request: Request, alone: boolean): Promise<LeagueTable> {
  const { league, feeds } = source;
  const { team, group } = request;
  const season = await seasonOf(source, request);
  const clubs = await (alone || team === undefined
    ? readTeams(source, team, season)
    : clubsAmong(source, team, season));
  const scopes = team === undefined ? [null] : clubs;
  const lists = await Promise.all(scopes.map((club) => league.playerStats(feeds, { season, group, club })));
  return { source, season, clubs, rows: lists.flat().map((row) => ({ ...row, league: league.facts.id })) };
}

/** Once one league has answered the rest are extras: a failing one is reported and left out. */
async function tablesOf(context: QueryContext, request: Request): Promise<[LeagueTable, ...LeagueTable[]]> {
  const { sources, feeds } = context;
  if (sources.length === 1) return [await tableOf(context, request, true)];
  if (request.season !== undefined && 'id' in readSeasonKey(request.season, todayOf(context))) {
    throw badInput('season', request.season, "is one league's id. For several leagues, write it like 2024-25.");
  }
  const loads = sources.map((source) => ({ source, table: tableOf(source, request, false) }));
  const quickest = await Promise.any(loads.map(({ table }) => table)).catch(({ errors }: AggregateError) => {
    throw errors[0];
  });
  const tables = await Promise.all(
    loads.map(({ source, table }) => feeds.optional(`the ${source.league.facts.name}`, () => table)),
  );
  const [first = quickest, ...rest] = tables.filter((table) => table !== null);
  if (request.team !== undefined) checkTeams(context, request.team, [first, ...rest]);
  return [first, ...rest];
}

function eligibleRows({ feeds }: Source, rows: StatsRow[], draftYear: number): StatsRow[] {
  const unknown = rows.filter((row) => !row.birthDate).length;
  if (unknown > 0) feeds.warn(`Left out ${unknown} of ${rows.length} players, who have no date of birth in the feed.`);
  return rows.flatMap((row) => {
    const status = row.birthDate && eligibility(row.birthDate, draftYear);
    return status ? [{ ...row, ...status }] : [];
  });
}

const merit = ({ stats }: StatsRow): [number, number] =>
  isGoalieStats(stats) ? [stats.w ?? -1, stats.savePct ?? -1] : [stats.pts ?? -1, stats.g ?? -1];

function byMerit(a: StatsRow, b: StatsRow): number {
  const [ours, theirs] = [merit(a), merit(b)];
  return theirs[0] - ours[0] || theirs[1] - ours[1];
}

export const stats = defineQuery({
  summary: "Skaters' or goalies' statistics, for teams or whole leagues",
  params: {
    team: HELP.teams,
    season: HELP.season,
    position: 'skaters (the default), goalies, forwards, defence, C, LW or RW',
    'draft-year': "only the players who are of age for that year's NHL draft",
  },
  manyLeagues: true,
  async load(context, { team, season, position, 'draft-year': year }): Promise<StatsResult> {
    const positions = readPositions(position);
    const group = positions?.includes('G') ? 'goalies' : 'skaters';
    const draftYear = year === undefined ? null : readInteger('draft-year', year, FIRST_DRAFT, LAST_DRAFT);
    const tables = await tablesOf(context, { season, team, draftYear, group });
    const rows = tables
      .flatMap((table) => table.rows)
      .filter((row) => !positions || group === 'goalies' || positions.some((code) => code === row.position));
    const { id, name, type } = tables[0].season;
    return {
      leagues: tables.map(({ source }) => source.league.facts),
      missing: context.sources
        .filter((source) => !tables.some((table) => table.source.league === source.league))
        .map(({ league }) => league.facts.name),
      season: { id, name, type },
      group,
      teams: tables.flatMap(({ clubs }) => clubs.map((club) => club.abbrev)),
      draft: draftYear === null ? null : { year: draftYear, day: draftDay(draftYear) },
      rows: (draftYear === null ? rows : eligibleRows(context, rows, draftYear)).sort(byMerit),
    };
  },
  freshness: () => FRESH.slow,
});
