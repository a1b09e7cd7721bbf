import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  ahl,
  faceoff,
  feedsOf,
  gameViews,
  goal,
  goalieChange,
  ohl,
  penalty,
  penaltyShot,
  person,
  pwhl,
  shootout,
  shot,
  summaryOf,
} from './invented.js';

const [HOME, AWAY] = [1, 2];
const [LEFT, RIGHT] = [
  [90, 150],
  [510, 150],
];
const gameOf = (events, { league = ahl, options, ...summary } = {}) =>
  league.playByPlay(feedsOf(gameViews(events, summary)), 77, options);
const playsOf = async (...args) => (await gameOf(...args)).plays;
const attempts = async (field, ...args) =>
  (await playsOf(...args)).filter((play) => play.result).map((play) => play[field]);

test("Canvas: (300, 150) is centre ice, and the visitors' (567, 150) is the net", async () => {
  const plays = await playsOf([shot('1 1:00', AWAY, [300, 150]), shot('1 2:00', AWAY, [567, 150])]);
  assert.deepEqual(
    plays.map(({ x, y, distance, zone }) => [x, y, distance, zone]),
    [
      [0, 0, 89, 'neutral'],
      [89, 0, 0, 'offensive'],
    ],
  );
});

test('home shots are turned, not mirrored, and have a distance and an angle', async () => {
  const [{ x, y, distance, angle }] = await playsOf([shot('1 1:00', HOME, [84, 210])]);
  assert.deepEqual([x, y, distance, angle], [72, 17, 24, 45]);
});

test('a period drawn with the ends changed is turned back, faceoffs too', async () => {
  const events = [
    shot('1 1:00', HOME, LEFT),
    faceoff('2 0:30', [457, 49]),
    shot('2 1:00', HOME, RIGHT),
    shot('2 2:00', AWAY, LEFT),
  ];
  assert.deepEqual(
    (await playsOf(events)).map(({ x, y }) => [x, y]),
    [
      [70, 0],
      [69, 22],
      [70, 0],
      [70, 0],
    ],
  );
});

test("a lone clearance and a long empty-net goal stay in the shooter's own end; a goal past a goalie does not", async () => {
  const usual = (minute) => ['10', '20', '30'].map((second) => shot(`3 ${minute}:${second}`, HOME, LEFT));
  const events = [
    usual(1),
    shot('3 2:00', HOME, RIGHT),
    usual(3),
    goal('3 4:00', HOME, RIGHT),
    goal('3 19:00', HOME, RIGHT, { isEmptyNet: '1' }),
  ];
  assert.deepEqual(await attempts('x', events), [70, 70, 70, -70, 70, 70, 70, 70, -70]);
});

test('a goal and its shot are one row, with the running score, game seconds and who was on the ice', async () => {
  const plays = await playsOf([goal('2 3:20', AWAY, RIGHT, { on: [5, 4] }), shot('3 0:10', HOME, LEFT)]);
  const [{ type, shotType, goalieId, assistIds, gameSeconds, strength, onIce }] = plays;
  assert.deepEqual(
    [type, shotType, goalieId, assistIds, gameSeconds, strength],
    ['goal', 'tip-in', 100, [202], 1400, '5v4'],
  );
  assert.deepEqual(onIce.home, [101, 102, 103, 104, 100]);
  assert.deepEqual(
    plays.map((play) => [play.awayScore, play.homeScore]),
    [
      [1, 0],
      [1, 0],
    ],
  );
});

test('keepGoalShots keeps both rows, and only one has a result', async () => {
  const plays = await playsOf([goal('1 3:20', AWAY, RIGHT)], { options: { keepGoalShots: true } });
  assert.deepEqual(
    plays.map(({ type, result, x, awayScore }) => [type, result, x, awayScore]),
    [
      ['shot', null, 70, 0],
      ['goal', 'goal', 70, 1],
    ],
  );
});

test('a goal whose time was corrected still takes its shot, and leaves the save before it', async () => {
  const [[tap], [, credited]] = [goal('1 3:18', AWAY, RIGHT), goal('1 3:20', AWAY, RIGHT)];
  assert.deepEqual(await attempts('result', [tap, shot('1 3:20', AWAY, RIGHT), credited]), ['saved', 'goal']);
});

test('a penalty shot is one attempt, and the foul behind it gives no power play', async () => {
  const foul = penalty('1 5:00', AWAY, 2, { isPowerPlay: false });
  const plays = await playsOf([
    penaltyShot('1 5:00', HOME, true),
    foul,
    goal('1 5:00', HOME, LEFT),
    shot('1 5:30', HOME, LEFT),
  ]);
  assert.deepEqual(
    plays.filter((play) => play.result).map((play) => [play.result, play.penaltyShot, play.strength]),
    [
      ['goal', true, '1v0'],
      ['saved', false, '5v5'],
    ],
  );
});

test('Shootout goals: attempts come last and count toward nothing', async () => {
  const summary = { status: 'Final SO', score: [1, 0], hasShootout: true };
  const { game, plays, published } = await gameOf(
    [shootout(HOME, true), faceoff('4 2:00'), shootout(AWAY, false)],
    summary,
  );
  assert.deepEqual(
    plays.slice(1).map((play) => [play.periodType, play.result, play.homeScore]),
    [
      ['shootout', 'goal', 0],
      ['shootout', 'saved', 0],
    ],
  );
  assert.deepEqual([game.period.type, game.winner, game.goals, published.shots], ['shootout', 'home', [], false]);
});

test("a block in overtime, whose period is spelled OT2, is the shooter's attempt in period 5", async () => {
  const [play] = await playsOf([shot('OT2 1:00', HOME, LEFT, { blocker: person(203) }, 'blocked_shot')], { season: 9 });
  assert.deepEqual(
    [play.period, play.periodType, play.gameSeconds, play.team, play.otherPlayerId],
    [5, 'overtime', 4860, 'ALD', 203],
  );
});

const homeShots = (...times) => times.map((when) => shot(when, HOME, LEFT));

for (const [name, events, expected, summary] of [
  [
    'Strength: a minor is 5v4 for one side and 4v5 for the other, across an intermission, until it ends',
    [penalty('1 19:00', AWAY), shot('2 0:30', AWAY, RIGHT), homeShots('1 19:00', '2 1:00', '2 1:01')],
    ['5v5', '4v5', '5v4', '5v5'],
  ],
  [
    'a power-play goal ends a minor',
    [penalty('1 1:00', AWAY), goal('1 1:30', HOME, LEFT, { isPowerPlay: '1' }), homeShots('1 1:40')],
    ['5v4', '5v5'],
  ],
  [
    'a power-play goal ends half of a double minor',
    [penalty('1 1:00', AWAY, 4), goal('1 1:30', HOME, LEFT, { isPowerPlay: '1' }), homeShots('1 3:29', '1 3:31')],
    ['5v4', '5v4', '5v5'],
  ],
  [
    'a major outlasts a goal, and a misconduct changes nothing',
    [
      penalty('1 1:00', AWAY, 5),
      penalty('1 1:00', AWAY, 10),
      goal('1 1:30', HOME, LEFT, { isPowerPlay: '1' }),
      homeShots('1 5:59', '1 6:01'),
    ],
    ['5v4', '5v4', '5v5'],
  ],
  [
    'a third penalty waits for the first to end',
    [
      ['1:00', '1:10', '1:20'].map((time) => penalty(`1 ${time}`, AWAY)),
      homeShots('1 1:30', '1 3:05', '1 4:59', '1 5:01'),
    ],
    ['5v3', '5v3', '5v4', '5v5'],
  ],
  [
    'a minor each makes it four on four, and a fight changes nothing',
    [
      penalty('1 1:00', HOME),
      penalty('1 1:00', AWAY),
      penalty('1 9:00', HOME, 5),
      penalty('1 9:00', AWAY, 5),
      homeShots('1 2:00', '1 10:00'),
    ],
    ['4v4', '5v5'],
  ],
  [
    'a short-handed goal ends the penalty in the PWHL',
    [penalty('1 1:00', HOME), goal('1 1:30', HOME, LEFT, { isShortHanded: '1' }), homeShots('1 1:40')],
    ['4v5', '5v5'],
    { league: pwhl },
  ],
  [
    'a short-handed goal ends no penalty in the AHL',
    [penalty('1 1:00', HOME), goal('1 1:30', HOME, LEFT, { isShortHanded: '1' }), homeShots('1 1:40')],
    ['4v5', '4v5'],
  ],
  [
    'regular-season overtime is three a side, and a penalty adds a skater',
    [penalty('4 1:00', AWAY), homeShots('4 0:30', '4 1:30')],
    ['3v3', '4v3'],
  ],
  [
    'playoff overtime is five a side',
    [penalty('4 1:00', AWAY), homeShots('4 0:30', '4 1:30')],
    ['5v5', '5v4'],
    { season: 9 },
  ],
  [
    'a goalie pulled late is marked, and is back for overtime',
    [goalieChange('3 18:00', HOME), homeShots('3 18:30', '4 0:30')],
    ['6*v5', '3v3'],
  ],
  [
    'a goalie who leaves early and is never seen to return has not left',
    [goalieChange('2 5:00', HOME), homeShots('2 9:00')],
    ['5v5'],
  ],
  [
    'an all-star game has no strength but at its goals',
    [homeShots('1 1:00'), goal('1 2:00', HOME, LEFT, { on: [3, 3] })],
    [null, '3v3'],
    { season: 30 },
  ],
]) {
  test(name, async () => assert.deepEqual(await attempts('strength', events.flat(), summary), expected));
}

test('an old game with goals alone publishes no shots and no places', async () => {
  const { published, plays } = await gameOf([goal('1 1:00', HOME)[1]]);
  assert.deepEqual(Object.values(published), [false, false, false, false, false, false]);
  assert.deepEqual([plays[0].x, plays[0].distance], [null, null]);
});

test('a game just begun is expected to publish what its league records', async () => {
  const kinds = async (league) => {
    const { published } = await gameOf([], { league, status: 'In Progress (19:40 remaining in 1st)' });
    return Object.keys(published).filter((kind) => published[kind]);
  };
  assert.deepEqual(await kinds(ohl), ['shots', 'faceoffs', 'coordinates']);
  assert.deepEqual(await kinds(pwhl), ['shots', 'blocks', 'faceoffs', 'hits', 'coordinates']);
});

test('a live summary has its clock, and what nobody counts is null', async () => {
  const feeds = feedsOf(gameViews([], { status: 'In Progress (2:43 remaining in 2nd)' }));
  const { game, stats, players } = await ahl.gameSummary(feeds, 77);
  assert.deepEqual([game.status, game.period.number, game.clock], ['live', 2, '2:43']);
  assert.deepEqual(
    [stats.home.shots, stats.home.hits, stats.home.blocks, stats.home.faceoffPct],
    [20, null, null, null],
  );
  assert.deepEqual([players[0].stats.toi, players[1].position, players[1].stats.savePct], [null, 'G', 0.9]);
});

test('shifts count up, in an overtime of five minutes or, in the playoffs, of twenty', async () => {
  const shifts = [
    { period: '1', start_time: '20:00', end_time: '19:15' },
    { period: '4', start_time: '04:00', end_time: '' },
  ];
  const gameshifts = { home: [{ player_id: 101, jersey_number: '1', shifts }], visitor: [] };
  const timesIn = async (season) => {
    const listed = await pwhl.shifts(feedsOf({ gameshifts, 'statviewfeed/gameSummary': summaryOf({ season }) }), 77);
    return listed.map(({ team, start, end }) => [team, start, end]);
  };
  assert.deepEqual(await timesIn(8), [
    ['ALD', 0, 45],
    ['ALD', 60, null],
  ]);
  assert.deepEqual(await timesIn(9), [
    ['ALD', 0, 45],
    ['ALD', 960, null],
  ]);
});
