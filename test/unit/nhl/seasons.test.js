import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nhl } from '../../../src/leagues/nhl/index.ts';
import { feedsOf, FRANCHISES, list, standing } from './support.js';

const DAY = '2026-01-15';
const tableOf = (...standings) => nhl.standings(feedsOf({ [`standings/${DAY}`]: { standings } }), DAY);
const regular = (startYear) => nhl.season(feedsOf({}), { startYear, type: 'regular' });

test('a season is found by rule, with no request', async () => {
  const feeds = feedsOf({});
  for (const [key, expected] of [
    [{ id: 20242025 }, '2024-25 regular'],
    [{ startYear: 1999, type: 'playoffs' }, '1999-00 playoffs'],
    [{ date: '2031-01-15' }, '2030-31 regular'],
    [{ date: '2026-07-20' }, '2025-26 playoffs'],
    [{ date: '2026-07-20', type: 'regular' }, '2025-26 regular'],
    [{ date: '2020-12-01', type: 'regular' }, '2019-20 regular'],
    [{ date: '2005-01-15', type: 'regular' }, '2003-04 regular'],
  ]) {
    const { name, type } = await nhl.season(feeds, key);
    assert.equal(`${name} ${type}`, expected);
  }
  assert.deepEqual(feeds.urls, []);
});

test('around opening night the league’s list says whether the season has begun', async () => {
  const row = { id: 20302031, startDate: '2030-09-28T19:00:00', regularSeasonEndDate: '2031-04-10T22:00:00' };
  const on = async (date) => (await nhl.season(feedsOf({ season: list([row]) }), { date, type: 'regular' })).name;
  assert.deepEqual([await on('2030-09-27'), await on('2030-09-28')], ['2029-30', '2030-31']);
});

test('a season that was not played, or an id that is none, is not found', async () => {
  for (const key of [{ id: 20042005 }, { id: 20242026 }, { id: 5 }, { id: 20992100 }, { date: '1900-01-01' }]) {
    await assert.rejects(nhl.season(feedsOf({}), key), { code: 'not-found' });
  }
});

test('Utah has each season’s id and name', async () => {
  const utah = async (seasonId) => (await tableOf(standing('UTA', { seasonId }))).rows[0].team;
  const [first, second] = [await utah(20242025), await utah(20252026)];
  assert.deepEqual([first.id, first.name, second.id, second.name], [59, 'Utah Hockey Club', 68, 'Utah Mammoth']);
});

test('standings are in league order, and a division’s top three have no wild-card rank', async () => {
  const { rows } = await tableOf(
    standing('TOR', { leagueSequence: 2, wildcardSequence: 1 }),
    standing('BOS', { leagueSequence: 1, wildcardSequence: 0, clinchIndicator: 'y' }),
  );
  assert.deepEqual(
    rows.map(({ team, wildcardRank, clinch, gf }) => `${team.abbrev} ${wildcardRank} ${clinch} ${gf}`),
    ['BOS null y null', 'TOR 1 null null'],
  );
});

test('the playoff format, ties and overtime losses follow the era', async () => {
  const of = (seasonId) => tableOf(standing('TOR', { seasonId, ties: 2 }));
  const [today, bubble, nineties] = [await of(20252026), await of(20192020), await of(19951996)];
  assert.deepEqual(today.playoffs, { kind: 'wildcard', perDivision: 3, wildcards: 2 });
  assert.deepEqual(nineties.playoffs, { kind: 'top', scope: 'conference', spots: 8 });
  assert.equal(bubble.playoffs, null);
  assert.deepEqual(
    [today.rows[0].t, today.rows[0].otl, nineties.rows[0].t, nineties.rows[0].otl],
    [undefined, 1, 2, null],
  );
});

test('in summer the default is the last final standings, and a summer day’s are empty', async () => {
  const final = { standings: [standing('TOR', { gamesPlayed: 82 })] };
  for (const standings of [[], [standing('TOR', { seasonId: 20262027, gamesPlayed: 0 })]]) {
    const feeds = feedsOf({ 'standings/now': { standings }, 'standings/2026-04-17': final }, '2026-08-20T16:00Z');
    const { season, date, rows } = await nhl.standings(feeds, null);
    assert.deepEqual([season.name, date, rows[0].gp], ['2025-26', '2026-04-17', 82]);
  }
  const feeds = feedsOf({ 'standings/2026-07-20': { standings: [] } });
  assert.deepEqual([(await nhl.standings(feeds, '2026-07-20')).rows, feeds.urls.length], [[], 1]);
});

test('an old season’s standings are those of its last day', async () => {
  const feeds = feedsOf({
    'standings-season': { seasons: [{ id: 19951996, standingsEnd: '1996-04-14' }] },
    'standings/1996-04-14': { standings: [standing('HFD', { seasonId: 19951996 })] },
  });
  assert.equal((await nhl.standings(feeds, await regular(1995))).rows[0].team.name, 'Hartford Whalers');
});

test('without standings a season’s teams come from our table, with divisions only where they held', async () => {
  const [today, old] = await Promise.all([2025, 1990].map(async (year) => nhl.teams(feedsOf({}), await regular(year))));
  assert.deepEqual([today.length, today[0].division], [32, 'Pacific']);
  assert.deepEqual([old.length, old[0].division], [21, null]);
});

test('the directory adds a club that only the league’s list knows', async () => {
  const row = (id, triCode, fullName) => ({ id, triCode, fullName, franchiseId: id });
  const feeds = feedsOf({
    team: list([
      row(10, 'TOR', 'Toronto'),
      row(70, 'TBD', 'TBD'),
      row(98, '..', 'Odd'),
      row(99, 'ATS', 'Atlantis Eels'),
    ]),
    'standings/now': { standings: [standing('ATS', { placeName: 'Atlantis', teamCommonName: 'Eels' })] },
  });
  const added = (await nhl.directory(feeds, null)).slice(nhl.knownClubs.length);
  assert.deepEqual(
    added.map(({ id, name, nickname }) => [id, name, nickname]),
    [[99, 'Atlantis Eels', 'Eels']],
  );
});

test('a franchise lists its moves and renames, oldest first', async () => {
  const franchises = await nhl.franchises(feedsOf({ franchise: FRANCHISES }));
  assert.deepEqual(
    franchises.map(({ active, clubs }) => `${active} ${clubs.map((club) => club.abbrev)}`),
    ['true HFD,CAR', 'false OAK,CGS,CLE'],
  );
});
