/** Glicko-2, after Mark Glickman's "Example of the Glicko-2 system". The Greek names are the paper's. */
import { checkNumber, checkPositive } from './check.js';

export interface Glicko2Rating {
  rating: number;
  /** The rating's standard deviation. */
  deviation: number;
  volatility: number;
}

export interface Glicko2Result {
  opponent: Pick<Glicko2Rating, 'rating' | 'deviation'>;
  /** 1 for a win, 0.5 for a tie and 0 for a loss. */
  score: number;
}

export const GLICKO2_START: Readonly<Glicko2Rating> = { rating: 1500, deviation: 350, volatility: 0.06 };

/** Rating points in one unit of log-odds. */
const SCALE = 400 / Math.LN10;
const TOLERANCE = 1e-6;
const MOST_STEPS = 100;

/** The root of `f` between two points that bracket it, by the Illinois method. */
function rootBetween(f: (x: number) => number, a: number, b: number): number {
  let fa = f(a);
  let fb = f(b);
  for (let step = 0; step < MOST_STEPS && Math.abs(b - a) > TOLERANCE; step++) {
    const c = a + ((a - b) * fa) / (fb - fa);
    const fc = f(c);
    if (fc * fb <= 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [c, fc];
  }
  return a;
}

/** `spread` is the paper's φ² + v. */
function nextVolatility(volatility: number, delta: number, spread: number, tau: number): number {
  const start = Math.log(volatility ** 2);
  const surprise = delta ** 2 - spread;
  const f = (x: number): number =>
    (Math.exp(x) * (surprise - Math.exp(x))) / (2 * (spread + Math.exp(x)) ** 2) - (x - start) / tau ** 2;
  let end = surprise > 0 ? Math.log(surprise) : start - tau;
  for (let step = 0; surprise <= 0 && step < MOST_STEPS && f(end) < 0; step++) end -= tau;
  return Math.exp(rootBetween(f, start, end) / 2);
}

/** What a period's games say: the paper's 1/v, and the weighted sum of scores above expectation. */
function evidence(rating: number, results: readonly Glicko2Result[]): { information: number; gain: number } {
  let information = 0;
  let gain = 0;
  for (const { opponent, score } of results) {
    checkNumber('opponent.rating', opponent.rating);
    checkNumber('opponent.deviation', opponent.deviation, 0);
    checkNumber('score', score, 0, 1);
    const g = 1 / Math.sqrt(1 + 3 * (opponent.deviation / SCALE / Math.PI) ** 2);
    const logOdds = (g * (rating - opponent.rating)) / SCALE;
    information += (g / (2 * Math.cosh(logOdds / 2))) ** 2;
    gain += g * (score - 1 / (1 + Math.exp(-logOdds)));
  }
  return { information, gain };
}

/** The rating after one rating period. With no games, only the deviation grows. `tau` restrains the volatility. */
export function glicko2(player: Glicko2Rating, results: readonly Glicko2Result[], tau = 0.5): Glicko2Rating {
  checkNumber('rating', player.rating);
  checkPositive('deviation', player.deviation);
  checkPositive('volatility', player.volatility);
  checkPositive('tau', tau);
  const { information, gain } = evidence(player.rating, results);
  const phiSquared = (player.deviation / SCALE) ** 2;
  const volatility =
    information > 0
      ? nextVolatility(player.volatility, gain / information, phiSquared + 1 / information, tau)
      : player.volatility;
  const variance = 1 / (1 / (phiSquared + volatility ** 2) + information);
  return { rating: player.rating + SCALE * variance * gain, deviation: SCALE * Math.sqrt(variance), volatility };
}
