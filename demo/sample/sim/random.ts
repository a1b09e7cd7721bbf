import { nth, sum } from './lists.js';

/** A stream of random choices that is the same whenever its key is. */
export class Random {
  private state = 0;

  constructor(key: string) {
    for (const letter of key) this.state = Math.imul(this.state ^ letter.charCodeAt(0), 0x01000193) + 1;
  }

  /** From 0 up to 1: a counter, scrambled by multiplying and shifting. */
  next(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  /** Both ends included. */
  int(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return nth(items, this.int(0, items.length - 1));
  }

  weighted<Item>(items: readonly Item[], weight: (item: Item) => number): Item {
    let left = this.next() * sum(items, weight);
    return items.find((item) => (left -= weight(item)) < 0) ?? nth(items, 0);
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.int(0, left.length - 1), 1));
  }
}
