import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SAMPLE_LEAGUES, samplePicks } from '../../../demo/sample/picks.ts';
import { leagues, open } from './open.js';

const NOW = Date.parse('2026-02-10T01:02:03Z');
const HOUR = 3_600_000;

const stateOf = (game) =>
  game.intermission ? 'intermission' : game.status === 'final' ? game.period.type : game.status;

const EXPECTED = {
  finishedGame: 'overtime',
  shootoutGame: 'shootout',
  liveGame: 'live',
  intermissionGame: 'intermission',
  scheduledGame: 'scheduled',
  postponedGame: 'postponed',
};

// Summer, both sides of the hour at which the game day changes, the turn of a season, New Year and a leap day.
const MOMENTS = [
  '2027-07-15T16:00Z',
  '2026-12-01T10:59:59Z',
  '2026-12-01T11:00Z',
  '2027-09-30T14:00Z',
  '2026-10-01T14:00Z',
  '2027-01-01T05:00Z',
  '2028-02-29T23:59Z',
];

for (const id of ['nhl', 'whl']) {
  for (const moment of MOMENTS) {
    test(`at ${moment} the sample ${id} has standings and a game in every state`, async () => {
      const { ask, picks } = open(id, Date.parse(moment));
      const { games, from } = await ask('scores', null);
      const states = Object.keys(EXPECTED).map((name) => stateOf(games.find((game) => game.id === picks[name])));
      assert.equal(from, picks.today);
      assert.deepEqual(states, Object.values(EXPECTED));
      const standings = await ask('standings', null);
      assert.equal(standings.season.name, picks.season);
      assert.equal((await ask('season', { date: picks.today, type: 'regular' })).name, picks.season);
      assert.ok(standings.rows.every((row) => row.gp > 10));
    });
  }

  test(`a live game of the sample ${id} runs its clock, scores when promised, and ends`, async () => {
    const { ask, picks, time } = open(id, NOW);
    async function at(instant) {
      time.now = instant;
      const game = (await ask('scores', null)).games.find((game) => game.id === picks.liveGame);
      return { ...game, goals: game.home.score + game.away.score };
    }
    assert.equal((await at(NOW)).clock, '12:57');
    assert.equal((await at(NOW + 15_000)).clock, '12:42');
    assert.equal((await at(picks.nextGoalAt - 1000)).goals + 1, (await at(picks.nextGoalAt)).goals);
    assert.equal((await at(NOW + HOUR)).status, 'final');
  });
}

test('a sample left open for two days has a live game at every hour', async () => {
  const { ask, time } = open('nhl', NOW);
  for (; time.now < NOW + 48 * HOUR; time.now += HOUR) {
    assert.ok((await ask('scores', null)).games.some((game) => game.status === 'live'));
  }
});

test('the same moment and seed give the same scores, and another seed others', async () => {
  const scores = (seed) => open('nhl', NOW, seed).ask('scores', null);
  assert.deepEqual(await scores(7), await scores(7));
  assert.notDeepEqual(await scores(7), await scores(8));
});

test('no two clubs share an abbreviation, and none has that of a real NHL club', () => {
  const invented = SAMPLE_LEAGUES.flatMap((id) => Object.keys(samplePicks(NOW, id).colors));
  const real = new Set(leagues.nhl.knownClubs.map((club) => club.abbrev));
  assert.ok(real.has('TOR'));
  assert.equal(new Set(invented).size, invented.length);
  assert.deepEqual(
    invented.filter((abbrev) => real.has(abbrev)),
    [],
  );
});

test('the junior leagues have 1,500 skaters, hundreds of them first eligible for the next draft', async () => {
  const rows = [];
  for (const id of ['ohl', 'whl', 'qmjhl']) {
    const { ask, picks } = open(id, NOW);
    const season = await ask('season', { date: picks.today, type: 'regular' });
    rows.push(...(await ask('playerStats', { season, group: 'skaters', club: null })));
  }
  const year = samplePicks(NOW).draftYear - 18;
  assert.equal(new Set(rows.map((row) => row.id)).size, 1512);
  assert.ok(
    rows.filter(({ birthDate }) => birthDate > `${year - 1}-09-15` && birthDate <= `${year}-09-15`).length > 300,
  );
});
