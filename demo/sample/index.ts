// An invented league that answers at the real leagues' addresses, in their feeds' shapes. No fact in it is real.
import { answerNhl } from './nhl/index.js';
import type { SampleLeague } from './sim/clubs.js';
import { DEFAULT_SEED, worldAt, type World } from './sim/world.js';

export interface SampleOptions {
  /** Epoch milliseconds. */
  now?: () => number;
  seed?: number | string;
}

/** By then the night's last game is nearly over. */
const NIGHT_MS = 6 * 3_600_000;

/**
 * Today's games are timed from the moment of this call, and then play out in step with `now`. So that some are
 * always under way, the night starts over after six hours, and on a new game day.
 */
export function sampleUpstream({ now = Date.now, seed = DEFAULT_SEED }: SampleOptions = {}): (url: URL) => Response {
  let opened = now();

  function worldOf(league: SampleLeague): World {
    const instant = now();
    const sameDay = worldAt(league, seed, opened).today === worldAt(league, seed, instant).today;
    if (!sameDay || instant - opened >= NIGHT_MS) opened = instant;
    return worldAt(league, seed, instant, opened);
  }

  return (url) =>
    answerNhl(worldOf('nhl'), url) ?? new Response('The sample league has nothing at this address.', { status: 404 });
}
