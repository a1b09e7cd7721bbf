import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { samplePicks } from '../../../demo/sample/picks.ts';
import { seasonTotals } from '../../../src/analytics/season-totals.ts';
import { Engine } from '../../../src/core/engine.ts';
import { QUERIES } from '../../../src/core/queries/index.ts';
import { placeOf } from '../../../src/core/queries/place.ts';
import { gamesFreshness } from '../../../src/model/freshness.ts';
import { LEAGUE_IDS } from '../../../src/model/league.ts';
import { SAMPLE_NOW, sampleOptions } from '../../support/sample-relay.js';

const engine = new Engine({ ...sampleOptions(), patient: true });

for (const league of LEAGUE_IDS) {
  const picks = samplePicks(SAMPLE_NOW, league);
  const answer = async (name, params) => (await engine.run(league, QUERIES[name], params)).answer;
  const ask = async (name, params) => (await answer(name, params)).data;

  describe(`in the sample ${league}`, () => {
    it('live scores refresh in 15 s, with records, goals and places before the game', async () => {
      const { data, refresh, warnings } = await answer('scores', { team: picks.team.name, details: 'true' });
      const [game, other] = data.games;
      assert.deepEqual(
        [game.id, game.status, other, refresh, warnings],
        [picks.liveGame, 'live', undefined, 15, undefined],
      );
      assert.equal(game.goals.length, game.home.score + game.away.score);
      assert.ok(game.home.record.w > 0);
      assert.ok(data.details[game.id].before.home.leagueRank > 0);
      assert.equal(data.details[game.id].after, null);
    });

    it("brief scores drop a past night's goals, and keep those that a page may have to announce", async () => {
      const goalsOn = async (date, brief) =>
        (await ask('scores', { date, brief, details: 'true' })).games.map(({ goals }) => goals);
      assert.ok((await goalsOn('yesterday')).every((goals) => goals?.length > 0));
      assert.deepEqual(new Set(await goalsOn('yesterday', 'true')), new Set([null]));
      const tonight = async (brief) => (await ask('scores', { team: picks.team.name, details: 'true', brief })).games;
      assert.deepEqual(await tonight('true'), await tonight());
    });

    it("a past night's winners have a streak after it", async () => {
      const { games, details } = await ask('scores', { date: 'yesterday', details: 'true' });
      assert.deepEqual(new Set(games.map((game) => details[game.id].after[game.winner].streak.type)), new Set(['W']));
    });

    it('standings take a group by the start of its name, and rate teams', async () => {
      const group = (await ask('standings')).rows[0].division;
      const { teams, groups, rows } = await ask('standings', {
        team: picks.team.nickname,
        group: group?.slice(0, -1),
        ratings: '1',
      });
      assert.deepEqual([teams, groups], [[picks.team.abbrev], group ? [group] : []]);
      assert.ok(rows[0].rating > rows.at(-1).rating);
    });

    it('a player is found by name, and a rookie has no season to feature', async () => {
      const { player, featured, percentiles } = await ask('player', { player: picks.skater.name, percentiles: 'true' });
      assert.deepEqual([player.id, featured.season.name], [picks.skater.id, picks.season]);
      assert.ok(percentiles.some(({ stat }) => stat === 'pts'));
      assert.equal((await ask('player', { player: String(picks.rookie.id) })).featured, null);
    });

    it("a shootout's goals are not shots, and a team alone means its latest game", async () => {
      const { game, shots } = await ask('shots', { game: String(picks.shootoutGame) });
      assert.equal(shots.filter((shot) => shot.result === 'goal').length, game.home.score + game.away.score - 1);
      assert.equal((await ask('shots', { team: picks.team.abbrev })).game.id, picks.liveGame);
      assert.equal((await ask('shots', { team: picks.team.abbrev, date: picks.idleDay })).game, null);
    });
  });
}

it('parameters that contradict each other or pass a limit are refused by name', async () => {
  for (const [name, params, message] of [
    ['schedule', { date: '2026-01-10', end: '2026-01-09' }, /^end="2026-01-09" is before the first day/],
    ['schedule', { date: '2025-01-01', end: '2026-01-01' }, /366 days\. The limit is 120/],
    ['schedule', { end: 'tomorrow', days: '2' }, /cannot go with end/],
    ['standings', { date: '2026-01-10', season: '2025-26' }, /cannot go with date/],
    ['standings', { group: 'Moon' }, /^group="Moon" is not one conference or division\. Use one of/],
    ['scores', { colour: 'red' }, /^colour="red" is not a parameter here\. Use date, team, details/],
    ['shots', {}, /^No game is named/],
    ['player', {}, /^No player is named/],
  ]) {
    await assert.rejects(engine.run('nhl', QUERIES[name], params), { code: 'bad-input', message });
  }
  await assert.rejects(engine.run('nhl', QUERIES.shots, { game: '2025029999' }), {
    code: 'not-found',
    message: /^game="2025029999"/,
  });
});

it('freshness follows the state of the games', () => {
  const start = '2026-01-15T00:00:00Z';
  const after = (status, minutes) =>
    gamesFreshness(
      [{ status, start: status === 'postponed' ? null : start, date: '2026-01-14' }],
      Date.parse(start) + minutes * 60_000,
    );
  assert.deepEqual(
    [-120, -10, 5].map((minutes) => after('scheduled', minutes)),
    [300, 60, 15],
  );
  assert.deepEqual([after('live', 60), after('postponed', 5)], [15, 300]);
  assert.deepEqual(
    [170, 600, 5000].map((minutes) => after('final', minutes)),
    [60, 300, 3600],
  );
});

it('the margin from a playoff spot takes the nearer of the two ways in or out', () => {
  const table = { A: [60, 55, 50, 40, 39], B: [70, 68, 66, 64, 62] };
  const rows = Object.entries(table)
    .flatMap(([division, points]) =>
      points.map((pts, index) => ({ conference: 'E', division, divisionRank: index + 1, pts })),
    )
    .sort((a, b) => b.pts - a.pts);
  const standings = { rows, playoffs: { kind: 'wildcard', perDivision: 3, wildcards: 2 } };
  const margin = (pts) =>
    placeOf(
      standings,
      rows.find((row) => row.pts === pts),
    ).fromPlayoffSpot;
  assert.deepEqual([50, 62, 40, 39].map(margin), [10, 22, -10, -11]);
});

it('a season split between teams is summed, with its rates worked out again', () => {
  const skater = seasonTotals([
    { gp: 10, g: 1, shots: 30, shootingPct: 1 / 30, toi: 600, ppp: null },
    { gp: 30, g: 9, shots: 70, shootingPct: 9 / 70, toi: 1000, ppp: 4 },
  ]);
  assert.deepEqual(skater, { gp: 40, g: 10, shots: 100, shootingPct: 0.1, toi: 900, ppp: null });
  const line = (ga) => ({ ga, saves: 50 - ga, shotsAgainst: 50, seconds: 7200, savePct: 0, gaa: 0 });
  assert.deepEqual(seasonTotals([line(2), line(8)]), {
    ga: 10,
    saves: 90,
    shotsAgainst: 100,
    seconds: 14_400,
    savePct: 0.9,
    gaa: 2.5,
  });
});
