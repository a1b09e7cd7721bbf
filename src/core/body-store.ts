/** A feed's answer that has just been fetched and found good. */
export interface FetchedBody {
  url: string;
  /** The resource's name, what it was asked for, and what it made of the body. */
  resource: string;
  args: unknown;
  value: unknown;
  body: string;
  /** Epoch milliseconds. */
  expiresAt: number;
}

/** Keeps feeds' bodies beyond the life of the process, behind the cache in memory. */
export interface BodyStore {
  /** A body that is still good, or null. One that no longer parses is fetched again. */
  load(url: string): Promise<string | null>;
  save(fetched: FetchedBody): Promise<void>;
}
