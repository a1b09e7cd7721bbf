import assert from 'node:assert/strict';
import { it } from 'node:test';
import { counter, holdRequests, rig, turn } from './support.js';

it('concurrent misses share one request, and the answer is kept while it is fresh', async () => {
  const world = rig();
  await Promise.all(Array.from({ length: 50 }, () => world.read()));
  world.now += 59_000;
  world.reply = () => new Response('2');
  assert.deepEqual([(await world.read()).data, world.asked.length], [1, 1]);
  world.now += 1000;
  assert.deepEqual([(await world.read()).data, world.asked.length], [2, 2]);
});

it('an answer expires with the least fresh feed that it read', async () => {
  const world = rig();
  await world.read({ path: 'a', seconds: 60 });
  world.now += 50_000;
  const { expiresAt } = await world.run((feeds) =>
    Promise.all(['a', 'b'].map((path) => feeds.read(counter, { path }))),
  );
  assert.equal(expiresAt - world.now, 10_000);
});

it('the last good answer is served, marked stale, until the league recovers', async () => {
  const world = rig();
  await world.read();
  const asOf = new Date(world.now).toISOString();
  for (const [reply, code] of [
    [() => new Response('', { status: 500 }), 'upstream'],
    [() => new Response('<html>'), 'shape'],
    [() => Promise.reject(new TypeError('reset')), 'upstream'],
  ]) {
    world.now += 60_000;
    world.reply = reply;
    const { data, stale, refresh } = await world.read();
    assert.deepEqual([data, stale.asOf, stale.error.code, refresh], [1, asOf, code, 15]);
  }
  world.now += 60_000;
  world.reply = () => new Response('2');
  assert.deepEqual(await world.read(), { data: 2, refresh: 300 });
});

it('a failing feed is asked less and less often', async () => {
  const world = rig();
  world.reply = () => new Response('', { status: 500 });
  const seconds = [];
  for (let second = 0; second < 100; second++, world.now += 1000) {
    await assert.rejects(world.read(), { code: 'upstream', message: 'api-web.nhle.com answered with HTTP 500.' });
    if (world.asked.splice(0).length > 0) seconds.push(second);
  }
  assert.deepEqual(seconds, [0, 1, 3, 7, 15, 31, 61, 91]);
});

it('after 429 with Retry-After: 60, the host gets no request for 60 s and old data is marked stale', async () => {
  const world = rig();
  await world.read({ path: 'a', seconds: 15 });
  world.now += 15_000;
  world.reply = () => new Response('', { status: 429, headers: { 'retry-after': '60' } });
  for (let second = 0; second < 60; second++, world.now += 1000) {
    assert.equal((await world.read({ path: 'a', seconds: 15 })).stale.error.code, 'rate-limited');
    await assert.rejects(world.read({ path: `other${second}` }), {
      code: 'rate-limited',
      details: { retryAfter: 60 - second },
    });
  }
  assert.equal(world.asked.length, 2);
  world.reply = () => new Response('2');
  assert.deepEqual(await world.read({ path: 'a', seconds: 15 }), { data: 2, refresh: 300 });
});

it('a reader does not wait out a hanging refresh', async (t) => {
  const world = rig();
  await world.read();
  world.now += 60_000;
  const held = holdRequests(world);
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const reading = world.read();
  await turn();
  t.mock.timers.tick(2500);
  assert.equal((await reading).stale.error.code, 'timeout');
  held[0]();
  await world.engine.cache.settled();
  assert.equal((await world.read()).stale, undefined);
});

it('once a refresh is overdue, later readers do not wait for it at all', async (t) => {
  const world = rig();
  await world.read();
  world.now += 60_000;
  const held = holdRequests(world);
  let clock = performance.now();
  t.mock.method(performance, 'now', () => clock);
  t.mock.timers.enable({ apis: ['setTimeout'] });
  for (const wait of [2500, 1]) {
    const reading = world.read();
    await turn();
    clock += wait;
    t.mock.timers.tick(wait);
    assert.equal((await Promise.race([reading, turn()]))?.stale.error.code, 'timeout');
  }
  held[0]();
});

it('an extra that fails is left out with a warning, and asked for again soon', async () => {
  const world = rig();
  world.reply = (url) => new Response('1', { status: url.endsWith('extra') ? 500 : 200 });
  const { answer } = await world.run(async (feeds) => [
    await feeds.read(counter, { path: 'a' }),
    await feeds.optional('the trimmings', (door) => door.read(counter, { path: 'extra' })),
  ]);
  assert.deepEqual(answer, {
    data: [1, null],
    refresh: 60,
    warnings: ['Left out the trimmings: api-web.nhle.com answered with HTTP 500.'],
  });
});

it('the cache keeps within its bytes by dropping what was least recently read', async () => {
  const world = rig({ limits: { cacheBytes: 10_000 } });
  for (let path = 0; path < 100; path++) await Promise.all([world.read({ path }), world.read({ path: 'popular' })]);
  assert.ok(world.engine.cache.bytes <= 10_000);
  await world.read({ path: 0 });
  assert.deepEqual(
    ['/0', '/popular'].map((end) => world.asked.filter((url) => url.endsWith(end)).length),
    [2, 1],
  );
});
