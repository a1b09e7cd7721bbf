import { FRESH } from '../../model/freshness.js';
import type { GameLine, Player, PlayerMatch, SeasonLine } from '../../model/player.js';
import type { SeasonRef } from '../../model/season.js';
import type { Team } from '../../model/team.js';
import { fold } from '../../model/text.js';
import { readShape } from '../schema.js';
import { newestGameFirst, playerGames, playerSeasons } from './career.js';
import { idOf, readList, rows, textOf } from './fields.js';
import { identityOf, personRow } from './person.js';
import { playerPage, playerProfile } from './player-profile.js';
import { plainTeam } from './team.js';
import { directory } from './teams.js';
import { type Client, fieldOf, firstOf, optional, read, type View } from './view.js';

const LAST_GAMES = 5;

export async function gameLog(client: Client, player: number, season: SeasonRef): Promise<GameLine[]> {
  const args = { player, season: season.id };
  const games = await firstOf(
    client,
    () => read(client, playerGames, args),
    async () => (await read(client, playerPage, args)).games,
  );
  // The feed answers a parameter that it cannot use with some other season, and says nothing.
  const year = parseInt(season.name, 10);
  return games.filter(({ date }) => date >= `${year}-07-01` && date < `${year + 1}-08-01`);
}

/** A short playoff run, or a young season, is made up from the season before it. */
async function lastGames(client: Client, player: number, lines: SeasonLine[]): Promise<GameLine[]> {
  const games = new Map<number, GameLine>();
  const seasons = [...new Map(lines.map(({ season }) => [season.id, season])).values()];
  for (const season of seasons.slice(-2).reverse()) {
    for (const game of await gameLog(client, player, season)) games.set(game.gameId, game);
    if (games.size >= LAST_GAMES) break;
  }
  return newestGameFirst([...games.values()]).slice(0, LAST_GAMES);
}

/** Profiles have no logos. */
async function fullTeam(client: Client, team: Team): Promise<Team> {
  const clubs = await optional(client, "the team's logo", (extra) => directory(extra, null));
  const club = clubs?.find(({ name }) => fold(name) === fold(team.name));
  return club ? plainTeam(club) : team;
}

export async function player(client: Client, id: number): Promise<Player> {
  const args = { player: id };
  const found = await firstOf<Omit<Player, 'lastGames'>>(
    client,
    async () => {
      const [profile, career] = await Promise.all([
        read(client, playerProfile, args),
        read(client, playerSeasons, args),
      ]);
      return { ...profile, ...career };
    },
    async () => (await read(client, playerPage, args)).player,
  );
  const [team, games] = await Promise.all([
    found.team && fullTeam(client, found.team),
    optional(client, 'the last games', (extra) => lastGames(extra, id, found.seasons)),
  ]);
  return { ...found, team, lastGames: games ?? [] };
}

export const playerSearch: View<{ name: string }, PlayerMatch[]> = {
  name: 'player-search',
  feed: 'modulekit',
  query: ({ name }) => ({ view: 'searchplayers', search_term: name }),
  parse(content, reading) {
    // Coaches and officials are found too, and have no player's id.
    const people = readShape(rows, content, reading.what).filter((row) => idOf(fieldOf(row, 'player_id')));
    const matches = readList(personRow, people, reading).map((row) => ({
      ...identityOf(row),
      team: textOf(row.last_team_code)?.toUpperCase() ?? null,
      active: row.active === undefined ? null : idOf(row.active) !== null,
    }));
    return [...new Map(matches.map((match) => [match.id, match])).values()];
  },
  freshness: () => FRESH.fixed,
};
