import { LRUCache } from 'lru-cache';
import type { Resource } from '../leagues/resource.js';
import { HockeyError, isNotFound } from '../model/errors.js';
import { FRESH } from '../model/freshness.js';
import type { BodyStore } from './body-store.js';
import type { Fetcher } from './fetching/fetcher.js';
import { nothingIn } from './fetching/response.js';
import { PRIORITY, type Ticket } from './fetching/queue.js';
import { within } from './within.js';

/** How long a reader waits for a refresh before getting the last good value. */
const STALE_AFTER_SECONDS = 2.5;
/** Less than any query's patience, so that a slow extra is shown out of date and does not vanish. */
const EXTRA_STALE_AFTER_SECONDS = 1;
const LONGEST_BACK_OFF_SECONDS = 30;
/** What an entry costs beyond its body, so that remembered failures are bounded too. */
const ENTRY_BYTES = 1024;

export interface Reading<Value> {
  value: Value;
  warnings: string[];
  fetchedAt: number;
  expiresAt: number;
  /** Why this is an old value. */
  staleBecause?: HockeyError;
}

interface Entry {
  good?: Reading<unknown>;
  bytes: number;
  failure?: { error: HockeyError; count: number; until: number };
}

interface Refresh {
  done: Promise<Entry>;
  ticket: Ticket;
  /** By `performance.now()`. */
  startedAt: number;
}

export interface FeedEvent {
  league: string;
  url: string;
  milliseconds: number;
  error: HockeyError | null;
}

export interface FeedCacheOptions {
  fetcher: Fetcher;
  bytes: number;
  now: () => number;
  serveStale: boolean;
  store: BodyStore | undefined;
  onFetch: (event: FeedEvent) => void;
}

export interface Asker extends Ticket {
  /** Whether the answer can do without the feed. */
  optional?: boolean;
  /** Called before a feed that the cache has never held is fetched, live scores aside. It may throw to forbid that. */
  onMiss?: () => void;
}

/** A feed that last showed a live game has the right of way, whichever query asks for it. */
function priorityOf({ priority, optional }: Asker, { good }: Entry): Ticket['priority'] {
  return good && !optional && good.expiresAt - good.fetchedAt <= FRESH.live * 1000 ? PRIORITY.live : priority;
}

/** Normalized feeds by URL. Concurrent misses share a request, failures back off, and a bad body never replaces a good one. */
export class FeedCache {
  readonly #options: FeedCacheOptions;
  readonly #entries: LRUCache<string, Entry>;
  readonly #pending = new Map<string, Refresh>();

  constructor(options: FeedCacheOptions) {
    this.#options = options;
    this.#entries = new LRUCache({ maxSize: options.bytes, sizeCalculation: (entry) => entry.bytes + ENTRY_BYTES });
  }

  get bytes(): number {
    return this.#entries.calculatedSize;
  }

  /** Resolves when the requests now under way have ended. */
  async settled(): Promise<void> {
    await Promise.allSettled([...this.#pending.values()].map(({ done }) => done));
  }

  async read<Args, Value>(resource: Resource<Args, Value>, args: Args, asker: Asker): Promise<Reading<Value>> {
    const { now, serveStale } = this.#options;
    const url = resource.url(args);
    const key = `${resource.name} ${url}`;
    let entry = this.#entries.get(key) ?? { bytes: 0 };

    if (now() >= (entry.failure?.until ?? entry.good?.expiresAt ?? 0)) {
      const old = entry;
      const { done, startedAt } = this.#join(key, old, asker, (ticket) =>
        this.#refresh(key, resource, args, old, ticket),
      );
      // Counted from the start of the refresh, so that only its first readers wait for a league that hangs.
      const waited = (performance.now() - startedAt) / 1000;
      const wait = Math.max(0, (asker.optional ? EXTRA_STALE_AFTER_SECONDS : STALE_AFTER_SECONDS) - waited);
      entry = await within(old.good && serveStale ? wait : Infinity, done, () => {
        const error = new HockeyError('timeout', `${new URL(url).host} is slow to answer.`);
        return { ...old, failure: { error, count: 0, until: now() + 1000 } };
      });
    }

    const { failure } = entry;
    const good = entry.good as Reading<Value> | undefined;
    if (good && !failure) return good;
    if (good && failure && serveStale) return { ...good, expiresAt: failure.until, staleBecause: failure.error };
    throw failure?.error;
  }

  /** The refresh that is under way, or a new one. It goes at the pace of the most pressed of its readers. */
  #join(key: string, old: Entry, asker: Asker, start: (ticket: Ticket) => Promise<Entry>): Refresh {
    const priority = priorityOf(asker, old);
    let refresh = this.#pending.get(key);
    if (!refresh) {
      if (!old.good && priority !== PRIORITY.live) asker.onMiss?.();
      const ticket = { lane: asker.lane, client: asker.client, priority };
      refresh = { ticket, startedAt: performance.now(), done: start(ticket).finally(() => this.#pending.delete(key)) };
      this.#pending.set(key, refresh);
    }
    if (priority < refresh.ticket.priority) refresh.ticket.priority = priority;
    return refresh;
  }

  async #refresh<Args, Value>(
    key: string,
    resource: Resource<Args, Value>,
    args: Args,
    old: Entry,
    ticket: Ticket,
  ): Promise<Entry> {
    const entry = (await this.#fromStore(resource, args)) ?? (await this.#fromLeague(resource, args, old, ticket));
    // Refusals come as fast as they are asked for, and remembering them would push out the last good data.
    const refused = ['limit', 'rate-limited'].includes(entry.failure?.error.code ?? '');
    if (entry.good || !refused) this.#entries.set(key, entry);
    return entry;
  }

  async #fromStore<Args, Value>(resource: Resource<Args, Value>, args: Args): Promise<Entry | null> {
    const body = await this.#options.store?.load(resource.url(args));
    if (typeof body !== 'string') return null;
    try {
      return { good: this.#parse(resource, args, body), bytes: body.length };
    } catch (error) {
      if (error instanceof HockeyError) return null;
      throw error;
    }
  }

  async #fromLeague<Args, Value>(
    resource: Resource<Args, Value>,
    args: Args,
    old: Entry,
    ticket: Ticket,
  ): Promise<Entry> {
    const { fetcher, store, now, onFetch } = this.#options;
    const url = resource.url(args);
    const started = performance.now();
    const report = (error: HockeyError | null): void =>
      onFetch({ league: ticket.lane, url, milliseconds: Math.round(performance.now() - started), error });
    let body: string;
    let good: Reading<Value>;
    try {
      body = await fetcher.text(url, resource.headers ?? {}, ticket).catch((error: unknown) => {
        throw isNotFound(error) ? nothingIn(resource.name, args) : error;
      });
      good = this.#parse(resource, args, body);
    } catch (error) {
      if (!(error instanceof HockeyError)) throw error;
      report(error);
      const count = (old.failure?.count ?? 0) + 1;
      const doubled = Math.min(2 ** (count - 1), LONGEST_BACK_OFF_SECONDS);
      // The host's gate keeps its own pauses. A full queue is no fault of this feed's, and the next may have the right of way.
      const backOff = error.code === 'limit' ? 0 : error.code === 'rate-limited' ? 1 : doubled;
      return { ...old, failure: { error, count, until: now() + backOff * 1000 } };
    }
    report(null);
    await store?.save({ url, resource: resource.name, args, value: good.value, body, expiresAt: good.expiresAt });
    return { good, bytes: body.length };
  }

  #parse<Args, Value>(resource: Resource<Args, Value>, args: Args, body: string): Reading<Value> {
    const warnings: string[] = [];
    const value = resource.parse(body, { args, warn: (message) => warnings.push(message) });
    const fetchedAt = this.#options.now();
    return { value, warnings, fetchedAt, expiresAt: fetchedAt + resource.freshness(value, fetchedAt, args) * 1000 };
  }
}
