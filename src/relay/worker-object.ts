import { keysFromEnv } from '../core/scraper/keys.js';
import { fileReply, typeOfFile } from './files.js';
import { createRelay, type Relay, type RelayOptions } from './relay.js';
import type { Reply } from './reply.js';

/** What the Worker uses of a binding that answers requests. */
export interface Service {
  fetch(request: Request): Promise<Response>;
}

/** The bindings and variables of examples/worker/wrangler.jsonc. */
export interface WorkerEnv {
  RELAY: { idFromName(name: string): unknown; get(id: never, options?: { locationHint: 'enam' }): Service };
  /** The package's `dist`. Without it, pages load the script from elsewhere and set `endpoint`. */
  ASSETS?: Service;
  HOCKEY_ALLOW_ORIGIN?: string;
  HOCKEY_UPSTREAM?: string;
}

interface ObjectState {
  waitUntil(work: Promise<unknown>): void;
}

/** An isolate has 128 MB in all. */
const SMALLER_CACHES = { cacheBytes: 24 * 2 ** 20, answerBytes: 12 * 2 ** 20 };

/** Longer than the gap between two refreshes of a live game. */
const AWAKE_MS = 60_000;

async function assetReply(assets: Service | undefined, name: string): Promise<Reply | undefined> {
  if (!assets || !typeOfFile(name)) return undefined;
  // The binding reads the path alone.
  const response = await assets.fetch(new Request(`https://assets.invalid/${name}`));
  return response.ok ? fileReply(name, new Uint8Array(await response.arrayBuffer()), {}) : undefined;
}

/**
 * The relay as a Durable Object. Requests to a plain Worker may not share a timer or a fetch in flight, and each
 * isolate would ask the leagues for itself. Requests to one object may, so all readers share its cache and its queues.
 */
export class HockeyRelay {
  readonly #relay: Relay;
  readonly #state: ObjectState;
  #awake?: ReturnType<typeof setTimeout>;

  /** A subclass may pass `options`, which win over the variables. */
  constructor(state: ObjectState, env: WorkerEnv, options: RelayOptions = {}) {
    const variables = Object.entries(env).filter(([, value]) => typeof value === 'string');
    this.#state = state;
    this.#relay = createRelay({
      upstream: env.HOCKEY_UPSTREAM,
      allowOrigins: [env.HOCKEY_ALLOW_ORIGIN ?? []].flat(),
      keys: keysFromEnv(Object.fromEntries(variables)),
      file: (name) => assetReply(env.ASSETS, name),
      log: (line) => console.log(line),
      ...options,
      limits: { ...SMALLER_CACHES, ...options.limits },
    });
  }

  async fetch(request: Request): Promise<Response> {
    // With no timer, an object is put to sleep after ten quiet seconds. It would forget its last good answers, and
    // any pause that a league has asked for.
    clearTimeout(this.#awake);
    this.#awake = setTimeout(() => {}, AWAKE_MS);
    const response = await this.#relay.fetch(request, { client: request.headers.get('cf-connecting-ip') ?? undefined });
    // A stale answer leaves before the refresh that it started has ended.
    this.#state.waitUntil(this.#relay.settled());
    return response;
  }
}
