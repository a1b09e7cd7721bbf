import assert from 'node:assert/strict';
import { test } from 'node:test';
import { samplePicks } from '../../../demo/sample/picks.ts';
import { nhl } from '../../../src/leagues/nhl/index.ts';
import { directFeeds } from '../../support/direct-feeds.js';
import { assertSound, survivesMutation } from '../../support/mutate.js';
import { DRAFT_PICKS, draftRecord, FRANCHISES, list, pathOf, REPLAY, sampleSource } from './support.js';

const now = Date.parse('2026-01-15T23:00Z');
const picks = samplePicks(now);
const sample = sampleSource(now);
const invented = {
  franchise: FRANCHISES,
  'draft/picks/2030/all': DRAFT_PICKS,
  'draft?cayenneExp=draftYear=1990': list([draftRecord(1990, 'HFD')]),
  'sprites/20252026/2025020900/ev7.json': REPLAY,
};

// The sample league has no images or links to damage, so whatever has the first field is given the others.
const LINK = 'https://example.org/a.svg';
const ANY_LINK = /"(https:|\/|a-1)[^"]*"/g;
const LINKS = {
  abbrev: { logo: LINK, darkLogo: LINK },
  teamName: { teamLogo: LINK },
  lastName: { headshot: LINK, teamLogo: LINK, playerSlug: 'a-1' },
  gameState: { gameCenterLink: '/gamecenter/1', threeMinRecap: '/video/1' },
};
function withLinks(_, value) {
  if (!value || typeof value !== 'object') return value;
  return Object.assign(value, ...Object.entries(LINKS).map(([field, links]) => (field in value ? links : {})));
}

async function source(url) {
  const body = JSON.stringify(invented[pathOf(url)]) ?? (await sample(url));
  return body && JSON.stringify(JSON.parse(body, withLinks));
}

const plain = directFeeds(source, now);
const season = await nhl.season(plain, { startYear: 2025, type: 'regular' });
const lastSeason = await nhl.season(plain, { startYear: 2024, type: 'regular' });
const club = (await nhl.directory(plain, null)).find(({ id }) => id === picks.team.id);

const CALLS = {
  seasons: (feeds) => nhl.seasons(feeds),
  'a season by date': (feeds) => nhl.season(feeds, { date: '2026-10-01' }),
  teams: (feeds) => nhl.teams(feeds, season),
  directory: (feeds) => nhl.directory(feeds, null),
  scores: (feeds) => nhl.scores(feeds, null),
  'playoff scores': (feeds) => nhl.scores(feeds, picks.playoffDay),
  schedule: (feeds) => nhl.schedule(feeds, null, 10),
  "a club's season": (feeds) => nhl.seasonSchedule(feeds, null, club),
  "the league's season": (feeds) => nhl.seasonSchedule(feeds, { ...lastSeason, type: 'playoffs' }, null),
  standings: (feeds) => nhl.standings(feeds, null),
  'the last day of standings': (feeds) => feeds.read(nhl.resources['standings-seasons'], {}),
  bracket: (feeds) => nhl.bracket(feeds, lastSeason),
  roster: (feeds) => nhl.roster(feeds, club, null),
  "a club's goalies": (feeds) => nhl.playerStats(feeds, { season, group: 'goalies', club }),
  "the league's skaters": (feeds) => nhl.playerStats(feeds, { season, group: 'skaters', club: null }),
  'a skater': (feeds) => nhl.player(feeds, picks.skater.id),
  'a goalie': (feeds) => nhl.player(feeds, picks.goalie.id),
  'game log': (feeds) => nhl.gameLog(feeds, picks.goalie.id, season),
  search: (feeds) => nhl.searchPlayers(feeds, picks.skater.name),
  'a finished game': (feeds) => nhl.gameSummary(feeds, picks.shootoutGame),
  'a live game': (feeds) => nhl.playByPlay(feeds, picks.liveGame),
  landing: (feeds) => feeds.read(nhl.resources.landing, { game: picks.finishedGame }),
  shifts: (feeds) => nhl.shifts(feeds, picks.liveGame),
  franchises: (feeds) => nhl.franchises(feeds),
  'draft picks': (feeds) => nhl.draftPicks(feeds, 2030, null),
  'draft records': (feeds) => nhl.draftRecords(feeds, { year: 1990 }),
  'goal replay': (feeds) => nhl.goalReplay(feeds, 2025020900, 7),
};

for (const [name, call] of Object.entries(CALLS)) {
  test(`damaged feeds give a result with https links, or a typed error: ${name}`, () =>
    survivesMutation(source, call, { now }));
}

test('no link that is not https gets through, in any feed', async () => {
  for (const bad of ['http://example.org/a.svg', 'javascript:alert(1)', '/"><b>']) {
    const feeds = directFeeds(async (url) => (await source(url))?.replace(ANY_LINK, JSON.stringify(bad)), now);
    for (const call of Object.values(CALLS)) assertSound(await call(feeds));
  }
});

test('those calls read every JSON resource, and the sample league gives no warning', async () => {
  const feeds = directFeeds(source, now);
  const { read } = feeds;
  const unread = new Set(Object.values(nhl.resources).map(({ name }) => name));
  feeds.read = (resource, args) => (unread.delete(resource.name), read(resource, args));
  for (const call of Object.values(CALLS)) await call(feeds);
  assert.deepEqual(
    [...unread].filter((name) => !name.includes('report')),
    [],
  );
  assert.deepEqual(feeds.warnings, []);
});
