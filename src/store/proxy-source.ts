// The scraper in the page. Only a page that sets `proxy` loads this module.
import type { Answer } from '../core/answer.js';
import { Engine } from '../core/engine.js';
import type { Transport } from '../core/fetching/transport.js';
import { queryNamed } from '../core/queries/index.js';
import type { Question } from './question.js';

/** A page may not read where a redirect leads. Reporting it as missing makes the adapter ask by date instead. */
const pageTransport: Transport = async (url, { signal }) => {
  const response = await fetch(url, { signal, redirect: 'manual' });
  return response.type === 'opaqueredirect' ? new Response(null, { status: 404 }) : response;
};

const engines = new Map<string, Engine>();

export async function askThrough(proxy: string, { league, query, params }: Question): Promise<Answer> {
  const upstream = URL.canParse(proxy, document.baseURI) ? new URL(proxy, document.baseURI).href : proxy;
  const engine = engines.get(upstream) ?? new Engine({ upstream, transport: pageTransport });
  engines.set(upstream, engine);
  return (await engine.run(league, queryNamed(query), params)).answer;
}
