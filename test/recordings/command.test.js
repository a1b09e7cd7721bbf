import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { HockeyScraper } from '../../src/core/index.ts';
import { hockey, rowsOf } from '../support/cli.js';
import { replay } from '../support/shared.js';

const server = await replay();
after(() => server.close());
const recorded = { upstream: server.url, now: () => Date.parse('2026-08-01T16:00:00Z') };
const scraperOf = (league) => new HockeyScraper(league, { upstream: server.url });
const count = (rows, test) => rows.filter(test).length;

test("a real night's scores name the scorers, and a whole name finds a player whom the feed gives an initial", async () => {
  const { stdout } = await hockey(
    ['scores', 'March', '14,', '2025', '--highlight', 'Canes,Evan Bouchard', '-f', 'table'],
    recorded,
  );
  assert.match(stdout, /Detroit Red Wings 2 at ★ Carolina Hurricanes 4 {2}Final\n/);
  assert.match(stdout, /New York Islanders 1 {2}Final\/OT\n.*Leon Draisaitl \(48\).*★ E\. Bouchard/);
});

test('the final standings of 2025-26 have 32 teams of 82 games, and the PWHL gives three points for a win', async () => {
  const rows = await rowsOf('standings 2026-04-17', recorded);
  assert.deepEqual([rows.length, count(rows, (row) => row.gp === 82)], [32, 32]);
  const [first] = await rowsOf('pwhl standings 5', recorded);
  assert.deepEqual([first.team, first.pts], ['MTL', 53]);
  assert.equal(first.pts, 3 * first.rw + 2 * (first.w - first.rw) + first.otl);
});

test("in real games of three leagues, the shots' goals are the box score's", async () => {
  for (const [league, game] of [
    ['nhl', 2023020204],
    ['pwhl', 210],
    ['ahl', 1018340],
  ]) {
    const goals = (await rowsOf(`${league} game ${game}`, recorded)).reduce((sum, row) => sum + row.g, 0);
    assert.ok(goals > 0);
    assert.equal(
      count(await rowsOf(`${league} shots ${game}`, recorded), (shot) => shot.result === 'goal'),
      goals,
    );
  }
});

test('a club table, a game log and a profile give what the league recorded', async () => {
  const [leader] = await rowsOf('stats Blues 2023-24', recorded);
  assert.deepEqual([leader.name, leader.pts], ['Robert Thomas', 86]);
  const log = await rowsOf('game-log 8478402 2023-24', recorded);
  assert.deepEqual([log.length, log.reduce((sum, row) => sum + row.a, 0)], [76, 100]);
  const [line] = await rowsOf('player 8478427 2018-19', recorded);
  assert.deepEqual([line.name, line.pts, line.draftOverall], ['Sebastian Aho', 83, 35]);
});

test('the draft of 2015 and the history of a franchise that moved are as recorded', async () => {
  const round = await rowsOf('draft 2015 --round 1', recorded);
  assert.deepEqual([round.length, round[0].name, round[0].team], [30, 'Connor McDavid', 'EDM']);
  const { franchises } = await scraperOf('nhl').franchises();
  const { clubs } = franchises.find(({ name }) => name === 'Carolina Hurricanes');
  assert.deepEqual(
    clubs.map((club) => club.abbrev),
    ['HFD', 'CAR'],
  );
});

test("neither the bootstrap nor its raw body passes on the vendor's Firebase settings", async () => {
  const ahl = scraperOf('ahl');
  const served = await (await fetch(ahl.urlFor('bootstrap').replace('https:/', server.url))).text();
  assert.match(served, /firebase/i);
  for (const result of [await ahl.bootstrap(), await ahl.bootstrap({ raw: true }), await ahl.fetchRaw('bootstrap')]) {
    assert.match(JSON.stringify(result), /Hershey/);
    assert.doesNotMatch(JSON.stringify(result), /firebase/i);
  }
});

test('doctor finds that the recorded feeds of a real game fit, and that none has changed', async () => {
  const rows = JSON.parse((await hockey('nhl doctor --season 2023-24 --game 2023020001 -f json', recorded)).stdout);
  const statusOf = (feed) => rows.find((row) => row.feed === feed).status;
  for (const feed of ['standings', 'play-by-play', 'report-pl', 'report-th', 'report-tv'])
    assert.equal(statusOf(feed), 'ok', feed);
  assert.equal(
    count(rows, (row) => row.status === 'changed'),
    0,
  );
});

test('a shot on goal from the far end has a small chance, and never none', async () => {
  const far = (await rowsOf('shots 2023020180', recorded)).filter((row) => row.result === 'saved' && row.x < -60);
  assert.equal(
    count(far, (row) => row.xg > 0 && row.xg < 0.001),
    3,
  );
});
