/** Every bound on what one process takes in or asks for. docs/relay.md explains each. */
export const LIMITS = {
  /** Days in a schedule's range. */
  rangeDays: 120,
  /** Items in a comma list. */
  listItems: 40,
  /** Characters in a request's path and query. */
  urlLength: 2048,
  /** Bytes in one upstream answer, once decompressed. */
  bodyBytes: 16 * 2 ** 20,
  /** Bytes of feed bodies that the cache may stand for. */
  cacheBytes: 64 * 2 ** 20,
  /** Bytes of the relay's finished answers. */
  answerBytes: 32 * 2 ** 20,
  /** Requests under way to one host. */
  concurrency: 3,
  /** The NHL is reported to refuse more than about five requests a second. */
  requestsPerSecond: 4,
  requestBurst: 24,
  /** Requests that may wait for one host, and for how long. */
  queued: 60,
  queueSeconds: 15,
  timeoutSeconds: 8,
  /** Feeds not yet in the cache that one client may have fetched, and as many answers that it may have made. */
  missesPerMinute: 240,
};

export type Limits = typeof LIMITS;
