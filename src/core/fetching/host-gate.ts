import { HockeyError } from '../../model/errors.js';
import type { Limits } from '../limits.js';
import { TokenBucket } from '../token-bucket.js';
import { Queue, type Ticket } from './queue.js';

interface Waiter {
  ticket: Ticket;
  admit(): void;
  refuse(error: HockeyError): void;
}

/** Decides when a request may go to one host: few at once, at a polite rate, and none while it has asked for a pause. */
export class HostGate {
  readonly #host: string;
  readonly #limits: Limits;
  readonly #laneLimit: number;
  readonly #now: () => number;
  readonly #bucket: TokenBucket;
  readonly #running: string[] = [];
  readonly #queue = new Queue<Waiter>();
  #pausedUntil = 0;
  #wake: ReturnType<typeof setTimeout> | undefined;

  /** On a host that several leagues share, no league may hold every slot, so a slow one cannot delay the others. */
  constructor(host: string, shared: boolean, limits: Limits, now: () => number) {
    this.#host = host;
    this.#limits = limits;
    this.#laneLimit = shared ? Math.max(1, limits.concurrency - 1) : limits.concurrency;
    this.#now = now;
    this.#bucket = new TokenBucket(limits.requestBurst, limits.requestsPerSecond);
  }

  get queued(): number {
    return this.#queue.waiters.length;
  }

  async run<Value>(ticket: Ticket, request: () => Promise<Value>): Promise<Value> {
    await this.#enter(ticket);
    try {
      return await request();
    } finally {
      this.#running.splice(this.#running.indexOf(ticket.lane), 1);
      this.#admitNext();
    }
  }

  /** Refuses everything, waiting requests too, for a while. Returns the error that they get. */
  pause(seconds: number): HockeyError {
    this.#pausedUntil = Math.max(this.#pausedUntil, this.#now() + seconds * 1000);
    const error = this.#pausedError();
    for (const waiter of this.#queue.waiters) waiter.refuse(error);
    return error;
  }

  #pausedError(): HockeyError {
    const retryAfter = Math.ceil((this.#pausedUntil - this.#now()) / 1000);
    return new HockeyError('rate-limited', `${this.#host} asked for a pause; ${retryAfter} s remain.`, { retryAfter });
  }

  #enter(ticket: Ticket): Promise<void> {
    if (this.#now() < this.#pausedUntil) throw this.#pausedError();
    const { queued, queueSeconds } = this.#limits;
    const busy = (): HockeyError =>
      new HockeyError('limit', `Too many requests are waiting for ${this.#host}.`, { retryAfter: 5 });

    return new Promise((resolve, reject) => {
      const timer =
        queueSeconds === Infinity ? undefined : setTimeout(() => waiter.refuse(busy()), queueSeconds * 1000);
      const waiter: Waiter = {
        ticket,
        admit: () => (clearTimeout(timer), this.#queue.serve(waiter), resolve()),
        refuse: (error) => (clearTimeout(timer), this.#queue.remove(waiter), reject(error)),
      };
      this.#queue.add(waiter, queued)?.refuse(busy());
      this.#admitNext();
    });
  }

  #admitNext(): void {
    clearTimeout(this.#wake);
    while (this.#running.length < this.#limits.concurrency) {
      const next = this.#queue.next((lane) => this.#running.filter((other) => other === lane).length < this.#laneLimit);
      if (!next) return;
      const wait = this.#bucket.take();
      if (wait > 0) {
        this.#wake = setTimeout(() => this.#admitNext(), wait * 1000);
        return;
      }
      this.#running.push(next.ticket.lane);
      next.admit();
    }
  }
}
