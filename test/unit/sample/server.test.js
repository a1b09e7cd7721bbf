import assert from 'node:assert/strict';
import { after, beforeEach, test } from 'node:test';
import { serveSample } from '../../../demo/sample/server.ts';

const server = await serveSample({ now: () => Date.parse('2026-02-10T01:00Z') });
const SEASONS = `${server.url}/api-web.nhle.com/v1/season`;

after(() => server.close());
beforeEach(() => Object.assign(server.control, { delay: 0, fault: null }));

test('the server answers by the rule /HOST/PATH?QUERY and lists what was asked', async () => {
  assert.deepEqual(await (await fetch(`${SEASONS}?a=1`)).json(), [20242025, 20252026]);
  assert.equal(server.requests.at(-1), 'https://api-web.nhle.com/v1/season?a=1');
});

test('now redirects to the game day at the league’s own address', async () => {
  const response = await fetch(`${server.url}/api-web.nhle.com/v1/standings/now`, { redirect: 'manual' });
  assert.equal(response.status, 307);
  assert.equal(response.headers.get('location'), 'https://api-web.nhle.com/v1/standings/2026-02-09');
});

test('unknown paths, games, players, clubs and days get 404', async () => {
  const paths = ['nope', 'gamecenter/1/landing', 'player/1/landing', 'roster/TOR/20252026', 'score/2026-13-45'];
  for (const path of paths) assert.equal((await fetch(`${server.url}/api-web.nhle.com/v1/${path}`)).status, 404, path);
});

test('the faults 429, 500, html and shape answer as named', async () => {
  const under = (fault) => ((server.control.fault = fault), fetch(SEASONS));
  const limited = await under('429');
  assert.deepEqual([limited.status, limited.headers.get('retry-after')], [429, '60']);
  assert.equal((await under('500')).status, 500);
  assert.match(await (await under('html')).text(), /^</);
  assert.deepEqual(await (await under('shape')).json(), { somethingElse: [] });
});

test('cut breaks off the body, reset the connection, and hang never answers', async () => {
  server.control.fault = 'cut';
  await assert.rejects((await fetch(SEASONS)).text());
  server.control.fault = 'reset';
  await assert.rejects(fetch(SEASONS), TypeError);
  server.control.fault = 'hang';
  await assert.rejects(fetch(SEASONS, { signal: AbortSignal.timeout(50) }), { name: 'TimeoutError' });
});

test('a delayed request is overtaken by a later one', async () => {
  server.control.delay = 60_000;
  const seen = server.requests.length;
  const giveUp = new AbortController();
  const slow = fetch(SEASONS, { signal: giveUp.signal }).then(() => 'slow');
  while (server.requests.length === seen) await new Promise(setImmediate);
  server.control.delay = 0;
  assert.equal(await Promise.race([slow, fetch(SEASONS).then(() => 'quick')]), 'quick');
  giveUp.abort();
});
