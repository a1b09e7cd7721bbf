import { Engine, type EngineOptions } from '../engine.js';
import type { Fetcher } from '../fetching/fetcher.js';
import { nodeTransport } from '../fetching/node-transport.js';
import { CacheFolder } from './cache-folder.js';

export interface NodeEngineOptions extends EngineOptions {
  /** A folder in which finished games are kept. */
  cache?: string;
}

/** A command reads most feeds once, and the heap grows to several times what is kept alive. */
const CACHE_BYTES = 4 * 2 ** 20;

/** A scraper may be asked the same thing again, and the league-wide tables run to megabytes. */
const SCRAPER_CACHE_BYTES = 16 * 2 ** 20;

/** The engine behind the library and the command. */
export function nodeEngine({ cache, limits, ...options }: NodeEngineOptions): Engine {
  return new Engine({
    patient: true,
    transport: nodeTransport,
    limits: { cacheBytes: CACHE_BYTES, ...limits },
    store: cache === undefined ? undefined : new CacheFolder(cache, options.now ?? Date.now),
    ...options,
  });
}

/** A longer pause is the caller's to sit out or not: the error says how long it is. */
const LONGEST_WAIT_SECONDS = 60;

const fetchers = new Map<string, Fetcher>();

/** Each scraper has its own cache, but all queue together, so that a loop over `scrape` cannot flood a league. */
export function libraryEngine(options: Pick<NodeEngineOptions, 'upstream' | 'keys' | 'cache' | 'retries'>): Engine {
  const route = JSON.stringify([options.upstream, options.retries]);
  const engine = nodeEngine({
    ...options,
    limits: { cacheBytes: SCRAPER_CACHE_BYTES },
    fetcher: fetchers.get(route),
    onRetry: (_, seconds) => seconds <= LONGEST_WAIT_SECONDS,
  });
  fetchers.set(route, engine.fetcher);
  return engine;
}
