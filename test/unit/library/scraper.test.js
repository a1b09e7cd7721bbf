import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { HockeyError, HockeyScraper, scrape } from '../../../src/core/index.ts';
import { scratch } from '../../support/cli.js';
import { answering, NOW, openSample, picks } from '../cli/sample.js';

mock.method(Date, 'now', () => NOW);
const { team, skater, playoffGame, lastSeason } = picks;

async function open(t, edit, options) {
  const { upstream, requests } = await openSample(t, edit);
  return { nhl: new HockeyScraper('nhl', { upstream, ...options }), upstream, requests };
}

test('each method gives what scrape gives for its type', async (t) => {
  const { nhl, upstream } = await open(t);
  const event = (await nhl.playByPlay(playoffGame)).plays.find((play) => play.type === 'goal').id;
  const season = lastSeason;
  const cases = [
    [() => nhl.scores({ date: 'yesterday' }), 'scores', { date: '2026-01-14' }, 'games'],
    [() => nhl.schedule({ team: [team.id], limit: 2 }), 'schedule', { team: team.name, limit: '2' }, 'games'],
    [() => nhl.standings({ date: '2025-12-01' }), 'standings', { date: '20251201' }, 'rows'],
    [() => nhl.bracket(), 'bracket', { season }, 'rounds'],
    [() => nhl.teams({ season }), 'teams', { season }, 'teams'],
    [() => nhl.seasons(), 'seasons', {}, 'seasons'],
    [() => nhl.roster(team.abbrev), 'roster', { team: team.id }, 'players'],
    [() => nhl.playerStats({ team: team.id, season }), 'stats', { team: team.id, season }, 'rows'],
    [() => nhl.gameLog(skater.id, { season }), 'game-log', { player: skater.name, season }, 'games'],
    [() => nhl.player(skater.id), 'player', { player: skater.id }, 'player'],
    [() => nhl.game(playoffGame), 'game', { game: playoffGame }, 'players'],
    [() => nhl.playByPlay(playoffGame), 'plays', { game: playoffGame, keepGoalShots: false }, 'plays'],
    [() => nhl.shots(playoffGame), 'shots', { game: playoffGame }, 'shots'],
    [() => nhl.mergedGame(playoffGame), 'merged-game', { game: playoffGame }, 'plays'],
    [() => nhl.scrape('toi', { game: playoffGame }), 'toi', { game: playoffGame }, 'rows'],
    [() => nhl.franchises(), 'franchises', {}, 'franchises'],
    [() => nhl.draft({ year: 2015 }), 'draft', { year: 2015 }, 'picks'],
    [() => nhl.goalReplay(playoffGame, event), 'goal-replay', { game: playoffGame, event }, 'frames'],
  ];
  for (const [method, type, options, field] of cases) {
    const result = await method();
    assert.ok(Object.keys(result[field]).length > 0, type);
    assert.deepEqual(await scrape('nhl', type, { ...options, upstream }), result);
  }
});

test('of many games, failures are reported by game and the rest are kept in order', async (t) => {
  const { nhl, upstream } = await open(t, answering(/2025025002/, '{}'));
  const asked = [2025025003, 2025025002, 'the final', 2025025001, 2025029999];
  const progress = [];
  const { games, failures } = await nhl.playByPlay(asked, { onProgress: ({ done }) => progress.push(done) });
  assert.deepEqual(
    games.map(({ game }) => game.id),
    [2025025003, 2025025001],
  );
  assert.deepEqual(
    failures.map(({ game, error }) => [game, error.code]),
    [
      [2025025002, 'shape'],
      ['the final', 'bad-input'],
      [2025029999, 'not-found'],
    ],
  );
  assert.deepEqual(progress, [1, 2, 3, 4, 5]);
  assert.deepEqual((await scrape('nhl', 'plays', { games: asked, upstream })).games, games);
});

test('a server that keeps failing is not asked for the rest of a season', async (t) => {
  const { nhl, requests } = await open(t, answering(/./, '', { status: 500 }), { retries: 0 });
  const { failures } = await nhl.playByPlay(Array.from({ length: 200 }, (_, index) => 2025025001 + index));
  assert.ok(failures.length === 200 && requests.length < 15);
  assert.match(failures.at(-1).error.message, /^Not tried.*HTTP 500/);
});

test('a signal stops many games', async (t) => {
  const { nhl, requests } = await open(t);
  const control = new AbortController();
  const games = Array.from({ length: 20 }, (_, index) => 2025025001 + index);
  await assert.rejects(nhl.many('shots', games, { signal: control.signal, onProgress: () => control.abort() }), {
    name: 'AbortError',
  });
  assert.ok(requests.length <= 4);
});

test('urlFor, fetchRaw and raw agree on an address and its body', async (t) => {
  const { nhl, requests } = await open(t);
  const url = nhl.urlFor('play-by-play', { game: playoffGame });
  assert.deepEqual([url, requests], [`https://api-web.nhle.com/v1/gamecenter/${playoffGame}/play-by-play`, []]);
  const body = await nhl.fetchRaw('play-by-play', { game: playoffGame });
  assert.equal(body.gameState, 'OFF');
  for (let times = 0; times < 2; times++) {
    assert.deepEqual(await nhl.playByPlay(playoffGame, { raw: true }), [
      { league: 'nhl', feed: 'play-by-play', url, body },
    ]);
  }
  assert.equal(requests.length, 2);
  assert.match(nhl.urlFor('report-pl', { game: 2023020001 }), /20232024\/PL020001\.HTM$/);
});

test('raw still gives a feed that no longer fits our schemas', async (t) => {
  const { nhl } = await open(t, answering(/play-by-play/, '{"events":[1]}'));
  await assert.rejects(nhl.playByPlay(playoffGame), { code: 'shape' });
  for (let times = 0; times < 2; times++) {
    assert.deepEqual((await nhl.playByPlay(playoffGame, { raw: true }))[0].body, { events: [1] });
  }
});

test('a result may be changed without changing the next', async (t) => {
  const { nhl, requests } = await open(t);
  const { length } = (await nhl.playByPlay(playoffGame)).plays.splice(0);
  assert.deepEqual([(await nhl.playByPlay(playoffGame)).plays.length, requests.length], [length, 1]);
});

test('a cache folder serves a later scraper, raw or not', async (t) => {
  const cache = scratch(t);
  const { nhl, upstream, requests } = await open(t, undefined, { cache });
  await nhl.playByPlay(playoffGame, { raw: true });
  assert.equal((await scrape('nhl', 'plays', { game: playoffGame, upstream, cache })).game.id, playoffGame);
  assert.equal(requests.length, 1);
});

test('calls of scrape queue together, three at once for a host', async (t) => {
  let [open, most] = [0, 0];
  const { upstream } = await openSample(t, async () => {
    most = Math.max(most, ++open);
    await new Promise((resolve) => setTimeout(resolve, 10));
    open--;
  });
  await Promise.all(
    Array.from({ length: 9 }, (_, index) => scrape('nhl', 'plays', { game: 2025025001 + index, upstream })),
  );
  assert.ok(most <= 3, String(most));
});

test('the upstream defaults to HOCKEY_UPSTREAM', (t) => {
  const before = process.env.HOCKEY_UPSTREAM;
  t.after(() => (before === undefined ? delete process.env.HOCKEY_UPSTREAM : (process.env.HOCKEY_UPSTREAM = before)));
  process.env.HOCKEY_UPSTREAM = 'not an address';
  assert.throws(() => new HockeyScraper(), /upstream="not an address"/);
});

test('mistakes, and what a league lacks, are typed errors that name the cause', async (t) => {
  const { nhl, upstream, requests } = await open(t);
  const cases = [
    [() => nhl.bootstrap(), 'unsupported', /The NHL does not publish/],
    [() => nhl.urlFor('scorebar'), 'unsupported', /Use .*play-by-play/],
    [() => nhl.urlFor('roster', { team: 'TOR' }), 'bad-input', /season/],
    [() => nhl.urlFor('shifts'), 'bad-input', /Not given: game/],
    [() => nhl.urlFor('report-pl'), 'bad-input', /Not given: game/],
    [() => new HockeyScraper('khl', { upstream }), 'bad-input', /is not a league/],
    [() => new HockeyScraper('nhl', { upstream, key: 'abc' }), 'bad-input', /key="abc"/],
    [() => scrape('nhl', 'constructor', { upstream }), 'bad-input', /Use scores/],
    [() => nhl.playerStats({ draft_year: 2027 }), 'bad-input', /draftYear/],
    [() => nhl.scores({ date: new Date(NOW) }), 'bad-input', /depends on a zone/],
    [() => nhl.teams('2024-25'), 'bad-input', /in an object/],
    [() => nhl.roster(), 'bad-input', /team is missing/],
    [() => nhl.many('teams', [1]), 'bad-input', /is not an option/],
    [() => nhl.schedule({ team: [] }), 'bad-input', /team/],
  ];
  for (const [attempt, code, message] of cases) {
    await assert.rejects(
      async () => attempt(),
      (error) => error instanceof HockeyError && error.code === code && message.test(error.message),
      String(attempt),
    );
  }
  assert.deepEqual(requests, []);
});
