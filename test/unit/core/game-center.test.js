import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { samplePicks } from '../../../demo/sample/picks.ts';
import { Engine } from '../../../src/core/engine.ts';
import { SECTIONS } from '../../../src/core/queries/game-center-result.ts';
import { QUERIES } from '../../../src/core/queries/index.ts';
import { SIDES } from '../../../src/model/game.ts';
import { LEAGUE_IDS } from '../../../src/model/league.ts';
import { SAMPLE_NOW, sampleOptions } from '../../support/sample-relay.js';

const sample = sampleOptions();
const picks = samplePicks(SAMPLE_NOW);

/** The invented leagues, but for the addresses that match `broken`, which get `status`. */
function upstream(broken, status) {
  const asked = [];
  const transport = async (url) => {
    asked.push(String(url));
    return broken?.test(url) ? new Response('', { status }) : sample.transport(url);
  };
  const engine = new Engine({ ...sample, transport, patient: true });
  const ask = async (game, params, league = 'nhl', query = 'game-center') =>
    (await engine.run(league, QUERIES[query], { game: String(game), ...params })).answer;
  return { ask, asked };
}

const { ask } = upstream();
const chartsOf = (data) => ['xg', 'winProbability', 'shifts', 'onIce'].filter((chart) => data[chart]);
const total = (rows, value) => rows.reduce((sum, row) => sum + value(row), 0);

for (const league of LEAGUE_IDS) {
  it(`in the sample ${league} the charts end on the result and on the shot map's expected goals`, async () => {
    const { finishedGame } = samplePicks(SAMPLE_NOW, league);
    const { data } = await ask(finishedGame, {}, league);
    const { shots } = (await ask(finishedGame, {}, league, 'shots')).data;
    assert.deepEqual(data.unavailable, []);
    assert.deepEqual(data.winProbability.at(-1), [data.played, Number(data.game.winner === 'home')]);
    for (const side of SIDES) {
      const expected = total(shots, (shot) => (shot.side === side ? (shot.xg ?? 0) : 0));
      assert.ok(expected > 0 && Math.abs(data.xg[side].at(-1)[1] - expected) < 1e-6);
      assert.equal(
        total(data.periods, ({ goals }) => goals[side]),
        data.game[side].score,
      );
    }
  });
}

it("five skaters share each of a team's numbers at five on five, and one team's for is the other's against", async () => {
  const { onIce } = (await ask(picks.finishedGame)).data;
  const sum = (side, stat) => total(onIce['5v5'], (row) => (row.side === side ? row[stat] : 0));
  assert.ok(sum('home', 'cf') > 0 && sum('home', 'cf') % 5 === 0);
  assert.deepEqual([sum('home', 'cf'), sum('home', 'seconds')], [sum('away', 'ca'), sum('away', 'seconds')]);
});

it('a power-play goal falls within a shaded power play of its team', async () => {
  const { game, shifts } = (await ask(picks.finishedGame)).data;
  const goals = game.goals.filter(({ strength }) => strength === 'pp');
  assert.ok(goals.length > 0);
  for (const { side, period, seconds } of goals) {
    const at = (period.number - 1) * 1200 + seconds;
    assert.ok(shifts.powerPlays[side].some(([start, end]) => start < at && at <= end));
  }
});

it('a live game refreshes in 15 s with its charts so far, and one that is to come has none', async () => {
  const { data, refresh } = await ask(picks.liveGame);
  assert.deepEqual([refresh, Math.ceil(data.played / 1200), chartsOf(data).length], [15, 2, 4]);
  assert.deepEqual(chartsOf((await ask(picks.scheduledGame)).data), []);
});

it('sections are read as people type them, and one that is not asked for costs no request and no bytes', async () => {
  const { ask, asked } = upstream();
  const { data } = await ask(picks.finishedGame, { sections: 'Goals xG, Line Score, scoring' });
  assert.deepEqual([data.sections, chartsOf(data)], [['goals', 'xg', 'line-score'], ['xg']]);
  assert.deepEqual([data.players, data.penalties, data.stats], [[], [], null]);
  assert.deepEqual(
    asked.filter((url) => /shift|htmlreports/.test(url)),
    [],
  );
  assert.deepEqual((await ask(picks.finishedGame, { sections: 'ALL' })).data.sections, SECTIONS);
  await assert.rejects(ask(picks.finishedGame, { sections: 'goals, fights' }), {
    code: 'bad-input',
    message: /"fights"/,
  });
});

it('shifts that fail are unavailable and asked for again, and shifts that do not exist are not', async () => {
  const [failed, missing] = await Promise.all(
    [403, 404].map((status) => upstream(/shift|htmlreports/, status).ask(picks.finishedGame)),
  );
  for (const { data } of [failed, missing]) assert.deepEqual(chartsOf(data), ['xg', 'winProbability']);
  assert.deepEqual([failed.data.unavailable, missing.data.unavailable], [['shifts', 'on-ice'], []]);
  assert.ok(failed.refresh < missing.refresh);
});

it('a game with plays and no summary gets the same goals, periods and penalties from its plays', async () => {
  const { finishedGame } = samplePicks(SAMPLE_NOW, 'pwhl');
  const [whole, counted] = await Promise.all(
    [ask, upstream(/gamesummary/i, 404).ask].map((from) => from(finishedGame, {}, 'pwhl')),
  );
  const boxOf = ({ data }) => [
    data.game.goals.map(({ side, seconds, scorer, assists }) => [side, seconds, scorer.name, assists.length]),
    data.periods,
    data.penalties.map(({ side, minutes }) => [side, minutes]),
    data.stats.home.giveaways,
  ];
  assert.deepEqual([boxOf(counted), counted.data.players], [boxOf(whole), []]);
});

it('a game that does not exist is named', async () => {
  await assert.rejects(upstream(/./, 404).ask(2025020001), {
    code: 'not-found',
    message: /^game="2025020001" was not found/,
  });
});

it('a whole game comes to less than 12,000 bytes gzipped', async () => {
  const { length } = gzipSync(JSON.stringify(await ask(picks.finishedGame)));
  assert.ok(length < 12_000, `${length} bytes`);
});
