import type { Feeds, Resource } from '../leagues/resource.js';
import { HockeyError } from '../model/errors.js';
import { FRESH } from '../model/freshness.js';
import type { Answer } from './answer.js';
import type { Asker, FeedCache } from './feed-cache.js';
import { PRIORITY } from './fetching/queue.js';
import { within } from './within.js';

/** An answer that lacks a late extra is kept only this long, since the extra is about to arrive. */
const LATE_EXTRA_SECONDS = 2;

/** An answer, and the instant (epoch milliseconds) until which it may be served again. */
export interface Outcome<Data> {
  answer: Answer<Data>;
  expiresAt: number;
}

/** Keeps account of the feeds that one query reads: an answer is as fresh as the least fresh of them. */
export class QueryRun {
  readonly #cache: FeedCache;
  readonly #now: () => number;
  readonly #patience: number;
  readonly #warnings = new Set<string>();
  #expiresAt = Infinity;
  #refresh = Infinity;
  #stale: Answer['stale'];

  /** `patience` is the seconds for which an extra is awaited. */
  constructor(cache: FeedCache, now: () => number, patience: number) {
    this.#cache = cache;
    this.#now = now;
    this.#patience = patience;
  }

  feeds(asker: Asker): Feeds {
    // The extras of a live score, such as its goals, go ahead of other queries' extras.
    const priority = asker.priority === PRIORITY.live ? PRIORITY.normal : PRIORITY.extra;
    return {
      read: (resource, args) => this.#read(resource, args, asker),
      optional: (what, load) => this.#optional(what, () => load(this.feeds({ ...asker, priority, optional: true }))),
      warn: (message) => void this.#warnings.add(message),
      now: this.#now,
    };
  }

  finish<Data>(data: Data, freshness: number): Outcome<Data> {
    const answer: Answer<Data> = { data, refresh: Math.min(freshness, this.#refresh) };
    if (this.#stale) answer.stale = this.#stale;
    if (this.#warnings.size > 0) answer.warnings = [...this.#warnings].sort();
    return { answer, expiresAt: Math.min(this.#expiresAt, this.#now() + answer.refresh * 1000) };
  }

  async #read<Args, Value>(resource: Resource<Args, Value>, args: Args, asker: Asker): Promise<Value> {
    const { value, warnings, fetchedAt, expiresAt, staleBecause } = await this.#cache.read(resource, args, asker);
    for (const warning of warnings) this.#warnings.add(warning);
    this.#expiresAt = Math.min(this.#expiresAt, expiresAt);
    if (staleBecause && asker.optional) {
      this.#warnings.add(`The ${resource.name} feed is out of date: ${staleBecause.message}`);
    } else if (staleBecause) {
      const asOf = new Date(fetchedAt).toISOString();
      if (!this.#stale || asOf < this.#stale.asOf) this.#stale = { asOf, error: staleBecause.toJSON() };
      this.#refresh = FRESH.live;
    }
    return value;
  }

  async #optional<Value>(what: string, load: () => Promise<Value>): Promise<Value | null> {
    const without = (reason: string, askAgainIn: number): null => {
      this.#warnings.add(`Left out ${what}: ${reason}`);
      this.#refresh = Math.min(this.#refresh, askAgainIn);
      return null;
    };
    try {
      return await within(this.#patience, load(), () => {
        this.#expiresAt = Math.min(this.#expiresAt, this.#now() + LATE_EXTRA_SECONDS * 1000);
        return without('the feed is slow.', FRESH.live);
      });
    } catch (error) {
      if (!(error instanceof HockeyError)) throw error;
      return without(error.message, ['not-found', 'unsupported'].includes(error.code) ? Infinity : FRESH.soon);
    }
  }
}
