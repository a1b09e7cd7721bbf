// `hockey-elements/relay/worker`: the relay as a Cloudflare Worker.
import { LRUCache } from 'lru-cache';
import { HockeyError } from '../model/errors.js';
import { errorReply, negotiate, sizeOf, type Reply } from './reply.js';
import type { WorkerEnv } from './worker-object.js';

export { HockeyRelay, type WorkerEnv } from './worker-object.js';

interface Copy {
  reply: Reply;
  /** The value of `Access-Control-Allow-Origin`. */
  origin: string | null;
  until: number;
}

/** Spares the one object a crowd. It holds finished bytes only, which requests may share. */
const copies = new LRUCache<string, Copy>({
  maxSize: 8 * 2 ** 20,
  sizeCalculation: ({ reply }, key) => sizeOf(reply) + key.length + 512,
});

async function copyOf(response: Response): Promise<Copy> {
  const header = (name: string): string => response.headers.get(name) ?? '';
  const control = header('cache-control');
  const until = Date.now() + Number(/max-age=(\d+)/.exec(control)?.[1]) * 1000;
  const reply = {
    status: response.status,
    type: header('content-type'),
    etag: header('etag'),
    life: control.includes('immutable') ? control : until,
    bodies: { identity: new Uint8Array(await response.arrayBuffer()) },
  };
  return { reply, origin: header('access-control-allow-origin') || null, until };
}

function send(request: Request, { reply, origin }: Omit<Copy, 'until'>): Response {
  const wishes = { 'if-none-match': request.headers.get('if-none-match') ?? undefined };
  const { status, headers, body } = negotiate(reply, wishes, origin, Date.now());
  return new Response(body as BodyInit | null, { status, headers });
}

async function answer(request: Request, { RELAY }: WorkerEnv): Promise<Response> {
  if (!RELAY) throw new Error('The Durable Object binding RELAY is missing. See docs/edge.md in hockey-elements.');
  // Who may read an answer depends on the origin that asks.
  const key = `${request.headers.get('origin') ?? ''} ${request.url}`;
  const kept = request.method === 'GET' ? copies.get(key) : undefined;
  if (kept && Date.now() < kept.until) return send(request, kept);

  const whole = new Request(request);
  if (request.method === 'GET') whole.headers.delete('if-none-match');
  // The leagues and most of their readers are in eastern North America.
  const response = await RELAY.get(RELAY.idFromName('relay') as never, { locationHint: 'enam' }).fetch(whole);
  if (request.method !== 'GET' || !response.headers.get('cache-control')?.includes('max-age')) return response;
  const copy = await copyOf(response);
  copies.set(key, copy);
  return send(request, copy);
}

export default {
  fetch: (request: Request, env: WorkerEnv): Promise<Response> =>
    answer(request, env).catch((error: unknown) => {
      // A wrong setting stops the object from starting, and its owner should not have to search a log for why.
      const failure = new HockeyError(
        'internal',
        `The relay failed. ${error instanceof Error ? error.message : error}`,
      );
      console.error(failure.message);
      return send(request, { reply: errorReply(failure), origin: '*' });
    }),
};
