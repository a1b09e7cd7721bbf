// Invented games and plays for the models' tests.
import assert from 'node:assert/strict';
import { shotGeometry } from '../../../src/model/rink.ts';

export const near = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);

export const refuses = (run, param) =>
  assert.throws(run, { name: 'HockeyError', code: 'bad-input', message: new RegExp(`^${param}=`) });

export const situation = (homeSkaters = 5, awaySkaters = 5, homeGoalie = true, awayGoalie = true) => ({
  homeSkaters,
  awaySkaters,
  homeGoalie,
  awayGoalie,
});

export const RESULTS = { goal: 'goal', shot: 'saved', miss: 'missed', block: 'blocked' };

/** A home play at five a side, unless `fields` say otherwise. */
export function play(type, gameSeconds, fields = {}) {
  const { x = 70, y = 5, period = Math.max(1, Math.ceil(gameSeconds / 1200)) } = fields;
  const result = RESULTS[type] ?? null;
  return {
    id: null,
    type,
    period,
    periodType: period > 3 ? 'overtime' : 'regulation',
    seconds: gameSeconds - (period - 1) * 1200,
    gameSeconds,
    side: 'home',
    team: null,
    result,
    x,
    y,
    ...(result && x !== null ? shotGeometry(x, y) : { distance: null, angle: null }),
    zone: null,
    shotType: result ? 'wrist' : null,
    playerId: null,
    otherPlayerId: null,
    assistIds: [],
    goalieId: null,
    situation: situation(),
    strength: null,
    emptyNet: result ? false : null,
    penaltyShot: false,
    homeScore: 0,
    awayScore: 0,
    penaltyMinutes: null,
    detail: null,
    ...fields,
  };
}
