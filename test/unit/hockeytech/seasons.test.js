import assert from 'node:assert/strict';
import { test } from 'node:test';
import { feedsOf, ohl, pwhl, qmjhl, TEAMS } from './invented.js';

const idOf = async (key) => (await pwhl.season(feedsOf(), key)).id;

test('Playoff seasons: the PWHL on 2026-05-09 is in season 9, found from the list', async () => {
  assert.deepEqual(await pwhl.season(feedsOf(), { date: '2026-05-09' }), {
    ...{ id: 9, name: '2025-26', type: 'playoffs' },
    ...{ startYear: 2025, start: '2026-04-28', end: '2026-05-28' },
  });
});

test('seasons are newest first by date, whatever their ids, and a tie-break is no regular season', async () => {
  assert.deepEqual(
    (await pwhl.seasons(feedsOf())).map(({ id, name, type }) => `${id} ${name} ${type}`),
    [
      ...['10 2026-27 preseason', '9 2025-26 playoffs', '30 2025-26 other', '8 2025-26 regular'],
      ...['70 2024-25 other', '50 2024-25 regular', '1 2023-24 regular'],
    ],
  );
});

test('neither an all-star break nor an early pre-season displaces the season being played', async () => {
  assert.equal(await idOf({ date: '2026-02-11' }), 8);
  assert.equal(await idOf({ date: '2026-05-25' }), 9);
  assert.equal(await idOf({ date: '2026-08-01' }), 10);
});

test('between seasons it is the last that began, of the type asked for', async () => {
  assert.equal(await idOf({ date: '2025-08-01' }), 50);
  assert.equal(await idOf({ date: '2026-08-01', type: 'regular' }), 8);
});

test('a season is found by its years or its id, and playoffs by their regular season', async () => {
  assert.equal(await idOf({ startYear: 2023, type: 'regular' }), 1);
  assert.equal(await idOf({ id: 50 }), 50);
  assert.equal(await idOf({ id: 8, type: 'playoffs' }), 9);
});

test('a season that does not exist is named in the error', () =>
  assert.rejects(idOf({ startYear: 2019, type: 'playoffs' }), {
    code: 'not-found',
    message: 'The PWHL has no 2019-20 playoffs.',
  }));

test('teams have plain names, upper-case codes, divisions and conferences', async () => {
  const [, foxes, elks] = await ohl.teams(feedsOf(), { id: 8, startYear: 2025 });
  assert.deepEqual(
    [foxes.name, foxes.abbrev, foxes.division, foxes.conference],
    ['Birch Bay Foxes', 'BIR', 'East', 'Eastern'],
  );
  assert.equal(elks.conference, 'Western');
});

test('conferences filed as divisions are conferences, and a league of one group has none', async () => {
  const groups = async (league, rename) => {
    const teamsbyseason = TEAMS.map((team) => ({ ...team, division_long_name: rename(team.division_long_name) }));
    const [club] = await league.teams(feedsOf({ teamsbyseason }), { id: 8, startYear: 2025 });
    return [club.conference, club.division];
  };
  assert.deepEqual(await groups(qmjhl, (name) => name.replace(' Division', 'ern Conference')), ['Eastern', null]);
  assert.deepEqual(await groups(pwhl, () => 'PWHL'), [null, null]);
});

test('during the playoffs a team that missed them can still be named', async () => {
  const feeds = feedsOf({ teamsbyseason: ({ season_id }) => (season_id === '9' ? TEAMS.slice(0, 2) : TEAMS) });
  assert.equal((await ohl.directory(feeds, { date: '2026-05-09' })).length, 4);
});

test("a season that lists no teams yet takes the last one's names", async () => {
  const { id } = await ohl.season(feedsOf(), { startYear: 2024, type: 'regular' });
  const feeds = feedsOf({ teamsbyseason: ({ season_id }) => (season_id === String(id) ? TEAMS : []) });
  assert.equal((await ohl.directory(feeds, { date: '2026-01-10' })).length, 4);
});
