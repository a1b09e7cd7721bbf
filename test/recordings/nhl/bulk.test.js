import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nhl } from '../../../src/leagues/nhl/index.ts';
import { bulkBodies } from '../../support/bulk.js';

test('in all 2,360 games the goals add up to the score, and 95% of unblocked shots are in the attacking half', async (t) => {
  const total = { games: 0, shots: 0, attacking: 0, lowest: 1 };
  for await (const body of bulkBodies()) {
    const { game, plays } = nhl.resources['play-by-play'].parse(body, { args: {}, warn: assert.fail });
    const attempts = plays.filter((play) => play.result !== null && play.periodType !== 'shootout');
    for (const side of ['away', 'home']) {
      const goals = attempts.filter((play) => play.result === 'goal' && play.side === side).length;
      const decider = game.period.type === 'shootout' && game.winner === side ? 1 : 0;
      assert.equal(goals + decider, game[side].score, `${side} goals of ${game.id}`);
    }
    // A shot with no coordinates counts against us.
    const unblocked = attempts.filter((play) => play.result !== 'blocked');
    const attacking = unblocked.filter((play) => play.x > 0).length;
    total.games += 1;
    total.shots += unblocked.length;
    total.attacking += attacking;
    total.lowest = Math.min(total.lowest, attacking / unblocked.length);
  }
  t.diagnostic(`${total.attacking} of ${total.shots} shots; ${total.lowest.toFixed(3)} in the lowest game`);
  assert.equal(total.games, 2360);
  assert.ok(total.attacking / total.shots >= 0.95);
  // One period turned the wrong way would take a game to about two thirds.
  assert.ok(total.lowest >= 0.8);
});
