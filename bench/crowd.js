// What a crowd costs the league: a minute of one live scoreboard, on a clock that the benchmark moves.
import { serveSample } from '../demo/sample/server.ts';
import { FRESH } from '../src/model/freshness.ts';
import { SAMPLE_NOW } from '../test/support/sample-relay.js';
import { client } from './load.js';
import { atMost } from './rows.js';
import { relayOver, serve } from './stage.js';

const READERS = 5000;
const SECONDS = 60;
const CONNECTIONS = 250;

/** All arrive together at a cold relay. From then on each asks every 15 s, at a second of their own. */
async function upstreamRequests(t, readers) {
  let second = 0;
  const now = () => SAMPLE_NOW + second * 1000;
  const league = await serveSample({ now });
  t.after(league.close);
  league.control.delay = 150;
  const url = `${await serve(t, relayOver(league, { now }))}/v1/nhl/scores?brief=true`;
  const get = client(t, CONNECTIONS);
  const etags = Array(readers).fill('');

  async function poll(reader) {
    const { status, headers } = await get(url, { 'if-none-match': etags[reader] });
    if (status !== 200 && status !== 304) throw new Error(`A reader got HTTP ${status}.`);
    etags[reader] = headers.etag;
  }
  for (; second < SECONDS; second++) {
    const due = [...etags.keys()].filter((reader) => second === 0 || reader % FRESH.live === second % FRESH.live);
    await Promise.all(due.map(poll));
  }
  return league.requests.length;
}

export async function run(t) {
  const one = await upstreamRequests(t, 1);
  const all = await upstreamRequests(t, READERS);
  const what = 'Upstream requests for 5,000 readers of one live scoreboard';
  return [atMost(1, what, 'For one reader', all / one, `${all} and ${one} in ${SECONDS} s`)];
}
