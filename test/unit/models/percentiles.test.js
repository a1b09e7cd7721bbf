import assert from 'node:assert/strict';
import { test } from 'node:test';
import { percentileRank, percentiles, zScore } from '../../../src/analytics/models/index.ts';
import { near } from './support.js';

const skater = (position, gp, g) => ({ position, stats: { gp, g, a: null, ppp: 0 } });
const goalie = (gaa, savePct) => ({ position: 'G', stats: { gp: 40, gaa, savePct } });
const league = [
  ...[10, 20, 30, 40, 50].map((g, at) => skater(['C', 'LW', 'RW', 'F', 'C'][at], 80, g)),
  ...[1, 2, 3, 4, 5].map((g) => skater('D', 80, g)),
  skater('C', 2, 4),
  ...[2, 2.5, 3, 3.5, 4].map((gaa) => goalie(gaa, 1 - gaa / 30)),
];
const ranks = ({ stats, position }, rows = league) =>
  Object.fromEntries(percentiles(stats, position, rows).map((row) => [row.stat, row.percentile]));

test('a percentile counts those below and half of those level', () => {
  assert.equal(percentileRank(3, [1, 2, 3, 3, 9]), 60);
  assert.equal(percentileRank(10, [1, 2]), 100);
  assert.equal(percentileRank(1, []), null);
});

test('a z-score is in standard deviations, and is 0 where there is no spread', () => {
  assert.equal(zScore(9, [2, 4, 4, 4, 5, 5, 7, 9]), 2);
  assert.equal(zScore(0.1, [0.1, 0.1, 0.1]), 0);
  assert.equal(zScore(1, []), null);
});

test('forwards and defence are ranked apart, and a skater of no position among both', () => {
  assert.deepEqual(ranks(skater('LW', 80, 8)), { g: 0 });
  assert.deepEqual(ranks(skater('D', 80, 8)), { g: 100 });
  assert.deepEqual(ranks(skater(null, 80, 8)), { g: 50 });
});

test('totals count per game, and a two-game wonder is not one of the peers', () => {
  assert.deepEqual(ranks(skater('C', 40, 25)), { g: 90 });
  near(percentiles(skater('C', 40, 25).stats, 'C', league)[0].z, Math.SQRT2, 1e-12);
});

test('a low goals-against average ranks high', () => {
  const best = goalie(2, 1 - 2 / 30);
  assert.deepEqual(ranks(best), { savePct: 90, gaa: 90 });
  assert.ok(percentiles(best.stats, 'G', league).every((row) => row.z > 1));
});

test('there is no rank without games or without enough peers', () => {
  assert.deepEqual(ranks(skater('C', 0, 0)), {});
  assert.deepEqual(ranks(skater('C', 80, 20), league.slice(0, 3)), {});
});
