import { sampleUpstream } from '../../demo/sample/index.ts';

/** A weekday evening in the middle of a season. */
export const SAMPLE_NOW = Date.parse('2026-01-15T02:00:00Z');

/** The politeness that a real league is owed would only slow a test. */
export const UNHURRIED = { requestsPerSecond: Infinity, missesPerMinute: Infinity, queued: 10_000 };

/** Options for a relay or an `Engine` that reads the invented league, with no socket and a clock that stands still. */
export function sampleOptions(now = () => SAMPLE_NOW) {
  const upstream = sampleUpstream({ now });
  return { now, limits: UNHURRIED, transport: async (url) => upstream(new URL(url)) };
}
