import assert from 'node:assert/strict';
import { sampleUpstream } from '../../../demo/sample/index.ts';
import { samplePicks } from '../../../demo/sample/picks.ts';
import { createLeagues } from '../../../src/leagues/index.ts';
import { directFeeds } from '../../support/direct-feeds.js';

export const leagues = createLeagues();

export const sum = (items, value) => items.reduce((total, item) => total + Number(value(item)), 0);

/** A sample league behind its real adapter. `ask` calls a method, and fails on a warning or an image's address. */
export function open(id, now, seed) {
  const time = { now };
  const upstream = sampleUpstream({ now: () => time.now, seed });
  function bodyOf(url) {
    const response = upstream(new URL(url));
    if (response.status === 307) return bodyOf(response.headers.get('location'));
    return response.ok ? response.text() : undefined;
  }
  async function ask(method, ...args) {
    const feeds = directFeeds(bodyOf, time.now);
    const result = await leagues[id][method](feeds, ...args);
    assert.deepEqual(feeds.warnings, []);
    // The NHL's directory holds the real clubs too.
    if (method !== 'directory') assert.doesNotMatch(JSON.stringify(result), /"(logo|logoDark|headshot)":"/);
    return result;
  }
  return { ask, time, picks: samplePicks(now, id, seed) };
}
