import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serveSample } from '../../../demo/sample/server.ts';
import { nodeTransport } from '../../../src/core/fetching/node-transport.ts';
import { FAULTS, timeoutFor } from '../../support/faults.js';
import { SAMPLE_NOW, UNHURRIED } from '../../support/sample-relay.js';
import { hold, refusal, rig } from './support.js';

const PATHS = ['/v1/nhl/standings', '/v1/pwhl/scores'];

/** A relay that reads the invented league over real sockets, which is where `cut` and `reset` happen. */
async function open(t) {
  const upstream = await serveSample({ now: () => SAMPLE_NOW });
  t.after(upstream.close);
  const limits = { ...UNHURRIED, timeoutSeconds: timeoutFor(upstream.control) };
  const world = rig({ upstream: upstream.url, transport: nodeTransport, limits });
  const health = async () => (await world.json('/healthz')).status;

  async function recovers() {
    upstream.control.fault = null;
    world.now += 60_000;
    for (const path of PATHS) {
      const { data, stale } = await world.json(path);
      assert.deepEqual([!!data, stale], [true, undefined], path);
    }
  }
  return { world, upstream, health, recovers };
}

for (const [fault, { code, status }] of Object.entries(FAULTS)) {
  describe(`when the leagues fail with ${fault}`, () => {
    it('a cold relay names the cause, and recovers', async (t) => {
      const { world, upstream, health, recovers } = await open(t);
      upstream.control.fault = fault;
      for (const path of PATHS)
        assert.deepEqual((await refusal(await world.get(path))).slice(0, 2), [status, code], path);
      assert.equal(await health(), 'upstream');
      assert.ok(world.lines.some((line) => line.includes(' feed-failed ') && line.includes(` code=${code} `)));
      await recovers();
    });

    it('a warm relay gives the last good data marked stale, and recovers', async (t) => {
      const { world, upstream, health, recovers } = await open(t);
      const good = await Promise.all(PATHS.map((path) => world.json(path)));
      upstream.control.fault = fault;
      world.now += 301_000;
      for (const [place, path] of PATHS.entries()) {
        const { data, stale } = await world.json(path);
        assert.deepEqual(data, good[place].data);
        assert.deepEqual([stale.asOf, stale.error.code], [new Date(SAMPLE_NOW).toISOString(), code]);
      }
      assert.equal(await health(), 'upstream');
      await recovers();
      assert.equal(await health(), 'ok');
    });
  });
}

it('while a league hangs, a scoreboard keeps its records and details too', async (t) => {
  const world = rig();
  const path = '/v1/nhl/scores?details=true';
  const good = await world.json(path);
  t.after(hold(world).release);
  world.now += 301_000;
  const { data, stale } = await world.json(path);
  assert.deepEqual([data, stale.error.code], [good.data, 'timeout']);
});
