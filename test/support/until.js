import { setTimeout as sleep } from 'node:timers/promises';

/** Waits until `check` gives something, and returns that. */
export async function until(check, seconds = 30) {
  for (const end = performance.now() + seconds * 1000; performance.now() < end; await sleep(5)) {
    const found = await check();
    if (found) return found;
  }
  throw new Error(`Still not so after ${seconds} s: ${check}`);
}
