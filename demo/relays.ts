import type { Connection } from '../cli/connection.js';
import type { Answer } from '../src/core/answer.js';
import { nodeTransport } from '../src/core/fetching/node-transport.js';
import { ANSWER_ENCODERS, builtFiles } from '../src/relay/node-files.js';
import { createRelay, type RelayOptions } from '../src/relay/relay.js';
import { midway } from './midway.js';
import { sampleUpstream } from './sample/index.js';

export type Handler = (request: Request) => Promise<Response>;

/** By the path that each is mounted under. The last three are for the gallery. */
export type Relays = Record<'sample' | 'live' | 'broken' | 'delayed' | 'midway', Handler>;

/** Until then every sample league has a game under way and one to come. */
const SAMPLE_LIFE_MS = 2 * 3_600_000;
/** The invented league needs none of the politeness that a real one is owed. */
const UNHURRIED = { requestsPerSecond: Infinity, missesPerMinute: Infinity, queued: 1000 };

/** The night starts over in a new relay, since the old one's cache would keep games final that are live again. */
function sampleRelay(options: RelayOptions & { now: () => number }): Handler {
  let current: { fetch: Handler; until: number } | undefined;
  return (request) => {
    if (!current || options.now() >= current.until) {
      const upstream = sampleUpstream({ now: options.now });
      const { fetch } = createRelay({
        ...options,
        limits: UNHURRIED,
        transport: async (url) => upstream(new URL(url)),
      });
      current = { fetch, until: options.now() + SAMPLE_LIFE_MS };
    }
    return current.fetch(request);
  };
}

const SAMPLE_CREDIT = { text: 'Invented statistics, from the sample league.', url: null };

/** A league's credit would call the sample's figures official. */
const creditedToSample =
  (relay: Handler): Handler =>
  async (request) => {
    const response = await relay(request);
    if (request.method !== 'GET' || !response.ok || !new URL(request.url).pathname.startsWith('/v1/')) return response;
    const answer = JSON.stringify(await response.json(), (key, value: unknown) =>
      key === 'attribution' && value ? SAMPLE_CREDIT : value,
    );
    const headers = new Headers(response.headers);
    headers.delete('content-length');
    return new Response(answer, { headers });
  };

/** Marks a relay's answers as it would after ten minutes of a league's failing. */
const delayed =
  (relay: Handler, now: () => number): Handler =>
  async ({ url }) => {
    const response = await relay(new Request(url));
    if (!response.ok) return response;
    const stale: Answer['stale'] = {
      asOf: new Date(now() - 600_000).toISOString(),
      error: { code: 'upstream', message: 'The sample league is broken on purpose.' },
    };
    return Response.json({ ...(await response.json()), stale });
  };

/** `files` is the folder of built files. */
export function createRelays(connection: Partial<Connection>, files: string, now: () => number): Relays {
  const shared = { now, file: builtFiles(files) };
  const sample = creditedToSample(sampleRelay({ ...shared, encoders: {} }));
  return {
    sample,
    live: createRelay({ ...shared, ...connection, encoders: ANSWER_ENCODERS, transport: nodeTransport }).fetch,
    broken: createRelay({ now, limits: UNHURRIED, transport: async () => new Response(null, { status: 500 }) }).fetch,
    delayed: delayed(sample, now),
    midway: midway(sample),
  };
}
