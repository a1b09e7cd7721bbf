import assert from 'node:assert/strict';
import { it, mock } from 'node:test';
import { counter, holdRequests, rig, turn } from './support.js';

const redirect = (location) => new Response(null, { status: 307, headers: { location } });

async function releaseAll(held, readings) {
  while (held.length > 0) {
    held.shift()();
    await turn();
  }
  return Promise.allSettled(readings);
}

it('at most three requests go to a host at once, and another host does not wait for them', async () => {
  const world = rig();
  const held = holdRequests(world);
  const readings = [1, 2, 3, 4, 5].map((path) => world.read({ path }));
  readings.push(world.read({ path: 6, host: 'api.nhle.com' }));
  await turn();
  assert.deepEqual(
    world.asked.map((url) => url.at(-1)),
    ['1', '2', '3', '6'],
  );
  await releaseAll(held, readings);
  assert.equal(world.asked.length, 6);
});

it('on a shared host, a slow league leaves room for the others', async () => {
  const world = rig();
  const held = holdRequests(world);
  const ask = (league, path) => world.read({ path, host: 'lscluster.hockeytech.com' }, { league });
  const readings = [ask('ohl', 1), ask('ohl', 2), ask('ohl', 3), ask('ohl', 4), ask('pwhl', 5)];
  await turn();
  assert.deepEqual(
    world.asked.map((url) => url.at(-1)),
    ['1', '2', '5'],
  );
  await releaseAll(held, readings);
});

it('a flood of distinct queries is refused past the queue, and a live score goes ahead of it', async () => {
  const world = rig({ limits: { queued: 5 } });
  const held = holdRequests(world);
  const flood = Promise.allSettled(Array.from({ length: 20 }, (_, path) => world.read({ path })));
  await turn();
  const live = world.read({ path: 'live' }, { urgent: () => true });
  await turn();
  await releaseAll(held, [live]);
  assert.equal(world.asked[3], 'https://api-web.nhle.com/live');
  assert.deepEqual(
    (await flood).map(({ reason }) => reason?.code),
    [...Array(8).fill(undefined), ...Array(12).fill('limit')],
  );
});

it('leagues that wait for one host take turns', async () => {
  const world = rig({ limits: { concurrency: 1 } });
  const held = holdRequests(world);
  const ask = (league, path) => world.read({ path, host: 'lscluster.hockeytech.com' }, { league });
  const readings = [ask('ohl', 1), ask('ohl', 2), ask('ohl', 3), ask('ohl', 4), ask('pwhl', 5), ask('pwhl', 6)];
  await turn();
  await releaseAll(held, readings);
  assert.equal(world.asked.map((url) => url.at(-1)).join(''), '152634');
});

it('a waiting request moves up when a live score needs its feed, and its extras go before other extras', async () => {
  const world = rig({ limits: { concurrency: 1 } });
  const held = holdRequests(world);
  const live = { urgent: () => true };
  const extra = (path, more) =>
    world.run((feeds) => feeds.optional('it', (door) => door.read(counter, { path })), more);
  const readings = [world.read({ path: 1 }), extra(2), world.read({ path: 3 }), world.read({ path: 4 })];
  await turn();
  readings.push(world.read({ path: 4 }, live), extra(5, live));
  await turn();
  await releaseAll(held, readings);
  assert.equal(world.asked.map((url) => url.at(-1)).join(''), '14352');
});

it('after a burst, requests wait for the rate', async () => {
  const world = rig({ limits: { requestBurst: 2, requestsPerSecond: 5, queueSeconds: 0.02 } });
  let clock = performance.now();
  mock.method(performance, 'now', () => clock);
  const outcomes = await Promise.allSettled([1, 2, 3].map((path) => world.read({ path })));
  assert.deepEqual(
    outcomes.map(({ reason }) => reason?.code),
    [undefined, undefined, 'limit'],
  );
  clock += 250;
  assert.equal((await world.read({ path: 3 })).data, 1);
  mock.restoreAll();
});

it('a request that takes too long is given up', async () => {
  const world = rig({ limits: { timeoutSeconds: 0.01 } });
  holdRequests(world);
  await assert.rejects(world.read(), { code: 'timeout', message: 'api-web.nhle.com did not answer within 0.01 s.' });
});

it('a body past the limit is given up', async () => {
  const world = rig({ limits: { bodyBytes: 1000 } });
  world.reply = () => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(100)) }));
  await assert.rejects(world.read(), { message: 'api-web.nhle.com sent more than the limit of 1000 bytes.' });
});

it('a redirect is followed through the upstream, however it is written', async () => {
  const upstream = 'http://127.0.0.1:1/feeds';
  for (const location of ['https://api-web.nhle.com/b?c=1', '/b?c=1', 'b?c=1', '/feeds/api-web.nhle.com/b?c=1']) {
    const world = rig({ upstream });
    world.reply = (url) => (url.endsWith('/a') ? redirect(location) : new Response('2'));
    assert.equal((await world.read()).data, 2);
    assert.deepEqual(world.asked, [`${upstream}/api-web.nhle.com/a`, `${upstream}/api-web.nhle.com/b?c=1`], location);
  }
});

it("a redirect away from the leagues' hosts, or without end, is refused", async () => {
  const world = rig();
  world.reply = () => redirect('https://elsewhere.invalid/a');
  await assert.rejects(world.read(), { message: /redirected away/ });
  assert.equal(world.asked.length, 1);
  world.reply = () => redirect('/loop');
  await assert.rejects(world.read({ path: 'loop' }), { message: /redirected more than 4 times/ });
});
