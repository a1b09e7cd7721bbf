import { checkNumber, checkPositive } from './check.js';

export const ELO_START = 1500;

/** The score that `rating` is expected to take from `opponent`, from 0 to 1. */
export const eloExpected = (rating: number, opponent: number): number => 1 / (1 + 10 ** ((opponent - rating) / 400));

/** The rating after one game. `score` is 1 for a win, 0.5 for a tie and 0 for a loss. */
export function elo(rating: number, opponent: number, score: number, k = 24): number {
  checkNumber('rating', rating);
  checkNumber('opponent', opponent);
  checkNumber('score', score, 0, 1);
  checkPositive('k', k);
  return rating + k * (score - eloExpected(rating, opponent));
}
