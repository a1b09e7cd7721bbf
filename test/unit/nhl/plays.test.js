import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nhl } from '../../../src/leagues/nhl/index.ts';
import { AWAY_PLAYER, event, feedsOf, game, HOME_PLAYER, list, playByPlay, played, REPLAY, team } from './support.js';

const ID = 2025020900;
const feedsFor = (bodies) =>
  feedsOf(Object.fromEntries(Object.entries(bodies).map(([name, body]) => [`gamecenter/${ID}/${name}`, body])));
const playsOf = async (...events) => (await nhl.playByPlay(feedsFor({ 'play-by-play': playByPlay(events) }), ID)).plays;
const shot = (owner, xCoord, yCoord, more) => event('shot-on-goal', owner, { xCoord, yCoord, zoneCode: 'O' }, more);
const homeGoal = (more) => event('goal', 'TOR', { scoringPlayerId: HOME_PLAYER, goalieInNetId: 1 }, more);
const places = (plays) => plays.map(({ x, y }) => [x, y]);

test('with no defending side the shots tell the direction, and a long empty-net goal stays in its own end', async () => {
  const long = event('goal', 'TOR', { xCoord: 60, yCoord: 5, zoneCode: 'D' }, { situationCode: '0651' });
  const plays = await playsOf(shot('TOR', -70, 10), shot('BOS', 50, 3), long);
  assert.deepEqual(places(plays).flat(), [70, -10, 50, 3, -60, -5]);
  assert.deepEqual([plays[2].emptyNet, plays[2].strength, plays[2].zone], [true, '5v6*', 'defensive']);
});

test('with no defending side and no zones either, most shots decide the direction', async () => {
  const plays = await playsOf(...[-70, -60, 40].map((xCoord) => event('shot-on-goal', 'TOR', { xCoord, yCoord: 1 })));
  assert.deepEqual(
    plays.map(({ x }) => x),
    [70, 60, -40],
  );
});

test('plays are kept without a roster, and only a finished game must have a list of them', async () => {
  const read = (body) => nhl.playByPlay(feedsFor({ 'play-by-play': body }), ID);
  const { plays, players } = await read({ ...playByPlay([shot('TOR', 70, 0)]), rosterSpots: undefined });
  assert.deepEqual([plays[0].team, players], ['TOR', []]);
  assert.deepEqual((await read(played('LIVE', 0, 0))).plays, []);
  await assert.rejects(read(played('OFF', 0, 1)), { code: 'shape', message: /plays/ });
});

test('a stated defending side yields to several shots against it, but not to one', async () => {
  const wrong = shot('TOR', -70, 0, { homeTeamDefendingSide: 'left' });
  assert.equal((await playsOf(wrong))[0].x, -70);
  assert.equal((await playsOf(wrong, wrong))[0].x, 70);
});

test('a blocked shot is the shooter’s attempt, whichever team the feed files it under', async () => {
  const details = {
    shootingPlayerId: AWAY_PLAYER,
    blockingPlayerId: HOME_PLAYER,
    xCoord: -60,
    yCoord: 4,
    zoneCode: 'D',
  };
  for (const owner of ['TOR', 'BOS']) {
    const [play] = await playsOf(event('blocked-shot', owner, details, { homeTeamDefendingSide: 'left' }));
    assert.deepEqual(
      [play.team, play.result, play.playerId, play.otherPlayerId, play.x, play.zone],
      ['BOS', 'blocked', AWAY_PLAYER, HOME_PLAYER, 60, 'offensive'],
    );
  }
});

test('a home power play is 5v4 for the home team and 4v5 for the visitors', async () => {
  const plays = await playsOf(...['TOR', 'BOS'].map((owner) => shot(owner, 50, 0, { situationCode: '1451' })));
  assert.deepEqual([plays[0].strength, plays[1].strength], ['5v4', '4v5']);
});

test('plays follow sortOrder, not their ids', async () => {
  const plays = await playsOf(homeGoal({ eventId: 1, sortOrder: 9 }), shot('BOS', 50, 0, { eventId: 2, sortOrder: 3 }));
  assert.deepEqual(
    plays.map(({ id, homeScore }) => `${id}: ${homeScore}`),
    ['2: 0', '1: 1'],
  );
});

test('a shootout goal is no one’s goal, and one in the line score', async () => {
  const shootout = { periodDescriptor: { number: 5, periodType: 'SO' } };
  const body = playByPlay([homeGoal(shootout), homeGoal(shootout)], played('OFF', 0, 1, shootout));
  const feeds = feedsFor({ 'play-by-play': body });
  const { game: found, periods } = await nhl.gameSummary(feeds, ID);
  assert.deepEqual(found.goals, []);
  assert.deepEqual(
    periods.map(({ period, goals }) => `${period.type} ${goals.home}`),
    ['regulation 0', 'regulation 0', 'regulation 0', 'overtime 0', 'shootout 1'],
  );
  assert.equal((await nhl.playByPlay(feeds, ID)).plays[1].homeScore, 0);
});

test('a summary needs only the play-by-play, and leaves null what that cannot tell', async () => {
  const penalty = event('penalty', 'BOS', { committedByPlayerId: AWAY_PLAYER, descKey: 'hooking', duration: 2 });
  const feeds = feedsFor({ 'play-by-play': playByPlay([penalty, homeGoal({ situationCode: '1451' })]) });
  const { game: found, penalties, stats, players } = await nhl.gameSummary(feeds, ID);
  assert.deepEqual([found.goals[0].scorer.name, found.goals[0].strength], ['Hob Home', 'pp']);
  assert.deepEqual([penalties[0].player, penalties[0].infraction], ['Ansel Away', 'hooking']);
  assert.deepEqual(
    [stats.away.pim, stats.home.powerPlayGoals, stats.home.powerPlays, stats.home.hits],
    [2, 1, null, null],
  );
  assert.deepEqual([players.length, players[0].stats, feeds.warnings.length], [2, null, 3]);
});

const landing = (penalties = []) => {
  const goal = { teamAbbrev: { default: 'TOR' }, timeInPeriod: '05:00', strength: 'pp', homeScore: 1, awayScore: 0 };
  const summary = { scoring: [{ period: 1, goals: [goal] }], penalties: [{ period: 1, penalties }] };
  return { ...played('OFF', 0, 1, { period: 3 }), summary };
};

test('the scorer’s list decides the strength of a finished game’s goals', async () => {
  const feeds = feedsFor({ 'play-by-play': playByPlay([homeGoal()]), landing: landing() });
  assert.equal((await nhl.gameSummary(feeds, ID)).game.goals[0].strength, 'pp');
});

test('a game with no play-by-play is summarized from its landing feed, odd penalties aside', async () => {
  const names = ['Ansel Away', { default: 'Ansel Away' }, { firstName: 'Ansel', lastName: { default: 'Away' } }];
  const listed = names.map((committedByPlayer) => ({ teamAbbrev: 'BOS', timeInPeriod: '04:00', committedByPlayer }));
  const feeds = feedsFor({ landing: landing([...listed, { teamAbbrev: 'BOS' }]) });
  const { periods, penalties } = await nhl.gameSummary(feeds, ID);
  assert.deepEqual([periods.length, periods[0].goals, periods[0].shots], [3, { away: 0, home: 1 }, null]);
  assert.deepEqual(
    penalties.map(({ side, player }) => `${side} ${player}`),
    Array(3).fill('away Ansel Away'),
  );
  assert.match(feeds.warnings.join(), /Skipped 1 of the penalties/);
});

test('a period that no game could reach makes no line score', async () => {
  const feeds = feedsFor({ 'play-by-play': playByPlay([], played('OFF', 0, 0, { period: 1e9 })) });
  assert.deepEqual((await nhl.gameSummary(feeds, ID)).periods, []);
});

test('a game to come takes one request and has no totals; an unknown game is not found', async () => {
  const feeds = feedsFor({ 'play-by-play': playByPlay([], game()) });
  const { game: found, stats } = await nhl.gameSummary(feeds, ID);
  assert.deepEqual([stats, await nhl.teamGameStats(feeds, found), feeds.urls.length], [null, null, 1]);
  await assert.rejects(nhl.gameSummary(feeds, 2025029999), { code: 'not-found' });
});

test('team totals read old and new forms, and never contradict the game’s shots', async () => {
  const live = game({ gameState: 'LIVE', homeTeam: team('TOR', { score: 0, sog: 12 }) });
  for (const faceoffs of [
    { category: 'faceoffPctg', homeValue: '62.5' },
    { category: 'faceoffWinningPctg', homeValue: 0.625 },
  ]) {
    const teamGameStats = [faceoffs, { category: 'sog', homeValue: 11 }, { category: 'powerPlay', homeValue: '1/3' }];
    const feeds = feedsFor({ 'play-by-play': playByPlay([], live), 'right-rail': { teamGameStats } });
    const { home } = await nhl.teamGameStats(feeds, (await nhl.playByPlay(feeds, ID)).game);
    assert.deepEqual([home.faceoffPct, home.shots, home.powerPlays, home.hits], [0.625, 12, 3, null]);
  }
});

test('a shift chart leaves out its goal rows and keeps an open shift open', async () => {
  const row = { typeCode: 517, teamAbbrev: 'TOR', playerId: HOME_PLAYER, period: 2, startTime: '01:05', endTime: '' };
  const feeds = feedsOf({ [`shiftcharts?cayenneExp=gameId=${ID}`]: list([row, { ...row, typeCode: 505 }]) });
  assert.deepEqual(await nhl.shifts(feeds, ID), [
    { team: 'TOR', number: null, playerId: HOME_PLAYER, name: null, period: 2, start: 65, end: null },
  ]);
});

test('a goal replay is in feet from centre ice and seconds from its start', async () => {
  const frames = await nhl.goalReplay(feedsOf({ [`sprites/20252026/${ID}/ev7.json`]: REPLAY }), ID, 7);
  assert.deepEqual(frames[1], {
    seconds: 0.5,
    positions: [
      { playerId: null, team: null, number: null, x: 89, y: 0 },
      { playerId: HOME_PLAYER, team: 'TOR', number: 9, x: 0, y: 10 },
    ],
  });
});
