import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { hockey, rowsOf, scratch } from '../../support/cli.js';
import { csv, PLAY_ROWS, SHIFT_ROWS } from './invented-files.js';

/** Files need no server, so nothing listens here. */
const options = { upstream: 'http://127.0.0.1:1' };

function saved(t, ...tables) {
  const folder = scratch(t);
  return tables.map((rows, index) => {
    const path = join(folder, `export ${index + 1}.csv`);
    writeFileSync(path, csv(rows));
    return path;
  });
}

test('every analytics command takes exported files in place of games', async (t) => {
  const files = saved(t, PLAY_ROWS, SHIFT_ROWS);
  const first = async (line, keys) => {
    const [row] = await rowsOf([...line.split(' '), ...files], options);
    return keys.split(' ').map((key) => row[key]);
  };
  assert.deepEqual(await first('report', 'event homeOnIce'), ['FAC', [1, 2, 3, 7, 8, 30]]);
  assert.deepEqual(await first('shifts', 'playerId start end'), [null, 0, 100]);
  assert.deepEqual(await first('toi --by none', 'team name seconds'), ['AAA', 'ABE KAURI', 260]);
  assert.deepEqual(await first('on-ice --strength 4v5', 'team ga xga'), ['AAA', 1, 0.075]);
  assert.deepEqual(await first('lines --unit pairs --by none', 'names seconds'), [['ABE IVY', 'ABE JUNIPER'], 200]);
  assert.deepEqual(await first('team-stats --by none', 'team cf ca'), ['AAA', 3, 3]);
  assert.deepEqual(await first('ratings', 'team gp'), ['HHH', 1]);
});

test('a team narrows the rows of files with no server to ask', async (t) => {
  const rows = await rowsOf(['team-stats', ...saved(t, PLAY_ROWS), '--team', 'hhh', '--by', 'none'], options);
  assert.deepEqual(
    rows.map(({ team, gf }) => [team, gf]),
    [['HHH', 1]],
  );
});

test('a missing file and a wrong option are named', async (t) => {
  const [file] = saved(t, PLAY_ROWS);
  for (const [line, message] of [
    [['toi', 'nowhere.csv'], /file="nowhere.csv" does not exist/],
    [['toi', file, '--strength', 'even'], /strength="even" is not a strength/],
    [['toi', file, '--season', '2024-25'], /cannot go with files/],
  ]) {
    const { code, stderr } = await hockey(line, options);
    assert.equal(code, 2);
    assert.match(stderr, message);
  }
});
