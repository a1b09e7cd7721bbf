// examples/nginx-cache on Debian's nginx, in front of two relays that are processes of their own, in real time.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { serveSample } from '../../demo/sample/server.ts';
import { FRESH } from '../../src/model/freshness.ts';
import { scratch } from '../support/cli.js';
import { freePort, startProgram } from '../support/stand-in.js';
import { until } from '../support/until.js';

const path = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const LIVE = '/v1/nhl/scores';
const READERS = 8;

async function startRelay(t, upstream, port = 0) {
  const flags = ['serve', '--port', port, '--upstream', upstream, '--trust-proxy', '--quiet'];
  const child = spawn(process.execPath, [path('dist/cli.js'), ...flags], { stdio: ['ignore', 'pipe', 'inherit'] });
  t.after(() => child.kill('SIGKILL'));
  const exited = once(child, 'exit');
  const url = new URL(/http:\S+/.exec((await once(child.stdout, 'data'))[0])[0]);
  const asked = async () => (await (await fetch(`${url}healthz`)).json()).upstream.nhl?.requests ?? 0;
  return { url, asked, stop: (signal) => (child.kill(signal), exited) };
}

/** The example as it is, but for its addresses and its folder. */
async function startNginx(t, relays) {
  const folder = scratch({ after: (remove) => process.once('exit', remove) });
  chmodSync(folder, 0o755);
  const address = `127.0.0.1:${await freePort()}`;
  const example = readFileSync(path('examples/nginx-cache/hockey-cache.conf'), 'utf8')
    .replace('/var/lib/nginx', folder)
    .replace(/127\.0\.0\.1:878([78])/g, (_, digit) => relays[digit - 7].url.host)
    .replace('listen 80;', `listen ${address};`);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  const whole = `daemon off; pid nginx.pid; events {} http { access_log off; ${temporary.join(' ')}\n${example} }`;
  writeFileSync(join(folder, 'nginx.conf'), whole);
  const url = `http://${address}`;
  t.after(
    await startProgram('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], () => fetch(`${url}/healthz`)),
  );
  return url;
}

async function open(t) {
  const league = await serveSample();
  t.after(league.close);
  const relays = await Promise.all([startRelay(t, league.url), startRelay(t, league.url)]);
  return { league, relays, nginx: await startNginx(t, relays) };
}

/** Readers who ask without a break until they are stopped, each accepting one of three encodings. */
function read(t, nginx, pathOf) {
  const reads = [];
  let stopped = false;
  const readers = Array.from({ length: READERS }, async (_, reader) => {
    const headers = { 'accept-encoding': ['br', 'gzip', 'identity'][reader % 3] };
    while (!stopped) {
      const outcome = await fetch(nginx + pathOf(reader), { headers })
        .then(async (response) => {
          const { data, error } = await response.json();
          return { cache: response.headers.get('x-cache'), failure: data?.games.length > 0 ? null : (error ?? data) };
        })
        .catch((failure) => ({ failure }));
      reads.push(outcome);
      await sleep(10);
    }
  });
  const stop = () => ((stopped = true), Promise.all(readers));
  t.after(stop);
  return { reads, stop, failures: () => reads.filter(({ failure }) => failure !== null) };
}

it('the league gets one request in each freshness window, and nearly every read ends in nginx', async (t) => {
  const { league, nginx } = await open(t);
  const { reads, stop, failures } = read(t, nginx, () => LIVE);
  const asked = () => league.requests.filter((url) => url.endsWith('/score/now')).length;
  const times = [];
  for (const count of [1, 2, 3]) {
    await until(() => asked() >= count);
    times.push(Date.now() / 1000);
  }
  await until(() => reads.at(-1).cache === 'HIT');
  await stop();

  assert.deepEqual([asked(), failures()], [3, []]);
  const gaps = [times[1] - times[0], times[2] - times[1]];
  assert.ok(Math.min(...gaps) > FRESH.live - 2, `The league was asked after ${gaps} s.`);
  const passedOn = reads.filter(({ cache }) => cache !== 'HIT' && cache !== 'UPDATING').length;
  assert.ok(passedOn < reads.length / 10, `${passedOn} of ${reads.length} reads reached a relay.`);
  t.diagnostic(`${reads.length} reads, ${passedOn} to a relay, 3 to the league, ${gaps.map(Math.round)} s apart`);
});

for (const signal of ['SIGTERM', 'SIGKILL']) {
  it(`no read fails when the relay that serves them gets ${signal} under load`, async (t) => {
    const { relays, nginx } = await open(t);
    // Half the readers ask what nginx has never seen, or its cache would hide the loss of a relay.
    let serial = 0;
    const { reads, stop, failures } = read(t, nginx, (reader) => (reader % 2 ? LIVE : `${LIVE}?n${serial++}=`));
    const misses = (count) => until(() => reads.filter(({ cache }) => cache === 'MISS').length >= count);
    await misses(100);
    const [serving, other] = (await relays[0].asked()) > 0 ? relays : relays.toReversed();
    assert.equal(await other.asked(), 0);

    await serving.stop(signal);
    await misses(serial + 100);
    await stop();
    assert.deepEqual(failures(), []);
    assert.ok((await other.asked()) > 0);
    t.diagnostic(`${reads.length} reads`);
  });
}
