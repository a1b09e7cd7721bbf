import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Rating, TrueSkill, rate_1vs1 } from 'ts-trueskill';
import {
  GLICKO2_START,
  TRUESKILL_START,
  elo,
  glicko2,
  rateTeams,
  trueSkill,
} from '../../../src/analytics/models/index.ts';
import { near, refuses } from './support.js';

const between = (min, max) => fc.double({ min, max, noNaN: true });

test('Elo: 1524 beating 1586 with K = 24 gives 1538.12, and the loser pays the same', () => {
  assert.equal(elo(1524, 1586, 1, 24).toFixed(2), '1538.12');
  assert.equal(elo(1586, 1524, 0, 24).toFixed(2), '1571.88');
});

test("Glicko-2 reproduces the example in Glickman's paper", () => {
  const after = glicko2({ rating: 1500, deviation: 200, volatility: 0.06 }, [
    { opponent: { rating: 1400, deviation: 30 }, score: 1 },
    { opponent: { rating: 1550, deviation: 100 }, score: 0 },
    { opponent: { rating: 1700, deviation: 300 }, score: 0 },
  ]);
  // The paper rounds each step to four places; unrounded, its 1464.06 is 1464.051.
  near(after.rating, 1464.06, 0.01);
  near(after.deviation, 151.52, 0.01);
  near(after.volatility, 0.05999, 0.00001);
});

test('in Glicko-2 an idle period only widens the deviation, and a run of upsets raises the volatility', () => {
  const player = { rating: 1600, deviation: 50, volatility: 0.06 };
  const idle = glicko2(player, []);
  assert.deepEqual([idle.rating, idle.volatility], [1600, 0.06]);
  near(idle.deviation, Math.hypot(50, 0.06 * 173.7178), 1e-4);
  const upsets = Array(10).fill({ opponent: { rating: 2200, deviation: 30 }, score: 1 });
  assert.ok(glicko2(player, upsets).volatility > 0.0602);
});

test('TrueSkill matches ts-trueskill on wins, losses and ties, under any settings', () => {
  const rating = fc.record({ mu: between(10, 40), sigma: between(0.5, 9) });
  const settings = fc.record({ beta: between(3, 8), tau: between(0.01, 0.5), drawProbability: between(0.02, 0.5) });
  const matches = (a, b, score, options) => {
    const env = new TrueSkill(25, 25 / 3, options.beta, options.tau, options.drawProbability);
    const [first, second] = (score === 0 ? [b, a] : [a, b]).map(({ mu, sigma }) => new Rating(mu, sigma));
    const theirs = rate_1vs1(first, second, score === 0.5, undefined, env)[score === 0 ? 1 : 0];
    const ours = trueSkill(a, b, score, options);
    near(ours.mu, theirs.mu, 1e-4);
    near(ours.sigma, theirs.sigma, 1e-4);
  };
  fc.assert(fc.property(rating, rating, fc.constantFrom(0, 0.5, 1), settings, matches), { seed: 1, numRuns: 200 });
  near(trueSkill(TRUESKILL_START, TRUESKILL_START, 1).mu, rate_1vs1(new Rating(), new Rating())[0].mu, 1e-4);
});

test('TrueSkill stays finite after an upset or a tie between sides that are worlds apart', () => {
  for (const score of [0.5, 1]) {
    const after = trueSkill({ mu: 0, sigma: 1 }, { mu: 1000, sigma: 1 }, score);
    assert.ok(after.mu > 0 && after.mu < 1000 && after.sigma > 0 && after.sigma < 1);
  }
});

test('a rating or score that is not one is refused by name', () => {
  refuses(() => elo(NaN, 1500, 1), 'rating');
  refuses(() => elo(1500, 1500, 3), 'score');
  refuses(() => glicko2({ ...GLICKO2_START, volatility: 0 }, []), 'volatility');
  refuses(() => trueSkill(TRUESKILL_START, TRUESKILL_START, 0.7), 'score');
  refuses(() => trueSkill(TRUESKILL_START, TRUESKILL_START, 0.5, { drawProbability: 0 }), 'drawProbability');
});

const game = (id, home, away, winner, fields = {}) => ({
  id,
  type: 'regular',
  date: `2030-01-${String(id).padStart(2, '0')}`,
  start: null,
  status: 'final',
  home: { team: { abbrev: home }, score: winner === 'home' ? 3 : 2 },
  away: { team: { abbrev: away }, score: winner === 'away' ? 3 : 2 },
  winner,
  ...fields,
});

const season = [
  game(1, 'AAA', 'BBB', 'away'),
  game(2, 'BBB', 'CCC', 'home'),
  game(10, 'CCC', 'AAA', 'away'),
  game(20, 'AAA', 'BBB', 'away'),
];

test('teams are ranked best first, and the three systems agree on a clear order', () => {
  const rows = rateTeams(season);
  assert.deepEqual(
    rows.map((row) => `${row.team} ${row.gp}`),
    ['BBB 3', 'AAA 3', 'CCC 2'],
  );
  for (const key of ['elo', 'glicko', 'trueSkill'])
    assert.ok(rows[0][key] > rows[1][key] && rows[1][key] > rows[2][key]);
  near(rows[0].elo + rows[1].elo + rows[2].elo, 4500, 1e-9);
});

test('the order of the list, repeats, exhibitions and unfinished games change no rating', () => {
  const noise = [
    game(21, 'CCC', 'BBB', 'home', { type: 'preseason' }),
    game(22, 'ALL', 'STR', 'home', { type: 'other' }),
    game(23, 'CCC', 'BBB', null, { status: 'live' }),
  ];
  assert.deepEqual(rateTeams([...noise, ...season.toReversed(), ...season]), rateTeams(season));
  assert.deepEqual(rateTeams([]), []);
});

test('a tie between new teams leaves them level, and K scales a win', () => {
  assert.deepEqual(
    rateTeams([game(1, 'AAA', 'BBB', null)]).map((row) => [row.elo, row.glicko]),
    [
      [1500, 1500],
      [1500, 1500],
    ],
  );
  assert.equal(rateTeams([game(1, 'AAA', 'BBB', 'home')], { k: 10 })[0].elo, 1505);
});
