import { readFileSync } from 'node:fs';
import { after } from 'node:test';
import { loadMergedGame } from '../../../src/core/merged-game.ts';
import { createLeagues } from '../../../src/leagues/index.ts';
import { directFeeds } from '../../support/direct-feeds.js';
import { replay, shared } from '../../support/shared.js';

export const upstream = await replay();
after(() => upstream.close());

export const leagues = createLeagues();
export const feeds = () => directFeeds(upstream.url);
export const merged = (id, league = 'nhl') => loadMergedGame(leagues[league], feeds(), id);
export const recording = (path) => readFileSync(new URL(`recordings/${path}`, shared), 'utf8');
