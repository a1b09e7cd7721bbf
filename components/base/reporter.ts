import type { ErrorJson } from '../../src/model/errors.js';
import type { Context } from './context.js';
import type { Shown } from './feed.js';
import type { Presenter } from './presenter.js';

/** Tells the page, the console and screen readers what has changed in a tag, once for each change. */
export class Reporter {
  /** The latest goals in words. */
  announcement = '';
  readonly #tag: Element;
  #last?: Shown<unknown>;
  #error?: string;
  #events: [string, unknown][] = [];

  constructor(tag: Element) {
    this.#tag = tag;
  }

  /** Notes what is about to be drawn. */
  note(
    shown: Shown<unknown> | undefined,
    error: ErrorJson | undefined,
    c: Context,
    tell?: Pick<Presenter<unknown, unknown>, 'goals' | 'announce'>,
  ): void {
    const last = this.#last;
    const data = shown?.answer?.data;
    if (data && data !== last?.answer?.data) {
      // Prerendered data may be hours old, and the goals since then are no news.
      const live = last?.key === shown.key && !last.seeded && !c.masked;
      const goals = (live && tell?.goals?.(last.answer?.data, data)) || [];
      if (goals.length > 0 || !live) this.announcement = goals.map((goal) => tell?.announce?.(goal, c)).join(' ');
      this.#events.push(['load', { data }], ...goals.map((goal): [string, unknown] => ['goal', goal]));
      this.#last = shown;
    }
    // A pause that counts down has a new message each time, and is still one error.
    const id = error && error.code + (error.retryAfter ? '' : error.message);
    if (error && id !== this.#error) {
      console.warn(`<${this.#tag.localName}>: ${error.message}`);
      this.#events.push(['error', error]);
    }
    this.#error = id;
  }

  /** Sends the events, now that the page shows what they tell of. */
  send(): void {
    for (const [name, detail] of this.#events.splice(0)) {
      this.#tag.dispatchEvent(new CustomEvent(`hockey-${name}`, { detail, bubbles: true, composed: true }));
    }
  }
}
