import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import type { Season } from '../../model/season.js';
import type { Standing } from '../../model/standings.js';
import type { Club, Franchise } from '../../model/team.js';
import type { Feeds, Resource } from '../resource.js';
import { DIVISIONS_SINCE } from './club-table.js';
import { clubById, knownClubs, playedIn, withoutYear } from './clubs.js';
import { maybeNumber, readList, RECORDS_API, STATS_API } from './fields.js';
import { standings } from './standings.js';

// The code goes into the addresses of the club's feeds.
const triCode = z.string().check(z.regex(/^[A-Z0-9]{2,5}$/i));
const teamSchema = z.object({ id: z.int(), triCode, fullName: z.string(), franchiseId: maybeNumber });
const PLACEHOLDERS = ['TBD', 'NHL'];

/** Every team that has an id, with little more than its name. */
export const teamList: Resource<object, Club[]> = {
  name: 'nhl/teams',
  url: () => `${STATS_API}/team`,
  parse: (body, { warn }) =>
    readList(teamSchema, body, 'NHL teams', warn)
      .filter((row) => !PLACEHOLDERS.includes(row.triCode))
      .map(({ id, triCode, fullName, franchiseId }) => ({
        ...{ id, abbrev: triCode.toUpperCase(), name: withoutYear(fullName), place: null, nickname: null },
        ...{ logo: null, logoDark: null, color: null, conference: null, division: null },
        ...{ aliases: [], franchiseId, firstYear: null, lastYear: null },
      })),
  freshness: () => FRESH.fixed,
};

/** The teams that the league knows and our table does not, such as an expansion team. */
export async function newClubs(feeds: Feeds): Promise<Club[]> {
  const listed = await feeds.optional('the list of teams', (extra) => extra.read(teamList, {}));
  return listed?.filter((club) => clubById(club.id)?.abbrev !== club.abbrev) ?? [];
}

const asInStandings = (club: Club, { team, conference, division }: Standing): Club => ({
  ...club,
  ...team,
  id: club.id,
  conference,
  division,
});

async function standingsRows(feeds: Feeds, season: Season | null): Promise<Standing[]> {
  return (await feeds.optional("the teams' divisions", (extra) => standings(extra, season)))?.rows ?? [];
}

const knownClubsOf = (year: number): Club[] =>
  knownClubs
    .filter((club) => playedIn(club, year))
    .map((club) => (year >= DIVISIONS_SINCE ? club : { ...club, conference: null, division: null }));

/** The standings say who played and in which division; until there are any, our table does. */
export async function teams(feeds: Feeds, season: Season): Promise<Club[]> {
  const table = await standingsRows(feeds, season);
  const added = table.some((row) => row.team.id === null) ? await newClubs(feeds) : [];
  const placed = table.flatMap((row) => {
    const club = clubById(row.team.id) ?? added.find(({ abbrev }) => abbrev === row.team.abbrev);
    if (!club) feeds.warn(`Left out ${row.team.name}: the NHL's list of teams gives no id for it.`);
    return club ? asInStandings(club, row) : [];
  });
  const clubs = table.length > 0 ? placed : knownClubsOf(season.startYear);
  return clubs.sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** Every club of any season. A new one gets its place and nickname from the standings, so that either can be typed. */
export async function directory(feeds: Feeds): Promise<Club[]> {
  const added = await newClubs(feeds);
  const table = added.length > 0 ? await standingsRows(feeds, null) : [];
  const named = added.map((club) => {
    const row = table.find(({ team }) => team.abbrev === club.abbrev);
    return row ? asInStandings(club, row) : club;
  });
  return [...knownClubs, ...named];
}

const franchiseSchema = z.object({ id: z.int(), fullName: z.string(), lastSeasonId: maybeNumber });

export const franchiseList: Resource<object, Omit<Franchise, 'clubs'>[]> = {
  name: 'nhl/franchises',
  url: () => `${RECORDS_API}/franchise`,
  parse: (body, { warn }) =>
    readList(franchiseSchema, body, 'NHL franchises', warn).map((row) => ({
      id: row.id,
      name: row.fullName,
      active: row.lastSeasonId === null,
    })),
  freshness: () => FRESH.fixed,
};

/** Every club that a franchise has been, oldest first. `added` are newer than any in our table. */
export function clubsOfFranchise(franchiseId: number, added: Club[]): Club[] {
  const belongs = (club: Club): boolean => club.franchiseId === franchiseId;
  const known = knownClubs.filter(belongs).sort((a, b) => (a.firstYear ?? 0) - (b.firstYear ?? 0));
  return [...known, ...added.filter(belongs)];
}

export async function franchises(feeds: Feeds): Promise<Franchise[]> {
  const [listed, added] = await Promise.all([feeds.read(franchiseList, {}), newClubs(feeds)]);
  return listed.map((franchise) => ({ ...franchise, clubs: clubsOfFranchise(franchise.id, added) }));
}
