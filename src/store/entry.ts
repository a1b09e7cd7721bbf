import type { Answer } from '../core/answer.js';
import { HockeyError, type ErrorJson } from '../model/errors.js';
import { FRESH } from '../model/freshness.js';
import { ask } from './ask.js';
import type { Question, Whom } from './question.js';

/** Longer than the relay's own queue and time-out, so that its message usually arrives first. */
const GIVE_UP_MS = 30_000;
const LONGEST_RETRY_SECONDS = 30;

/** What is known of one question. After a failed refresh it has both the last answer and the error. */
export interface Snapshot<Data = unknown> {
  answer?: Answer<Data>;
  error?: ErrorJson;
  /** With an error: when the answer was last confirmed, in epoch milliseconds. */
  goodAt?: number;
}

export interface Watcher {
  /** Seconds between refreshes: `Infinity` for none, null for what the answer suggests. */
  every(): number | null;
  show(snapshot: Snapshot): void;
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** One question and those who watch it. It has one request under way at most, so answers arrive in order. */
export class Entry {
  readonly watchers = new Set<Watcher>();
  snapshot?: Snapshot;
  request?: AbortController;
  readonly #whom: Whom;
  readonly #question: Question;
  #settledAt = 0;
  #goodAt?: number;
  #failures = 0;

  constructor(whom: Whom, question: Question) {
    this.#whom = whom;
    this.#question = question;
  }

  /** When to ask next, in epoch milliseconds. */
  get dueAt(): number {
    if (this.request) return Infinity;
    if (!this.snapshot) return 0;
    const { answer, error } = this.snapshot;
    if (error?.code === 'bad-input' || error?.code === 'unsupported') return Infinity;
    const retry =
      error?.code === 'not-found' && !answer ? FRESH.slow : Math.min(2 ** this.#failures, LONGEST_RETRY_SECONDS);
    const usual = error ? retry : (answer?.refresh ?? FRESH.slow);
    const seconds = Math.min(...[...this.watchers].map((watcher) => watcher.every() ?? usual));
    return this.#settledAt + Math.max(seconds, error?.retryAfter ?? 1) * 1000;
  }

  async load(): Promise<void> {
    const request = (this.request = new AbortController());
    const timer = setTimeout(() => request.abort(), GIVE_UP_MS);
    const old = this.snapshot?.answer;
    let next: Snapshot;
    try {
      const answer = await ask(this.#whom, this.#question, request.signal, !!this.snapshot);
      // Unchanged data keeps its identity, which is how a tag knows that there is nothing to do.
      next = { answer: old && same(old.data, answer.data) ? { ...answer, data: old.data } : answer };
      this.#failures = 0;
      this.#goodAt = Date.now();
    } catch (cause) {
      // The scraper is a script of its own, with its own copy of the class.
      const foreseen = (cause as Error).name === 'HockeyError';
      const error = foreseen ? (cause as HockeyError) : new HockeyError('internal', String(cause));
      next = { answer: old, error: error.toJSON(), goodAt: this.#goodAt };
      this.#failures++;
    }
    clearTimeout(timer);
    this.request = undefined;
    this.#settledAt = Date.now();
    this.snapshot = next;
    for (const watcher of this.watchers) watcher.show(next);
  }
}
