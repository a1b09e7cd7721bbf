import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HockeyScraper } from '../../../src/core/index.ts';
import { hockey } from '../../support/cli.js';
import { answering, openSample } from './sample.js';

async function doctor(league, sample) {
  const { code, stdout } = await hockey(`${league} doctor -f json`, sample);
  const rows = JSON.parse(stdout);
  return { code, rows, feedsThatAre: (status) => rows.filter((row) => row.status === status).map((row) => row.feed) };
}

test('doctor asks for every feed, and tells those that fit from those that have changed or gone', async (t) => {
  const sample = await openSample(t, async (url, response) => {
    if (url.pathname.includes('/playoff-bracket/')) return Response.json({ rounds: [] });
    if (!url.pathname.endsWith('/season')) return response;
    return Response.json({ data: [...(await response.json()).data, { id: 'odd' }] });
  });
  const { code, rows, feedsThatAre } = await doctor('nhl', sample);
  assert.deepEqual([...new Set(rows.map((row) => row.feed))].sort(), new HockeyScraper('nhl', sample).feeds);
  assert.deepEqual([code, feedsThatAre('changed'), feedsThatAre('partly')], [5, ['bracket'], ['seasons']]);
  // The sample league prints no HTML reports.
  assert.deepEqual(feedsThatAre('missing').sort(), ['report-pl', 'report-ro', 'report-th', 'report-tv']);
  assert.deepEqual([feedsThatAre('not asked'), feedsThatAre('unreachable')], [[], []]);
  const asked = rows.map((row) => row.url);
  for (const url of asked) assert.equal(sample.requests.filter((other) => other === url).length, 1, url);
});

test('doctor leaves a host alone once it has asked for a pause', async (t) => {
  const sample = await openSample(t, answering(/./, '', { status: 429 }));
  const { code, feedsThatAre } = await doctor('nhl', sample);
  const hosts = sample.requests.map((url) => new URL(url).host);
  assert.deepEqual([code, feedsThatAre('ok'), hosts], [5, [], [...new Set(hosts)]]);
});
