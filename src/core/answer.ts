import type { ErrorJson } from '../model/errors.js';

/** Values as people typed them, by parameter name. */
export type Params = Record<string, string>;

/** What a query gives, in every source. It holds no time stamp while fresh, so unchanged data keeps its ETag. */
export interface Answer<Data = unknown> {
  data: Data;
  /** Seconds after which a page should ask again. */
  refresh: number;
  /** Present when this is the last good data and the league's server is failing. `asOf` is an ISO instant. */
  stale?: { asOf: string; error: ErrorJson };
  /** Rows that were skipped and extras that could not be had. */
  warnings?: string[];
}
