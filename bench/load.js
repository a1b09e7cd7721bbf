// Servers to put under load, and the clients that do it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** Starts bench/server-process.js, and gives the function that sends it an order and awaits the result. */
export function serverProcess(t) {
  const options = { execArgv: ['--expose-gc'], serialization: 'advanced' };
  const child = fork(new URL('server-process.js', import.meta.url), options);
  t.after(() => child.kill());
  const ended = once(child, 'exit').then(([code]) => [[new Error(`The server ended with ${code}.`)]]);
  return async (...order) => {
    child.send(order);
    const [[result]] = await Promise.race([once(child, 'message'), ended]);
    if (result instanceof Error) throw result;
    return result;
  };
}

/** A GET over a bounded pool of kept-alive connections. The body stays as it was sent. */
export function client(t, maxSockets) {
  const agent = new Agent({ keepAlive: true, maxSockets });
  t.after(() => agent.destroy());
  return async (url, headers) => {
    const [response] = await once(
      get(url, { agent, headers: { 'accept-encoding': 'gzip, br', ...headers } }),
      'response',
    );
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  };
}
