// The invented league of demo/sample, on a fixed night, behind a server whose answers a test may change.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { sampleUpstream } from '../../../demo/sample/index.ts';
import { samplePicks } from '../../../demo/sample/picks.ts';

export const NOW = Date.parse('2026-01-16T02:00:00Z');
export const picks = samplePicks(NOW);
export const picksOf = (league) => samplePicks(NOW, league);

const answer = sampleUpstream({ now: () => NOW });

/** `edit(url, response)` may give another response. The result is also the options of `hockey` and `rowsOf`. */
export async function openSample(t, edit = () => undefined) {
  const requests = [];
  const server = createServer(async (request, out) => {
    const url = new URL(`https:/${request.url}`);
    requests.push(url.href);
    const usual = answer(url);
    const response = (await edit(url, usual)) ?? usual;
    out.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => {
    server.close();
    server.closeAllConnections();
  });
  return { upstream: `http://127.0.0.1:${server.address().port}`, now: () => NOW, requests };
}

/** An `edit` that answers the addresses that match with a body and a status. */
export const answering = (pattern, body, init) => (url) =>
  url.href.match(pattern) ? new Response(body, init) : undefined;
