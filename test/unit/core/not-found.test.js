import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Engine } from '../../../src/core/engine.ts';
import { player } from '../../../src/core/queries/player.ts';

test('a 404 names the league, the feed and what was asked, since an address says little', async () => {
  const engine = new Engine({ transport: async () => new Response('', { status: 404 }) });
  for (const [league, id] of Object.entries({ ohl: '7', nhl: '8400000' })) {
    await assert.rejects(engine.run(league, player, { player: id }), {
      code: 'not-found',
      message: RegExp(`The ${league.toUpperCase()}'s player feed has nothing for player ${id}\\.`),
    });
  }
});
