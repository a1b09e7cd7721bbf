import assert from 'node:assert/strict';
import { after, beforeEach, test } from 'node:test';
import { createDemo } from '../../../demo/app.ts';
import { samplePicks } from '../../../demo/sample/picks.ts';
import { serveSample } from '../../../demo/sample/server.ts';
import { SAMPLE_NOW } from '../../support/sample-relay.js';

// A sample with another seed stands in for the real leagues.
const leagues = await serveSample({ now: () => SAMPLE_NOW, seed: 'live' });
const demoWith = (options) => createDemo({ connection: { upstream: leagues.url }, now: () => SAMPLE_NOW, ...options });
const textOf = async (demo, path) => (await demo.request(path)).text();

after(() => leagues.close());
beforeEach(() => {
  leagues.requests.length = 0;
  leagues.control.fault = null;
});

test('the demo opens on the sample, says so, and asks no league', async () => {
  const demo = demoWith();
  const page = await textOf(demo, '/');
  assert.match(page, /Sample edition/);
  assert.match(page, /src="\/sample\/hockey-elements.js"/);
  assert.equal((await demo.request('/sample/v1/pwhl/scores')).status, 200);
  assert.deepEqual(leagues.requests, []);
});

test('with live set it opens on the leagues, and its switch leads back to the sample', async () => {
  const page = await textOf(demoWith({ live: true }), '/?theme=dark');
  assert.match(page, /src="\/live\/hockey-elements.js"/);
  assert.doesNotMatch(page, /Sample edition|clubs.css/);
  assert.match(page, /href="\/\?theme=dark&amp;data=sample"/);
});

test('the live relay asks its upstream, and never falls back on the sample', async () => {
  leagues.control.fault = 500;
  const demo = demoWith();
  assert.equal((await (await demo.request('/live/v1/nhl/standings')).json()).error.code, 'upstream');
  assert.match(leagues.requests[0], /^https:\/\/api-web.nhle.com\/v1\/standings/);
  assert.match(await textOf(demo, '/?data=live&league=ohl'), /did not say who its players are/);
});

test('a demo left running always has a game under way and one to come', async () => {
  let now = SAMPLE_NOW;
  const demo = demoWith({ now: () => now });
  for (; now < SAMPLE_NOW + 12 * 3_600_000; now += 35 * 60_000) {
    const { data } = await (await demo.request('/sample/v1/pwhl/scores')).json();
    const states = new Set(data.games.map((game) => game.status));
    assert.deepEqual([...states].sort(), ['final', 'live', 'postponed', 'scheduled'], new Date(now).toISOString());
  }
});

test('an unknown choice is the default, and an unknown page is a 404', async () => {
  const demo = demoWith();
  const page = await textOf(demo, '/?league=constructor&data=%22%3E%3Cb%3E');
  assert.match(page, /<nhl-scoreboard layout="strip">/);
  assert.match(page, /src="\/sample\/hockey-elements.js"/);
  for (const path of ['/nothing', '/gallery/toString']) assert.equal((await demo.request(path)).status, 404);
});

test('the sample’s clubs get their colours from a style sheet', async () => {
  const { team, colors } = samplePicks(SAMPLE_NOW, 'whl');
  const rule = `[data-team="${team.abbrev}"] { --hk-team: ${colors[team.abbrev]}; }`;
  assert.ok((await textOf(demoWith(), '/clubs.css')).includes(rule));
});
