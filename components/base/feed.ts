import { initialState, Task } from '@lit/task';
import type { ReactiveController, ReactiveElement } from 'lit';
import type { Snapshot } from '../../src/store/entry.js';
import type { Question, Whom } from '../../src/store/question.js';
import { keyOf, tick, watch } from '../../src/store/store.js';

export interface Wish {
  whom: Whom;
  question: Question;
  /** Seconds between refreshes: `Infinity` for none, null for what the answer suggests. */
  every: number | null;
  /** Seconds for which a change is held back. */
  delay: number;
}

export interface Shown<Data> extends Snapshot<Data> {
  /** The question that it answers. */
  key: string;
  /** Whether the answer is the prerendered one. */
  seeded?: boolean;
}

/** Connects one tag to the store: a task loads the first answer to each question, and later ones follow as they come. */
export class Feed<Data> implements ReactiveController {
  /** Set before each update. Undefined while there is nothing to ask. */
  wish?: Wish;
  shown?: Shown<Data>;
  readonly #host: ReactiveElement;
  #stop?: () => void;
  #connections = 0;
  #received = 0;
  #applied = 0;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
    new Task(host, {
      args: () => [this.wish && keyOf(this.wish.whom, this.wish.question), this.#connections] as const,
      task: ([key]) => this.#load(key),
      onComplete: (first) => this.#receive(first),
    });
  }

  hostConnected(): void {
    this.#connections++;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  /** The wish may have a new pace. */
  hostUpdated(): void {
    tick();
  }

  #load(key: string | undefined): Promise<Shown<Data>> | typeof initialState {
    const { wish } = this;
    this.#stop?.();
    // What is still held back answers a question that is no longer asked.
    if (key !== this.shown?.key) this.#applied = ++this.#received;
    if (!wish || !key || !this.#host.isConnected) return initialState;
    return new Promise((resolve) => {
      let deliver: (shown: Shown<Data>) => void = resolve;
      this.#stop = watch(wish.whom, wish.question, {
        every: () => this.wish?.every ?? null,
        show: (snapshot) => {
          deliver({ ...(snapshot as Snapshot<Data>), key });
          deliver = (later) => this.#receive(later);
        },
      });
    });
  }

  #receive(next: Shown<Data>): void {
    const turn = ++this.#received;
    const apply = (): void => {
      if (turn < this.#applied) return;
      this.#applied = turn;
      const kept = !next.answer && this.shown?.key === next.key && this.shown;
      this.shown = kept ? { ...kept, error: next.error } : next;
      this.#host.requestUpdate();
    };
    const { shown, wish } = this;
    if (wish?.delay && shown?.key === next.key && shown.answer && !shown.seeded) setTimeout(apply, wish.delay * 1000);
    else apply();
  }
}
