import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { until } from './until.js';

/** A body of a real feed's size, which says what was asked for. */
export const echoOf = (url) =>
  url.endsWith('.HTM')
    ? `<html><table id="GameInfo"></table><script>document.title = 'ran'</script>${url}</html>`
    : JSON.stringify({ url, filler: '.'.repeat(200) });

/**
 * Stands in for every league's host behind a pass-through, and answers any address with an echo, typed as a page.
 * It takes the host from the path, or from the `Host` header. `answers` maps an address to a handler of its own.
 */
export async function standIn(create = createServer) {
  const requests = [];
  const answers = new Map();
  const server = create((request, response) => {
    const { host } = request.headers;
    const url = `https:/${host.startsWith('127.0.0.1') ? '' : `/${host}`}${request.url}`;
    requests.push({ url, headers: request.headers, servername: request.socket.servername });
    if (answers.has(url)) return answers.get(url)(response);
    response.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'league=1' }).end(echoOf(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return {
    port: server.address().port,
    requests,
    answers,
    close,
    asked: () => requests.splice(0).map(({ url }) => url),
  };
}

export const redirectTo = (location) => (response) => response.writeHead(307, { location }).end();

/** For programs that cannot be told to pick one. */
export async function freePort() {
  const { port, close } = await standIn();
  close();
  return port;
}

/** Starts a server and waits until `ready` stops failing. Gives a function that ends it, with its workers. */
export async function startProgram(program, words, ready, env = {}) {
  const path = `${process.env.PATH}:/usr/sbin`;
  const options = { detached: true, stdio: ['ignore', 'ignore', 'pipe'], env: { ...process.env, PATH: path, ...env } };
  const child = spawn(program, words, options);
  let log = '';
  child.stderr.on('data', (text) => (log = (log + text).slice(-4000)));
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  const running = () => child.exitCode === null && child.signalCode === null;
  const end = () => running() && process.kill(-child.pid);
  process.on('exit', end);
  await until(() => {
    assert.ok(running(), `${program} stopped:\n${log}`);
    return ready().then(Boolean, () => false);
  }, 60);
  return () => (end(), exited);
}
