import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mergeGame } from '../../../src/analytics/index.ts';
import { FIRST, id, play, record, SECOND, shiftsOf, shortGame } from './invented.js';

const both = (numbers, start, end, period) =>
  ['home', 'away'].flatMap((side) => shiftsOf(side, numbers, start, end, period));
const full = (end = 600) => [...both([30], 0, end), ...both(FIRST, 0, 100), ...both(SECOND, 100, end)];
const without = (shifts, team, number) => shifts.filter((shift) => shift.team !== team || shift.number !== number);
const merge = (shifts, rows = [], options) => mergeGame({ record: record(rows, options), shifts });
const kinds = ({ repairs }) => repairs.map((repair) => repair.kind);
const spans = ({ shifts }, playerId) =>
  shifts.filter((shift) => shift.playerId === playerId).map(({ start, end }) => [start, end]);

test('a sound game needs no repair, and its sources are left as they were', () => {
  const sources = shortGame();
  const before = structuredClone(sources);
  assert.deepEqual(mergeGame(sources).repairs, []);
  assert.deepEqual(sources, before);
});

test('at a change the penalty belongs to those who leave and the faceoff to those who arrive', () => {
  const [penalty, faceoff] = mergeGame(shortGame()).plays.filter((each) => each.seconds === 100);
  assert.deepEqual(penalty.onIce.away, [201, 202, 203, 207, 208, 230]);
  assert.deepEqual(faceoff.onIce.away, [204, 205, 209, 210, 230]);
  assert.deepEqual([penalty.strength, faceoff.strength], ['5v5', '4v5']);
});

test("each play has its own side's strength, score state and zone start", () => {
  const { plays } = mergeGame(shortGame());
  const facts = ({ strength, scoreState, zoneStart, highDanger }) => [strength, scoreState, zoneStart, highDanger];
  assert.deepEqual(facts(plays.find((each) => each.type === 'goal')), ['5v4', '0v0', 'offensive', true]);
  assert.deepEqual(facts(plays.at(-2)), ['5v5', '0v1', 'neutral', false]);
  assert.deepEqual(facts(plays.at(-1)), ['6*v5', '0v1', 'neutral', true]);
});

test('a penalty shot has only the shooter and the goalie on the ice', () => {
  const [shot] = merge(full(), [play('goal', 'away', 50, { playerId: 201, penaltyShot: true })]).plays;
  assert.deepEqual([shot.onIce, shot.strength], [{ away: [201], home: [130] }, '1v0']);
});

test('a shift listed twice counts once', () => {
  const game = merge([...full(), ...shiftsOf('home', [1], 0, 100)]);
  assert.deepEqual(spans(game, 101), [[0, 100]]);
  const message = 'HHH, Hal Ash, period 1 at 0:00: dropped a shift that is listed twice.';
  assert.deepEqual(game.repairs, [
    { kind: 'duplicate-shift', team: 'HHH', playerId: 101, period: 1, seconds: 0, message },
  ]);
});

test('overlapping shifts become one', () => {
  const game = merge([
    ...without(full(), 'HHH', 1),
    ...shiftsOf('home', [1], 0, 60),
    ...shiftsOf('home', [1], 40, 100),
  ]);
  assert.deepEqual([spans(game, 101), kinds(game)], [[[0, 100]], ['overlapping-shift']]);
});

test('a shift of no length is dropped', () => {
  const game = merge([...full(), ...shiftsOf('home', [4], 50, 50)]);
  assert.deepEqual([spans(game, 104), kinds(game)], [[[100, 600]], ['zero-length-shift']]);
});

test('an open shift ends when the team is full without the player', () => {
  const game = merge([...without(full(), 'HHH', 1), ...shiftsOf('home', [1], 0, null)]);
  assert.deepEqual([spans(game, 101), kinds(game)], [[[0, 100]], ['open-shift']]);
});

test('a last shift that ends at 0:00 runs to the horn', () => {
  const game = merge([...without(full(1200), 'HHH', 4), ...shiftsOf('home', [4], 100, 0)]);
  assert.deepEqual([spans(game, 104), kinds(game)], [[[100, 1200]], ['open-shift']]);
});

test('shifts stop at the goal that ends overtime, and one that starts at 31:23 is dropped', () => {
  const shifts = [...both([1, 2, 7, 30], 0, 62, 4), ...shiftsOf('home', [5], 1883, 1900)];
  const game = merge(shifts, [play('goal', 'home', 60, { period: 4 })], { status: 'final' });
  assert.deepEqual([spans(game, 101), spans(game, 105)], [[[0, 60]], []]);
  assert.deepEqual(kinds(game), [...Array(9).fill('shift-outside-period'), 'missing-shifts']);
});

test('a player whom the lineup lacks is added and reported', () => {
  const game = merge([...without(full(), 'HHH', 1), ...shiftsOf('home', [77], 0, 100)]);
  assert.deepEqual(kinds(game), ['unknown-player']);
  assert.deepEqual(spans(game, game.players.find(({ number }) => number === 77).id), [[0, 100]]);
});

test('a forgotten goalie is put back, but not for the time of an extra attacker', () => {
  const shifts = [...without(full(), 'AAA', 30), ...shiftsOf('away', [1], 540, 600)];
  const sources = { record: record([play('shot', 'home', 50)]), shifts };
  sources.record.plays[0].goalieId = id('away', 31);
  const game = mergeGame(sources);
  assert.deepEqual([spans(game, 231), kinds(game)], [[[0, 540]], ['missing-goalie']]);
  assert.deepEqual([game.plays[0].strength, game.stints.at(-1).situation.awayGoalie], ['5v5', false]);
});

test('a short-handed team that pulls its goalie is not given one', () => {
  const shifts = [...without(full(), 'AAA', 30), ...shiftsOf('away', [30], 0, 520)];
  const game = merge(shifts, [play('shot', 'away', 560)]);
  assert.deepEqual([kinds(game), game.plays[0].strength], [[], '5*v5']);
});

test('a gap at a change is no power play when the plays around it are at full strength', () => {
  const shifts = [...without(full(), 'HHH', 4), ...shiftsOf('home', [4], 108, 600)];
  const situation = { homeSkaters: 5, awaySkaters: 5, homeGoalie: true, awayGoalie: true };
  const stating = (...situations) => {
    const own = record([90, 104, 120].map((seconds) => play('shot', 'away', seconds)));
    own.plays.forEach((each, index) => (each.situation = situations[index]));
    return mergeGame({ record: own, shifts });
  };
  const game = stating(situation, situation, situation);
  assert.deepEqual([kinds(game), game.plays[1].strength, spans(game, 104)], [['loose-change'], '5v5', [[108, 600]]]);
  const short = stating(situation, { ...situation, homeSkaters: 4 }, situation);
  assert.deepEqual([kinds(short), short.plays[1].strength], [[], '5v4']);
});

test('in a game in progress, the players whose shifts have not yet ended are no penalty', () => {
  const situation = { homeSkaters: 5, awaySkaters: 5, homeGoalie: true, awayGoalie: true };
  const own = record([play('faceoff', 'home', 0), play('shot', 'home', 110)]);
  for (const each of own.plays) each.situation = situation;
  const shifts = [...both([30, ...FIRST], 0, 100), ...both([30, 4, 5, 9], 100, 140), ...both([4], 140, 150)];
  const game = mergeGame({ record: own, shifts });
  assert.deepEqual([kinds(game), game.stints.map((stint) => stint.situation)], [[], Array(3).fill(situation)]);
});

test('a player who made a play in a period with no shift of theirs is reported', () => {
  const { repairs } = merge(full(1200), [play('hit', 'home', 50, { playerId: 131 })], { status: 'final' });
  assert.deepEqual(
    repairs.map(({ kind, playerId, period }) => [kind, playerId, period]),
    [['missing-shifts', 131, 1]],
  );
});

test('a shift under another sweater goes to the player of that name', () => {
  const shifts = full().map((shift) =>
    shift.team === 'HHH' && shift.number === 5 ? { ...shift, number: 55, name: 'HAL ERABLE' } : shift,
  );
  assert.deepEqual(merge(shifts).shifts, merge(full()).shifts);
});

test('a shootout held for practice after a decided game adds no goal', () => {
  const rows = [play('goal', 'home', 50), play('goal', 'away', 0, { period: 5 })];
  assert.deepEqual(kinds(merge([], rows, { status: 'final' })), []);
});

test('seven players on the ice are reported and left', () => {
  const game = merge([...full(), ...shiftsOf('home', [4], 10, 13)]);
  assert.deepEqual([spans(game, 104)[0], kinds(game)], [[10, 13], ['impossible-strength']]);
});

test('goals that disagree with the score are reported, and a shootout is no disagreement', () => {
  const goal = play('goal', 'home', 5);
  assert.match(
    merge([], [goal], { score: { home: 2 } }).repairs[0].message,
    /^HHH: the score is 2, but the plays list 1/,
  );
  const shootout = [goal, play('goal', 'away', 9), play('goal', 'away', 0, { period: 5 })];
  assert.deepEqual(merge([], shootout, { status: 'final', score: { away: 2 } }).repairs, []);
});
