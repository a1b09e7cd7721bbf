import { Engine } from '../../../src/core/engine.ts';
import { defineQuery } from '../../../src/core/query.ts';
import { HockeyError } from '../../../src/model/errors.ts';

/** An invented feed whose body is a number, good for as many seconds as its argument says. */
export const counter = {
  name: 'test/counter',
  url: ({ path, host = 'api-web.nhle.com' }) => `https://${host}/${path}`,
  parse(body) {
    if (!/^\d+$/.test(body)) throw new HockeyError('shape', 'That is no number.');
    return Number(body);
  },
  freshness: (_value, _now, { seconds = 60 }) => seconds,
};

export const turn = () => new Promise((resolve) => setImmediate(resolve));

/** An engine with a clock that the test sets, and an upstream that is a function and opens no socket. */
export function rig(options = {}) {
  const world = { now: Date.parse('2026-01-15T00:00:00Z'), asked: [], reply: () => new Response('1') };
  const transport = async (url, init) => (world.asked.push(url), world.reply(url, init));
  const engine = new Engine({
    transport,
    now: () => world.now,
    ...options,
    limits: { requestsPerSecond: Infinity, ...options.limits },
  });
  const run = (load, { league = 'nhl', ...more } = {}) =>
    engine.run(
      league,
      defineQuery({ summary: '', params: {}, load: ({ feeds }) => load(feeds), freshness: () => 300, ...more }),
    );
  const read = async (args = { path: 'a' }, more) => (await run((feeds) => feeds.read(counter, args), more)).answer;
  return Object.assign(world, { engine, run, read });
}

/** Makes the upstream keep every request waiting until its entry in the returned list is called. */
export function holdRequests(world) {
  const held = [];
  world.reply = (_url, { signal }) =>
    new Promise((resolve, reject) => {
      held.push(() => resolve(new Response('1')));
      signal.addEventListener('abort', () => reject(signal.reason));
    });
  return held;
}
