import { after } from 'node:test';
import { hockeyTech } from '../../../src/leagues/hockeytech/index.ts';
import { directFeeds } from '../../support/direct-feeds.js';
import { loadRecordings, replay } from '../../support/shared.js';

export const leagues = Object.fromEntries(['ahl', 'pwhl', 'ohl', 'whl', 'qmjhl'].map((id) => [id, hockeyTech(id)]));

/** Every HockeyTech recording, with its `query` and its `league`. */
export const recordings = loadRecordings()
  .filter(({ file }) => file.startsWith('hockeytech/'))
  .map((entry) => {
    const query = Object.fromEntries(new URL(entry.url).searchParams);
    return { ...entry, query, league: leagues[query.client_code.replace('lhjmq', 'qmjhl')] };
  });

export const server = await replay();
after(() => server.close());

export const replayed = (now = '2026-11-28T12:00:00Z') => directFeeds(server.url, now);
