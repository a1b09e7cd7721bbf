import { createRelay } from '../../../src/relay/index.ts';
import { SAMPLE_NOW, sampleOptions } from '../../support/sample-relay.js';

/** A relay over the invented league, with no socket. `fault(url, init, answer)` may answer in the league's place. */
export function rig(options = {}) {
  const world = { now: SAMPLE_NOW, lines: [], asked: [], fault: null };
  const sample = sampleOptions(() => world.now);
  const transport = async (url, init) => {
    world.asked.push(url);
    return world.fault?.(url, init, () => sample.transport(url)) ?? sample.transport(url);
  };
  const relay = createRelay({ ...sample, transport, log: (line) => world.lines.push(line), ...options });
  world.get = (path, { client, ...init } = {}) =>
    relay.fetch(new Request(`http://relay.test${path}`, init), { client });
  world.json = async (path, init) => (await world.get(path, init)).json();
  return world;
}

export async function refusal(response) {
  const { error } = await response.json();
  return [response.status, error.code, error.message];
}

/** Keeps the requests that match waiting. Each entry of the list answers one; `release` answers all, and stops. */
export function hold(world, pattern = /./) {
  const held = [];
  world.fault = (url, _init, answer) =>
    pattern.test(url) ? new Promise((resolve) => held.push(() => resolve(answer()))) : undefined;
  const release = () => {
    world.fault = null;
    for (const answer of held.splice(0)) answer();
  };
  return { held, release };
}
