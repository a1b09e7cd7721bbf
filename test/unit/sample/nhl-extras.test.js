import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './open.js';

const { ask, picks } = open('nhl', Date.parse('2026-02-10T01:02:03Z'));

test('each sample club is a franchise whose picks are in that year’s draft and on the players’ cards', async () => {
  const franchise = (await ask('franchises')).find(({ name }) => name === picks.team.name);
  const [pick] = await ask('draftRecords', { franchiseId: franchise.id });
  const round = await ask('draftPicks', pick.year, pick.round);
  assert.equal(pick.team, picks.team.abbrev);
  assert.equal(round.find(({ overall }) => overall === pick.overall).name, pick.name);
  assert.equal((await ask('player', pick.playerId)).draft.overall, pick.overall);
});

test('a goal’s replay takes the puck from the scorer into the net, and another play has none', async () => {
  const { plays } = await ask('playByPlay', picks.playoffGame);
  const frames = await ask('goalReplay', picks.playoffGame, plays.find((play) => play.result === 'goal').id);
  const puck = frames.at(-1).positions.find((mark) => mark.playerId === null);
  assert.deepEqual([Math.abs(puck.x), Math.abs(puck.y)], [90, 0]);
  await assert.rejects(ask('goalReplay', picks.playoffGame, plays[0].id), { code: 'not-found' });
});
