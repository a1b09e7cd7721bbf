import type { Game, GameSide } from '../../model/game.js';
import { brackets, seriesStatus } from './bracket.js';
import { seasons } from './seasons.js';
import { clubsOf } from './teams.js';
import { type Client, optional, read } from './view.js';

async function inSeason(client: Client, id: number, games: Game[]): Promise<Game[]> {
  const season = (await optional(client, 'the list of seasons', seasons))?.find((each) => each.id === id);
  const bare = games.some(({ home, away }) => !home.team.logo || !away.team.logo);
  const [clubs, rounds] = await Promise.all([
    bare ? optional(client, 'logos', (extra) => clubsOf(extra, id)) : null,
    season?.type === 'playoffs'
      ? optional(client, 'playoff series', (extra) => read(extra, brackets, { season: id }))
      : null,
  ]);
  const logos = new Map<number | null, string | null>(clubs?.map((club) => [club.id, club.logo]));
  return games.map((game) => {
    const type = season?.type ?? game.type;
    const completed = (side: GameSide): GameSide => ({
      ...side,
      team: { ...side.team, logo: side.team.logo ?? logos.get(side.team.id) ?? null },
      record: type === 'regular' ? side.record : null,
    });
    const series = season && rounds ? seriesStatus(client.site, season, rounds, game) : null;
    return { ...game, type, series, home: completed(game.home), away: completed(game.away) };
  });
}

/** Adds what a game's row leaves to other views: its type, its playoff series and its teams' logos. */
export async function withContext(client: Client, games: Game[]): Promise<Game[]> {
  const ids = new Set(games.flatMap((game) => game.season ?? []));
  const lists = await Promise.all(
    [...ids].map((id) =>
      inSeason(
        client,
        id,
        games.filter((game) => game.season === id),
      ),
    ),
  );
  const completed = new Map(lists.flat().map((game) => [game.id, game]));
  return games.map((game) => completed.get(game.id) ?? game);
}
