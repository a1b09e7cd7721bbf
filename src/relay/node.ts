import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { nodeTransport } from '../core/fetching/node-transport.js';
import { ANSWER_ENCODERS, builtFiles, distFolder } from './node-files.js';
import { createRelay, type RelayOptions } from './relay.js';

/** Longer than the idle time of common load balancers, so that they are the ones to close. */
const KEEP_ALIVE_MS = 65_000;
/** A request can wait out the queue and then a time-out. */
const DRAIN_MS = 25_000;

export interface NodeRelayOptions extends Omit<RelayOptions, 'encoders' | 'file'> {
  /** How many proxies of your own stand in front. The client's address is then read from `X-Forwarded-For`. */
  trustProxy?: number;
  /** The folder of built files; by default the package's own. */
  files?: string;
}

export interface RunningServer {
  url: string;
  /** Stops listening, and resolves when the requests in flight have been answered. */
  close(): Promise<void>;
}

/** Each proxy appends the address that it saw, so only the last entries can be believed. */
function clientOf(
  { headers, socket }: Pick<IncomingMessage, 'headers' | 'socket'>,
  proxies: number,
): string | undefined {
  const chain = proxies > 0 ? String(headers['x-forwarded-for'] ?? '').split(',') : [];
  return (chain.at(-proxies) ?? chain[0])?.trim() || socket.remoteAddress;
}

/** The relay as a `node:http` listener, with undici, compression and the built files. */
export function relayListener({
  trustProxy = 0,
  files = distFolder(),
  ...options
}: NodeRelayOptions = {}): RequestListener {
  const relay = createRelay({
    transport: nodeTransport,
    encoders: ANSWER_ENCODERS,
    file: builtFiles(files),
    ...options,
  });
  const route = getRequestListener(
    (request, { incoming }) => relay.fetch(request, { client: clientOf(incoming, trustProxy) }),
    {
      overrideGlobalObjects: false,
    },
  );
  return (request, response) => {
    // Nearly every request of a busy night ends here, and building a Request would cost more than sending the answer.
    const hit = request.method === 'GET' && relay.cached(request.url ?? '', request.headers);
    if (hit) response.writeHead(hit.status, hit.headers).end(hit.body);
    else void route(request, response);
  };
}

async function drain(server: Server): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  server.prependListener('request', (_, response: ServerResponse) => response.setHeader('connection', 'close'));
  // A kept-alive connection is idle only once its answer has gone.
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}

/** Port 0 takes any free one. */
export async function listen(listener: RequestListener, port = 0, host = '127.0.0.1'): Promise<RunningServer> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, listener);
  await once(server.listen({ port, host, backlog: 4096 }), 'listening');
  const name = host.includes(':') ? `[${host}]` : host;
  return { url: `http://${name}:${(server.address() as AddressInfo).port}`, close: () => drain(server) };
}

export const serveRelay = async ({
  port,
  host,
  ...options
}: NodeRelayOptions & { port?: number; host?: string } = {}): Promise<RunningServer> =>
  listen(relayListener(options), port, host);
