import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'csv-parse/sync';
import { parquetReadObjects } from 'hyparquet';
import { readSheet } from 'read-excel-file/node';
import { readConnection } from '../../../cli/connection.ts';
import { hockey, rowsOf, scratch } from '../../support/cli.js';
import { answering, openSample, picks } from './sample.js';

test('a terminal gets a table, and a pipe gets CSV', async (t) => {
  const sample = await openSample(t);
  assert.match((await hockey('teams', { ...sample, terminal: true })).stdout, /teamId {2}team {2}name.*\n─+ {2}─+/);
  assert.equal(parse((await hockey('teams', sample)).stdout, { columns: true }).length, 32);
});

test('the extension after -o chooses the format, and another reader gets the same rows from each', async (t) => {
  const [sample, folder] = [await openSample(t), scratch(t)];
  const line = `shots ${picks.playoffGame}`;
  const rows = await rowsOf(line, sample);
  const written = async (name) => {
    const { code, stdout } = await hockey([...line.split(' '), '-o', join(folder, name)], sample);
    assert.deepEqual([code, stdout], [0, '']);
    return readFileSync(join(folder, name));
  };
  assert.deepEqual(JSON.parse(await written('a.json')), rows);
  assert.deepEqual(await parquetReadObjects({ file: new Uint8Array(await written('a.parquet')).buffer }), rows);
  assert.deepEqual(await readSheet(await written('a.XLSX')), [Object.keys(rows[0]), ...rows.map(Object.values)]);
  const asText = rows.map((row) => Object.values(row).map((cell) => String(cell ?? '')));
  assert.deepEqual(parse(await written('a.csv')).slice(1), asText);
});

test('a failed run leaves the earlier file as it was, and nothing beside it', async (t) => {
  const [sample, folder] = [await openSample(t, answering(/./, '<p>Down.</p>')), scratch(t)];
  writeFileSync(join(folder, 'old.csv'), 'kept');
  for (const name of ['old.csv', 'new.xlsx']) {
    assert.equal((await hockey(['standings', '-o', join(folder, name)], sample)).code, 5);
  }
  assert.deepEqual([readdirSync(folder), readFileSync(join(folder, 'old.csv'), 'utf8')], [['old.csv'], 'kept']);
});

test('a file that cannot be written is refused before anything is fetched', async (t) => {
  const sample = await openSample(t);
  const { code, stderr } = await hockey(['standings', '-o', join(scratch(t), 'absent', 'a.csv')], sample);
  assert.deepEqual([code, sample.requests], [2, []]);
  assert.match(stderr, /folder that does not exist/);
});

test('the league and the options may stand before the command or after it', async (t) => {
  const sample = await openSample(t);
  const { stdout } = await hockey('seasons -f json', sample);
  for (const line of [
    'NHL seasons -f json',
    '-f json nhl seasons',
    'nhl -q --format=json seasons',
    'seasons --league lnh -f json',
    'seasons -f json nhl',
  ]) {
    assert.equal((await hockey(line, sample)).stdout, stdout);
  }
});

test('each kind of failure has its exit code, a message that names the cause, and no output', async (t) => {
  const sample = await openSample(t, answering(/\/season$/, '{"other":1}'));
  const cases = [
    ['', 2, /Usage:/],
    ['standigns', 2, /Did you mean standings/],
    ['khl standings', 2, /league="khl" is not a league/],
    ['pwhl serve', 2, /serves every league/],
    ['teams --colour', 2, /unknown option/],
    ['seasons 2024', 2, /too many arguments/],
    ['teams -f yaml', 2, /format="yaml"/],
    ['teams -f slack', 2, /format="slack"/],
    ['schedule 2025-02-30', 2, /not a day of the calendar/],
    ['scores 03/04/2025', 2, /could be two days/],
    ['roster', 2, /team is missing/],
    ['roster TOR --team MTL', 2, /Give it once/],
    ['stats --position rover', 2, /position="rover"/],
    ['stats --limit none', 2, /limit="none"/],
    ['shots', 2, /No game is named/],
    ['shots 1 --team TOR', 2, /cannot go with named games/],
    ['teams --key abc', 2, /ahl, pwhl/],
    ['teams --upstream nowhere', 2, /upstream="nowhere"/],
    ['game 2025029999', 3, /game="2025029999" was not found/],
    ['bootstrap', 4, /The NHL does not publish/],
    ['seasons', 5, /NHL seasons/],
  ];
  for (const [line, expected, message] of cases) {
    const { code, stdout, stderr } = await hockey(line, sample);
    assert.deepEqual([line, code, stdout], [line, expected, '']);
    assert.match(stderr, message);
  }
});

test('a long pause that the league asks for ends a short command at once', async (t) => {
  const sample = await openSample(t, answering(/./, '', { status: 429, headers: { 'retry-after': '60' } }));
  const { code, stderr } = await hockey('seasons', sample);
  assert.deepEqual([code, sample.requests.length], [5, 1]);
  assert.match(stderr, /asked for a pause; 60 s/);
});

test('every command has help with examples, which use only options that it has', async (t) => {
  const sample = await openSample(t);
  const { code, stdout } = await hockey('--help', sample);
  const names = [...stdout.split('Examples:')[0].matchAll(/^ {2}([a-z][a-z-]+) {2}/gm)].map(([, name]) => name);
  assert.ok(code === 0 && names.length >= 20);
  assert.match(stdout, /Exit codes:/);
  for (const name of names.filter((each) => each !== 'help')) {
    const [usage, examples = ''] = (await hockey([name, '--help'], sample)).stdout.split('Examples:');
    assert.ok(examples.includes(` ${name}`), name);
    for (const option of examples.match(/(?<= )--[a-z-]+/g) ?? [])
      assert.ok(usage.includes(option), `${name} ${option}`);
  }
});

test('flags win over the environment, and a key with no league is for the one in use', () => {
  const env = { HOCKEY_UPSTREAM: 'http://127.0.0.1:1', HOCKEY_KEY_PWHL: 'old', HOCKEY_KEY_AHL: 'kept' };
  assert.deepEqual(readConnection({}, env), { upstream: env.HOCKEY_UPSTREAM, keys: { ahl: 'kept', pwhl: 'old' } });
  assert.deepEqual(readConnection({ league: 'pwhl', key: ['new', 'LHJMQ=q'], upstream: 'http://127.0.0.1:2' }, env), {
    upstream: 'http://127.0.0.1:2',
    keys: { ahl: 'kept', pwhl: 'new', qmjhl: 'q' },
  });
  assert.throws(() => readConnection({ key: ['abc'] }, {}), /pwhl=KEY/);
});
