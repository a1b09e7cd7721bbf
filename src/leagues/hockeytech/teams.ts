import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import type { Season, SeasonKey } from '../../model/season.js';
import type { Club } from '../../model/team.js';
import { bootstrap } from './bootstrap.js';
import { id, maybeText, readList, text } from './fields.js';
import { season as findSeason } from './seasons.js';
import { ruleIn } from './settings.js';
import { standingsTable } from './standings-table.js';
import { clubOf, withoutSoleGroup } from './team.js';
import { type Client, firstOf, optional, read, today, type View } from './view.js';

const rowSchema = z.object({
  id,
  name: text,
  code: maybeText,
  city: maybeText,
  nickname: maybeText,
  division_long_name: maybeText,
  team_logo_url: maybeText,
});

export const teamList: View<{ season: number }, Club[]> = {
  name: 'teams',
  feed: 'modulekit',
  query: ({ season }) => ({ view: 'teamsbyseason', season_id: season }),
  parse: (content, reading) =>
    withoutSoleGroup(
      readList(rowSchema, content, reading)
        // A stand-in for playoff games whose teams are not yet known.
        .filter((row) => row.code !== 'TBD')
        .map((row) => clubOf(reading.site, { ...row, logo: row.team_logo_url }, row.division_long_name)),
    ),
  freshness: () => FRESH.fixed,
};

/** A table has only names and codes. A club that still has that name lends its place, nickname and logo. */
async function clubsInStandings(client: Client, season: number): Promise<Club[]> {
  const lines = await read(client, standingsTable, { season });
  const latest = await optional(client, 'nicknames', (extra) => read(extra, bootstrap, {}));
  const clubs = lines.map(({ team }) => {
    const { place, nickname, logo } =
      latest?.teams.find(({ id, name }) => id === team.id && name === team.name) ?? team;
    return { ...team, place, nickname, logo };
  });
  return withoutSoleGroup(clubs);
}

/** A season's clubs, perhaps without their conferences. */
export const clubsOf = (client: Client, season: number): Promise<Club[]> =>
  firstOf(
    client,
    () => read(client, teamList, { season }),
    async () => {
      const latest = await read(client, bootstrap, {});
      return latest.currentSeasonId === season ? latest.teams : null;
    },
    () => clubsInStandings(client, season),
  );

/** Only the bootstrap ties divisions to conferences, so it is asked when our settings do not. */
export async function withConferences(client: Client, season: Season, clubs: Club[]): Promise<Club[]> {
  const known = new Map<string | null, string>(Object.entries(ruleIn(client.site.conferences, season.startYear) ?? {}));
  if (clubs.every((club) => club.conference ?? (!club.division || known.has(club.division)))) {
    return clubs.map((club) => ({ ...club, conference: club.conference ?? known.get(club.division) ?? null }));
  }
  const listed = await optional(client, 'conferences', (extra) => read(extra, bootstrap, { season: season.id }));
  const byDivision = new Map(listed?.teams.map((club) => [club.division, club.conference]));
  return clubs.map((club) => ({ ...club, conference: club.conference ?? byDivision.get(club.division) ?? null }));
}

export const teams = async (client: Client, season: Season): Promise<Club[]> =>
  withConferences(client, season, await clubsOf(client, season.id));

const filled = (clubs: Club[]): Club[] | null => (clubs.length > 0 ? clubs : null);

/**
 * The clubs of the regular season around then, since playoffs and pre-seasons may list only some. A new season may
 * list none yet, and then the last one's stand in.
 */
export function directory(client: Client, when: SeasonKey | null): Promise<Club[]> {
  const latest = async (): Promise<Club[]> => (await read(client, bootstrap, {})).teams;
  const inSeason = async (): Promise<Club[] | null> => {
    const then = await findSeason(client, when ?? { date: today(client) });
    const regular = (startYear: number) => async (): Promise<Club[] | null> =>
      filled(await teams(client, await findSeason(client, { startYear, type: 'regular' })));
    return firstOf(
      client,
      regular(then.startYear),
      async () => filled(await teams(client, then)),
      regular(then.startYear - 1),
    );
  };
  return firstOf(client, inSeason, latest);
}
