import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { sampleUpstream, type SampleOptions } from './index.js';

const HTML = { 'content-type': 'text/html' };
const JSON_TYPE = { 'content-type': 'application/json' };

/** The ways in which a league's server fails. */
const FAULTS = {
  429: (out) => out.writeHead(429, { 'retry-after': '60' }).end('Slow down.'),
  500: (out) => out.writeHead(500, HTML).end('<p>The sample league is broken on purpose.</p>'),
  html: (out) => out.writeHead(200, HTML).end('<p>A page where a feed should be.</p>'),
  shape: (out) => out.writeHead(200, JSON_TYPE).end('{"somethingElse":[]}'),
  cut: (out) => out.writeHead(200, { ...JSON_TYPE, 'content-length': 4096 }).write('{"data":[{', () => out.destroy()),
  reset: (out) => out.destroy(),
  hang: () => undefined,
} satisfies Record<string, (out: ServerResponse) => unknown>;

export type Fault = keyof typeof FAULTS | `${keyof typeof FAULTS}`;

export interface SampleServer {
  /** `https://HOST/PATH?QUERY` is answered at `url/HOST/PATH?QUERY`. */
  url: string;
  /** The league's addresses that were asked for, in order. */
  requests: string[];
  /** May be changed at any time; a request keeps the settings that it arrived under. `delay` is in milliseconds. */
  control: { delay: number; fault: Fault | '' | null };
  close(): Promise<void>;
}

async function send(response: Response, out: ServerResponse): Promise<void> {
  const body = Buffer.from(await response.arrayBuffer());
  out.writeHead(response.status, { ...Object.fromEntries(response.headers), 'content-length': body.length }).end(body);
}

/** Serves the sample league on loopback, in the place of the leagues' hosts. */
export async function serveSample({
  port = 0,
  ...options
}: SampleOptions & { port?: number } = {}): Promise<SampleServer> {
  const upstream = sampleUpstream(options);
  const requests: string[] = [];
  const control: SampleServer['control'] = { delay: 0, fault: null };

  async function answer(address: string, out: ServerResponse): Promise<unknown> {
    if (!URL.canParse(address)) return out.writeHead(400).end('Ask for /HOST/PATH?QUERY.');
    const { delay, fault } = control;
    requests.push(address);
    if (delay) await sleep(delay, undefined, { ref: false });
    if (!fault) return send(upstream(new URL(address)), out);
    if (!Object.hasOwn(FAULTS, fault))
      throw new RangeError(`control.fault is one of ${Object.keys(FAULTS).join(', ')}.`);
    return FAULTS[fault](out);
  }

  const server = createServer((request, out) => {
    answer(`https:/${request.url}`, out).catch((error: unknown) => {
      console.error(error);
      out.writeHead(500).end(String(error));
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    control,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
