// Cached answers a second: a live scoreboard, from the relay and from a server that does nothing else.
import { connect } from 'node:net';
import { serveSample } from '../demo/sample/server.ts';
import { SAMPLE_NOW } from '../test/support/sample-relay.js';
import { client, serverProcess } from './load.js';
import { atLeast, figure, median, takeTurns } from './rows.js';

const PATH = '/v1/nhl/scores?brief=true';
const CONNECTIONS = 50;
const REQUESTS = 20_000;
const ROUNDS = 9;
const HEADERS = ['Accept: */*', 'Accept-Encoding: gzip, deflate, br, zstd', 'Origin: https://blog.example'];
const OK = Buffer.from('HTTP/1.1 200');

/** Bare sockets, since Node's own client is slower than either server and would make them look alike. */
function hammer(url, body) {
  const { hostname: host, port } = new URL(url);
  const request = Buffer.from([`GET ${PATH} HTTP/1.1`, `Host: ${host}:${port}`, ...HEADERS, '', ''].join('\r\n'));
  const tail = body.subarray(-8);
  let left = REQUESTS;
  const connection = () =>
    new Promise((resolve, reject) => {
      let starting = true;
      const next = () => (left-- > 0 ? socket.write(request) : socket.end(resolve));
      const callback = (length, buffer) => {
        if (starting && OK.compare(buffer, 0, OK.length) !== 0)
          reject(new Error(`${url} sent ${buffer.subarray(0, 12)}.`));
        starting = tail.compare(buffer, Math.max(0, length - tail.length), length) === 0;
        if (starting) next();
      };
      const socket = connect({ host, port, noDelay: true, onread: { buffer: Buffer.alloc(65_536), callback } }, next);
      socket.on('error', reject).setTimeout(30_000, () => socket.destroy(new Error(`${url} stopped answering.`)));
    });
  return Promise.all(Array.from({ length: CONNECTIONS }, connection));
}

export async function run(t) {
  const league = await serveSample({ now: () => SAMPLE_NOW });
  t.after(league.close);
  const [relay, bare] = [serverProcess(t), serverProcess(t)];
  await relay('clock', SAMPLE_NOW);
  const relayUrl = await relay('relay', { upstream: league.url });
  const { headers, body } = await client(t, 1)(relayUrl + PATH);
  for (const name of ['date', 'connection', 'keep-alive']) delete headers[name];
  const bareUrl = await bare('bare', { headers, body });

  const side = (server, url) => async () => {
    const [cpu, start] = [await server('cpuSeconds'), performance.now()];
    await hammer(url, body);
    const seconds = (performance.now() - start) / 1000;
    return { clock: REQUESTS / seconds, cpu: REQUESTS / ((await server('cpuSeconds')) - cpu) };
  };
  const results = await takeTurns(ROUNDS, { ours: side(relay, relayUrl), theirs: side(bare, bareUrl) });
  const row = (measure, what) => {
    const [ours, theirs] = [results.ours, results.theirs].map((rounds) =>
      median(rounds.map((round) => round[measure])),
    );
    const detail = `${figure(ours)} and ${figure(theirs)}, of ${figure(body.length)} bytes`;
    return atLeast(0.7, what, 'Bare node:http sending the same bytes', ours / theirs, detail);
  };
  return [row('clock', 'Cached answers a second'), row('cpu', "Cached answers a second of the server's CPU time")];
}
