// An invented league that answers at the real leagues' addresses, in their feeds' shapes. No fact in it is real.
import { answerHockeyTech, HOCKEYTECH_HOST } from './hockeytech/index.js';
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
  const first = now();
  // The leagues' days change at different hours.
  const openings = new Map<SampleLeague, number>();

  function worldOf(league: SampleLeague): World {
    const [instant, opened] = [now(), openings.get(league) ?? first];
    const world = worldAt(league, seed, instant, opened);
    if (worldAt(league, seed, opened).today === world.today && instant - opened < NIGHT_MS) return world;
    openings.set(league, instant);
    return worldAt(league, seed, instant);
  }

  return (url) =>
    (url.host === HOCKEYTECH_HOST ? answerHockeyTech(worldOf, url) : answerNhl(worldOf('nhl'), url)) ??
    new Response('The sample league has nothing at this address.', { status: 404 });
}
