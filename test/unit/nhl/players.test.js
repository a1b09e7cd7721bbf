import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nhl } from '../../../src/leagues/nhl/index.ts';
import { club, DRAFT_PICKS, draftRecord, feedsOf, HOME_PLAYER, list } from './support.js';

const season = await nhl.season(feedsOf({}), { startYear: 2025, type: 'regular' });
const person = { playerId: HOME_PLAYER, firstName: { default: 'Hob' }, lastName: { default: 'Home' } };
const playerOf = (more) =>
  nhl.player(feedsOf({ [`player/${HOME_PLAYER}/landing`]: { ...person, ...more } }), HOME_PLAYER);

test('a rookie has no seasons, career or games, and junior seasons do not count', async () => {
  const rookie = await playerOf({
    seasonTotals: [{ season: 20242025, gameTypeId: 2, leagueAbbrev: 'OHL', goals: 50 }],
  });
  assert.deepEqual([rookie.name, rookie.seasons, rookie.career, rookie.lastGames], ['Hob Home', [], null, []]);
});

test('a goalie’s game has its decision, saves and average', async () => {
  const line = { gameId: 1, gameDate: '2026-01-10', decision: 'O', shotsAgainst: 40, goalsAgainst: 2, toi: '60:00' };
  const [{ stats }] = (await playerOf({ position: 'G', last5Games: [line] })).lastGames;
  assert.deepEqual([stats.w, stats.otl, stats.saves, stats.savePct, stats.gaa], [0, 1, 38, 0.95, 2]);
});

test('a game log is newest first, and empty for a season with no games', async () => {
  const logOf = (body) => nhl.gameLog(feedsOf({ 'player/1/game-log/20252026/2': body }), 1, season);
  const gameLog = [1, 2].map((gameId) => ({ gameId, gameDate: `2026-01-0${gameId}` }));
  assert.equal((await logOf({ gameLog }))[0].gameId, 2);
  assert.deepEqual(await logOf({ seasonId: 20252026 }), []);
});

test('a name is searched for as text, and ids that arrive as strings become numbers', async () => {
  const hit = { playerId: '9000002', name: 'Hob Home', positionCode: 'L', teamAbbrev: null, lastTeamAbbrev: 'TOR' };
  const feeds = feedsOf({ 'api/v1/search/player?culture=en-us&limit=50&q=Hob+%26limit%3D1': [hit] });
  assert.deepEqual(await nhl.searchPlayers(feeds, 'Hob &limit=1'), [
    { id: HOME_PLAYER, name: 'Hob Home', number: null, position: 'LW', team: 'TOR', active: null },
  ]);
});

test('the league’s statistics take every page, and work without the bios', async () => {
  const page = (start) => nhl.resources['stats-summary'].url({ season: season.id, start }).split('/en/')[1];
  const row = (playerId) => ({ playerId, skaterFullName: 'Hob Home', points: playerId, teamAbbrevs: 'BOS, TOR' });
  const feeds = feedsOf({ [page(0)]: list([row(1), row(2)], 3), [page(2)]: list([row(3)], 3) });
  const table = await nhl.playerStats(feeds, { season, group: 'skaters', club: null });
  assert.deepEqual(
    table.map(({ team, stats }) => `${team} ${stats.pts} ${stats.g}`),
    ['TOR 3 null', 'TOR 2 null', 'TOR 1 null'],
  );
});

test('a club’s statistics take numbers and birth dates from its roster', async () => {
  const forwards = [{ ...person, id: HOME_PLAYER, sweaterNumber: 9, birthDate: '2001-02-03' }];
  const feeds = feedsOf({
    'club-stats/TOR/20252026/3': { skaters: [{ ...person, goals: 4 }], goalies: [] },
    'roster/TOR/20252026': { forwards, defensemen: [], goalies: [] },
  });
  const playoffs = { ...season, type: 'playoffs' };
  const [row] = await nhl.playerStats(feeds, { season: playoffs, group: 'skaters', club: club('TOR') });
  assert.deepEqual([row.name, row.number, row.birthDate, row.stats.g], ['Hob Home', 9, '2001-02-03', 4]);
});

test('a draft can be narrowed to a round, and a forfeited pick has no name', async () => {
  const feeds = feedsOf({ 'draft/picks/2030/all': DRAFT_PICKS });
  const [first, forfeited] = await nhl.draftPicks(feeds, 2030, 1);
  assert.deepEqual([first.name, first.position, first.heightInches, forfeited.name], ['Pim Prospect', 'C', 72, null]);
  assert.deepEqual(await nhl.draftPicks(feeds, 2030, 2), []);
});

test('a franchise’s draft history spans its clubs, without blank slots or supplemental drafts', async () => {
  const feeds = feedsOf({
    'draft?cayenneExp=draftedByTeamId=12': list([draftRecord(2001, 'CAR'), draftRecord(2031, null)]),
    'draft?cayenneExp=draftedByTeamId=34': list([
      draftRecord(1990, 'HFD'),
      draftRecord(1990, 'HFD', { supplementalDraft: 'Y' }),
    ]),
  });
  const picks = await nhl.draftRecords(feeds, { franchiseId: 26 });
  assert.deepEqual(
    picks.map(({ year, team }) => `${year} ${team}`),
    ['1990 HFD', '2001 CAR'],
  );
  await assert.rejects(nhl.draftRecords(feeds, { franchiseId: 999 }), { code: 'not-found' });
});

test('an id is read from the league’s own pages only', () => {
  for (const [kind, address, id] of [
    ['game', 'https://www.nhl.com/gamecenter/bos-vs-tor/2026/01/15/2025020900/playbyplay', 2025020900],
    ['game', 'https://www.nhl.com/scores/htmlreports/20252026/PL020900.HTM', 2025020900],
    ['player', 'https://www.nhl.com/fr/mapleleafs/player/hob-home-9000002', HOME_PLAYER],
    ['player', 'https://www.nhl.com/gamecenter/2025020900', null],
    ['player', 'https://example.org/player/9000002', null],
  ]) {
    assert.equal(nhl.idInUrl(kind, new URL(address)), id);
  }
});
