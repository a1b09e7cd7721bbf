// A server in a process of its own, which its parent sets up and questions by messages. It runs the built package.
import { once } from 'node:events';
import { createServer } from 'node:http';

let now = 0;

const ORDERS = {
  async relay(options) {
    const { serveRelay } = await import('../dist/lib/src/relay/node.js');
    return (await serveRelay({ ...options, now: () => now })).url;
  },
  async bare({ headers, body }) {
    const server = createServer((_, response) => response.writeHead(200, headers).end(body));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${server.address().port}`;
  },
  clock: (time) => (now = time),
  cpuSeconds: () => Object.values(process.cpuUsage()).reduce((user, system) => user + system) / 1e6,
  /** What the process still holds, in bytes. Buffers are freed a moment after the collection that finds them. */
  async memory() {
    for (let pass = 0; pass < 3; pass++) await new Promise((resolve) => setTimeout(resolve, 50, globalThis.gc()));
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  },
};

process.on('message', async ([order, value]) => process.send([await ORDERS[order](value)]));
process.on('disconnect', () => process.exit());
