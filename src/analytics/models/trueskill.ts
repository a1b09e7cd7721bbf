/** TrueSkill (Herbrich, Minka and Graepel) for two sides, where its factor graph has a closed form. */
import { badInput } from '../../model/errors.js';
import { checkNumber, checkPositive } from './check.js';
import { cdfOverDensity, normalQuantile } from './normal.js';

export interface TrueSkillRating {
  mu: number;
  sigma: number;
}

export interface TrueSkillOptions {
  /** The deviation of one game's performance around the skill. */
  beta?: number;
  /** The deviation by which a skill drifts between games. */
  tau?: number;
  /** How often equal sides tie. */
  drawProbability?: number;
}

export const TRUESKILL_START: Readonly<TrueSkillRating> = { mu: 25, sigma: 25 / 3 };

/** How far a result moves the means (`v`) and shrinks the variances (`w`), in deviations of the difference. */
interface Correction {
  v: number;
  w: number;
}

function afterWin(lead: number, margin: number): Correction {
  const v = 1 / cdfOverDensity(lead - margin);
  return { v, w: v * (v + lead - margin) };
}

function afterTie(lead: number, margin: number): Correction {
  const upper = margin - Math.abs(lead);
  const lower = -margin - Math.abs(lead);
  // Everything is divided by the density at `upper`, so that a tie between far-apart sides is not 0/0.
  const density = Math.exp((upper ** 2 - lower ** 2) / 2);
  const area = cdfOverDensity(upper) - density * cdfOverDensity(lower);
  const v = (density - 1) / area;
  return { v: lead < 0 ? -v : v, w: v ** 2 + (upper - lower * density) / area };
}

/** The rating after one game. `score` is 1 for a win, 0.5 for a tie and 0 for a loss. */
export function trueSkill(
  player: TrueSkillRating,
  opponent: TrueSkillRating,
  score: number,
  { beta = 25 / 6, tau = 25 / 300, drawProbability = 0.1 }: TrueSkillOptions = {},
): TrueSkillRating {
  for (const { mu, sigma } of [player, opponent]) {
    checkNumber('mu', mu);
    checkPositive('sigma', sigma);
  }
  checkPositive('beta', beta);
  checkNumber('tau', tau, 0);
  checkNumber('drawProbability', drawProbability, 0, 0.999);
  if (![0, 0.5, 1].includes(score)) throw badInput('score', String(score), 'is not 1 (a win), 0.5 (a tie) or 0');
  if (score === 0.5 && drawProbability === 0) throw badInput('drawProbability', '0', 'must be above 0 to rate a tie');

  const variance = player.sigma ** 2 + tau ** 2;
  const spread = Math.sqrt(variance + opponent.sigma ** 2 + tau ** 2 + 2 * beta ** 2);
  const margin = (normalQuantile((drawProbability + 1) / 2) * Math.SQRT2 * beta) / spread;
  const sign = score === 0 ? -1 : 1;
  const { v, w } = (score === 0.5 ? afterTie : afterWin)((sign * (player.mu - opponent.mu)) / spread, margin);
  return {
    mu: player.mu + (sign * v * variance) / spread,
    sigma: Math.sqrt(variance * (1 - (w * variance) / spread ** 2)),
  };
}
