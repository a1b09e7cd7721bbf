import type { Transport } from '../core/fetching/transport.js';
import { badInput, HockeyError, isNotFound } from '../model/errors.js';
import { loadParser } from './late-parser.js';

/** The NHL answers these with a redirect to a date or a season. Told that one is missing, an adapter asks by date. */
export const UNDATED = /\/(now|current)$/;

/** The address up to the slash before the host. One that ends in `=` takes the rest as a parameter, as WordPress needs. */
function readProxy(proxy: string): string {
  const href = URL.canParse(proxy, document.baseURI) ? new URL(proxy, document.baseURI).href : '';
  if (!/^https?:\/\/[^?#]+(\?[^#]*=)?$/.test(href)) {
    throw badInput('proxy', proxy, 'is not the address of a pass-through. Write one like /hockey.');
  }
  return href.replace(/\/+$/, '');
}

/** A page's way to the leagues: `https://HOST/PATH?QUERY` is fetched from `PROXY/HOST/PATH?QUERY`. */
export class PassThrough {
  /** The feeds for which it last sent an old copy, each with the instant when that was good. */
  readonly staleSince = new Map<string, string>();
  readonly #base: string;
  #hasAnswered = false;

  constructor(proxy: string) {
    this.#base = readProxy(proxy);
  }

  readonly transport: Transport = async (url, { signal }) => {
    const [response] = await Promise.all([this.#fetch(url, signal), url.endsWith('.HTM') && loadParser()]);
    if (response.type === 'opaqueredirect') {
      if (UNDATED.test(url)) return new Response(null, { status: 404 });
      throw new HockeyError('upstream', `The pass-through at ${this.#base} redirected a request for ${url}.`);
    }
    this.#hasAnswered ||= response.ok;
    const since = Date.parse(response.headers.get('hockey-stale-since') ?? '');
    if (since) this.staleSince.set(url, new Date(since).toISOString());
    else this.staleSince.delete(url);
    return response;
  };

  /** A host with no pass-through answers 404, just as a league does for what it lacks. */
  explain(error: unknown): unknown {
    if (this.#hasAnswered || !isNotFound(error)) return error;
    const doubt = `If that seems wrong, check that a pass-through is set up at ${this.#base}.`;
    return new HockeyError(error.code, `${error.message} ${doubt}`, error.details);
  }

  async #fetch(url: string, signal: AbortSignal): Promise<Response> {
    try {
      // A page cannot see where a redirect leads, so it follows none. A plain rule would hand the site's cookies on.
      const init = { signal, redirect: 'manual', credentials: 'omit', cache: 'no-cache' } as const;
      return await fetch(this.#base + url.slice('https:/'.length), init);
    } catch (cause) {
      if (signal.aborted) throw cause;
      const cors = this.#base.startsWith(`${origin}/`) ? '' : ', or sends no CORS headers';
      throw new HockeyError('upstream', `The pass-through at ${this.#base} cannot be reached${cors}.`, {}, { cause });
    }
  }
}
