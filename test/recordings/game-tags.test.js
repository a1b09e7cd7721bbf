// Every recorded game, through the queries and the views of the two tags that show one game.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { prerender } from '../../plugins/prerender/index.ts';
import { UNHURRIED } from '../support/sample-relay.js';
import { loadRecordings, replay } from '../support/shared.js';

const server = await replay();
after(() => server.close());

/** A game's feed, with the league's code where it is HockeyTech's. */
function gameOf({ url }) {
  const nhl = /gamecenter\/(\d+)\/play-by-play/.exec(url);
  const query = new URL(url).searchParams;
  const plays = query.get('view') === 'gameCenterPlayByPlay';
  return nhl ? `game="${nhl[1]}"` : plays ? `league="${query.get('client_code')}" game="${query.get('game_id')}"` : [];
}

async function drawn(name, attributes) {
  const { html, tags } = await prerender(`<${name} ${attributes}></${name}>`, {
    upstream: server.url,
    limits: UNHURRIED,
  });
  return { ...tags[0], markup: html.replace(/<(script|style)\b.*?<\/\1>/gs, '') };
}

const count = (markup, pattern) => markup.match(pattern)?.length ?? 0;

for (const game of new Set(loadRecordings().flatMap(gameOf))) {
  test(`${game} is drawn whole, with as many goals on the shot map as in the game center`, async () => {
    const [center, map] = await Promise.all(['game-center', 'shot-map'].map((name) => drawn(name, game)));
    for (const { error, markup } of [center, map]) {
      assert.equal(error, undefined);
      assert.equal(/.{40}(undefined|null|NaN|Infinity|\[object)/.exec(markup)?.[0], undefined);
    }
    assert.equal(count(map.markup, /<td>Goal\b/g), count(center.markup, /class="hk-scorer"/g));
  });
}

test('the two tags round expected goals alike', async () => {
  const totals = async (name) => {
    const { markup } = await drawn(name, 'league="ohl" game="27225"');
    return [...markup.matchAll(/data-stat="xg">([\d.]+)/g)].map(([, total]) => total);
  };
  const [center, map] = await Promise.all(['game-center', 'shot-map'].map(totals));
  assert.deepEqual([center.length, center], [2, map]);
});

test('a game with reports has all nine sections, and one with no summary the six that its plays give', async () => {
  const sections = async (game) => count((await drawn('game-center', game)).markup, /data-section=/g);
  assert.deepEqual([await sections('game="2023020001"'), await sections('league="ohl" game="27225"')], [9, 6]);
});
