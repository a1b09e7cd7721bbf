import { Engine, type EngineOptions } from '../engine.js';
import { nodeTransport } from '../fetching/node-transport.js';

export interface NodeEngineOptions extends EngineOptions {
  /** A folder in which finished games are kept. */
  cache?: string;
}

/** A program reads most feeds once, so a relay's cache would only hold memory. */
const CACHE_BYTES = 16 * 2 ** 20;

/** The engine behind the library and the command. */
export function nodeEngine({ cache, limits, ...options }: NodeEngineOptions): Engine {
  void cache;
  return new Engine({
    patient: true,
    transport: nodeTransport,
    limits: { cacheBytes: CACHE_BYTES, ...limits },
    ...options,
  });
}
