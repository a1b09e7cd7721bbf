import { UNBLOCKED, chancesOf } from '../../src/analytics/models/chances.js';
import { type XgWeights, expectedGoalsBy } from '../../src/analytics/models/expected-goals.js';
import { FULL, type FeatureSet, ON_GOAL } from '../../src/analytics/models/shot-features.js';
import type { PlayByPlay } from '../../src/model/play.js';
import { type Example, type Settings, fitNetwork } from './fit-network.js';
import { spanOf } from './games.js';
import { type Forecast, auc, binOf, decilesByRank, describeBins, logLoss } from './metrics.js';

const FULL_SETTINGS: Settings = { members: 1, units: 24, epochs: 10, learningRate: 0.006, weightDecay: 1e-4 };
const ON_GOAL_SETTINGS: Settings = { members: 1, units: 12, epochs: 10, learningRate: 0.006, weightDecay: 1e-4 };

export const examplesOf = (games: readonly PlayByPlay[], features: FeatureSet): Example[] =>
  games.flatMap((pbp) =>
    chancesOf(pbp, features.known).map((chance) => ({
      inputs: features.inputs(chance),
      goal: pbp.plays[chance.index]?.type === 'goal',
    })),
  );

export const fitExpectedGoals = (games: readonly PlayByPlay[]): XgWeights => ({
  trainedOn: spanOf(games),
  full: fitNetwork(examplesOf(games, FULL), FULL_SETTINGS),
  onGoal: fitNetwork(examplesOf(games, ON_GOAL), ON_GOAL_SETTINGS),
});

/** An NHL game as a league that lists only shots on goal would publish it. */
export const shotsOnGoalOnly = (pbp: PlayByPlay): PlayByPlay => ({
  ...pbp,
  plays: pbp.plays.filter((play) => ON_GOAL.known.has(play.type)),
  published: { ...pbp.published, misses: false, blocks: false, faceoffs: false, hits: false },
});

/** Every unblocked shot outside the shootout. One that the model gives no value counts as rated 0. */
export const shotForecasts = (weights: XgWeights, games: readonly PlayByPlay[]): Forecast[] =>
  games.flatMap((pbp) => {
    const values = expectedGoalsBy(weights, pbp);
    return pbp.plays.flatMap((play, index) =>
      UNBLOCKED.has(play.type) && play.periodType !== 'shootout'
        ? { chance: values[index] ?? 0, happened: play.type === 'goal' }
        : [],
    );
  });

export function describeShots(rows: readonly Forecast[]): string {
  const { count, expected, observed } = binOf(rows);
  return (
    `${count} shots, AUC ${auc(rows).toFixed(4)}, log loss ${logLoss(rows).toFixed(4)}, ` +
    `${(count * expected).toFixed(0)} expected for ${(count * observed).toFixed(0)} goals\n` +
    `  expected/scored % by tenth: ${describeBins(decilesByRank(rows))}`
  );
}

export const reportExpectedGoals = (weights: XgWeights, games: readonly PlayByPlay[]): string =>
  `Unblocked: ${describeShots(shotForecasts(weights, games))}\n` +
  `On goal only: ${describeShots(shotForecasts(weights, games.map(shotsOnGoalOnly)))}`;
