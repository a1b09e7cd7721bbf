import { LRUCache } from 'lru-cache';
import type { Outcome } from '../core/query-run.js';
import { prepareJson, sizeOf, type Encoders, type Reply } from './reply.js';

/** What an entry costs beyond its bodies and its key. */
const ENTRY_BYTES = 512;

/** Finished answers by address, so that a crowd costs one query, one serialization and one compression. */
export class Answers {
  readonly #replies: LRUCache<string, Reply>;
  readonly #pending = new Map<string, Promise<Reply>>();
  readonly #encoders: Encoders;

  constructor(bytes: number, encoders: Encoders) {
    const sizeCalculation = (reply: Reply, key: string): number => sizeOf(reply) + key.length + ENTRY_BYTES;
    this.#replies = new LRUCache({ maxSize: bytes, sizeCalculation });
    this.#encoders = encoders;
  }

  get bytes(): number {
    return this.#replies.calculatedSize;
  }

  fresh(address: string, now: number): Reply | undefined {
    const reply = this.#replies.get(address);
    return reply && now < Number(reply.life) ? reply : undefined;
  }

  /** Whether there is an answer at an address, however old. */
  has(address: string): boolean {
    return this.#replies.has(address);
  }

  make(address: string, run: () => Promise<Outcome<unknown>>): Promise<Reply> {
    let pending = this.#pending.get(address);
    if (!pending) {
      pending = this.#make(address, run).finally(() => this.#pending.delete(address));
      this.#pending.set(address, pending);
    }
    return pending;
  }

  async #make(address: string, run: () => Promise<Outcome<unknown>>): Promise<Reply> {
    const { answer, expiresAt } = await run();
    const reply = await prepareJson(answer, expiresAt, this.#encoders, this.#replies.peek(address));
    this.#replies.set(address, reply);
    return reply;
  }
}
