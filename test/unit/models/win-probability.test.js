// Every game here is invented.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { winProbability, winProbabilityTimeline } from '../../../src/analytics/models/index.ts';
import { SCORING_RATES } from '../../../src/analytics/models/win-probability-weights.ts';
import { winModel } from '../../../src/analytics/models/win-probability.ts';
import { near, play, refuses, situation } from './support.js';

const chance = (homeLead, secondsLeft, rest) => winProbability({ homeLead, secondsLeft, ...rest });
const FINAL = { status: 'final', type: 'regular', winner: 'home', period: { number: 3, type: 'regulation' } };
const timeline = (plays, game) => winProbabilityTimeline({ game: { ...FINAL, ...game }, plays });
const at = (points, seconds) => points.filter((point) => point.gameSeconds === seconds).map(({ home }) => home);

test('a game starts with a slight edge to the home team and is settled at the horn', () => {
  assert.ok(chance(0, 3600) > 0.5 && chance(0, 3600) < 0.56);
  assert.deepEqual([chance(1, 0), chance(-1, 0), chance(20, 3600), chance(-20, 3600)], [1, 0, 1, 0]);
});

test('a bigger lead is never worse, and a lead is worth more late', () => {
  for (let left = 0; left <= 3600; left += 15) {
    for (let lead = -9; lead < 9; lead++) assert.ok(chance(lead, left) <= chance(lead + 1, left), `${lead}, ${left}`);
  }
  assert.ok(chance(1, 60) > chance(1, 1200) && chance(1, 1200) > chance(1, 3000));
});

test('with no home edge, swapping the teams swaps the chances', () => {
  const neutral = winModel({ ...SCORING_RATES, homeShare: 0.5 });
  for (const [homeLead, secondsLeft] of [
    [0, 2000],
    [-1, 90],
    [2, 500],
  ]) {
    const home = neutral({ homeLead, secondsLeft, situation: situation(6, 4, false, true) });
    near(home + neutral({ homeLead: -homeLead, secondsLeft, situation: situation(4, 6, true, false) }), 1, 1e-9);
  }
});

test('a power play helps by its size and by the time left in it', () => {
  const powerPlay = (away, situationSeconds) => chance(0, 600, { situation: situation(5, away), situationSeconds });
  assert.ok(powerPlay(3, 120) > powerPlay(4, 120) && powerPlay(4, 120) > powerPlay(4, 20));
  assert.equal(powerPlay(4, 0), chance(0, 600));
  assert.ok(chance(0, 600, { situation: situation(4, 5) }) < chance(0, 600));
});

test('overtime ends on a goal, or outside the playoffs in a shootout that is a coin toss', () => {
  assert.equal(chance(-1, 200, { overtime: true }), 0);
  assert.equal(chance(0, 0, { overtime: true }), 0.5);
  near(chance(0, 0, { overtime: true, playoffs: true }), SCORING_RATES.homeShare, 1e-9);
});

test('a lead or a clock that cannot be is refused by name', () => {
  refuses(() => chance(0.5, 100), 'homeLead');
  for (const left of [-1, 3601, NaN, undefined]) refuses(() => chance(0, left), 'secondsLeft');
  refuses(() => chance(0, 100, { situationSeconds: -1 }), 'situationSeconds');
});

test('a timeline runs in order, jumps at a goal and ends on the result', () => {
  const points = timeline([play('faceoff', 0), play('goal', 1000, { homeScore: 1 })]);
  const [before, after] = at(points, 1000);
  near(before, chance(0, 2600), 1e-4);
  near(after, chance(1, 2600), 1e-4);
  assert.ok(points.slice(1).every((point, index) => point.gameSeconds >= points[index].gameSeconds));
  assert.deepEqual(points.at(-1), { gameSeconds: 3600, home: 1 });
});

test('a shootout is level until it has a winner, whoever scores first in it', () => {
  const plays = [play('faceoff', 0), play('goal', 3900, { period: 5, periodType: 'shootout' })];
  const points = timeline(plays, { winner: 'away', period: { number: 5, type: 'shootout' } });
  assert.deepEqual(at(points, 3900), [0.5, 0]);
});

test('a live timeline stops at the game’s clock, and one with no plays is empty', () => {
  const live = { status: 'live', winner: null, period: { number: 2, type: 'regulation' }, clock: '15:00' };
  const last = timeline([play('faceoff', 0)], live).at(-1);
  assert.equal(last.gameSeconds, 1500);
  near(last.home, chance(0, 2100), 1e-4);
  assert.deepEqual(timeline([], live), []);
});
