// The shipped weights, through the public functions, on recorded games that are later than all they learned from.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { shotsOnGoalOnly } from '../../scripts/train/expected-goals.ts';
import { readGames, spanOf, splitAt, splitAtSeason } from '../../scripts/train/games.ts';
import { auc, binOf, decilesByChance, decilesByRank, describeBins } from '../../scripts/train/metrics.ts';
import { rounded } from '../../scripts/train/rounded.ts';
import { fitScoringRates } from '../../scripts/train/win-probability.ts';
import { XG_WEIGHTS } from '../../src/analytics/models/expected-goals-weights.ts';
import { expectedGoals, winProbabilityTimeline } from '../../src/analytics/models/index.ts';
import { SCORING_RATES } from '../../src/analytics/models/win-probability-weights.ts';
import { shared } from '../support/shared.js';

const games = await readGames(fileURLToPath(new URL('recordings/bulk/', shared)), () => {});
const forShots = splitAt(games);
const forWins = splitAtSeason(games);

/** Every unblocked shot outside the shootout, whether or not the model gave it a value. */
function shotsOf(pbp) {
  const values = expectedGoals(pbp);
  return pbp.plays.flatMap(({ type, periodType }, index) =>
    ['goal', 'shot', 'miss'].includes(type) && periodType !== 'shootout'
      ? { chance: values[index] ?? 0, happened: type === 'goal' }
      : [],
  );
}

/** The chart's value in the middle of each minute. Its last point is the result, and no forecast. */
function minutesOf(pbp) {
  const points = winProbabilityTimeline(pbp);
  const end = points.at(-1).gameSeconds;
  const minutes = points.filter(({ gameSeconds }) => gameSeconds % 60 === 30 && gameSeconds < end);
  const once = new Map(minutes.map(({ gameSeconds, home }) => [gameSeconds, home]));
  return [...once.values()].map((chance) => ({ chance, happened: pbp.game.winner === 'home' }));
}

function checkShots(t, held, leastAuc) {
  const shots = held.flatMap(shotsOf);
  const { expected, observed } = binOf(shots);
  t.diagnostic(
    `${shots.length} shots, AUC ${auc(shots).toFixed(4)}, total ${(expected / observed).toFixed(3)} of goals`,
  );
  assert.ok(auc(shots) >= leastAuc);
  assert.ok(Math.abs(expected / observed - 1) <= 0.05);
}

test('the weights come from the games before the held-out ones', () => {
  assert.deepEqual([forShots.test.length, forWins.test.length], [474, 1400]);
  assert.deepEqual(XG_WEIGHTS.trainedOn, spanOf(forShots.train));
  assert.ok(forShots.test.every(({ game }) => game.date > XG_WEIGHTS.trainedOn.to));
  assert.deepEqual(SCORING_RATES, rounded(fitScoringRates(forWins.train)));
  assert.ok(forWins.test.every(({ game }) => game.date > SCORING_RATES.trainedOn.to));
});

test('expected goals reach an AUC of 0.765 and add up to within 5% of the goals', (t) => {
  checkShots(t, forShots.test, 0.765);
});

test('from shots on goal alone they reach 0.74 and still add up to within 5%', (t) => {
  checkShots(t, forShots.test.map(shotsOnGoalOnly), 0.74);
});

test('win probability is within 5 points of the share won in each decile, by value and by rank', (t) => {
  const minutes = forWins.test.flatMap(minutesOf);
  for (const bins of [decilesByChance(minutes), decilesByRank(minutes)]) {
    t.diagnostic(`expected/won: ${describeBins(bins)}`);
    for (const { expected, observed } of bins) assert.ok(Math.abs(expected - observed) <= 0.05);
  }
});
