import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hockey, rowsOf } from '../../support/cli.js';
import { upstream } from './support.js';

const options = { upstream: upstream.url };
const rows = (line) => rowsOf(line, options);
const sum = (list, key) => list.reduce((total, row) => total + row[key], 0);

const KEYS = {
  report: 'period event homeOnIce awayOnIce',
  shifts: 'team number playerId period start end',
  toi: 'team playerId strength seconds',
  'on-ice': 'team playerId strength cf ca ff fa sf sa gf ga xgf xga',
};

for (const [command, keys] of Object.entries(KEYS)) {
  test(`every row of ${command} has its keys, null only where the reports alone cannot say`, async () => {
    const nulls = async (game) => {
      const list = await rows(`${command} ${game}`);
      assert.ok(list.length > 100 && list.every((row) => keys.split(' ').every((key) => key in row)));
      return keys.split(' ').filter((key) => list.some((row) => row[key] === null));
    };
    assert.deepEqual(await nulls(2023020001), []);
    assert.deepEqual(await nulls(2024020500), keys.match(/playerId|xg[fa]/g) ?? []);
  });
}

test("a power play is 5v4 for one team and 4v5 for the other, and both teams' time adds up to the game", async () => {
  const list = await rows('team-stats 2023020001');
  const at = (team, strength) => list.find((row) => row.team === team && row.strength === strength);
  assert.deepEqual([at('TBL', '5v4').gf, at('NSH', '4v5').ga, at('TBL', '5v6*').gf], [2, 2, 1]);
  assert.equal(sum(list, 'seconds'), 2 * 3600);
});

test('a PWHL game has shots, goals and ice time, no Corsi, and says whose model rates its shots', async () => {
  const { stdout, stderr } = await hockey('pwhl team-stats 42 --by none -f json', options);
  assert.deepEqual(
    JSON.parse(stdout).map(({ team, seconds, gf, cf, ff, xgf }) => [team, seconds, gf, cf, ff, xgf > 0]),
    [
      ['BOS', 3600, 1, null, null, true],
      ['MTL', 3600, 3, null, null, true],
    ],
  );
  assert.match(stderr, /a model of the NHL's shots/);
});

test('a game with no shifts has no ice time, and says so', async () => {
  const { code, stderr } = await hockey('toi 2025020734', options);
  assert.equal(code, 4);
  assert.match(stderr, /No shifts are published for game 2025020734/);
  const list = await rows('on-ice 2025020734 --by none');
  assert.ok(list.every((row) => row.seconds === null && row.cf === null));
  assert.equal(sum(list, 'g'), 4);
});

test("the forward lines' attempts add up to their teams'", async () => {
  const [lines, teams] = await Promise.all([rows('lines 2023020204'), rows('team-stats 2023020204')]);
  assert.deepEqual([sum(lines, 'cf'), sum(teams, 'cf')], [135, 135]);
});

test("a PWHL season's ratings have six teams, whose Elo averages 1500", async () => {
  const list = await rows('pwhl ratings 2024-25');
  assert.deepEqual([list.length, Math.round(sum(list, 'elo'))], [6, 9000]);
});
