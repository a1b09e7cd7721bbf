import { FRESH } from '../../model/freshness.js';
import type { RosterPlayer } from '../../model/player.js';
import type { Season } from '../../model/season.js';
import type { Club } from '../../model/team.js';
import { httpsOnly } from '../../model/text.js';
import { readShape } from '../schema.js';
import { readList, rows, tableRows, textOf } from './fields.js';
import { personRow, profileOf } from './person.js';
import { season as findSeason } from './seasons.js';
import { type Client, fieldOf, firstOf, read, type Reading, today, type View } from './view.js';

type Listed = Omit<RosterPlayer, 'team'>;
type RosterView = View<{ season: number; team: number }, Listed[]>;

const readPlayers = (list: unknown[], reading: Reading): Listed[] =>
  readList(personRow, list, reading).map((row) => ({
    ...profileOf(row),
    headshot:
      'player_image' in row
        ? httpsOnly(textOf(row.player_image))
        : `https://assets.leaguestat.com/${reading.site.clientCode}/240x240/${row.player_id}.jpg`,
  }));

export const rosterList: RosterView = {
  name: 'roster',
  feed: 'modulekit',
  query: ({ season, team }) => ({ view: 'roster', season_id: season, team_id: team }),
  // The last element is a list of the staff.
  parse: (content, reading) =>
    readPlayers(
      readShape(rows, content, reading.what).filter((row) => !Array.isArray(row)),
      reading,
    ),
  freshness: () => FRESH.settled,
};

export const rosterTable: RosterView = {
  ...rosterList,
  name: 'roster-table',
  feed: 'statviewfeed',
  parse: (content, reading) =>
    readPlayers(
      tableRows(fieldOf(content, 'roster'), reading).filter((row) => !('role' in row)),
      reading,
    ),
};

export async function rosterOf(client: Client, club: Club, season: Season): Promise<RosterPlayer[]> {
  const args = { season: season.id, team: club.id };
  const players = await firstOf(
    client,
    () => read(client, rosterList, args),
    () => read(client, rosterTable, args),
  );
  return players.map((player) => ({ ...player, team: club.abbrev }));
}

/** With no season, the latest in which the club has players: it may have missed the playoffs, or not yet be in camp. */
export async function roster(client: Client, club: Club, season: Season | null): Promise<RosterPlayer[]> {
  if (season) return rosterOf(client, club, season);
  const date = today(client);
  const current = await findSeason(client, { date });
  const players = await rosterOf(client, club, current);
  if (players.length > 0 || current.type === 'regular') return players;
  return rosterOf(client, club, await findSeason(client, { date, type: 'regular' }));
}
