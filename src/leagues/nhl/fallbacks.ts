// Three feeds list the same games, so each can stand in for another that has moved or changed shape.
import type { Day } from '../../model/day.js';
import { HockeyError } from '../../model/errors.js';
import type { Game, GameDays } from '../../model/game.js';
import type { Season } from '../../model/season.js';
import type { Feeds } from '../resource.js';
import { startYearOf } from './fields.js';
import { schedule, week } from './schedule.js';
import { scores } from './scores.js';

/** The longest season, 2019-20, spanned a year, and weeks with no games are skipped. */
const MOST_WEEKS = 52;

/** Any other fault is the server's, and asking it for more would be rude. */
const isFeedFault = (error: unknown): error is HockeyError =>
  error instanceof HockeyError && (error.code === 'not-found' || error.code === 'shape');

/** What `first` gives, or else `second`, with a warning. If both fail, the first failure is the one to tell. */
export async function orElse<Value>(
  feeds: Feeds,
  first: () => Promise<Value>,
  second: () => Promise<Value>,
): Promise<Value> {
  try {
    return await first();
  } catch (error) {
    if (!isFeedFault(error)) throw error;
    const value = await second().catch((later: unknown) => Promise.reject(isFeedFault(later) ? error : later));
    feeds.warn(`${error.message} Another feed was used.`);
    return value;
  }
}

/** The schedule has scores and periods, but no clocks, shots or goals. */
export const scoresOrSchedule = (feeds: Feeds, date: Day | null): Promise<GameDays> =>
  orElse(
    feeds,
    () => scores(feeds, date),
    () => schedule(feeds, date, 1),
  );

export function scheduleOrScores(feeds: Feeds, start: Day | null, days: number): Promise<GameDays> {
  const listed = (): Promise<GameDays> => schedule(feeds, start, days);
  return days > 1 ? listed() : orElse(feeds, listed, () => scores(feeds, start));
}

/** A season's games from the weekly schedule. With no `part`, those of every type. */
export async function weekByWeek(feeds: Feeds, season: number, part: Season | null): Promise<Game[]> {
  const found = new Map<number, Game>();
  let date: Day | null = part?.start ?? `${startYearOf(season)}-09-01`;
  for (let weeks = 0; date && date <= (part?.end ?? date) && weeks < MOST_WEEKS; weeks++) {
    const { games, nextWeek }: { games: Game[]; nextWeek: Day | null } = await feeds.read(week, { date });
    for (const game of games) {
      if (game.season === season && game.type === (part?.type ?? game.type)) found.set(game.id, game);
    }
    date = games.some((game) => (game.season ?? season) > season) ? null : nextWeek;
  }
  return [...found.values()];
}
