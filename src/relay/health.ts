import type { FeedEvent } from '../core/feed-cache.js';
import type { ErrorJson } from '../model/errors.js';

/** A fault is forgotten when nothing like it has happened for this long. */
const MEMORY_MS = 5 * 60_000;
const FAILURES_KEPT = 200;
const UPSTREAM_FAULTS = ['rate-limited', 'timeout', 'upstream', 'shape'];

export interface HealthReport {
  /** `upstream` is trouble at a league; `relay` is our own, and outranks it. */
  status: 'ok' | 'upstream' | 'relay';
  relay: { ok: boolean; internalErrors: number; refused: number; lastError?: string };
  /** The leagues that have been asked for something. */
  upstream: Record<string, { ok: boolean; requests: number; failures: number; lastError?: ErrorJson }>;
}

/** Keeps the leagues' troubles apart from the relay's own. */
export class Health {
  readonly #now: () => number;
  readonly #counts = new Map<string, { requests: number; failures: number }>();
  /** Feeds whose latest request failed, oldest first. */
  readonly #failing = new Map<string, { league: string; error: ErrorJson; at: number }>();
  #internal = { count: 0, at: -Infinity, message: '' };
  #refused = 0;

  constructor(now: () => number) {
    this.#now = now;
  }

  fetched({ league, url, error }: FeedEvent): void {
    if (error?.code === 'limit') return;
    const failed = error !== null && UPSTREAM_FAULTS.includes(error.code);
    const { requests = 0, failures = 0 } = this.#counts.get(league) ?? {};
    this.#counts.set(league, { requests: requests + 1, failures: failures + Number(failed) });
    this.#failing.delete(url);
    if (failed) this.#failing.set(url, { league, error: error.toJSON(), at: this.#now() });
    const [oldest = ''] = this.#failing.keys();
    if (this.#failing.size > FAILURES_KEPT) this.#failing.delete(oldest);
  }

  refused(): void {
    this.#refused++;
  }

  broke(message: string): void {
    this.#internal = { count: this.#internal.count + 1, at: this.#now(), message };
  }

  report(): HealthReport {
    const since = this.#now() - MEMORY_MS;
    const recent = [...this.#failing.values()].filter(({ at }) => at > since);
    const leagues = [...this.#counts].map(([league, counts]) => {
      const lastError = recent.findLast((failure) => failure.league === league)?.error;
      return [league, { ok: !lastError, ...counts, lastError }] as const;
    });
    const { count, at, message } = this.#internal;
    const ok = at <= since;
    return {
      status: !ok ? 'relay' : recent.length > 0 ? 'upstream' : 'ok',
      relay: { ok, internalErrors: count, refused: this.#refused, ...(!ok && { lastError: message }) },
      upstream: Object.fromEntries(leagues),
    };
  }
}
