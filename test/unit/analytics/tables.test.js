import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as analytics from '../../../src/analytics/index.ts';
import { GAME_ID, shortGame } from './invented.js';

const { Aggregator, iceTime, lineStats, mergeGame, onIceStats, teamStats } = analytics;
const game = mergeGame(shortGame());
const matches = (row, wanted) => Object.entries(wanted).every(([key, value]) => String(row[key]) === String(value));

/** Asserts that exactly one row has the labels, and that it has the values. */
function assertRow(rows, labels, values) {
  const found = rows.filter((row) => matches(row, labels));
  assert.equal(found.length, 1, JSON.stringify(labels));
  assert.deepEqual(Object.fromEntries(Object.keys(values).map((key) => [key, found[0][key]])), values);
}

function variant(change) {
  const sources = shortGame();
  sources.record.game.id++;
  change(sources);
  return mergeGame(sources);
}

test("ice time is split by strength as the player's own team sees it", () => {
  const of = (playerId) =>
    iceTime(game)
      .filter((row) => row.playerId === playerId)
      .map((row) => `${row.strength} ${row.seconds}`);
  assert.deepEqual(of(104), ['5v5 100', '5v4 60', '5v6* 40']);
  assert.deepEqual(of(204), ['5v5 100', '4v5 60', '6*v5 40']);
});

test('time is shared with teammates and with opponents', () => {
  assertRow(
    iceTime(game, { by: [], with: 'player' }),
    { playerId: 204, withId: 206 },
    { seconds: 140, strength: 'all' },
  );
  assertRow(
    iceTime(game, { by: ['opposition'] }),
    { playerId: 130, againstId: 201 },
    { seconds: 140, opponent: 'AAA' },
  );
  assert.ok(iceTime(game, { by: ['teammates'] }).every((row) => row.withId !== row.playerId && row.withName));
});

test("a team's row counts each kind of attempt, penalties and faceoffs by zone", () => {
  assertRow(
    teamStats(game, { by: [] }),
    { team: 'HHH' },
    {
      ...{ seconds: 300, cf: 3, ca: 3, ff: 2, fa: 3, sf: 2, sa: 2, gf: 1, ga: 0, xgf: 0.155, xga: 0.172, cfPct: 0.5 },
      ...{ hdcf: 2, hdca: 1, hdgf: 1, penTaken: 0, penDrawn: 1, pimDrawn: 2, fow: 2, fol: 1, ozf: 1, nzf: 2, dzf: 0 },
    },
  );
});

test("a player's row has what they did beside what happened around them", () => {
  const rows = onIceStats(game, { by: [] });
  assertRow(rows, { playerId: 104 }, { g: 1, icf: 1, ixg: 0.075, ihdcf: 1, iFow: 1, iFol: 1, cf: 1, ca: 2 });
  assertRow(rows, { playerId: 109 }, { g: 0, a1: 0, a2: 1 });
  assertRow(rows, { playerId: 203 }, { hits: 1, iPenTaken: 1, iPim: 2, gf: 0, ga: 0, gfPct: null });
  assertRow(rows, { playerId: 208 }, { blocks: 1, icf: 0 });
  assertRow(rows, { playerId: 102 }, { giveaways: 1, iPenDrawn: 1 });
});

test('lines, pairs and any n against m have their own rows', () => {
  assertRow(lineStats(game), { playerIds: '101,102,103' }, { seconds: 100, cf: 2, ca: 1, strength: '5v5' });
  assertRow(lineStats(game, { unit: 'defence', by: [] }), { playerIds: '209,210' }, { seconds: 200, ga: 1 });
  const matchups = lineStats(game, { unit: 2, against: 3, strengths: ['5v4'] });
  assert.equal(matchups.length, 10 * 4);
  assertRow(matchups, { playerIds: '104,109', againstIds: '204,209,205' }, { seconds: 60, gf: 1 });
});

test('rows split by score, period, game and season', () => {
  const rows = teamStats([game, variant(() => {})], { by: ['season', 'game', 'period', 'score'] });
  assertRow(
    rows,
    { gameId: GAME_ID, team: 'AAA', lead: -1 },
    { season: 20302031, period: 1, venue: 'away', seconds: 140, sf: 2, ga: 0 },
  );
  assertRow(rows, { gameId: GAME_ID + 1, team: 'AAA', lead: 0 }, { seconds: 160, ga: 1 });
});

test('strengths are kept by name or by kind, and teams by code', () => {
  const kept = (strengths) => teamStats(game, { strengths }).map((row) => `${row.team} ${row.strength}`);
  assert.deepEqual(kept(['pp']), ['HHH 5v4']);
  assert.deepEqual(kept(['en', '4v5']), ['AAA 4v5', 'AAA 6*v5', 'HHH 5v6*']);
  assertRow(teamStats(game, { teams: ['AAA'], strengths: ['ev'], by: [] }), {}, { strength: 'ev', seconds: 200 });
});

test('five-on-five attempts are weighted for score and venue, and rates are for an hour', () => {
  const rows = teamStats(game, { adjusted: true, per60: true });
  // Two by the home team when tied; one by the visitors when tied and one when a goal down.
  assertRow(rows, { team: 'HHH', strength: '5v5' }, { cfAdj: 1.94, caAdj: 1.984, cfPer60: 36, cfAdjPer60: 34.92 });
  assertRow(rows, { team: 'HHH', strength: '5v4' }, { gfAdj: 1, gfPer60: 60 });
});

test('what a feed does not record is null, and stays out of the rates of a season', () => {
  const partial = variant(({ record }) => Object.assign(record.published, { misses: false, faceoffs: false }));
  assertRow(
    teamStats(partial, { by: [] }),
    { team: 'HHH' },
    { cf: null, ff: null, hdcf: null, fow: null, cfPct: null, sf: 2, hdsf: 2 },
  );
  assertRow(
    teamStats([game, partial], { by: [], per60: true }),
    { team: 'HHH' },
    { gp: 2, cf: 3, cfPer60: 36, sf: 4, sfPer60: 24 },
  );
});

test('a game with no shifts has team and individual numbers, and no ice time or on-ice numbers', () => {
  const bare = variant((sources) => delete sources.shifts);
  assertRow(teamStats(bare, { per60: true }), { team: 'HHH' }, { strength: null, seconds: null, cf: 3, cfPer60: null });
  assertRow(onIceStats(bare), { playerId: 104 }, { g: 1, gf: null, cf: null });
  assertRow(teamStats([game, bare], { by: [], per60: true }), { team: 'HHH' }, { seconds: 300, cf: 6, cfPer60: 36 });
});

test('wrong options and oversized tables are typed errors', () => {
  assert.throws(() => new Aggregator({ by: ['weather'] }), { code: 'bad-input', message: /by="weather"/ });
  assert.throws(() => new Aggregator({ strengths: ['five'] }), { code: 'bad-input', message: /strength="five"/ });
  assert.throws(() => lineStats(game, { unit: 3, against: 3, maxRows: 50 }), { code: 'limit' });
});

test('shifts are listed with their zone starts, and as events in order', () => {
  const rows = analytics.shiftRows(game);
  assertRow(rows, { playerId: 104 }, { start: 100, end: 300, zoneStart: 'offensive' });
  assertRow(rows, { playerId: 201, start: 260 }, { seconds: 40, zoneStart: 'fly' });
  const pull = analytics.shiftEvents(game).filter((event) => event.seconds === 260);
  assert.deepEqual(
    pull.map((event) => `${event.number} ${event.change}`),
    ['30 off', '1 on'],
  );
});

test('each second has its strength and its players', () => {
  const strengths = analytics.strengthBySecond(game);
  assert.equal(strengths.length, 600);
  assertRow(strengths, { team: 'AAA', seconds: 159 }, { strength: '4v5', onIce: [4, 5, 9, 10, 30] });
  assertRow(strengths, { team: 'AAA', seconds: 160 }, { strength: '5v5' });
  assert.equal(analytics.onIceBySecond(game).filter((row) => row.playerId === 201).length, 140);
});

test('the on-ice table comes long and wide', () => {
  const long = analytics.onIceLong(game).filter((row) => row.type === 'goal');
  assert.equal(long.length, 11);
  assertRow(long, { playerId: 230 }, { team: 'AAA', playTeam: 'HHH', strength: '4v5' });
  assertRow(
    analytics.onIceWide(game),
    { seconds: 280 },
    { awayGoalie: null, awaySkater6Id: 210, homeSkater6: null, homeGoalie: 'Hal Kauri' },
  );
});

test("an untyped caller's slips are read as meant, or named", () => {
  assert.deepEqual(
    teamStats(game, { by: 'period', strengths: '5v5' }),
    teamStats(game, { by: ['period'], strengths: ['5v5'] }),
  );
  assert.throws(() => teamStats(game, { strength: '5v5' }), /option="strength".*strengths/);
  assert.throws(() => teamStats(shortGame().record), /is not a merged game/);
  assert.throws(() => teamStats(Promise.resolve(game)), /a promise.*await/);
  assert.throws(() => analytics.expectedGoals(game.plays), /a list.*is not a play-by-play/);
});
