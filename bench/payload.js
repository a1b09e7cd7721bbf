// How much data the five-tag page takes.
import { gzipSync } from 'node:zlib';
import { atMost, figure } from './rows.js';
import { FIVE, recordedLeague, relayOver, serve, textAt } from './stage.js';

async function gzipped(urls) {
  const texts = await Promise.all(urls.map(textAt));
  return texts.reduce((sum, text) => sum + gzipSync(text).length, 0);
}

export async function run(t) {
  const league = await recordedLeague(t);
  const relay = await serve(t, relayOver(league));
  const ours = await gzipped(FIVE.map(({ query }) => relay + query));
  const theirs = await gzipped(FIVE.map(({ feed }) => league.url + feed));
  const detail = `${figure(ours)} and ${figure(theirs)} bytes`;
  return [atMost(1 / 3, 'Data for the five-tag page, gzipped', "The feeds' own responses", ours / theirs, detail)];
}
