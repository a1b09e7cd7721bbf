import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { serveSample } from '../../demo/sample/server.ts';
import { TAGS } from '../../scripts/build/tags.js';
import { createRelay } from '../../src/relay/index.ts';
import { launch, statesOn } from '../support/browser.js';
import { scratch } from '../support/cli.js';
import { everyTag } from '../support/every-tag.js';
import { SAMPLE_NOW, sampleOptions } from '../support/sample-relay.js';
import { hostFolder, openTab } from '../support/static-site.js';
import { startWorker } from '../support/workerd.js';

const SCORES = '/v1/nhl/scores?date=2026-01-14';
const SCORE_FEED = 'https://api-web.nhle.com/v1/score/2026-01-14';

/** The example with options, as docs/edge.md gives them, and a clock that a request's `x-minutes` sets forward. */
const onSampleClock = (limits = {}) => `
  import { HockeyRelay as Relay } from 'hockey-elements/relay/worker';
  export { default } from 'hockey-elements/relay/worker';
  let minutes = 0;
  export class HockeyRelay extends Relay {
    constructor(state, env) {
      super(state, env, { limits: ${JSON.stringify(limits)}, now: () => ${SAMPLE_NOW} + minutes * 60000 });
    }
    fetch(request) {
      minutes = Number(request.headers.get('x-minutes') ?? minutes);
      return super.fetch(request);
    }
  }`;

async function start(t, options) {
  const league = await serveSample({ now: () => SAMPLE_NOW });
  t.after(() => league.close());
  const worker = await startWorker(t, league.url, options);
  const get = (path, headers) => fetch(worker.url + path, { headers });
  const json = async (path, headers) => (await get(path, headers)).json();
  return { league, worker, get, json, asked: (url) => league.requests.filter((one) => one === url).length };
}

describe('the Worker, on workerd', { concurrency: 2 }, () => {
  test('a stale answer comes after a quiet spell, and its refresh ends with no reader waiting', async (t) => {
    const { league, json, asked } = await start(t, { source: onSampleClock() });
    const good = await json(SCORES);
    // The wait is what is tested: workerd drops an idle object after ten seconds.
    await sleep(12_000);
    league.control.delay = 4000;
    const stale = await json(`${SCORES}&team=`, { 'x-minutes': '10' });
    assert.deepEqual([stale.data, stale.stale?.error.code], [good.data, 'timeout']);
    league.control.delay = 0;
    while ((await json('/healthz')).upstream.nhl.requests < league.requests.length) await sleep(100);
    assert.equal((await json(`${SCORES}&details=`)).stale, undefined);
    assert.equal(asked(SCORE_FEED), 2);
  });

  test("a page on another origin gets every tag from the Worker's script alone", async (t) => {
    const [{ worker }, browser] = await Promise.all([start(t, { source: onSampleClock() }), launch()]);
    const { tab, errors } = await openTab(t, browser, { viewport: { width: 900, height: 20_000 } });
    t.after(() => browser.close());
    const folder = scratch(t);
    const script = `<script type="module" src="${worker.url}/hockey-elements.js"></script>`;
    writeFileSync(join(folder, 'index.html'), `<!doctype html>${script}${everyTag().join('')}`);
    await tab.goto(await hostFolder(t, folder));
    assert.deepEqual(await statesOn(tab), Array(TAGS.length).fill('ready'));
    assert.deepEqual(errors, []);
  });

  test("its answers and errors are the Node relay's, byte for byte", async (t) => {
    const { get } = await start(t, { source: onSampleClock() });
    const relay = createRelay(sampleOptions());
    const paths = [SCORES, '/v1/nhl/standings', '/v1/pwhl/standings', '/v1/nhl/scores?date=2025-02-30', '/v1/nhl/nope'];
    for (const path of paths) {
      const both = await Promise.all([get(path), relay.fetch(new Request(`http://relay${path}`))]);
      const [edge, node] = await Promise.all(
        both.map(async (one) => [one.status, one.headers.get('etag'), await one.text()]),
      );
      assert.deepEqual(edge.slice(0, 2), node.slice(0, 2), path);
      assert.ok(edge[2] === node[2], `The bodies of ${path} differ.`);
    }
  });

  test('sixty concurrent misses share one request, even if the reader who began it leaves', async (t) => {
    const { league, worker, get, asked } = await start(t);
    league.control.delay = 700;
    const leaving = new AbortController();
    const first = fetch(worker.url + SCORES, { signal: leaving.signal });
    while (league.requests.length === 0) await sleep(10);
    const crowd = Promise.all(Array.from({ length: 60 }, (_, n) => get(n % 2 ? SCORES : `${SCORES}&team=`)));
    leaving.abort();
    await assert.rejects(first);
    const bodies = await Promise.all((await crowd).map((response) => response.json()));
    assert.ok(bodies[0].data.games.length > 0);
    for (const body of bodies) assert.deepEqual(body, bodies[0]);
    assert.equal(asked(SCORE_FEED), 1);
  });

  test('misses that queue for a host and wait out its rate are all answered', async (t) => {
    const { league, get } = await start(t, { source: onSampleClock({ requestBurst: 2, requestsPerSecond: 10 }) });
    league.control.delay = 100;
    const days = Array.from({ length: 15 }, (_, n) => `2025-12-${10 + n}`);
    const responses = await Promise.all(days.map((day) => get(`/v1/nhl/scores?date=${day}`)));
    assert.deepEqual(
      responses.map(({ status }) => status),
      Array(15).fill(200),
    );
    assert.equal(new Set(league.requests).size, league.requests.length);
  });

  test('each client has its own allowance of misses', async (t) => {
    const { get } = await start(t, { source: onSampleClock({ missesPerMinute: 3 }) });
    const ask = async (day, client) =>
      (await get(`/v1/nhl/scores?date=2025-12-${day}`, { 'cf-connecting-ip': client })).status;
    for (const day of [10, 11, 12]) await ask(day, '192.0.2.1');
    assert.deepEqual([await ask(13, '192.0.2.1'), await ask(14, '192.0.2.2')], [429, 200]);
  });

  test("the Worker's own copy is revalidated, and never goes to a site that is not allowed", async (t) => {
    const { get } = await start(t, { vars: { HOCKEY_ALLOW_ORIGIN: 'https://a.example, https://b.example' } });
    const first = await get(SCORES, { origin: 'https://a.example' });
    assert.match(first.headers.get('cache-control'), /^public, max-age=[1-9]\d*$/);
    const revisit = { 'if-none-match': first.headers.get('etag') };
    for (const origin of ['https://a.example', 'https://b.example']) {
      const { status, headers } = await get(SCORES, { origin, ...revisit });
      assert.deepEqual([status, headers.get('access-control-allow-origin')], [304, origin]);
    }
    assert.equal((await get(SCORES, { origin: 'https://c.example' })).status, 403);
  });

  test("it serves the browser's files and no others, to GET and HEAD alone", async (t) => {
    const { worker, get } = await start(t);
    const { headers } = await get('/hockey-elements.css');
    assert.deepEqual(
      [headers.get('content-type'), headers.get('access-control-allow-origin')],
      ['text/css; charset=utf-8', '*'],
    );
    for (const path of ['/', '/cli.js', '/lib/components/index.js', '/lib%2Fcomponents%2Findex.js', '/none.js'])
      assert.equal((await get(path)).status, 404, path);
    const by = async (method) => (await fetch(`${worker.url}/hockey-elements.css`, { method })).status;
    assert.deepEqual([await by('HEAD'), await by('OPTIONS'), await by('POST')], [200, 204, 405]);
  });

  test("a league's key is read from the variables, and a wrong setting is named", async (t) => {
    const keyed = await start(t, { vars: { HOCKEY_KEY_PWHL: 'mine' } });
    await keyed.get('/v1/pwhl/seasons');
    assert.match(keyed.league.requests[0], /key=mine/);
    const wrong = await start(t, { vars: { HOCKEY_ALLOW_ORIGIN: 'https://a.example/blog' } });
    assert.match((await wrong.json(SCORES)).error.message, /allow-origin="https:\/\/a.example\/blog" is not an origin/);
  });
});
