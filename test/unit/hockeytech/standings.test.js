import assert from 'node:assert/strict';
import { test } from 'node:test';
import { feedsOf, gameRow, ohl, pwhl, standingsOf, whl } from './invented.js';

const schedule = [
  gameRow(1, '2025-12-01', 1, 2, '4-1'),
  gameRow(2, '2025-12-02', 2, 1, '3-2 OT'),
  gameRow(3, '2025-12-03', 3, 1, '2-3 SO'),
  gameRow(4, '2026-03-01', 3, 4),
];

const line = (gp, wins, losses, ot, so, points, more) => ({
  ...{ games_played: gp, wins, losses, ot_losses: ot, shootout_losses: so, points },
  ...more,
});
const TABLE = standingsOf([
  [1, line('3', '2', '0', '1', '0', 5, { ot_wins: '0', shootout_wins: '1', streak: '2-0-1-0' }), 'xyz - '],
  [2, line('2', '1', '1', '0', '0', 2, { streak: '1-0-0-0', past_10: '1-1-0-0' }), 'x - '],
  [3, line('1', '0', '0', '0', '1', 1)],
  [4, line('0', '0', '0', '0', '0', 0), 'e - '],
]);
const views = { 'statviewfeed/teams': TABLE, schedule };

test('the table has clinch marks off the names, ranks in each group and the playoff format', async () => {
  const { rows, playoffs, season } = await ohl.standings(feedsOf(views), null);
  assert.deepEqual(
    rows.map((row) => [
      row.team.abbrev,
      row.clinch,
      row.leagueRank,
      row.conference,
      row.conferenceRank,
      row.divisionRank,
    ]),
    [
      ['ALD', 'p', 1, 'Eastern', 1, 1],
      ['BIR', 'x', 2, 'Eastern', 2, 2],
      ['CED', null, 3, 'Western', 1, 1],
      ['DOG', 'e', 4, 'Western', 2, 2],
    ],
  );
  assert.deepEqual([rows[0].rw, rows[0].pct, rows[2].otl, rows[3].pct, season.id], [1, 5 / 6, 1, null, 8]);
  assert.deepEqual(playoffs, { kind: 'top', scope: 'conference', spots: 8 });
});

test('home and away records and streaks come from the results', async () => {
  const [{ home, away, streak }] = (await ohl.standings(feedsOf(views), null)).rows;
  assert.deepEqual(
    [home, away, streak],
    [
      { w: 1, l: 0, otl: 0 },
      { w: 1, l: 0, otl: 1 },
      { type: 'W', count: 1 },
    ],
  );
});

test('results that do not add up to the table give no splits, and a run of points is no winning streak', async () => {
  for (const partial of [undefined, schedule.slice(0, 1)]) {
    const [first, second] = (await ohl.standings(feedsOf({ ...views, schedule: partial }), null)).rows;
    assert.deepEqual([first.pts, first.home, first.streak], [5, null, null]);
    assert.deepEqual(
      [second.streak, second.last10],
      [
        { type: 'W', count: 1 },
        { w: 1, l: 1, otl: 0 },
      ],
    );
  }
});

test('a result that the table has yet to count is left out of the splits', async () => {
  const ahead = [...schedule, gameRow(5, '2026-01-10', 1, 4, '0-5')];
  const [{ home }] = (await ohl.standings(feedsOf({ ...views, schedule: ahead }), null)).rows;
  assert.deepEqual(home, { w: 1, l: 0, otl: 0 });
});

test("a past day's table is worked out under each league's points system, with no clinch marks", async () => {
  const on = async (league) => (await league.standings(feedsOf(views), '2025-12-02')).rows.slice(0, 2);
  const brief = (rows) => rows.map((row) => [row.team.abbrev, row.gp, row.pts, row.gf, row.ga, row.clinch]);
  assert.deepEqual(brief(await on(ohl)), [
    ['ALD', 2, 3, 6, 4, null],
    ['BIR', 2, 2, 4, 6, null],
  ]);
  assert.deepEqual(
    (await on(pwhl)).map((row) => row.pts),
    [4, 2],
  );
});

test("a past day with no game since has the league's own table", async () => {
  const { rows, date } = await ohl.standings(feedsOf(views), '2025-12-20');
  assert.deepEqual([rows[0].clinch, date], ['p', '2025-12-20']);
});

test('a three-point table has no wins column, and its wins are added up', async () => {
  const row = {
    games_played: '9',
    regulation_wins: '4',
    non_reg_wins: '2',
    non_reg_losses: '1',
    losses: '2',
    points: '17',
  };
  const [first] = (await pwhl.standings(feedsOf({ 'statviewfeed/teams': standingsOf([[1, row]]) }), null)).rows;
  assert.deepEqual([first.w, first.rw, first.otl, first.pct, first.gf], [6, 4, 1, 17 / 27, null]);
});

test('until a game is played, the latest table is last season’s', async () => {
  const blank = standingsOf([[1, line('0', '0', '0', '0', '0', 0)]]);
  const feeds = feedsOf(
    { 'statviewfeed/teams': ({ season }) => (season === '8' ? blank : TABLE) },
    '2025-11-21T12:00:00Z',
  );
  assert.equal((await ohl.standings(feeds, null)).season.name, '2024-25');
});

test('a season whose format we do not know has no playoff line', async () => {
  const season = { id: 3, name: '2020-21', type: 'regular', startYear: 2020, start: null, end: null };
  assert.equal((await whl.standings(feedsOf(views), season)).playoffs, null);
});

test('when one team has a tie, the others have none and not an unknown number', async () => {
  const tied = standingsOf([
    [1, line('3', '2', '0', '0', '0', 5)],
    [2, line('2', '1', '1', '0', '0', 2)],
  ]);
  const { rows } = await ohl.standings(feedsOf({ 'statviewfeed/teams': tied }), null);
  assert.deepEqual(
    rows.map(({ t }) => t),
    [1, 0],
  );
});
