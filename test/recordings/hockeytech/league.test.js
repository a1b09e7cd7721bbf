import assert from 'node:assert/strict';
import { test } from 'node:test';
import { leagues, recordings, replayed, server } from './support.js';

const { ahl, pwhl, ohl, whl, qmjhl } = leagues;
const seasonOf = (league, id) => league.season(replayed(), { id });

test('the PWHL on 2026-05-09 is in season 9, and the juniors’ seasons are found by date and name', async () => {
  const idOf = async (league, key) => (await league.season(replayed(), key)).id;
  assert.equal(await idOf(pwhl, { date: '2026-05-09' }), 9);
  assert.equal(await idOf(pwhl, { startYear: 2023, type: 'regular' }), 1);
  assert.equal(await idOf(qmjhl, { startYear: 2010, type: 'regular' }), 82);
  for (const [league, now, playoffs] of [
    [ohl, 88, 85],
    [whl, 295, 293],
    [qmjhl, 214, 212],
  ]) {
    assert.deepEqual(
      [await idOf(league, { date: '2026-12-21' }), await idOf(league, { startYear: 2025, type: 'playoffs' })],
      [now, playoffs],
    );
  }
});

test('no league has two regular seasons or two playoffs under one name', async () => {
  for (const league of Object.values(leagues)) {
    const counted = (await league.seasons(replayed())).filter(({ type }) => type === 'regular' || type === 'playoffs');
    const names = counted.map(({ name, type }) => `${name} ${type}`);
    assert.deepEqual(
      names.filter((name, index) => names.indexOf(name) !== index),
      [],
      league.facts.name,
    );
  }
});

test('every junior club has a conference, a logo and a colour', async () => {
  for (const [league, count] of [
    [ohl, 20],
    [whl, 23],
    [qmjhl, 18],
  ]) {
    const clubs = await league.directory(replayed(), null);
    assert.equal(clubs.filter(({ conference, logo, color }) => /ern$/.test(conference) && logo && color).length, count);
  }
});

test("an AHL season's clubs, known only from its standings, keep that season's names", async () => {
  const clubs = await ahl.teams(replayed(), await seasonOf(ahl, 65));
  const named = (abbrev) =>
    clubs.filter((club) => club.abbrev === abbrev).map(({ name, nickname }) => [name, nickname]);
  assert.deepEqual(
    [...named('TOR'), ...named('BRI')],
    [
      ['Toronto Marlies', 'Marlies'],
      ['Bridgeport Sound Tigers', null],
    ],
  );
});

for (const [variant, now, expected] of [
  ['2021-10-31T0232Z', '2021-10-31T02:32:00Z', ['1 5:14', '1 8:16', '2 1:52']],
  ['2021-10-31T0335Z', '2021-10-31T03:35:00Z', ['2 3:14', '2 intermission']],
]) {
  test(`the AHL's night at ${now} is live, with no day given or with its date`, async () => {
    server.control.variants = [variant];
    for (const days of [await ahl.scores(replayed(now), null), await ahl.scores(replayed(), '2021-10-30')]) {
      const live = days.games.filter((game) => game.status === 'live');
      assert.deepEqual([days.from, days.previous, days.next], ['2021-10-30', '2021-10-29', '2021-10-31']);
      assert.deepEqual(
        live.map((game) => `${game.period.number} ${game.intermission ? 'intermission' : game.clock}`).sort(),
        expected,
      );
    }
  });
}

test("the PWHL's 2024-25 season is served by day, by range and by club", async () => {
  const [opener] = (await pwhl.scores(replayed(), '2024-11-30')).games;
  assert.deepEqual(
    [opener.id, opener.start, opener.home.score, opener.winner],
    [105, '2024-11-30T19:00:00Z', 3, 'home'],
  );
  assert.equal((await pwhl.schedule(replayed(), '2024-11-25', 160)).games.length, 90);
  assert.equal((await pwhl.seasonSchedule(replayed(), await seasonOf(pwhl, 5), { id: 1 })).length, 30);
});

const tables = recordings.filter(
  ({ query }) => query.groupTeamsBy && query.view === 'teams' && query.special !== 'true',
);

for (const { league, query } of tables) {
  test(`${league.facts.name} season ${query.season}: points and games follow from each record`, async () => {
    const { rows } = await league.standings(replayed(), await seasonOf(league, Number(query.season)));
    const { regulationWin, overtimeWin, overtimeLoss } = league.facts.points;
    assert.ok(rows.length >= 6);
    for (const { team, gp, w, rw, l, otl, t = 0, pts } of rows) {
      assert.equal(pts, rw * regulationWin + (w - rw) * overtimeWin + otl * overtimeLoss + t, team.name);
      // AHL 1022174 was abandoned at 1-1.
      const tied = query.season === '68' && ['BNG', 'LHV'].includes(team.abbrev);
      assert.deepEqual([gp, t], [w + l + otl + Number(tied), Number(tied)], team.name);
      assert.match(team.abbrev, /^[A-Z]{2,4}$/);
    }
  });
}

test("the AHL's 2019-20 results give its own table, with home and away", async () => {
  const season = await seasonOf(ahl, 65);
  const official = await ahl.standings(replayed(), season);
  for (const { home, away, w, l, otl } of official.rows)
    assert.deepEqual([home.w + away.w, home.l + away.l, home.otl + away.otl], [w, l, otl]);

  // The last games were played on 11 March, so the table of the day before differs only for their teams.
  const lastNight = (await ahl.seasonSchedule(replayed(), season, null)).filter((game) => game.date === '2020-03-11');
  const playing = new Set(lastNight.flatMap(({ home, away }) => [home.team.id, away.team.id]));
  const computed = await ahl.standings(replayed(), '2020-03-10');
  const figures = ({ rows }) =>
    rows
      .filter(({ team }) => !playing.has(team.id))
      .map(({ team, gp, pts, rw, gf, ga }) => [team.abbrev, gp, pts, rw, gf, ga].join())
      .sort();
  assert.deepEqual([playing.size, figures(official).length], [22, 9]);
  assert.deepEqual(figures(computed), figures(official));
});

test('every series of the 2018 and 2019 Calder Cup playoffs has a winner with the wins needed', async () => {
  for (const [id, champion] of [
    [60, 'Toronto Marlies'],
    [64, 'Charlotte Checkers'],
  ]) {
    const { rounds } = await ahl.bracket(replayed(), await seasonOf(ahl, id));
    assert.deepEqual(
      rounds.map((round) => round.series.length),
      [8, 4, 2, 1],
    );
    const all = rounds.flatMap((round) => round.series);
    for (const series of all) assert.equal(series[series.winner].wins, series.winsNeeded);
    assert.deepEqual([all[0].feeders, all.at(-1).feeders], [undefined, ['M', 'N']]);
    assert.equal(all.at(-1)[all.at(-1).winner].team.name, champion);
  }
});

test("an AHL club's statistics have birth dates, and its players' seasons add up to their careers", async () => {
  const request = { season: await seasonOf(ahl, 65), club: { id: 335, abbrev: 'TOR' } };
  for (const group of ['skaters', 'goalies']) {
    const rows = await ahl.playerStats(replayed(), { ...request, group });
    assert.ok(rows.length >= 4 && rows.every((row) => row.birthDate && row.team === 'TOR'));
  }
  for (const id of [304, 368, 5721, 7314, 7446]) {
    const { seasons, career } = await ahl.player(replayed(), id);
    const regular = seasons.filter(({ season }) => season.type === 'regular');
    assert.equal(
      regular.reduce((sum, { stats }) => sum + stats.gp, 0),
      career.gp,
      `player ${id}`,
    );
  }
});

test("an OHL game log adds up to the player's season", async () => {
  const log = await ohl.gameLog(replayed(), 7662, await seasonOf(ohl, 68));
  const body = recordings
    .find(({ file }) => file.endsWith('player-7662-seasonstats.json'))
    .body()
    .toString();
  const { stats } = ohl.resources['player-seasons'].parse(body, { args: {}, warn: assert.fail }).seasons.at(-1);
  assert.deepEqual([log.length, log.reduce((sum, game) => sum + game.stats.g, 0)], [stats.gp, stats.g]);
});

test('an unknown player is not found, and a refused key says so', async () => {
  await assert.rejects(pwhl.player(replayed(), 999999), { code: 'not-found' });
  server.control.variants = ['key-refused'];
  const { league } = recordings.find(({ variant }) => variant === 'key-refused');
  await assert.rejects(league.seasons(replayed()), { code: 'upstream', message: /refused the key/ });
});
