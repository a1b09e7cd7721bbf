import type { Day } from '../../model/day.js';
import { HockeyError } from '../../model/errors.js';
import { hasStarted, type Game, type GameDays } from '../../model/game.js';
import type { Season } from '../../model/season.js';
import type { Club } from '../../model/team.js';
import type { Source } from '../query.js';
import { readDate, todayOf } from '../values/date.js';
import { readGame } from '../values/ids.js';
import { isClub, readTeam, readTeams } from '../values/team.js';

/** The games of these clubs; with no clubs, all of them. */
export const gamesOf = (games: Game[], clubs: Club[]): Game[] =>
  clubs.length === 0
    ? games
    : games.filter(({ home, away }) => clubs.some((club) => isClub(home.team, club) || isClub(away.team, club)));

/** The seasons of several clubs as one list, in order. */
export async function clubsSchedule({ league, feeds }: Source, season: Season | null, clubs: Club[]): Promise<Game[]> {
  const lists = await Promise.all(clubs.map((club) => league.seasonSchedule(feeds, season, club)));
  const order = (game: Game): string => `${game.date} ${game.start ?? 'last'}`;
  return [...new Map(lists.flat().map((game) => [game.id, game])).values()].sort((a, b) =>
    order(a).localeCompare(order(b)),
  );
}

/** The last game that one of the clubs has begun, in the season before if this one has yet to start. */
async function latestGame(source: Source, clubs: Club[]): Promise<Game | undefined> {
  const { league, feeds } = source;
  const today = todayOf(source);
  const current = (await clubsSchedule(source, null, clubs)).findLast(hasStarted);
  if (current) return current;
  const before = await league.season(feeds, { date: today, type: 'regular' });
  const playoffs = await feeds.optional('the last playoffs', async (door) =>
    clubsSchedule(
      { ...source, feeds: door },
      await league.season(door, { startYear: before.startYear, type: 'playoffs' }),
      clubs,
    ),
  );
  return playoffs?.findLast(hasStarted) ?? (await clubsSchedule(source, before, clubs)).findLast(hasStarted);
}

async function latestDay(source: Source, clubs: Club[]): Promise<Day | null> {
  if (clubs.length > 0) return (await latestGame(source, clubs))?.date ?? null;
  const { games, previous } = await source.league.scores(source.feeds, null);
  return games.some(hasStarted) ? null : previous;
}

/** Reads `date` and `team` together, since each depends on the other. A null day is the one that the league is on. */
export async function readDayAndTeams(
  source: Source,
  params: { date?: string; team?: string },
): Promise<{ day: Day | null; clubs: Club[] }> {
  const typed = params.date === undefined ? null : readDate('date', params.date, todayOf(source));
  const clubs = await readTeams(source, params.team, typed === 'latest' ? null : typed);
  return { day: typed === 'latest' ? await latestDay(source, clubs) : typed, clubs };
}

/** Narrows days to some clubs' games. Where that leaves none, the nearest game days are those clubs' own. */
export async function narrowDays(source: Source, days: GameDays, clubs: Club[]): Promise<GameDays> {
  const games = gamesOf(days.games, clubs);
  if (games.length > 0 || clubs.length === 0) return { ...days, games };
  const season = await source.feeds.optional("the team's next game", (feeds) =>
    clubsSchedule({ ...source, feeds }, null, clubs),
  );
  // The current season says nothing of the days around a date in another one.
  const previous = season?.findLast((game) => game.date < days.from)?.date ?? null;
  const known = previous !== null || days.to >= todayOf(source);
  const next = season?.find(
    (game) => game.date > days.to && game.status !== 'postponed' && game.status !== 'cancelled',
  )?.date;
  return { ...days, games, previous, next: (known && next) || null };
}

/** The game that `game`, or `team` with `date` (by default its latest), points at. Null if the team does not play that day. */
export async function findGame(
  source: Source,
  params: { game?: string; team?: string; date?: string },
): Promise<number | null> {
  const { league, feeds } = source;
  if (params.game !== undefined) return readGame(league, params.game);
  if (params.team === undefined) {
    throw new HockeyError('bad-input', 'No game is named. Set game to an id, or set team, with or without date.', {
      param: 'game',
    });
  }
  const day = readDate('date', params.date ?? 'latest', todayOf(source));
  const club = await readTeam(source, params.team, day === 'latest' ? null : day);
  const game =
    day === 'latest' ? await latestGame(source, [club]) : gamesOf((await league.scores(feeds, day)).games, [club])[0];
  return game?.id ?? null;
}
