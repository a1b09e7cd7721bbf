import { UNBLOCKED, chancesOf } from '../../src/analytics/models/chances.js';
import { type XgWeights, expectedGoalsBy } from '../../src/analytics/models/expected-goals.js';
import type { Network } from '../../src/analytics/models/network.js';
import { FULL, type FeatureSet, ON_GOAL } from '../../src/analytics/models/shot-features.js';
import type { PlayByPlay } from '../../src/model/play.js';
import { type Settings, fitNetwork } from './fit-network.js';
import { spanOf } from './games.js';
import { type Forecast, auc, binOf, decilesByRank, describeBins, logLoss } from './metrics.js';

const FULL_SETTINGS: Settings = { members: 5, units: 20, epochs: 8, learningRate: 0.004, weightDecay: 7e-5 };
const ON_GOAL_SETTINGS: Settings = { ...FULL_SETTINGS, members: 3, units: 12 };

/**
 * How plays are recorded drifts from season to season. Games before the latest well-covered season are marked by
 * one more input, which soaks up their differences and is then dropped: the model scores as that season would.
 */
function fitToLatest(games: readonly PlayByPlay[], features: FeatureSet, settings: Settings): Network {
  const latest = games[Math.floor(games.length * 0.75)]?.game.season ?? 0;
  const examples = games.flatMap((pbp) =>
    chancesOf(pbp, features.known).map((chance) => ({
      inputs: features.inputs(chance).concat(Number((pbp.game.season ?? 0) < latest)),
      goal: pbp.plays[chance.index]?.type === 'goal',
    })),
  );
  const { bias, units } = fitNetwork(examples, settings);
  return { bias, units: units.map((unit) => unit.slice(0, -1)) };
}

export const fitExpectedGoals = (games: readonly PlayByPlay[]): XgWeights => ({
  trainedOn: spanOf(games),
  full: fitToLatest(games, FULL, FULL_SETTINGS),
  onGoal: fitToLatest(games, ON_GOAL, ON_GOAL_SETTINGS),
});

/** An NHL game as a league that lists only shots on goal would publish it. */
export const shotsOnGoalOnly = (pbp: PlayByPlay): PlayByPlay => ({
  ...pbp,
  plays: pbp.plays.filter((play) => ON_GOAL.known.has(play.type)),
  published: { ...pbp.published, misses: false, blocks: false, faceoffs: false, hits: false },
});

/** Every unblocked shot outside the shootout. One that the model gives no value counts as rated 0. */
const shotForecasts = (weights: XgWeights, games: readonly PlayByPlay[]): Forecast[] =>
  games.flatMap((pbp) => {
    const values = expectedGoalsBy(weights, pbp);
    return pbp.plays.flatMap((play, index) =>
      UNBLOCKED.has(play.type) && play.periodType !== 'shootout'
        ? { chance: values[index] ?? 0, happened: play.type === 'goal' }
        : [],
    );
  });

function describeShots(rows: readonly Forecast[]): string {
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
