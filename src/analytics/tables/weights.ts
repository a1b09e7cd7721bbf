import type { Side } from '../../model/game.js';

export type Measure = 'corsi' | 'fenwick' | 'shots' | 'goals' | 'xg';

/** Evolving-Hockey's five-on-five weights, by the home team's lead from the furthest behind to the furthest ahead. */
const WEIGHTS: Record<Measure, Record<Side, number[]>> = {
  corsi: {
    home: [0.843, 0.866, 0.899, 0.97, 1.053, 1.105, 1.14],
    away: [1.23, 1.182, 1.127, 1.032, 0.952, 0.913, 0.891],
  },
  fenwick: {
    home: [0.859, 0.881, 0.909, 0.968, 1.037, 1.078, 1.109],
    away: [1.197, 1.155, 1.111, 1.034, 0.966, 0.933, 0.911],
  },
  shots: {
    home: [0.862, 0.89, 0.915, 0.972, 1.037, 1.077, 1.104],
    away: [1.191, 1.141, 1.102, 1.029, 0.966, 0.933, 0.914],
  },
  goals: { home: [0.938, 0.945, 0.988], away: [1.071, 1.061, 1.012] },
  xg: { home: [0.923, 0.954, 0.991], away: [1.091, 1.051, 1.01] },
};

/** What a five-on-five attempt by `side` is worth, given that trailing teams and home teams shoot more. */
export function scoreVenueWeight(measure: Measure, side: Side, homeLead: number): number {
  const weights = WEIGHTS[measure][side];
  const reach = (weights.length - 1) / 2;
  return weights[reach + Math.max(-reach, Math.min(reach, Math.round(homeLead)))] as number;
}
