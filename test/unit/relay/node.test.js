import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { it } from 'node:test';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { serveSample } from '../../../demo/sample/server.ts';
import { serveRelay } from '../../../src/relay/node.ts';
import { SAMPLE_NOW, sampleOptions, UNHURRIED } from '../../support/sample-relay.js';

async function start(t, options) {
  const relay = await serveRelay({ ...sampleOptions(), ...options });
  t.after(relay.close);
  return (path, headers) =>
    new Promise((resolve, reject) => {
      const done = async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await buffer(response) });
      get(relay.url, { path, headers }, done).on('error', reject);
    });
}

it('answers are compressed as the client accepts, the same on a miss and on a hit', async (t) => {
  const ask = await start(t);
  const standings = (encoding) => ask('/v1/nhl/standings', { 'accept-encoding': encoding });
  const [miss, hit, gzip, plain] = [
    await standings('gzip, br'),
    await standings('gzip, br'),
    await standings('br;q=0, gzip'),
    await standings(''),
  ];
  assert.deepEqual({ ...hit.headers, date: 0 }, { ...miss.headers, date: 0 });
  assert.deepEqual(
    [hit, gzip, plain].map(({ headers }) => headers['content-encoding']),
    ['br', 'gzip', undefined],
  );
  assert.deepEqual([brotliDecompressSync(hit.body), gunzipSync(gzip.body)], [plain.body, plain.body]);
  assert.equal((await ask('/v1/nhl/standings', { 'if-none-match': hit.headers.etag })).status, 304);
});

it('a cached answer is still refused to a site that may not embed', async (t) => {
  const ask = await start(t, { allowOrigins: ['https://blog.example'] });
  const from = async (origin) => (await ask('/v1/nhl/standings', { origin })).status;
  assert.deepEqual([await from('https://blog.example'), await from('https://other.example')], [200, 403]);
});

it("the browser's files are served to any origin, and no others", async (t) => {
  const files = mkdtempSync(join(tmpdir(), 'relay-'));
  t.after(() => rmSync(files, { recursive: true }));
  for (const name of ['hockey-elements.js', 'hk-abc.js', 'cli.js', 'notes.txt'])
    writeFileSync(join(files, name), `// ${name}`);
  const ask = await start(t, { files });
  const { headers, body } = await ask('/hockey-elements.js?v=2');
  assert.deepEqual(
    [String(body), headers['content-type'], headers['access-control-allow-origin']],
    ['// hockey-elements.js', 'text/javascript; charset=utf-8', '*'],
  );
  assert.match((await ask('/hk-abc.js')).headers['cache-control'], /immutable/);
  for (const path of ['/cli.js', '/notes.txt', '/missing.js', '/.%2fhockey-elements.js'])
    assert.equal((await ask(path)).status, 404, path);
});

it('X-Forwarded-For names the client only as far as proxies are trusted', async (t) => {
  const statuses = async (trustProxy, chains) => {
    const ask = await start(t, { trustProxy, limits: { ...UNHURRIED, missesPerMinute: 1 } });
    const found = [];
    for (const [n, chain] of chains.entries())
      found.push((await ask(`/v1/nhl/schedule?date=2025-12-1${n}`, { 'x-forwarded-for': chain })).status);
    return found;
  };
  assert.deepEqual(await statuses(0, ['192.0.2.1', '192.0.2.2']), [200, 429]);
  assert.deepEqual(await statuses(1, ['192.0.2.1', '192.0.2.2', '192.0.2.3, 192.0.2.2']), [200, 200, 429]);
});

it('closing finishes the requests in flight', async (t) => {
  const now = () => SAMPLE_NOW;
  const upstream = await serveSample({ now });
  t.after(upstream.close);
  upstream.control.delay = 200;
  const relay = await serveRelay({ upstream: upstream.url, now });
  const asking = fetch(`${relay.url}/v1/nhl/standings`).then((response) => response.json());
  while (upstream.requests.length === 0) await new Promise((resolve) => setTimeout(resolve, 5));
  const [{ data }] = await Promise.all([asking, relay.close()]);
  assert.equal(data.rows.length, 32);
});
