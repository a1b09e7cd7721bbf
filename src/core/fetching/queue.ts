/** Lower goes first. */
export const PRIORITY = { live: 0, normal: 1, extra: 2 } as const;

export interface Ticket {
  /** It may be raised while the request waits. */
  priority: (typeof PRIORITY)[keyof typeof PRIORITY];
  /** The league that asks. */
  lane: string;
  /** The reader on whose behalf it asks, where there are many. */
  client?: string;
}

/** The order of waiting requests: by priority, then leagues take turns, and within a league so do clients. */
export class Queue<Waiter extends { ticket: Ticket }> {
  /** Each waiter's round, in order of arrival. A client has one request in each round. */
  readonly #rounds = new Map<Waiter, number>();
  /** Leagues, from the one served longest ago to the latest. */
  #served: string[] = [];

  get waiters(): Waiter[] {
    return [...this.#rounds.keys()];
  }

  /** If that leaves more than `most` in a league's line, gives the last of them, who may be the newcomer. */
  add(waiter: Waiter, most: number): Waiter | undefined {
    const { lane, priority, client } = waiter.ticket;
    // Only requests that would go first count, so a flood of ordinary ones never shuts out a live score.
    const line = this.#inOrder().filter(({ ticket }) => ticket.lane === lane && ticket.priority <= priority);
    const peers = line.filter(({ ticket }) => ticket.priority === priority);
    const own = peers.findLast(({ ticket }) => ticket.client === client);
    this.#rounds.set(waiter, own ? this.#roundOf(own) + 1 : this.#roundOf(peers[0]));
    const last = line.at(-1);
    if (line.length < most) return undefined;
    return last && this.#compare(last, waiter) > 0 ? last : waiter;
  }

  remove(waiter: Waiter): void {
    this.#rounds.delete(waiter);
  }

  /** Whose turn it is, among the leagues that have room. */
  next(hasRoom: (lane: string) => boolean): Waiter | undefined {
    return this.#inOrder().find(({ ticket }) => hasRoom(ticket.lane));
  }

  /** Removes a waiter whose turn has come, and sends its league to the back. */
  serve(waiter: Waiter): void {
    const { lane } = waiter.ticket;
    this.remove(waiter);
    this.#served = [...this.#served.filter((other) => other !== lane), lane];
  }

  #roundOf(waiter: Waiter | undefined): number {
    return (waiter && this.#rounds.get(waiter)) ?? 0;
  }

  #inOrder(): Waiter[] {
    return this.waiters.sort((a, b) => this.#compare(a, b));
  }

  #compare(a: Waiter, b: Waiter): number {
    return (
      a.ticket.priority - b.ticket.priority ||
      this.#served.indexOf(a.ticket.lane) - this.#served.indexOf(b.ticket.lane) ||
      this.#roundOf(a) - this.#roundOf(b)
    );
  }
}
