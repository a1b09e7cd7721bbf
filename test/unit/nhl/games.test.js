import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nhl } from '../../../src/leagues/nhl/index.ts';
import { FRESH, gamesFreshness } from '../../../src/model/freshness.ts';
import { club, feedsOf, game, list, played, scoreDay, team, week } from './support.js';

const DAY = '2026-01-15';
const scoresOf = (...games) => nhl.scores(feedsOf({ [`score/${DAY}`]: scoreDay(DAY, games) }), DAY);
const read = async (row) => (await scoresOf(row)).games[0];
const inPeriod = (number, periodType) => ({ periodDescriptor: { number, periodType } });
const ids = ({ games }) => games.map(({ id }) => id);

test('a game that is live after midnight in New York is still listed, with or without the league’s "now"', async () => {
  const late = scoreDay(DAY, [played('LIVE', 1, 1, { startTimeUTC: '2026-01-16T02:30:00Z' })]);
  const tomorrow = scoreDay('2026-01-16', [game()], { prevDate: DAY });
  const now = '2026-01-16T05:10Z';
  for (const current of [late, undefined, tomorrow]) {
    const { from, games } = await nhl.scores(feedsOf({ 'score/now': current, [`score/${DAY}`]: late }, now), null);
    assert.deepEqual([from, games[0].date, games[0].status], [DAY, DAY, 'live']);
    assert.equal(gamesFreshness(games, Date.parse(now)), FRESH.live);
  }
});

test('last night’s games stay until the morning, and then today’s appear', async () => {
  const bodies = { [`score/${DAY}`]: scoreDay(DAY, []), 'score/2026-01-16': scoreDay('2026-01-16', []) };
  assert.equal((await nhl.scores(feedsOf(bodies, '2026-01-16T09:00Z'), null)).from, DAY);
  assert.equal((await nhl.scores(feedsOf(bodies, '2026-01-16T13:00Z'), null)).from, '2026-01-16');
});

test('"now" is asked again within minutes, however old its games are', async () => {
  const days = await scoresOf(played('OFF', 1, 2));
  const later = Date.parse('2026-02-01');
  assert.equal(nhl.resources.score.freshness(days, later, { date: 'now' }), FRESH.slow);
  assert.equal(nhl.resources.score.freshness(days, later, { date: DAY }), FRESH.settled);
});

test('in summer today is empty and names the next game day, whichever way "now" points', async () => {
  const around = { previous: '2026-06-14', next: '2026-09-19' };
  for (const current of [
    scoreDay(around.previous, [played('OFF', 1, 2)], { nextDate: around.next }),
    scoreDay(around.next, [game()], { prevDate: around.previous }),
  ]) {
    const days = await nhl.scores(feedsOf({ 'score/now': current }, '2026-07-20T16:00Z'), null);
    assert.deepEqual(days, { from: '2026-07-20', to: '2026-07-20', games: [], ...around });
  }
});

test('a start is an instant in UTC, and the day is the league’s', async () => {
  const { start, date } = await read(game({ startTimeUTC: '2026-11-02T00:00:00Z', gameDate: '2026-11-01' }));
  assert.deepEqual([start, date], ['2026-11-02T00:00:00Z', '2026-11-01']);
});

test('a postponed game has no score, no start and no fast polling', async () => {
  const found = await read(played('FUT', 0, 0, { gameScheduleState: 'PPD' }));
  assert.deepEqual([found.status, found.start, found.home.score], ['postponed', null, null]);
  assert.equal(gamesFreshness([found], Date.parse('2026-01-16T00:05Z')), FRESH.slow);
  assert.equal((await read(game({ gameScheduleState: 'CNCL' }))).status, 'cancelled');
  assert.equal((await read(game({ gameScheduleState: 'TBD' }))).start, null);
});

test('CRIT is live; OVER, FINAL and OFF are final; a state that we do not know is scheduled', async () => {
  const { games } = await scoresOf(
    ...['CRIT', 'OVER', 'FINAL', 'OFF', 'PRE', 'NEW'].map((state) => played(state, 1, 2)),
  );
  assert.deepEqual(
    games.map(({ status, winner }) => `${status} ${winner}`),
    ['live null', 'final home', 'final home', 'final home', 'scheduled null', 'scheduled null'],
  );
});

test('a state that we do not know hides no score of a game that has a period or an outcome', async () => {
  const { games } = await scoresOf(
    played('NEW', 1, 2, inPeriod(2, 'REG')),
    played('NEW', 1, 2, { gameOutcome: { lastPeriodType: 'REG' } }),
    played('PRE', 0, 0, inPeriod(1, 'REG')),
  );
  assert.deepEqual(
    games.map(({ status, home }) => `${status} ${home.score}`),
    ['live 2', 'final 2', 'scheduled null'],
  );
});

test('the clock of an intermission is not game time', async () => {
  const at = (timeRemaining, inIntermission) =>
    read(played('LIVE', 0, 0, { ...inPeriod(1, 'REG'), clock: { timeRemaining, inIntermission } }));
  const pause = await at('14:25', true);
  assert.deepEqual([pause.intermission, pause.clock, pause.period.number], [true, null, 1]);
  assert.equal((await at('07:12', false)).clock, '7:12');
});

test('a game that has just gone live may have no clock or period', async () => {
  const { status, clock, period } = await read(played('LIVE', 0, 0));
  assert.deepEqual([status, clock, period], ['live', null, null]);
});

test('period 5 is a second overtime in the playoffs and a shootout in the regular season', async () => {
  assert.deepEqual((await read(played('OFF', 2, 3, { period: 5, gameType: 3 }))).period, {
    number: 5,
    type: 'overtime',
  });
  assert.deepEqual((await read(played('OFF', 2, 3, { period: 5 }))).period, { number: 5, type: 'shootout' });
});

test('a shootout adds one to the winner’s score and nothing to the list of goals', async () => {
  const goal = (more) => ({ teamAbbrev: 'TOR', timeInPeriod: '01:30', homeScore: 1, awayScore: 0, ...more });
  const goals = [goal({ ...inPeriod(1, 'REG'), name: 'H. Home', strength: 'PP' }), goal(inPeriod(5, 'SO'))];
  const found = await read(played('OFF', 2, 3, { ...inPeriod(5, 'SO'), goals }));
  assert.deepEqual([found.away.score, found.home.score, found.period.type], [2, 3, 'shootout']);
  assert.deepEqual(
    found.goals.map(({ side, seconds, scorer, strength }) => [side, seconds, scorer.name, strength]),
    [['home', 90, 'H. Home', 'pp']],
  );
});

test('a team that is no club keeps the feed’s name and has no colour', async () => {
  const { type, away, home } = await read(
    game({ gameType: 19, awayTeam: { id: 9900, abbrev: 'ATL', placeName: { default: 'Atlantis' } } }),
  );
  assert.deepEqual([type, away.team.name, away.team.color], ['other', 'Atlantis', null]);
  assert.deepEqual([home.team.name, home.team.fr.name], ['Toronto Maple Leafs', 'Maple Leafs de Toronto']);
});

test('a team with only a place name, or only an id, is shown, and is not taken for a club with its letters', async () => {
  const { away, home } = await read(
    game({ awayTeam: { placeName: { default: 'Colombia' } }, homeTeam: { id: club('TOR').id } }),
  );
  assert.deepEqual([away.team.name, away.team.abbrev, away.team.color, away.team.id], ['Colombia', 'COL', null, null]);
  assert.equal(home.team.name, 'Toronto Maple Leafs');
});

test('a game with no start time stays on its day, even if the feed does not name the day', async () => {
  const { games } = await nhl.scores(feedsOf({ [`score/${DAY}`]: { games: [game({ startTimeUTC: null })] } }), DAY);
  assert.deepEqual([games[0].date, games[0].start, games[0].status], [DAY, null, 'scheduled']);
});

test('the scores and the schedule stand in for each other, and the first failure is told if both fail', async () => {
  const changed = { [`score/${DAY}`]: { moved: true } };
  const feeds = feedsOf({ ...changed, [`schedule/${DAY}`]: week({ [DAY]: [played('OFF', 1, 2)] }) });
  assert.equal((await nhl.scores(feeds, DAY)).games[0].home.score, 2);
  assert.match(feeds.warnings.join(), /score feed has changed shape.*Another feed was used/);
  assert.deepEqual(
    ids(await nhl.schedule(feedsOf({ [`score/${DAY}`]: scoreDay(DAY, [game()]) }), DAY, 1)),
    [2025020900],
  );
  await assert.rejects(nhl.scores(feedsOf(changed), DAY), { code: 'shape' });
});

test('without the list of a season’s games, the season is read week by week up to its end', async () => {
  const feeds = feedsOf({
    'schedule/2025-10-07': week({ '2025-10-07': [game({ id: 1 })] }, { nextStartDate: '2026-04-14' }),
    'schedule/2026-04-14': week(
      { '2026-04-14': [game({ id: 2 })], '2026-04-20': [game({ id: 3, gameType: 3 })] },
      { nextStartDate: '2026-04-21' },
    ),
  });
  const season = { id: 20252026, type: 'regular', startYear: 2025, start: '2025-10-07', end: '2026-04-17' };
  assert.deepEqual(ids({ games: await nhl.seasonSchedule(feeds, season, null) }), [1, 2]);
});

test('one odd game is skipped with a warning, and a day of them is an error', async () => {
  const feeds = feedsOf({ [`score/${DAY}`]: scoreDay(DAY, [{ id: 1 }, game()]) });
  assert.deepEqual(ids(await nhl.scores(feeds, DAY)), [2025020900]);
  assert.match(feeds.warnings[0], /Skipped 1 of 2 rows/);
  await assert.rejects(scoresOf({ id: 1 }), { code: 'shape' });
});

test('a series is told from the home team’s side', async () => {
  const seriesStatus = { round: 2, gameNumberOfSeries: 3, neededToWin: 4, topSeedWins: 2, bottomSeedWins: 0 };
  for (const seeds of [{ topSeedTeamAbbrev: 'BOS' }, { topSeedTeamId: club('BOS').id }, {}]) {
    const { series } = await read(game({ gameType: 3, seriesStatus: { ...seriesStatus, ...seeds } }));
    assert.deepEqual(series, { round: 2, gameNumber: 3, winsNeeded: 4, homeWins: 0, awayWins: 2 });
  }
});

test('a schedule steps by weeks from its first day and ends on its last', async () => {
  const feeds = feedsOf({
    'schedule/2026-01-15': week({ '2026-01-15': [game({ id: 1 })] }),
    'schedule/2026-01-22': week({ '2026-01-22': [game({ id: 2 })], '2026-01-25': [game({ id: 3 })] }),
  });
  const days = await nhl.schedule(feeds, DAY, 8);
  assert.deepEqual([ids(days), days.to, days.next], [[1, 2], '2026-01-22', '2026-01-25']);
  assert.deepEqual(feeds.paths(), ['schedule/2026-01-15', 'schedule/2026-01-22']);
});

test('a schedule in summer is empty and names the next game day', async () => {
  const feeds = feedsOf({ 'schedule/now': week({ '2026-09-19': [game()] }) }, '2026-07-20T16:00Z');
  const days = await nhl.schedule(feeds, null, 7);
  assert.deepEqual([days.from, days.games, days.next], ['2026-07-20', [], '2026-09-19']);
});

test('a week at the end of the calendar is not stepped from', async () => {
  const feeds = feedsOf({ 'schedule/now': week({ '9999-12-31': [game()] }) });
  assert.deepEqual(ids(await nhl.schedule(feeds, null, 30)), []);
  assert.deepEqual(feeds.paths(), ['schedule/now']);
});

test('a club’s old season is asked for under the name that it had then', async () => {
  const games = [
    game({ id: 2, gameDate: '1990-11-02' }),
    game({ id: 1, gameDate: '1990-11-01' }),
    game({ gameType: 1 }),
  ];
  const feeds = feedsOf({ 'club-schedule-season/HFD/19901991': { games } });
  const season = await nhl.season(feeds, { startYear: 1990, type: 'regular' });
  assert.deepEqual(ids({ games: await nhl.seasonSchedule(feeds, season, club('CAR')) }), [1, 2]);
});

test('the league’s season is one request, in UTC, without the games that a sweep never needed', async () => {
  const row = (id, easternStartTime, gameStateId) => ({
    ...{ id, season: 20252026, gameType: Math.floor(id / 1e4) % 100, gameDate: easternStartTime.slice(0, 10) },
    ...{ easternStartTime, gameStateId, homeTeamId: 10, visitingTeamId: 6, homeScore: 2, visitingScore: 1, period: 3 },
  });
  const sweep = [1, 2, 3, 4, 5].map((n) => row(2025030110 + n, `2026-04-2${n}T19:00:00`, n < 5 ? 7 : 1));
  const feeds = feedsOf({ 'game?cayenneExp=season=20252026': list([...sweep, row(2025020900, `${DAY}T19:00:00`, 7)]) });
  const games = await nhl.seasonSchedule(feeds, null, null);
  assert.deepEqual(ids({ games }), [2025020900, 2025030111, 2025030112, 2025030113, 2025030114]);
  assert.deepEqual([games[0].start, games[1].start], ['2026-01-16T00:00:00Z', '2026-04-21T23:00:00Z']);
  assert.deepEqual([games[0].home.team.abbrev, games[0].winner, feeds.urls.length], ['TOR', 'home', 1]);
});

test('a bracket names next games, and a team between rounds waits in the next one', async () => {
  const series = (seriesLetter, playoffRound, topSeedTeam, bottomSeedTeam, topSeedWins) => ({
    ...{ seriesLetter, playoffRound, topSeedTeam, bottomSeedTeam, topSeedWins, bottomSeedWins: 0 },
  });
  const newcomer = { id: 9900, abbrev: 'ATS', name: { default: 'Atlantis Eels' }, commonName: { default: 'Eels' } };
  const feeds = feedsOf(
    {
      'playoff-bracket/2026': {
        series: [
          series('A', 1, team('TOR'), team('BOS'), 2),
          series('B', 1, team('MTL'), newcomer, 4),
          series('I', 2, team('MTL'), { id: -1, abbrev: 'TBD' }, 0),
        ],
      },
      'schedule/now': week({ '2026-04-25': [], '2026-04-26': [game({ id: 2025030113, gameType: 3 })] }),
    },
    '2026-04-25T17:00Z',
  );
  const { rounds } = await nhl.bracket(feeds, await nhl.season(feeds, { date: '2026-04-25' }));
  const [open, swept, waiting] = rounds.flatMap((round) => round.series);
  assert.deepEqual([open.winner, open.nextGame.number, open.nextGame.date], [null, 3, '2026-04-26']);
  assert.deepEqual([swept.winner, swept.nextGame, swept.bottom.team.name], ['top', null, 'Atlantis Eels']);
  assert.deepEqual([waiting.top.team.abbrev, waiting.bottom.team, waiting.winner], ['MTL', null, null]);
  assert.deepEqual([open.feeders, waiting.feeders], [undefined, ['A', 'B']]);
});

test('a bracket that is not set has no rounds', async () => {
  const feeds = feedsOf({});
  assert.deepEqual((await nhl.bracket(feeds, await nhl.season(feeds, { date: DAY }))).rounds, []);
});
