import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { hockey } from '../../support/cli.js';
import { until } from '../../support/until.js';
import { openSample, picks } from './sample.js';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

function start(t, line, { upstream }) {
  const env = { ...process.env, HOCKEY_UPSTREAM: upstream };
  const child = spawn(process.execPath, ['--import', './scripts/register.js', 'cli/main.ts', ...line.split(' ')], {
    cwd: ROOT,
    env,
  });
  t.after(() => child.kill('SIGKILL'));
  return {
    child,
    ended: Promise.all([once(child, 'exit'), text(child.stderr)]).then(([[code], stderr]) => ({ code, stderr })),
  };
}

test('a reader that goes away, as head does, is no failure', async (t) => {
  const { child, ended } = start(t, `plays ${picks.playoffGame}`, await openSample(t));
  child.stdout.destroy();
  assert.deepEqual(await ended, { code: 0, stderr: '' });
});

test('Ctrl-C ends a run that is waiting for the league, with code 130', async (t) => {
  const sample = await openSample(t, () => new Promise(() => run.child.kill('SIGINT')));
  const run = start(t, 'seasons', sample);
  assert.deepEqual(await run.ended, { code: 130, stderr: 'Interrupted; nothing was written.\n' });
});

test('on SIGTERM, serve stops listening, answers the request in flight and ends with 0', async (t) => {
  const refused = () =>
    fetch(`${url}/healthz`).then(
      () => false,
      () => true,
    );
  // The league answers only once the relay has had the signal and closed its port.
  const sample = await openSample(t, async () => void (child.killed || (child.kill('SIGTERM'), await until(refused))));
  const { child, ended } = start(t, 'serve --port 0 --quiet', sample);
  const [url] = /http:\S+/.exec((await once(child.stdout, 'data'))[0]);
  const { data } = await (await fetch(`${url}/v1/nhl/standings?date=2025-12-20`)).json();
  assert.deepEqual([child.killed, data.rows.length, await ended], [true, 32, { code: 0, stderr: '' }]);
});

/** Starts `serve` in this process, and gives its address and a way to stop it. */
async function serve(t, flags, sample) {
  const control = new AbortController();
  t.after(() => control.abort());
  let ended;
  const url = await new Promise((resolve, reject) => {
    const onStdout = (line) => resolve(/http:\S+/.exec(line)?.[0]);
    ended = hockey(`serve --port 0 ${flags}`, { ...sample, signal: control.signal, onStdout });
    ended.then(({ stderr }) => reject(new Error(stderr)), reject);
  });
  return { url, stop: () => (control.abort(), ended) };
}

test('serve answers from its upstream under the limits and origins given, and stops cleanly', async (t) => {
  const sample = await openSample(t);
  const { url, stop } = await serve(t, '--allow-origin https://blog.example --limit range-days=3', sample);
  const statusOf = async (path, origin) =>
    (await fetch(`${url}/v1/nhl/${path}`, { headers: origin && { origin } })).status;
  assert.equal(await statusOf('schedule?days=3', 'https://blog.example'), 200);
  assert.equal(await statusOf('schedule?days=3', 'https://other.example'), 403);
  assert.equal(await statusOf('schedule?days=4'), 400);

  const taken = await hockey(`serve --port ${new URL(url).port}`, sample);
  assert.equal(taken.code, 1);
  assert.match(taken.stderr, /the port is taken/);
  assert.equal((await stop()).code, 0);
  await assert.rejects(fetch(url));
});

test('serve refuses a wrong port, limit or origin by name', async (t) => {
  const sample = await openSample(t);
  for (const flags of ['port 70000', 'limit speed=1', 'limit queued=0.5', 'allow-origin https://a.example/path']) {
    const { code, stderr } = await hockey(`serve --port 0 --${flags}`, sample);
    assert.equal(code, 2);
    assert.ok(stderr.includes(`${flags.replace(' ', '="')}"`), stderr);
  }
});
