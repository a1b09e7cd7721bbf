import type { Answer } from '../core/answer.js';
import { HockeyError, type ErrorJson } from '../model/errors.js';
import { pathOf, type Question, type Whom } from './question.js';

// A bundler that writes a classic script leaves `import.meta` empty.
const SCRIPT_FOLDER = (import.meta.url ?? '').replace(/[^/?#]*([?#].*)?$/, '');
const SET_UP = 'Load the script from `hockey-elements serve`, or set endpoint to a relay or proxy to a pass-through.';

async function askRelay(endpoint: string | undefined, question: Question, init: RequestInit): Promise<Answer> {
  const base = (endpoint ?? SCRIPT_FOLDER).replace(/\/?$/, '/');
  const response = await fetch(base + pathOf(question), init).catch(() => null);
  const body: (Answer & { error?: ErrorJson }) | null | undefined = await response?.json().catch(() => null);
  if (body?.data && body.refresh) return body;
  if (body?.error?.code && body.error.message) {
    const { code, message, ...details } = body.error;
    throw new HockeyError(code, message, details);
  }
  // A file host that sends no CORS headers looks just like a relay that is down.
  const absent = response
    ? response.status < 429 && !response.headers.get('content-type')?.includes('json')
    : !endpoint;
  if (absent || response?.status === 404) {
    throw new HockeyError('no-source', `No relay answers at ${base}. ${SET_UP}`, response ? { retryAfter: 300 } : {});
  }
  throw new HockeyError(
    'upstream',
    `The relay at ${base} ${response ? `failed (HTTP ${response.status})` : 'cannot be reached'}.`,
  );
}

/** `again` is a refresh, which must not be answered from the browser's cache unchecked. */
export async function ask(
  { endpoint, proxy }: Whom,
  question: Question,
  signal: AbortSignal,
  again: boolean,
): Promise<Answer> {
  if (!proxy) return askRelay(endpoint, question, { signal, cache: again ? 'no-cache' : 'default' });
  const { askThrough } = await import('./proxy-source.js');
  return askThrough(proxy, question);
}
