import { LRUCache } from 'lru-cache';
import { TokenBucket } from '../core/token-bucket.js';
import { HockeyError } from '../model/errors.js';

const CLIENTS_REMEMBERED = 20_000;

export class TooManyMisses extends HockeyError {}

/** One IPv6 subscriber holds a whole /64. */
export function subscriberOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}

/** Counts one of a client's misses, or throws. The function that it returns takes the count back. */
export type MissCounter = (client: string) => () => void;

/** `what` is the kind of thing that clients make us get for the first time. Cached ones and refreshes are free. */
export function missCounter(what: string, perMinute: number): MissCounter {
  const buckets = new LRUCache<string, TokenBucket>({ max: CLIENTS_REMEMBERED });
  return (client) => {
    const bucket = buckets.get(client) ?? new TokenBucket(perMinute, perMinute / 60);
    buckets.set(client, bucket);
    const wait = bucket.take();
    if (wait === 0) return () => bucket.giveBack();
    const message = `This client has asked for more than ${perMinute} uncached ${what} in a minute.`;
    throw new TooManyMisses('limit', message, { retryAfter: Math.ceil(wait) });
  };
}
