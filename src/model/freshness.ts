import type { Game } from './game.js';

/** How long, in seconds, each kind of data stays good. */
export const FRESH = {
  /** The NHL's own cache holds answers for about this long, so asking sooner gains nothing. */
  live: 15,
  /** About to start, just finished, or an extra beside a live score. */
  soon: 60,
  /** Changes a few times a day. */
  slow: 300,
  /** Over, but open to the scorers' corrections. */
  settled: 3600,
  /** Lists of seasons and teams. */
  fixed: 21_600,
} as const;

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

function gameFreshness(game: Pick<Game, 'status' | 'start' | 'date'>, now: number): number {
  if (game.status === 'live') return FRESH.live;
  const sinceStart = now - Date.parse(game.start ?? game.date);
  if (game.status === 'scheduled' && game.start) {
    // The puck drops some minutes after the listed time; a game still "scheduled" hours later is not coming.
    if (sinceStart >= 0 && sinceStart < 4 * HOUR) return FRESH.live;
    if (sinceStart < 0 && sinceStart > -15 * MINUTE) return FRESH.soon;
  }
  if (game.status === 'final' && sinceStart < 4 * HOUR) return FRESH.soon;
  return sinceStart > 48 * HOUR ? FRESH.settled : FRESH.slow;
}

/** How long a list of games stays good at `now` (epoch milliseconds): as long as its liveliest game. */
export const gamesFreshness = (games: readonly Pick<Game, 'status' | 'start' | 'date'>[], now: number): number =>
  games.length === 0
    ? FRESH.slow
    : games.reduce<number>((least, game) => Math.min(least, gameFreshness(game, now)), FRESH.settled);
