import { createLeagues, type LeagueKeys } from '../leagues/index.js';
import type { League } from '../leagues/league.js';
import { badInput } from '../model/errors.js';
import type { LeagueId } from '../model/league.js';
import type { BodyStore } from './body-store.js';
import { FeedCache, type Asker, type FeedEvent } from './feed-cache.js';
import { Fetcher, type FetcherOptions } from './fetching/fetcher.js';
import { PRIORITY } from './fetching/queue.js';
import { fetchTransport, type Transport } from './fetching/transport.js';
import { readUpstream } from './fetching/upstream.js';
import { LIMITS, type Limits } from './limits.js';
import { QueryRun, type Outcome } from './query-run.js';
import type { Query, Source } from './query.js';
import { readLeagues } from './values/league.js';

export interface EngineOptions {
  /** Fetches `https://HOST/PATH` from `UPSTREAM/HOST/PATH`. */
  upstream?: string;
  transport?: Transport;
  /** HockeyTech keys that replace the built-in ones. */
  keys?: LeagueKeys;
  limits?: Partial<Limits>;
  /**
   * For programs rather than pages: waits for extras and for its turn however long they take, tries again after
   * a failure that may pass, and reports a failure instead of answering with old data.
   */
  patient?: boolean;
  /** Further tries after such a failure: 2 when patient, else 0. */
  retries?: number;
  onRetry?: FetcherOptions['onRetry'];
  /** Another engine's fetcher, so that the two are polite together. It brings its own upstream and retries. */
  fetcher?: Fetcher;
  store?: BodyStore;
  /** Told of each feed that was asked for upstream. */
  onFetch?: (event: FeedEvent) => void;
  /** The clock, in epoch milliseconds. */
  now?: () => number;
}

export type RunOptions = Pick<Asker, 'client' | 'onMiss'>;

function cleanParams(query: Query, params: Record<string, string | undefined>): Record<string, string> {
  const given = Object.entries(params).map(([name, value = '']) => [name, value.trim()] as const);
  for (const [name, value] of given) {
    if (value === '' || Object.hasOwn(query.params, name)) continue;
    const known = Object.keys(query.params).join(', ');
    throw badInput(name, value, `is not a parameter here. ${known ? `Use ${known}.` : 'There are none.'}`);
  }
  return Object.fromEntries(given.filter(([, value]) => value !== ''));
}

/** Runs queries against the leagues, through one cache and one polite fetcher. It is the same in every source. */
export class Engine {
  readonly leagues: Record<LeagueId, League>;
  readonly limits: Limits;
  readonly fetcher: Fetcher;
  readonly cache: FeedCache;
  readonly now: () => number;
  readonly #patient: boolean;

  constructor(options: EngineOptions = {}) {
    const {
      transport = fetchTransport,
      patient = false,
      retries = patient ? 2 : 0,
      onRetry,
      store,
      onFetch = () => {},
    } = options;
    const now = (this.now = options.now ?? (() => Date.now()));
    const unhurried = patient ? { queued: Infinity, queueSeconds: Infinity } : {};
    const limits = (this.limits = { ...LIMITS, ...unhurried, ...options.limits });
    const upstream = options.upstream ? readUpstream(options.upstream) : undefined;
    this.#patient = patient;
    this.leagues = createLeagues(options.keys);
    const fetcher = (this.fetcher =
      options.fetcher ?? new Fetcher({ transport, upstream, limits, retries, onRetry, now }));
    this.cache = new FeedCache({ fetcher, bytes: limits.cacheBytes, now, serveStale: !patient, store, onFetch });
  }

  /** `league` and the parameters are as people typed them. */
  async run<Name extends string, Data>(
    league: string,
    query: Query<Name, Data>,
    params: Partial<Record<NoInfer<Name>, string>> = {},
    asker: RunOptions = {},
  ): Promise<Outcome<Data>> {
    const ids = readLeagues(league, query.manyLeagues ?? false);
    const given = cleanParams(query, params) as Partial<Record<Name, string>>;
    const run = new QueryRun(this.cache, this.now, this.#patient ? Infinity : (query.patience ?? 5));
    const priority = query.urgent?.(given) ? PRIORITY.live : PRIORITY.normal;
    const sourceOf = (id: LeagueId): Source => ({
      league: this.leagues[id],
      feeds: run.feeds({ ...asker, lane: id, priority }),
      limits: this.limits,
    });
    const data = await query.load({ ...sourceOf(ids[0]), sources: ids.map(sourceOf) }, given);
    return run.finish(data, query.freshness(data, this.now()));
  }
}
