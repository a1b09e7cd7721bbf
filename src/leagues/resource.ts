/** Notes a row that was skipped or repaired. The notes reach the answer's `warnings`. */
export type Warn = (message: string) => void;

/** One thing that a league's server publishes: where it is, how to read it and how long it stays good. */
export interface Resource<Args, Value> {
  /** Unique, such as `nhl/score`. With the URL it is the cache key, so `parse` may use only arguments that the URL holds. */
  name: string;
  /** Always `https:`, on a league's own host. */
  url(args: Args): string;
  /** Request headers that the server insists on. */
  headers?: Record<string, string>;
  /** Turns a body into the model, or throws a `HockeyError`. The value is cached and shared: nobody mutates it. */
  parse(body: string, context: { args: Args; warn: Warn }): Value;
  /** The body as the library's `raw` hands it out, where that is not simply its JSON or its text. */
  raw?(body: string, args: Args): unknown;
  /** Seconds for which a value stays good at `now` (epoch milliseconds). */
  freshness(value: Value, now: number, args: Args): number;
}

/** An adapter's only door to the network. Caching, politeness and stale answers happen behind it. */
export interface Feeds {
  /** Rejects with a `HockeyError`; an HTTP 404 is `not-found`. */
  read<Args, Value>(resource: Resource<Args, Value>, args: Args): Promise<Value>;
  /**
   * Loads something that the answer can do without. Its requests queue behind essential ones, and if it fails
   * or dawdles the result is null, with a warning that names `what`.
   */
  optional<Value>(what: string, load: (feeds: Feeds) => Promise<Value>): Promise<Value | null>;
  warn: Warn;
  /** Epoch milliseconds. */
  now(): number;
}
