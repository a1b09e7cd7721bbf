import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FRESH } from '../../../src/model/freshness.ts';
import {
  ahl,
  bracketOf,
  feedsOf,
  gameRow,
  NOW,
  pwhl,
  scorebarRow,
  seasonRow,
  SEASONS,
  table,
  viewsAsked,
} from './invented.js';

const TODAY = '2026-01-10';
const gameIn = async (state) =>
  (await ahl.scores(feedsOf({ scorebar: [scorebarRow(1, TODAY, state)] }), null)).games[0];
const state = (GameStatus, GameStatusStringLong, Period, GameClock, more) => ({
  GameStatus,
  GameStatusStringLong,
  Period,
  GameClock,
  ...more,
});
const LEAD = { HomeGoals: '3', VisitorGoals: '2' };

for (const [name, row, expected] of [
  ['a game in play has its clock', state('2', '07:05 2nd', '2', '07:05'), ['live', 2, 'regulation', '7:05', false]],
  ['status 10 is an intermission', state('10', 'End of 2nd', '2', '14:25'), ['live', 2, 'regulation', null, true]],
  ['a clock resting at 0:00 is an intermission', state('2', '', '1', '00:00'), ['live', 1, 'regulation', null, true]],
  [
    '20:00 of the third is the second intermission',
    state('2', '', '3', '20:00'),
    ['live', 2, 'regulation', null, true],
  ],
  ['20:00 of the first is no intermission', state('2', '', '1', '20:00'), ['live', 1, 'regulation', '20:00', false]],
  [
    'a decided game at 0:00 is no intermission',
    state('2', '', '3', '00:00', LEAD),
    ['live', 3, 'regulation', '0:00', false],
  ],
  [
    'an unofficial final is final',
    state('3', 'Unofficial Final', '3', '00:00', LEAD),
    ['final', 3, 'regulation', null, false],
  ],
  [
    'a shootout for practice decides nothing',
    state('4', 'Final SO', '3', '00:00', { HomeGoals: '4' }),
    ['final', 3, 'regulation', null, false],
  ],
  ['a forfeit is final', state('5', 'Home Forfeit', '3', '00:00', LEAD), ['final', 3, 'regulation', null, false]],
  [
    'period 5 is a second overtime',
    state('4', 'Final 2nd OT', '5', '00:00', LEAD),
    ['final', 5, 'overtime', null, false],
  ],
  [
    'a shootout is told by its label',
    state('4', 'Final SO', '4', '00:00', LEAD),
    ['final', 5, 'shootout', null, false],
  ],
]) {
  test(name, async () => {
    const { status, period, clock, intermission } = await gameIn(row);
    assert.deepEqual([status, period.number, period.type, clock, intermission], expected);
  });
}

test('a game to come has a start in UTC, records, and no score or period', async () => {
  const { start, home, period } = await gameIn();
  assert.deepEqual(
    [start, home.score, home.record, period],
    ['2026-01-11T03:30:00Z', null, { w: 5, l: 4, otl: 3 }, null],
  );
});

test('a postponed game, and one whose time is not set, have no start', async () => {
  const postponed = await gameIn({ GameStatusStringLong: 'Postponed' });
  assert.deepEqual([postponed.status, postponed.start, postponed.home.score], ['postponed', null, null]);
  assert.equal((await gameIn({ TimeTbd: '1' })).start, null);
});

test('Midnight: a game in the west is still the day’s after midnight, and polled fast, until the morning', async () => {
  const scorebar = [scorebarRow(1, TODAY, state('2', '', '3', '05:00')), scorebarRow(2, '2026-01-11')];
  const night = await ahl.scores(feedsOf({ scorebar }, '2026-01-11T00:10:00-05:00'), null);
  const morning = await ahl.scores(feedsOf({ scorebar }, '2026-01-11T08:00:00-05:00'), null);
  assert.deepEqual([night.games[0].id, night.next, morning.games[0].id], [1, '2026-01-11', 2]);
  assert.equal(ahl.resources.scorebar.freshness(night.games, Date.parse(NOW), {}), FRESH.live);
  assert.equal(ahl.resources.schedule.freshness(night.games, Date.parse(NOW), {}), FRESH.slow);
});

test("today's record is not shown beside a result that a later one has overtaken", async () => {
  const final = state('4', 'Final', '3', '00:00', LEAD);
  const scorebar = [scorebarRow(1, '2026-01-09', final), scorebarRow(2, TODAY, final, [1, 3])];
  const [{ home, away }] = (await ahl.scores(feedsOf({ scorebar }), '2026-01-09')).games;
  assert.deepEqual([home.record, away.record?.w], [null, 5]);
});

test("shots come from the day's own feed, and the score stands without it", async () => {
  const scorebar = [scorebarRow(1, TODAY, state('2', '', '2', '03:00', LEAD))];
  const gamesbydate = [gameRow(1, TODAY, 1, 2, '1-0', { home_shots: '12', visiting_shots: '0' })];
  const [full] = (await ahl.scores(feedsOf({ scorebar, gamesbydate }), null)).games;
  const [bare] = (await ahl.scores(feedsOf({ scorebar }), null)).games;
  assert.deepEqual([full.home.score, full.home.shots, full.away.shots], [3, 12, 0]);
  assert.deepEqual([bare.home.score, bare.home.shots], [3, null]);
});

test('a distant day needs neither the scorebar nor a whole season, and its local time is read in its zone', async () => {
  const local = { GameDateISO8601: undefined, schedule_time: '19:00:00', timezone: 'America/St_Johns' };
  const feeds = feedsOf({
    gamesbydate: [
      gameRow(1, '2026-03-20', 1, 2, '', local),
      gameRow(2, '2026-03-20', 3, 4, '', { ...local, timezone: 'PCT' }),
    ],
    gamesperday: ['2026-03-17', '2026-03-20', '2026-03-24'].map((date_played) => ({ date_played, numberofgames: '1' })),
  });
  const { games, previous, next } = await ahl.scores(feeds, '2026-03-20');
  assert.deepEqual(
    games.map((game) => game.start),
    ['2026-03-20T21:30:00Z', null],
  );
  assert.deepEqual(
    [previous, next, games[0].home.team.logo],
    ['2026-03-17', '2026-03-24', 'https://logos.example/1.png'],
  );
  assert.ok(!viewsAsked(feeds).some((view) => view === 'scorebar' || view === 'schedule'));
});

test('Summer: a day with no games names the next game day', async () => {
  const scorebar = [
    scorebarRow(1, '2026-05-20', state('4', 'Final', '3', '00:00', LEAD)),
    scorebarRow(2, '2026-11-21'),
  ];
  const { games, previous, next } = await ahl.scores(feedsOf({ scorebar }, '2026-07-15T12:00:00Z'), null);
  assert.deepEqual([games, previous, next], [[], '2026-05-20', '2026-11-21']);
});

const BY_SEASON = {
  8: [gameRow(1, TODAY, 1, 2), gameRow(2, '2026-04-25', 3, 4), gameRow(3, '2026-04-26', 1, 3)],
  9: [gameRow(902, '2026-05-02', 1, 2, '0-1', { season_id: '9' })],
  50: [gameRow(4, '2025-01-10', 1, 2, '2-1', { season_id: '50' })],
};
const schedule = ({ season_id }) => BY_SEASON[season_id] ?? [];

test('a range runs from the regular season into the playoffs, whose games carry their series', async () => {
  const { games } = await pwhl.schedule(feedsOf({ schedule, brackets: bracketOf([1, 0, 0]) }), '2026-04-26', 10);
  assert.deepEqual(
    games.map(({ id, type }) => `${id} ${type}`),
    ['3 regular', '902 playoffs'],
  );
  assert.deepEqual(games[1].series, { round: 1, gameNumber: 2, winsNeeded: 3, homeWins: 1, awayWins: 1 });
});

test("a club's season has its playoffs, only its own games, and tonight's live state", async () => {
  const scorebar = [scorebarRow(1, TODAY, state('2', '', '2', '03:00', LEAD))];
  const games = await ahl.seasonSchedule(feedsOf({ schedule, scorebar }), null, { id: 1 });
  assert.deepEqual(
    games.map(({ id, status }) => `${id} ${status}`),
    ['1 live', '3 scheduled', '902 final'],
  );
});

test('in summer the coming season is shown once it has games, and the last until then', async () => {
  const seasons = [seasonRow(11, '2026-27 Regular Season', '2026-12-01', '2027-04-30'), ...SEASONS];
  const firstId = async (coming) => {
    const views = { seasons, schedule: (query) => (query.season_id === '11' ? coming : schedule(query)) };
    return (await ahl.seasonSchedule(feedsOf(views, '2026-07-15T12:00:00Z'), null, null))[0].id;
  };
  assert.equal(await firstId([gameRow(50, '2026-12-02', 1, 2)]), 50);
  assert.equal(await firstId([]), 1);
});

test("the printed schedule's days get their year from the weekday", async () => {
  const prop = { home_team_city: { teamLink: '1' }, visiting_team_city: { teamLink: '2' } };
  const row = (game_id, date_with_day, game_status) => ({ prop, row: { game_id, date_with_day, game_status } });
  const printed = table([row('1', 'Sat, Nov 22', '12:05 pm CST'), row('2', 'Sun, Apr 5', '7:00 pm PCT')]);
  const games = await ahl.seasonSchedule(
    feedsOf({ 'statviewfeed/schedule': printed }),
    { id: 8, startYear: 2025 },
    null,
  );
  assert.deepEqual(
    games.map(({ date, start, home }) => [date, start, home.team.abbrev]),
    [
      ['2025-11-22', '2025-11-22T18:05:00Z', 'ALD'],
      ['2026-04-05', null, 'ALD'],
    ],
  );
});

const PLAYOFFS = { id: 9, name: '2025-26', type: 'playoffs', startYear: 2025 };

test('a team in a bracket has the nickname that follows its city, or else none', async () => {
  const brackets = bracketOf([1]);
  Object.assign(brackets.teams[1], { name: 'Grand Falls Ice Owls', city: 'Grand Falls' });
  Object.assign(brackets.teams[2], { name: 'Twin Lakes Herons', city: 'T. Lakes' });
  const [{ top, bottom }] = (await pwhl.bracket(feedsOf({ brackets }), PLAYOFFS)).rounds[0].series;
  assert.deepEqual([top.team.nickname, bottom.team.nickname], ['Ice Owls', null]);
});

test('an open series names its next game, and a round to come has no teams', async () => {
  const { rounds } = await pwhl.bracket(feedsOf({ brackets: bracketOf([1, 2, 1, 0, 0]) }), PLAYOFFS);
  const [{ top, bottom, winner, nextGame }] = rounds[0].series;
  assert.deepEqual([rounds[0].name, top.wins, bottom.wins, winner], ['Semi-Finals', 2, 1, null]);
  assert.deepEqual(nextGame, { id: 904, number: 4, date: '2026-05-04', start: '2026-05-04T23:00:00Z', live: false });
  assert.deepEqual([rounds[1].series[0].top.team, rounds[1].series[0].bottom.team], [null, null]);
});

test('a won series has no next game, and a length that the results contradict is dropped', async () => {
  const seriesOf = async (winners) =>
    (await pwhl.bracket(feedsOf({ brackets: bracketOf(winners) }), PLAYOFFS)).rounds[0].series[0];
  const [sweep, longer] = [await seriesOf([2, 2, 2, 0]), await seriesOf([1, 1, 1, 1])];
  assert.deepEqual([sweep.winner, sweep.winsNeeded, sweep.nextGame], ['bottom', 3, null]);
  assert.deepEqual([longer.winner, longer.winsNeeded], ['top', null]);
});

test('playoffs that are not set have no rounds', async () => {
  for (const brackets of [[], { teams: [], rounds: [] }]) {
    assert.deepEqual((await pwhl.bracket(feedsOf({ brackets }), PLAYOFFS)).rounds, []);
  }
});
