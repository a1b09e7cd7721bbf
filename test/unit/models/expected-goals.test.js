// Every play here is invented.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { chancesOf } from '../../../src/analytics/models/chances.ts';
import { XG_WEIGHTS } from '../../../src/analytics/models/expected-goals-weights.ts';
import { XG_LEAGUE, expectedGoals } from '../../../src/analytics/models/index.ts';
import { FULL, ON_GOAL } from '../../../src/analytics/models/shot-features.ts';
import { RESULTS, play, situation } from './support.js';

const NHL = { shots: true, misses: true, blocks: true, faceoffs: true, hits: true, coordinates: true };
const REDUCED = { ...NHL, misses: false, blocks: false, hits: false };
const SEEDED = { seed: 4, numRuns: 150 };

const players = [{ id: 1, position: 'D' }];
const xg = (plays, published = NHL) => expectedGoals({ plays, players, published });
const lastXg = (plays, published) => xg(plays, published).at(-1);
const shot = (fields, published) => lastXg([play('faceoff', 0, { x: 0, y: 0 }), play('shot', 40, fields)], published);

const whole = (min, max) => fc.integer({ min, max });
const anyFields = fc.record({
  x: whole(-99, 99),
  y: whole(-42, 42),
  side: fc.constantFrom('home', 'away'),
  playerId: whole(1, 3),
  shotType: fc.constantFrom('wrist', 'slap', 'snap', 'tip-in', 'backhand', 'unheard-of', null),
  situation: fc.constantFrom(situation(), situation(5, 4), situation(3, 3), situation(5, 6, true, false), null),
});
const anyType = fc.constantFrom('goal', 'shot', 'miss', 'block', 'faceoff', 'hit', 'giveaway', 'stoppage');
/** A run of plays that ends in a saved shot. */
const anyRun = fc
  .tuple(whole(0, 3600), fc.array(fc.tuple(anyType, whole(0, 12), anyFields), { minLength: 1, maxLength: 15 }))
  .map(([clock, steps]) =>
    steps.map(([type, gap, fields], index) => play(index === steps.length - 1 ? 'shot' : type, (clock += gap), fields)),
  );

/** Everything that a feed fills in differently once it knows how a shot ended. */
const ENDINGS = {
  goal: { assistIds: [2, 3], goalieId: null, emptyNet: true, strength: '5v4', homeScore: 7, awayScore: 3, onIce: {} },
  shot: { goalieId: 30 },
  miss: { goalieId: 30, detail: 'wide-of-net' },
};
const endedAs = (plays, type) => plays.with(-1, { ...plays.at(-1), type, result: RESULTS[type], ...ENDINGS[type] });

test('changing how a shot ended does not change its expected goals', () => {
  const property = fc.property(anyRun, (plays) => {
    const value = lastXg(plays);
    assert.ok(value > 0 && value < 1);
    for (const type of ['goal', 'shot', 'miss']) assert.equal(lastXg(endedAs(plays, type)), value);
    assert.equal(lastXg(endedAs(plays, 'goal'), REDUCED), lastXg(plays, REDUCED));
  });
  fc.assert(property, SEEDED);
});

test('later plays change nothing, so a live value is the final one', () => {
  const property = fc.property(anyRun, (plays) => {
    const values = xg(plays);
    for (let count = 0; count < plays.length; count++) {
      assert.deepEqual(xg(plays.slice(0, count)), values.slice(0, count));
    }
  });
  fc.assert(property, SEEDED);
});

test('the marks that the NHL leaves only on goals are not read', () => {
  assert.equal(shot({ shotType: null }), shot({ shotType: 'wrist' }));
  for (const type of ['stoppage', 'penalty', 'faceoff']) {
    assert.equal(
      lastXg([play('hit', 30), play(type, 40), play('shot', 40)]),
      lastXg([play('hit', 30), play('shot', 40)]),
    );
  }
  const rebound = (gap) => lastXg([play('faceoff', 0), play('shot', 40 - gap), play('shot', 40)]);
  for (const gap of [0, 1, 2, 3]) assert.equal(rebound(gap), rebound(4));
  assert.notEqual(rebound(5), rebound(4));
});

test('only an unblocked shot with a place, outside the shootout, has a value', () => {
  const plays = [
    ...['goal', 'shot', 'miss', 'block', 'hit'].map((type, index) => play(type, 100 * index)),
    play('shot', 900, { x: null, y: null }),
    play('goal', 3900, { period: 5, periodType: 'shootout' }),
  ];
  const rated = xg(plays).map((value) => (value === null ? null : value > 0));
  assert.deepEqual(rated, [true, true, true, null, null, null, null]);
  assert.deepEqual(xg([]), []);
});

test('a feed that lists only goals, or publishes no coordinates, gets no values', () => {
  assert.deepEqual(xg([play('goal', 10)], { ...REDUCED, shots: false }), [null]);
  assert.deepEqual(xg([play('goal', 10)], { ...REDUCED, coordinates: false }), [null]);
});

test('the slot beats the point and the corner, in both models', () => {
  for (const published of [NHL, REDUCED]) {
    const slot = shot({ x: 76, y: 0 }, published);
    assert.ok(slot > 3 * shot({ x: 30, y: 0 }, published));
    assert.ok(slot > 3 * shot({ x: 87, y: 30 }, published));
  }
});

test('a power play and an empty net help the side that has them', () => {
  const far = { x: 45, y: 10 };
  assert.ok(shot({ ...far, situation: situation(5, 4) }) > shot(far));
  const emptyNet = situation(5, 6, true, false);
  assert.ok(shot({ ...far, situation: emptyNet }) > 0.3);
  assert.ok(shot({ ...far, situation: emptyNet, side: 'away' }) < 0.1);
});

test('a penalty shot scores about one time in three', () => {
  const value = shot({ x: 75, y: 3, penaltyShot: true, situation: situation(1, 0) });
  assert.ok(value > 0.2 && value < 0.5, String(value));
});

test('other leagues get the NHL’s reduced model, which ignores what they give for goals alone', () => {
  assert.equal(XG_LEAGUE, 'nhl');
  const plain = shot({ situation: null, shotType: null }, REDUCED);
  assert.equal(shot({ situation: situation(5, 6, true, false), shotType: 'slap' }, REDUCED), plain);
  // A shot that is known to be on goal is the better chance.
  assert.ok(plain > shot({}));
});

test('the shipped weights have one for each input, and stay under 40 KB gzipped', () => {
  const [chance] = chancesOf({ plays: [play('shot', 1)], players }, FULL.known);
  const widths = ({ units }) => [...new Set(units.map((unit) => unit.length - 2))];
  assert.deepEqual(widths(XG_WEIGHTS.full), [FULL.inputs(chance).length]);
  assert.deepEqual(widths(XG_WEIGHTS.onGoal), [ON_GOAL.inputs(chance).length]);
  const file = new URL('../../../src/analytics/models/expected-goals-weights.ts', import.meta.url);
  assert.ok(gzipSync(readFileSync(file)).length < 40_000);
});
