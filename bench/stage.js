// The servers that the benchmarks stand on. Each takes the group's `t`, and closes when the group ends.
import { gzipSync } from 'node:zlib';
import { listen, relayListener } from '../src/relay/node.ts';
import { launch } from '../test/support/browser.js';
import { RECORDED_NOW } from '../test/support/five-tags.js';
import { loadRecordings, replay } from '../test/support/shared.js';

/** For each of the five tags, the relay's query and the one feed that a plain element would need. */
export const FIVE = [
  ['schedule?date=2025-03-14', 'schedule/2025-03-14'],
  ['scores?brief=true&date=2025-03-14', 'score/2025-03-14'],
  ['standings?date=2026-04-17', 'standings/2026-04-17'],
  ['player?player=8478427', 'player/8478427/landing'],
  ['shots?game=2025020734', 'gamecenter/2025020734/play-by-play'],
].map(([query, feed]) => ({ query: `/v1/nhl/${query}`, feed: `/api-web.nhle.com/v1/${feed}` }));

export async function serve(t, listener) {
  const server = await listen(listener);
  t.after(server.close);
  return server.url;
}

/**
 * The recordings, with no white space, as the NHL sends them. The scoreboard also reads that day's standings for the
 * teams' records. Those of four days earlier stand in, so that our side does not get off lightly.
 */
export async function recordedLeague(t) {
  const all = loadRecordings();
  const earlier = all.find(({ url }) => url.endsWith('/standings/2025-03-10'));
  const entries = [...all, { ...earlier, url: earlier.url.replace('03-10', '03-14') }]
    .filter(({ url }) => url.startsWith('https://api-web.nhle.com/'))
    .map((entry) => {
      let body;
      return { ...entry, body: () => (body ??= JSON.stringify(JSON.parse(entry.body()))) };
    });
  const league = await replay({ entries });
  t.after(league.close);
  return league;
}

export const relayOver = (league, options) =>
  relayListener({ upstream: league.url, now: () => RECORDED_NOW, ...options });

/** A listener for fixed texts by path, which it sends gzipped to any origin. */
export function files(texts) {
  const bodies = new Map(Object.entries(texts).map(([path, text]) => [path, gzipSync(text)]));
  return ({ url }, response) => {
    const path = url.split('?')[0];
    const type = path.endsWith('.js') ? 'text/javascript' : path.includes('/v1/') ? 'application/json' : 'text/html';
    const headers = { 'content-type': type, 'content-encoding': 'gzip', 'access-control-allow-origin': '*' };
    if (bodies.has(path)) response.writeHead(200, headers).end(bodies.get(path));
    else response.writeHead(404).end();
  };
}

export async function openBrowser(t) {
  const browser = await launch();
  t.after(() => browser.close());
  return browser;
}

/** A side that failed would be quick and small, so no benchmark goes on after one. */
export async function textAt(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered with HTTP ${response.status}: ${await response.text()}`);
  return response.text();
}
