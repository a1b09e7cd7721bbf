import { Hono, type Context } from 'hono';
import { Engine, type EngineOptions } from '../core/engine.js';
import { queryNamed } from '../core/queries/index.js';
import type { Outcome } from '../core/query-run.js';
import { badInput, HockeyError } from '../model/errors.js';
import { Answers } from './answers.js';
import { missCounter, subscriberOf, TooManyMisses, type MissCounter } from './clients.js';
import { Health } from './health.js';
import { lineLog, type Log } from './log.js';
import { originRule, type OriginRule } from './origins.js';
import { errorReply, negotiate, passingReply, type Encoders, type Reply, type Sendable, type Wishes } from './reply.js';

export interface RelayOptions extends Pick<EngineOptions, 'upstream' | 'transport' | 'keys' | 'limits' | 'now'> {
  /** Sites that may embed the tags, such as `https://example.org` or `https://*.example.org`. By default, all. */
  allowOrigins?: readonly string[];
  /** Given one line for each event. By default nothing is logged. */
  log?: (line: string) => void;
  encoders?: Encoders;
  /** The built file of a name, such as `hockey-elements.js`. */
  file?: (name: string) => Promise<Reply | undefined>;
}

/** What the server knows of a request beyond its headers. */
export interface Visit {
  /** The client's address, for the limit on cache misses. Clients with none share one allowance. */
  client?: string;
}

type Routed = Context<{ Bindings: Visit }>;

function paramsOf({ searchParams }: URL): Record<string, string> {
  const repeated = [...searchParams.keys()].find((name) => searchParams.getAll(name).length > 1);
  if (repeated === undefined) return Object.fromEntries(searchParams);
  throw badInput(
    repeated,
    searchParams.getAll(repeated).join(','),
    'is given more than once. Give one value or a comma list.',
  );
}

/** `Request` to `Response` over the data core, on any runtime. */
export class Relay {
  readonly #engine: Engine;
  readonly #answers: Answers;
  readonly #health: Health;
  readonly #log: Log;
  readonly #origins: OriginRule;
  readonly #misses: Record<'feed' | 'answer', MissCounter>;
  readonly #app = new Hono<{ Bindings: Visit }>({ strict: false });

  constructor({ allowOrigins, log = () => {}, encoders = {}, file, ...engine }: RelayOptions = {}) {
    this.#engine = new Engine({
      ...engine,
      onFetch: (event) => {
        const { league, url, milliseconds, error } = event;
        this.#health.fetched(event);
        const shown = url.replace(/(?<=[?&]key=)[^&]*/, '-');
        this.#log(error ? 'feed-failed' : 'feed', {
          league,
          url: shown,
          ms: milliseconds,
          code: error?.code,
          cause: error?.message,
        });
      },
    });
    const { limits, now } = this.#engine;
    this.#answers = new Answers(limits.answerBytes, encoders);
    this.#health = new Health(now);
    this.#log = lineLog(log, now);
    this.#origins = originRule(allowOrigins);
    const { missesPerMinute } = limits;
    this.#misses = { feed: missCounter('feeds', missesPerMinute), answer: missCounter('answers', missesPerMinute) };

    this.#app
      .get('/healthz', (c) => this.#send(c, passingReply(this.#report(), 200)))
      .use(async (c, next) => this.#screen(c) ?? next())
      .get('/v1/:league/:query', async (c) =>
        this.#send(c, await this.#answer(c, c.req.param('league'), c.req.param('query'))),
      )
      .get('/:name', async (c) => {
        const found = await file?.(c.req.param('name'));
        return found ? this.#send(c, found) : c.notFound();
      })
      .notFound((c) => {
        const advice = 'The relay answers /v1/{league}/{query}, /healthz and /hockey-elements.js.';
        return this.#fail(c, new HockeyError('not-found', `There is nothing at ${c.req.path}. ${advice}`));
      })
      .onError((error, c) => this.#fail(c, error));
  }

  readonly fetch = async (request: Request, visit: Visit = {}): Promise<Response> => this.#app.fetch(request, visit);

  /** The answer to a GET of a path and query if it is at hand, for a server that can send it with no `Request`. */
  cached(address: string, headers: Wishes & { origin?: string; host?: string }): Sendable | undefined {
    const now = this.#engine.now();
    const reply = this.#answers.fresh(address, now);
    const origin = reply && this.#origins(headers.origin, headers.host);
    return reply && origin !== false ? negotiate(reply, headers, origin ?? null, now) : undefined;
  }

  /** Resolves when the upstream requests now under way have ended. An edge runtime must wait for it. */
  settled(): Promise<void> {
    return this.#engine.cache.settled();
  }

  #report(): object {
    const { cache, fetcher } = this.#engine;
    return {
      ...this.#health.report(),
      queued: fetcher.queued,
      cacheBytes: cache.bytes,
      answerBytes: this.#answers.bytes,
    };
  }

  #originOf(c: Routed): string | null | false {
    return this.#origins(c.req.header('origin'), new URL(c.req.url).host);
  }

  /** The response to a request that goes no further. */
  #screen(c: Routed): Response | undefined {
    const { pathname, search } = new URL(c.req.url);
    const most = this.#engine.limits.urlLength;
    const origin = this.#originOf(c);
    if (origin === false) {
      return this.#fail(
        c,
        new HockeyError('limit', `This relay does not serve pages of ${c.req.header('origin')}.`),
        403,
      );
    }
    if (pathname.length + search.length > most) {
      return this.#fail(
        c,
        new HockeyError('limit', `The address is longer than the limit of ${most} characters.`),
        414,
      );
    }
    const allow = 'GET, HEAD, OPTIONS';
    if (c.req.method === 'OPTIONS') {
      const cors = {
        'access-control-allow-methods': allow,
        'access-control-allow-headers': '*',
        'access-control-max-age': '86400',
      };
      return c.body(null, 204, {
        allow,
        vary: 'Origin',
        ...cors,
        ...(origin && { 'access-control-allow-origin': origin }),
      });
    }
    if (c.req.method === 'GET' || c.req.method === 'HEAD') return undefined;
    const refusal = this.#fail(c, new HockeyError('bad-input', `The relay takes GET, not ${c.req.method}.`), 405);
    refusal.headers.set('allow', allow);
    return refusal;
  }

  async #answer(c: Routed, league: string, name: string): Promise<Reply> {
    const url = new URL(c.req.url);
    const address = url.pathname + url.search;
    const client = subscriberOf(c.env.client ?? '');
    const run = async (): Promise<Outcome<unknown>> => {
      const [query, params] = [queryNamed(name), paramsOf(url)];
      // A new answer takes time from everyone else even when its feeds are at hand.
      const free = this.#answers.has(address) || query.urgent?.(params);
      const takeBack = free ? undefined : this.#misses.answer(client);
      try {
        return await this.#engine.run(league, query, params, { client, onMiss: () => this.#misses.feed(client) });
      } catch (error) {
        // Errors are not kept, so one mistyped tag would use up the allowance of readers who share an address.
        takeBack?.();
        throw error;
      }
    };
    return this.#answers.fresh(address, this.#engine.now()) ?? this.#answers.make(address, run);
  }

  #fail(c: Routed, error: Error, status = error instanceof TooManyMisses ? 429 : undefined): Response {
    const path = c.req.path.slice(0, 200);
    if (!(error instanceof HockeyError)) {
      this.#health.broke(error.name);
      this.#log('internal-error', { path, cause: error.stack ?? error.message });
      return this.#send(c, errorReply(new HockeyError('internal', 'The relay failed. Its log has the cause.')));
    }
    if (error.code === 'limit') {
      this.#health.refused();
      this.#log('refused', { path, client: c.env.client, cause: error.message });
    }
    return this.#send(c, errorReply(error, status));
  }

  #send(c: Routed, reply: Reply): Response {
    const wishes = {
      'accept-encoding': c.req.header('accept-encoding'),
      'if-none-match': c.req.header('if-none-match'),
    };
    const { status, headers, body } = negotiate(reply, wishes, this.#originOf(c) || null, this.#engine.now());
    return new Response(body as BodyInit | null, { status, headers });
  }
}

export const createRelay = (options?: RelayOptions): Relay => new Relay(options);
