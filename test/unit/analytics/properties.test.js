import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { iceTime, lineStats, mergeGame, onIceStats, teamStats } from '../../../src/analytics/index.ts';
import { GAME_ID, scripted, scripts, TEAMS } from './invented.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 4, numRuns: 60 });
const sum = (rows, key) => rows.reduce((total, row) => total + row[key], 0);
const mirror = (strength) => strength.split('v').reverse().join('v');
const PAIRS =
  'cf:ca ff:fa sf:sa gf:ga xgf:xga hdcf:hdca cfAdj:caAdj xgfAdj:xgaAdj penTaken:penDrawn fow:fol ozf:dzf nzf:nzf seconds:seconds'
    .split(' ')
    .map((pair) => pair.split(':'));

function assertOpposite(row, other) {
  for (const [own, against] of PAIRS) assert.deepEqual([row[own], row[against]], [other[against], other[own]], own);
}

test("one team's for is the other's against, at every strength and score", () => {
  holds(scripts, (script) => {
    const rows = teamStats(mergeGame(scripted(script)), { by: ['period', 'strength', 'score'], adjusted: true });
    assert.ok(rows.length >= 2);
    for (const row of rows) {
      const { team, period, strength, lead } = row;
      assertOpposite(
        row,
        rows.find(
          (other) =>
            other.team !== team &&
            other.period === period &&
            other.strength === mirror(strength) &&
            other.lead === (lead && -lead),
        ),
      );
    }
  });
});

test("a player's for against an opponent is that opponent's against", () => {
  holds(scripts, (script) => {
    const rows = onIceStats(mergeGame(scripted(script)), { by: ['opposition'], adjusted: true });
    const byPair = new Map(rows.map((row) => [`${row.playerId} ${row.againstId}`, row]));
    for (const row of rows) assertOpposite(row, byPair.get(`${row.againstId} ${row.playerId}`));
  });
});

test('swapping home and away swaps the results', () => {
  const swap = (row) => ({ ...row, venue: row.venue === 'home' ? 'away' : 'home' });
  holds(scripts, (script) => {
    const [game, swapped] = [false, true].map((flag) => mergeGame(scripted(script, { swapped: flag })));
    for (const table of [teamStats, onIceStats, lineStats]) {
      const options = { by: ['strength', 'score', 'venue'] };
      assert.deepEqual(table(swapped, options), table(game, options).map(swap));
    }
  });
});

test('ice time adds up: over strengths, over players, and over teammates', () => {
  holds(scripts, (script) => {
    const game = mergeGame(scripted(script));
    const stints = script.flat();
    const rows = iceTime(game, { by: ['period', 'strength', 'score'] });
    const shared = iceTime(game, { with: 'player' });
    for (const { id, side, number } of game.players) {
      const own = stints.filter((stint) => stint[side].includes(number));
      assert.equal(
        sum(
          rows.filter((row) => row.playerId === id),
          'seconds',
        ),
        sum(own, 'seconds'),
      );
      const company = own.reduce((total, stint) => total + stint.seconds * (stint[side].length - 1), 0);
      assert.equal(
        sum(
          shared.filter((row) => row.playerId === id),
          'seconds',
        ),
        company,
      );
    }
    for (const team of Object.values(TEAMS))
      assert.equal(sum(teamStats(game, { teams: [team] }), 'seconds'), sum(stints, 'seconds'));
  });
});

test("the players' own attempts add up to their teams', in whatever order the games come", () => {
  holds(scripts, scripts, (...both) => {
    const games = both.map((script, index) => mergeGame(scripted(script, { gameId: GAME_ID + index })));
    const players = onIceStats(games);
    assert.equal(sum(players, 'icf'), sum(teamStats(games), 'cf'));
    assert.deepEqual(onIceStats(games.toReversed()), players);
  });
});

test('whatever the shifts, the repaired ones are closed, apart and inside their periods, and need no second repair', () => {
  const time = fc.integer({ min: -5, max: 1300 });
  const shift = fc.record({
    team: fc.constantFrom('HHH', 'AAA', 'XXX'),
    number: fc.constantFrom(1, 2, 7, 30, 55, null),
    playerId: fc.constant(null),
    name: fc.constant(null),
    period: fc.integer({ min: 1, max: 4 }),
    start: time,
    end: fc.option(time),
  });
  holds(scripts, fc.array(shift, { minLength: 5, maxLength: 40 }), (script, noise) => {
    const sources = scripted(script);
    const game = mergeGame({ ...sources, shifts: [...sources.shifts, ...noise] });
    const ends = new Map();
    for (const { playerId, period, start, end } of game.shifts) {
      assert.ok(start >= (ends.get(`${playerId} ${period}`) ?? 0) && start < end && end <= 1200);
      ends.set(`${playerId} ${period}`, end);
    }
    const shifts = game.shifts.map((each) => ({ ...each, team: TEAMS[each.side], number: null, name: null }));
    assert.deepEqual(mergeGame({ record: { ...sources.record, players: game.players }, shifts }).shifts, game.shifts);
  });
});
