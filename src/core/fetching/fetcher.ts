import { SHARED_HOSTS } from '../../leagues/hosts.js';
import { HockeyError } from '../../model/errors.js';
import type { Limits } from '../limits.js';
import { HostGate } from './host-gate.js';
import type { Ticket } from './queue.js';
import { pauseAskedBy, readBody } from './response.js';
import type { Transport } from './transport.js';
import { redirectTarget, viaUpstream } from './upstream.js';

const MAX_REDIRECTS = 4;

export interface FetcherOptions {
  transport: Transport;
  upstream: string | undefined;
  limits: Limits;
  /** Further tries after a failure that may pass, each after a wait that honours `Retry-After`. */
  retries: number;
  /** Asked before each of those waits. False gives up instead. */
  onRetry?: (error: HockeyError, seconds: number) => boolean;
  now: () => number;
}

const mayPass = (error: unknown): error is HockeyError =>
  error instanceof HockeyError && ['rate-limited', 'timeout', 'upstream'].includes(error.code);

/** Node hides the telling part of a network failure, such as ECONNREFUSED, in the innermost cause. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause) return reasonOf(error.cause);
  return 'code' in error && typeof error.code === 'string' ? error.code : error.message;
}

/** Gets bodies from the leagues' hosts, politely. */
export class Fetcher {
  readonly #options: FetcherOptions;
  readonly #gates = new Map<string, HostGate>();

  constructor(options: FetcherOptions) {
    this.#options = options;
  }

  /** Requests that are waiting their turn, over all hosts. */
  get queued(): number {
    return [...this.#gates.values()].reduce((sum, gate) => sum + gate.queued, 0);
  }

  async text(url: string, headers: Record<string, string>, ticket: Ticket): Promise<string> {
    for (let failures = 0; ; failures++) {
      try {
        return await this.#follow(new URL(url), headers, ticket);
      } catch (error) {
        if (failures >= this.#options.retries || !mayPass(error)) throw error;
        const seconds = error.details.retryAfter ?? 2 ** failures / 2;
        if (this.#options.onRetry?.(error, seconds) === false) throw error;
        await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
      }
    }
  }

  async #follow(start: URL, headers: Record<string, string>, ticket: Ticket): Promise<string> {
    let url = start;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const from = url;
      const outcome = await this.#gate(from.host).run(ticket, () => this.#request(from, headers));
      if (typeof outcome === 'string') return outcome;
      url = outcome;
    }
    throw new HockeyError('upstream', `${start.host} redirected more than ${MAX_REDIRECTS} times.`);
  }

  /** One exchange: the body, or where it has moved to. */
  async #request(url: URL, headers: Record<string, string>): Promise<string | URL> {
    const { transport, upstream, limits, now } = this.#options;
    const abort = new AbortController();
    const timer = setTimeout(() => abort.abort(), limits.timeoutSeconds * 1000);
    try {
      const response = await transport(viaUpstream(url, upstream), { headers, signal: abort.signal });
      // Reading even an error's body to its end lets the connection be used again.
      const body = await readBody(response, limits.bodyBytes, url.host);
      if (response.ok) return body;
      const location = response.status < 400 && response.headers.get('location');
      if (location) return redirectTarget(location, url, upstream);
      const pause = pauseAskedBy(response, now());
      if (pause !== null) throw this.#gate(url.host).pause(pause);
      if (response.status === 404) throw new HockeyError('not-found', `${url.host} has nothing at ${url.pathname}.`);
      throw new HockeyError('upstream', `${url.host} answered with HTTP ${response.status}.`);
    } catch (cause) {
      const timedOut = abort.signal.aborted;
      abort.abort();
      if (cause instanceof HockeyError) throw cause;
      if (timedOut) throw new HockeyError('timeout', `${url.host} did not answer within ${limits.timeoutSeconds} s.`);
      throw new HockeyError('upstream', `The connection to ${url.host} failed (${reasonOf(cause)}).`, {}, { cause });
    } finally {
      clearTimeout(timer);
    }
  }

  #gate(host: string): HostGate {
    let gate = this.#gates.get(host);
    if (!gate) {
      gate = new HostGate(host, SHARED_HOSTS.includes(host), this.#options.limits, this.#options.now);
      this.#gates.set(host, gate);
    }
    return gate;
  }
}
