import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readFileSync } from 'node:fs';
import { LIMITS } from '../../../src/core/limits.ts';
import { addDays } from '../../../src/model/day.ts';
import { UNHURRIED } from '../../support/sample-relay.js';
import { until } from '../../support/until.js';
import { hold, refusal, rig } from './support.js';

const FAST = { requestsPerSecond: Infinity };
const queued = (world, count) => until(async () => (await world.json('/healthz')).queued === count);

/** Each of these needs a feed of its own, and no other. */
const week = (n) => `/v1/nhl/schedule?date=${addDays('2025-01-01', n)}`;
const flood = (world, count, clientOf) =>
  Promise.all(Array.from({ length: count }, (_, n) => world.get(week(n), { client: clientOf(n) })));

it('the manual states every limit with its default', () => {
  const manual = readFileSync(new URL('../../../docs/relay.md', import.meta.url), 'utf8');
  const stated = [...manual.split('## Limits')[1].matchAll(/^\| (`.+?) +\| (.+?) +\|/gm)].flatMap(([, names, values]) =>
    names.split(', ').map((name, place) => {
      const [digits, unit] = values.split(', ')[place].replace(',', '').split(' ');
      return [name.slice(1, -1), digits * (unit === 'MiB' ? 2 ** 20 : 1)];
    }),
  );
  assert.deepEqual(Object.fromEntries(stated), LIMITS);
});

it('the longest range and list are answered, and longer ones are refused before the league is asked', async () => {
  const world = rig();
  const teams = (count) => Array(count).fill('TOR').join(',');
  for (const [path, message] of [
    ['schedule?date=2025-10-01&days=121', /^days="121".* 120/],
    ['schedule?date=2025-10-01&end=2026-01-29', /^end="2026-01-29".* 121 days\. The limit is 120/],
    [`scores?team=${teams(41)}`, /^team=.* 40/],
  ]) {
    const [status, code, said] = await refusal(await world.get(`/v1/nhl/${path}`));
    assert.deepEqual([status, code], [400, 'bad-input'], path);
    assert.match(said, message);
  }
  assert.deepEqual(world.asked, []);
  for (const path of ['schedule?date=2025-10-01&days=120', `scores?team=${teams(40)}`])
    assert.equal((await world.get(`/v1/nhl/${path}`)).status, 200, path);
});

it('a body past the limit is refused by name', async () => {
  const world = rig({ limits: { bodyBytes: 1000 } });
  assert.deepEqual(await refusal(await world.get('/v1/nhl/standings')), [
    502,
    'upstream',
    'api-web.nhle.com sent more than the limit of 1000 bytes.',
  ]);
});

it('both caches keep within their bytes, and what is too large for them is still answered', async () => {
  const world = rig({ limits: { ...UNHURRIED, cacheBytes: 200_000, answerBytes: 20_000 } });
  for (let n = 0; n < 30; n++) assert.equal((await world.get(week(n))).status, 200);
  assert.equal((await world.get('/v1/nhl/schedule?date=2025-11-01&days=30')).status, 200);
  const { cacheBytes, answerBytes } = await world.json('/healthz');
  assert.ok(cacheBytes > 100_000 && cacheBytes <= 200_000, `${cacheBytes}`);
  assert.ok(answerBytes > 10_000 && answerBytes <= 20_000, `${answerBytes}`);
});

it('a flood from many clients is refused at once past the queue, and live scores go ahead of it', async () => {
  const world = rig({ limits: FAST });
  const { held, release } = hold(world);
  const flooding = flood(world, 200, (n) => `192.0.2.${n}`);
  await queued(world, LIMITS.queued);

  const refused = await world.get(week(200), { client: 'another' });
  assert.equal(refused.headers.get('retry-after'), '5');
  assert.deepEqual(await refusal(refused), [503, 'limit', 'Too many requests are waiting for api-web.nhle.com.']);

  const live = world.get('/v1/nhl/scores');
  await queued(world, LIMITS.queued + 1);
  held.shift()();
  assert.match(await until(() => world.asked[LIMITS.concurrency]), /\/score\//);
  release();
  assert.equal((await live).status, 200);
  const served = (await flooding).filter(({ status }) => status === 200);
  assert.ok(served.length <= LIMITS.concurrency + LIMITS.queued);
  assert.equal(world.asked.filter((url) => url.includes('/schedule/')).length, served.length);
});

it("one client's flood does not shut out another's ordinary query", async () => {
  const world = rig({ limits: FAST });
  const { release } = hold(world);
  const flooding = flood(world, 100, () => 'greedy');
  await queued(world, LIMITS.queued);
  const refusals = async () => (await world.json('/healthz')).relay.refused;
  const before = await refusals();
  const modest = world.get(week(100), { client: 'modest' });
  await until(async () => (await refusals()) > before);
  release();
  assert.equal((await modest).status, 200);
  await flooding;
  assert.equal(
    world.asked.findIndex((url) => url.endsWith(week(100).slice(-10))),
    LIMITS.concurrency + 1,
  );
});

it('new answers count as misses though their feeds are cached, and errors and refreshes do not', async () => {
  const world = rig({ limits: { ...FAST, missesPerMinute: 2 } });
  const ask = (limit) => world.get(`${week(0)}&limit=${limit}`);
  const statuses = [];
  for (const limit of ['no', 'no', 'no', 1, 2]) statuses.push((await ask(limit)).status);
  assert.deepEqual(statuses, [400, 400, 400, 200, 200]);
  assert.deepEqual(await refusal(await ask(3)), [
    429,
    'limit',
    'This client has asked for more than 2 uncached answers in a minute.',
  ]);
  world.now += 3_600_000;
  world.asked.length = 0;
  assert.equal((await ask(1)).status, 200);
  assert.ok(world.asked.length > 0);
});

it('one query that needs more new feeds than a client has left is refused', async () => {
  const world = rig({ limits: { ...FAST, missesPerMinute: 2 } });
  const [status, , message] = await refusal(await world.get(`${week(0)}&days=28`));
  assert.deepEqual([status, world.asked.length], [429, 2]);
  assert.match(message, /more than 2 uncached feeds/);
});

it('a client that has used up its misses still gets live scores', async () => {
  const world = rig({ limits: { ...FAST, missesPerMinute: 1 } });
  assert.deepEqual(
    (await flood(world, 2, () => 'greedy')).map(({ status }) => status),
    [200, 429],
  );
  assert.equal((await world.get('/v1/nhl/scores', { client: 'greedy' })).status, 200);
});

it("refusals during a league's pause do not push the last good scores out of the cache", async () => {
  const world = rig({ limits: { ...UNHURRIED, cacheBytes: 200_000 } });
  const { data } = await world.json('/v1/nhl/scores');
  world.fault = () => new Response('', { status: 429, headers: { 'retry-after': '60' } });
  await flood(world, 300, () => 'greedy');
  world.now += 15_000;
  assert.deepEqual((await world.json('/v1/nhl/scores')).data, data);
});

it('while one league hangs, the other five answer, those on its host too', async () => {
  const world = rig();
  const { held, release } = hold(world, /client_code=ohl/);
  const slow = [1, 2, 3, 4, 5].map((game) => world.get(`/v1/ohl/game?game=${game}`));
  await until(() => held.length === 2);
  for (const league of ['nhl', 'ahl', 'pwhl', 'whl', 'qmjhl'])
    assert.equal((await world.get(`/v1/${league}/scores`)).status, 200, league);
  assert.equal(held.length, 2);
  release();
  await Promise.all(slow);
});
