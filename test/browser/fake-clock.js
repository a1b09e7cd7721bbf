import { flush } from './support.js';

/** Takes over `setTimeout` and `Date.now` until `restore`. Time then moves only through `pass`. */
export function fakeClock() {
  const real = { setTimeout, clearTimeout };
  const realNow = Date.now;
  const timers = new Map();
  let now = realNow();
  let lastId = 1e6;
  Date.now = () => now;
  window.setTimeout = (run, delay = 0) => (timers.set(++lastId, { run, at: now + delay }), lastId);
  window.clearTimeout = (id) => timers.delete(id) || real.clearTimeout.call(window, id);

  return {
    timers,
    async pass(seconds) {
      const end = now + seconds * 1000;
      for (;;) {
        await flush();
        const [id, timer] = [...timers].sort(([, a], [, b]) => a.at - b.at)[0] ?? [];
        if (!timer || timer.at > end) break;
        timers.delete(id);
        now = timer.at;
        timer.run();
      }
      now = end;
    },
    restore() {
      Object.assign(window, real);
      Date.now = realNow;
    },
  };
}
