import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'csv-parse/sync';
import { iceTime, onIceStats, reportRows, teamStats } from '../../../src/analytics/index.ts';
import { loadMergedGame } from '../../../src/core/merged-game.ts';
import { readTableRows, textOf } from '../../../src/leagues/nhl/reports/rows.ts';
import { clockToSeconds } from '../../../src/model/text.ts';
import { survivesMutation } from '../../support/mutate.js';
import { feeds, leagues, merged, recording } from './support.js';

const { nhl } = leagues;
const SIDES = ['away', 'home'];

test("every player's ice time in 2023020204 is within 2 s of the box score, and their own numbers equal it", async () => {
  const game = await merged(2023020204);
  const rows = onIceStats(game, { by: [] });
  const box = JSON.parse(recording('nhl/web/gamecenter/2023020204/boxscore.final-rec2025-06-04.json'));
  const players = Object.values(box.playerByGameStats).flatMap((team) => Object.values(team).flat());
  assert.equal(players.length, 40);
  for (const { playerId, name, toi, position, goals, assists, sog, hits, pim } of players) {
    const row = rows.find((each) => each.playerId === playerId);
    assert.ok(
      Math.abs((row?.seconds ?? 0) - clockToSeconds(toi)) <= 2,
      `${name.default}: ${row?.seconds} s, not ${toi}`,
    );
    if (position !== 'G')
      assert.deepEqual([row.g, row.a1 + row.a2, row.isf, row.hits, row.iPim], [goals, assists, sog, hits, pim]);
  }
  assert.deepEqual(
    game.repairs.map(({ kind }) => kind),
    Array(4).fill('duplicate-shift'),
  );
});

for (const id of [2023020001, 2024020500, 2011020010]) {
  test(`every player's ice time in ${id} is within 2 s of the reports' own totals`, async () => {
    const game = await merged(id);
    for (const side of SIDES) {
      const rows = iceTime(game, { by: [], teams: [game.game[side].team.abbrev] });
      const { totals } = await nhl.shiftReport(feeds(), id, side);
      assert.ok(totals.length >= 19 && totals.length === rows.length);
      for (const { number, seconds } of totals) {
        assert.ok(Math.abs(rows.find((row) => row.number === number).seconds - seconds) <= 2, `${side} #${number}`);
      }
    }
  });
}

for (const id of [2023020001, 2024020500]) {
  test(`every player's power-play and short-handed time in ${id} equals the reports' own`, async () => {
    const game = await merged(id);
    for (const side of SIDES) {
      const html = recording(`reports/${id}/${side === 'home' ? 'TH' : 'TV'}${String(id).slice(4)}.HTM`);
      const printed = readTableRows(html, 'report').filter(({ cells }) => textOf(cells[0]) === 'TOT');
      const { totals } = await nhl.shiftReport(feeds(), id, side);
      for (const [kind, column] of Object.entries({ pp: 5, sh: 6 })) {
        const rows = iceTime(game, { by: [], strengths: [kind], teams: [game.game[side].team.abbrev] });
        assert.deepEqual(
          totals.map(({ number }) => rows.find((row) => row.number === number)?.seconds ?? 0),
          printed.map(({ cells }) => clockToSeconds(textOf(cells[column]))),
        );
      }
    }
  });
}

test("the shifts of PWHL game 42 put on the ice for each goal those whom the game's summary lists", async () => {
  const lists = ({ plays }) =>
    plays.filter(({ type }) => type === 'goal').map(({ onIce }) => SIDES.map((side) => onIce[side].toSorted().join()));
  const stated = lists(await leagues.pwhl.playByPlay(feeds(), 42));
  assert.deepEqual([stated.length, lists(await merged(42, 'pwhl'))], [4, stated]);
});

test('the players on the ice in 2023020001 are those of chickenstats for every attempt but the penalty shot', async () => {
  const table = parse(recording('reports/2023020001/peer-chickenstats-pbp.csv'), { columns: true });
  const theirs = table.filter(({ event }) => /^(GOAL|SHOT|MISS|BLOCK)$/.test(event));
  const ours = (await merged(2023020001)).plays.filter(({ result }) => result);
  const listed = (row, side) =>
    `${row[`${side}_on_api_id`]} ${row[`${side}_goalie_api_id`]}`.match(/\d{7}/g).sort().join();
  assert.deepEqual(
    ours.map((play) => play.gameSeconds),
    theirs.map((row) => Number(row.game_seconds)),
  );
  const differing = ours.filter((play, index) =>
    SIDES.some((side) => play.onIce[side].join() !== listed(theirs[index], side)),
  );
  assert.ok(1 - differing.length / ours.length >= 0.98);
  // chickenstats keeps the ten skaters who were on the ice at the foul; we list the shooter and the goalie.
  assert.deepEqual(
    differing.map((play) => [play.penaltyShot, play.strength]),
    [[true, '1v0']],
  );
  assert.deepEqual(
    ours.map((play) => play.highDanger === true),
    theirs.map((row) => Number(row.high_danger) === 1),
  );
});

test('every attempt in the report of 2023020001 finds its place and its shooter in the feed', async () => {
  const record = await nhl.playByPlay(feeds(), 2023020001);
  const rows = reportRows(await nhl.playReport(feeds(), 2023020001), record).filter(({ event }) =>
    /^(GOAL|SHOT|MISS|BLOCK)$/.test(event),
  );
  const facts = ({ playerId, team, x, y }) => [playerId, team, x, y];
  assert.deepEqual(rows.map(facts), record.plays.filter(({ result }) => result).map(facts));
});

const REPORTS = [
  [2011020010, 'old', 'TBL 1, BOS 4', 'regulation'],
  [2012020079, 'overtime', 'TOR 4, BUF 3', 'overtime'],
  [2012020160, 'bilingual', 'TOR 6, MTL 0', 'regulation'],
  [2013030415, 'double-overtime playoff', 'NYR 2, LAK 3', 'overtime'],
  [2014020171, 'shootout', 'STL 3, NYR 3', 'shootout'],
  [2015010003, 'preseason', 'FLA 3, NSH 2', 'overtime'],
  [2024020500, 'current', 'NYI 0, CAR 4', 'regulation'],
];

for (const [id, kind, goals, ending] of REPORTS) {
  test(`the ${kind} report of ${id} gives its game with no JSON`, async () => {
    const game = await merged(id);
    const teams = teamStats(game, { by: ['venue'] });
    assert.equal(
      SIDES.map((side) => teams.find(({ venue }) => venue === side))
        .map(({ team, gf }) => `${team} ${gf}`)
        .join(', '),
      goals,
    );
    assert.equal(game.game.period.type, ending);
    assert.ok(game.game.date && !game.repairs.some((repair) => repair.kind === 'score-mismatch'));
    const attempts = game.plays.filter(({ result, periodType }) => result && periodType !== 'shootout');
    assert.ok(attempts.length > 80);
    for (const play of attempts) {
      assert.equal(game.players.find((player) => player.id === play.playerId).side, play.side);
      assert.match(play.strength, /^\d\*?v\d\*?$/);
    }
  });
}

for (const id of [2012020079, 2012020160, 2014020171, 2015010003]) {
  test(`the rows of ${id} are those that another parser found`, async () => {
    const theirs = JSON.parse(recording(`reports/${id}/peer-zamboni-events.json`)).events;
    const { events } = await nhl.playReport(feeds(), id);
    const lists = (row) =>
      Object.keys(row)
        .filter((key) => key.endsWith('On Ice'))
        .map((key) => (Array.isArray(row[key]) ? row[key] : []).map(({ number }) => Number(number)));
    // Where the report lists one team alone, that parser gives the list to the visitors, whoever's it is.
    const filled = (both) => both.filter((list) => list.length > 0);
    assert.deepEqual(
      events.map((event) => filled([event.awayOnIce, event.homeOnIce])),
      theirs.map(lists).map(filled),
    );
  });
}

for (const [id, scratches] of [
  [2011020010, 5],
  [2014020171, 5],
  [2023020001, 6],
  [2024020500, 6],
]) {
  test(`the roster report of ${id} has its lineups, starters, scratches, coaches and officials`, async () => {
    const report = await nhl.rosterReport(feeds(), id);
    assert.deepEqual(
      [report.players.length, report.players.filter(({ starter }) => starter).length, report.scratches.length],
      [40, 12, scratches],
    );
    assert.ok(report.coaches.home && report.coaches.away);
    assert.deepEqual(
      report.officials.map(({ role }) => role),
      ['referee', 'referee', 'linesperson', 'linesperson'],
    );
  });
}

test('damaged recorded reports give a result or a typed error', { timeout: 120_000 }, async () => {
  const source = (url) => (url.endsWith('.HTM') ? recording(`reports/2011020010/${url.split('/').at(-1)}`) : undefined);
  await survivesMutation(source, async (each) => teamStats(await loadMergedGame(nhl, each, 2011020010)), { runs: 20 });
});
