import assert from 'node:assert/strict';
import { it } from 'node:test';
import { UNHURRIED } from '../../support/sample-relay.js';
import { refusal, rig } from './support.js';

it('an answer carries CORS, an ETag, and what is left of its life', async () => {
  const world = rig();
  const first = await world.get('/v1/nhl/scores');
  const header = (response, name) => response.headers.get(name);
  assert.deepEqual(
    ['access-control-allow-origin', 'cache-control'].map((name) => header(first, name)),
    ['*', 'public, max-age=15'],
  );
  assert.ok((await first.json()).data.games.length > 0);

  world.now += 10_000;
  const again = await world.get('/v1/nhl/scores', { headers: { 'if-none-match': header(first, 'etag') } });
  assert.deepEqual([again.status, await again.text(), header(again, 'cache-control')], [304, '', 'public, max-age=5']);
});

it('unchanged data keeps its ETag through a refresh, and changed data does not', async () => {
  const world = rig();
  const etags = () =>
    Promise.all(
      ['?date=2025-12-20', ''].map(async (query) => (await world.get(`/v1/nhl/scores${query}`)).headers.get('etag')),
    );
  const before = await etags();
  world.now += 2 * 3_600_000;
  world.asked.length = 0;
  const after = await etags();
  assert.ok(world.asked.some((url) => url.endsWith('score/2025-12-20')));
  assert.deepEqual([after[0] === before[0], after[1] === before[1]], [true, false]);
});

it('a crowd, however it spells its question, costs the league what one reader does', async () => {
  const [one, crowd] = [rig(), rig()];
  await one.get('/v1/nhl/scores');
  await Promise.all(
    Array.from({ length: 300 }, (_, n) =>
      crowd.get(`/v1/${n % 2 ? 'nhl' : 'NHL'}/scores${n % 3 ? '' : '?details=no'}`),
    ),
  );
  assert.deepEqual(crowd.asked, one.asked);
});

it('errors are JSON that names the cause, with a fitting status', async () => {
  const world = rig();
  for (const [path, status, code, message] of [
    ['/v1/nhl/scores?date=2025-02-30', 400, 'bad-input', /^date="2025-02-30"/],
    ['/v1/nhl/scores?team=a&team=b', 400, 'bad-input', /given more than once/],
    ['/v1/khl/scores', 400, 'bad-input', /^league="khl"/],
    ['/v1/nhl/constructor', 404, 'not-found', /no query "constructor"/],
    ['/v1/pwhl/franchises', 422, 'unsupported', /The PWHL does not publish/],
    ['/elsewhere/at/all', 404, 'not-found', /The relay answers/],
    [`/v1/nhl/scores?team=${'a'.repeat(2100)}`, 414, 'limit', /2048 characters/],
  ]) {
    const response = await world.get(path);
    assert.deepEqual(
      [response.headers.get('cache-control'), response.headers.get('access-control-allow-origin')],
      ['no-store', '*'],
    );
    const found = await refusal(response);
    assert.deepEqual(found.slice(0, 2), [status, code], path);
    assert.match(found[2], message);
  }
  assert.deepEqual(await refusal(await world.get('/v1/nhl/scores', { method: 'POST' })), [
    405,
    'bad-input',
    'The relay takes GET, not POST.',
  ]);
  assert.equal((await world.get('/v1/nhl/scores', { method: 'OPTIONS' })).status, 204);
  assert.deepEqual(world.asked, []);
});

it("a league's pause is passed on in Retry-After", async () => {
  const world = rig();
  world.fault = () => new Response('', { status: 429, headers: { 'retry-after': '60' } });
  const response = await world.get('/v1/nhl/scores');
  assert.deepEqual([response.status, response.headers.get('retry-after')], [503, '60']);
});

it('only the allowed sites, and the relay itself, may embed', async () => {
  const world = rig({ allowOrigins: ['https://blog.example, *.club.example'] });
  const from = async (origin) => {
    const { status, headers } = await world.get('/v1/nhl/standings', { headers: { origin } });
    assert.match(headers.get('vary'), /Origin/);
    return [status, headers.get('access-control-allow-origin')];
  };
  for (const origin of ['https://blog.example', 'https://fans.club.example', 'http://relay.test'])
    assert.deepEqual(await from(origin), [200, origin]);
  for (const origin of ['http://blog.example', 'https://blog.example.other', 'https://otherclub.example', 'null']) {
    assert.deepEqual(await from(origin), [403, null], origin);
  }
  assert.throws(() => rig({ allowOrigins: ['https://blog.example/page'] }), {
    code: 'bad-input',
    message: /with no path/,
  });
});

it('a client that makes too many misses is refused, but still gets what is cached, and others go on', async () => {
  const world = rig({ limits: { ...UNHURRIED, missesPerMinute: 2 } });
  const day = async (n, client) => (await world.get(`/v1/nhl/schedule?date=2025-12-1${n}`, { client })).status;
  assert.deepEqual(
    [await day(0, '2001:db8::1'), await day(1, '2001:db8::2'), await day(2, '2001:db8:0:0:1::3')],
    [200, 200, 429],
  );
  assert.deepEqual(
    [await day(0, '2001:db8::1'), await day(2, '2001:db8:0:1::1'), await day(2, '2001:db8::1')],
    [200, 200, 200],
  );
  assert.match(
    world.lines.find((line) => line.includes('refused')),
    /client=2001:db8:0:0:1::3 cause="This client has asked/,
  );
});

it("/healthz tells a league's trouble from the relay's own", async () => {
  const world = rig();
  world.fault = (url) => (url.includes('hockeytech') ? new Response('', { status: 500 }) : undefined);
  await Promise.all([
    world.get('/v1/nhl/standings'),
    world.get('/v1/ahl/seasons'),
    world.get('/v1/nhl/shots?game=2025029999'),
  ]);
  const { status, relay, upstream } = await world.json('/healthz');
  assert.deepEqual(
    [status, relay.ok, upstream.nhl.ok, upstream.ahl.lastError.code],
    ['upstream', true, true, 'upstream'],
  );

  world.fault = null;
  world.now += 60_000;
  await world.get('/v1/ahl/seasons');
  assert.equal((await world.json('/healthz')).status, 'ok');

  const broken = rig({ encoders: { gzip: () => Promise.reject(new Error('Out of\nmemory')) } });
  assert.deepEqual(await refusal(await broken.get('/v1/nhl/standings')), [
    500,
    'internal',
    'The relay failed. Its log has the cause.',
  ]);
  assert.equal((await broken.json('/healthz')).status, 'relay');
  assert.match(
    broken.lines.at(-1),
    /^\S+Z internal-error path=\/v1\/nhl\/standings cause="Error: Out of\\nmemory[^\n]*$/,
  );
});

it("a log line leaves out a league's key", async () => {
  const world = rig({ keys: { ohl: 'abcdef0123456789' } });
  await world.get('/v1/ohl/seasons');
  assert.ok(world.asked[0].includes('abcdef0123456789'));
  assert.match(world.lines[0], /^\S+ feed league=ohl url=\S+key=-\S+ ms=\d+$/);
});
