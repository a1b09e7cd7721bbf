import { addDays } from '../../model/day.js';
import { HockeyError, isNotFound } from '../../model/errors.js';
import type { Game } from '../../model/game.js';
import type { Season } from '../../model/season.js';
import type { Club } from '../../model/team.js';
import { withContext } from './game-context.js';
import { seasonGames } from './game-lists.js';
import { inOrder } from './game.js';
import { tabledGames } from './schedule-table.js';
import { scorebar } from './scorebar.js';
import { firstDay, lastDay } from './season-list.js';
import { counts, seasons } from './seasons.js';
import { type Client, firstOf, optional, read, today } from './view.js';

/** A season's games in order, as of the last few minutes. */
export async function gamesOfSeason(client: Client, season: Season, team?: number): Promise<Game[]> {
  const filters = team === undefined ? [team] : [team, undefined];
  const games = await firstOf(
    client,
    ...filters.map((filter) => () => read(client, seasonGames, { season: season.id, team: filter })),
    ...filters.map((filter) => () => tabledGames(client, season, filter)),
  );
  return games.filter(({ home, away }) => team === undefined || home.team.id === team || away.team.id === team);
}

/** The games of several seasons, in order. A season that has no schedule is left out, unless none has one. */
export async function gamesOfEach(
  client: Client,
  list: Season[],
  load: (season: Season) => Promise<Game[]>,
): Promise<Game[]> {
  const missing: [Season, HockeyError][] = [];
  const loaded = list.map((season) =>
    load(season).catch((error: unknown) => {
      if (!isNotFound(error)) throw error;
      missing.push([season, error]);
      return [];
    }),
  );
  const games = (await Promise.all(loaded)).flat();
  if (missing[0] && missing.length === list.length) throw missing[0][1];
  for (const [{ name, type }] of missing) client.feeds.warn(`The schedule of ${name} (${type}) was not found.`);
  return inOrder(games);
}

/** Takes the state of last night's and today's unfinished games from the scorebar. */
export async function withLiveStates(client: Client, games: Game[]): Promise<Game[]> {
  const day = today(client);
  const yesterday = addDays(day, -1);
  const isOpen = ({ date, status }: Game): boolean => date >= yesterday && date <= day && status !== 'final';
  if (!games.some(isOpen)) return games;
  const latest = await optional(client, 'live scores', (extra) => read(extra, scorebar, {}));
  const byId = new Map(latest?.map((game) => [game.id, game]));
  return games.map((game) => {
    const live = isOpen(game) && byId.get(game.id);
    return live ? { ...live, broadcasts: game.broadcasts } : game;
  });
}

/** The regular season and playoffs of the year under way or, between years, of the next once it has games. */
async function currentGames(client: Client, team: number | undefined): Promise<Game[]> {
  const day = today(client);
  const all = (await seasons(client)).filter(counts).toReversed();
  const gamesOfYear = (year: number | undefined): Promise<Game[]> => {
    const parts = all.filter((season) => season.startYear === year);
    return gamesOfEach(client, parts, (season) => gamesOfSeason(client, season, team));
  };
  const begun = all.findLast((season) => firstDay(season) <= day)?.startYear;
  const open = all.find((season) => lastDay(season) >= day)?.startYear ?? begun;
  const games = await gamesOfYear(open);
  return games.length > 0 || open === begun ? games : gamesOfYear(begun);
}

export async function seasonSchedule(client: Client, season: Season | null, club: Club | null): Promise<Game[]> {
  const games = await (season ? gamesOfSeason(client, season, club?.id) : currentGames(client, club?.id));
  return withContext(client, await withLiveStates(client, games));
}
