import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  iceTime,
  lineStats,
  mergeGame,
  onIceStats,
  readEvolvingHockey,
  teamStats,
} from '../../../src/analytics/index.ts';
import { csv, PLAY_ROWS, SHIFT_ROWS } from './invented-files.js';
import { GAME_ID, shortGame } from './invented.js';

async function read(contents, options = {}) {
  const warnings = [];
  const files = contents.map((content, index) => ({ name: `file${index + 1}.csv`, content }));
  const games = [];
  for await (const sources of readEvolvingHockey(files, { ...options, warn: (message) => warnings.push(message) })) {
    games.push(mergeGame(sources));
  }
  return { games, game: games[0], warnings };
}

/** An export has no ids, and writes names in capitals. */
const comparable = (rows) =>
  rows.map((row) => ({
    ...row,
    playerId: null,
    playerIds: null,
    name: row.name?.toUpperCase(),
    names: row.names?.join().toUpperCase(),
  }));
const truth = mergeGame(shortGame());
const [plays, shifts] = [csv(PLAY_ROWS), csv(SHIFT_ROWS)];
const { game: plain } = await read([plays, shifts]);
const changed = (index, change) => csv(PLAY_ROWS.with(index, { ...PLAY_ROWS[index], ...change }));

test('the two exports give the same tables as the game that they were made from', () => {
  for (const table of [onIceStats, lineStats, teamStats])
    assert.deepEqual(comparable(table(plain)), comparable(table(truth)));
  assert.deepEqual([plain.repairs, plain.game.date, onIceStats(plain)[0].playerId], [[], '2030-10-12', null]);
});

test('the play-by-play alone gives the shifts, from its changes', async () => {
  const { game } = await read([plays]);
  const times = (merged) => iceTime(merged).map(({ name, strength, seconds }) => [name, strength, seconds]);
  assert.deepEqual(times(game), times(plain));
  assert.deepEqual(teamStats(game), teamStats(truth));
  assert.equal(game.players.find(({ name }) => name === 'ABE FIR').number, 6);
});

test('the shifts alone give ice time, and null for all that needs plays', async () => {
  const { game } = await read([shifts]);
  assert.deepEqual(comparable(iceTime(game)), comparable(iceTime(truth)));
  assert.ok(teamStats(game).every((row) => row.cf === null && row.gf === null && row.seconds > 0));
});

test("without the file's expected goals, the package's model is used", async () => {
  const { game } = await read([csv(PLAY_ROWS.map((row) => ({ ...row, pred_goal: 'NA' })))]);
  const { xg } = game.plays.find(({ type }) => type === 'goal');
  assert.ok(xg > 0 && xg < 1 && xg !== 0.075);
});

const utf16 = (text) => Buffer.from(text, 'utf16le');
const decimalComma = (text) => text.replace(/^(-?\d+)\.(\d+)$/, '$1,$2');
async function* byteByByte(text) {
  for (const byte of Buffer.from(text)) yield Uint8Array.of(byte);
}

const FORMS = {
  'UTF-8 with a byte-order mark': (rows) => Buffer.from(`\ufeff${csv(rows)}`),
  'UTF-16 with tabs, as Excel saves Unicode text': (rows) =>
    utf16(`\ufeff${csv(rows, { separator: '\t', newline: '\r\n' })}`),
  'big-endian UTF-16 with no mark': (rows) => utf16(csv(rows)).swap16(),
  'semicolons and decimal commas': (rows) => csv(rows, { separator: ';', cell: decimalComma }),
  'quoted decimal commas': (rows) => csv(rows, { cell: decimalComma }),
  'a sep= line and pipes': (rows) => `sep=|\n${csv(rows, { separator: '|' })}`,
  'old Mac line ends': (rows) => csv(rows, { newline: '\r' }),
  'lower-case values under headers in words': (rows) =>
    csv(rows, { cell: (text) => text.toLowerCase(), head: (name) => name.toUpperCase().replaceAll('_', ' ') }),
  'a title above the header': (rows) => `My export, October\n\n${csv(rows)}`,
  'empty rows': (rows) => csv(rows).replaceAll('\n', '\n,,,\n\n'),
  'padded cells and NA for blanks': (rows) => csv(rows, { cell: (text) => ` ${text || 'NA'} ` }),
  'whole numbers with decimals': (rows) => csv(rows, { cell: (text) => text.replace(/^\d+$/, '$&.000') }),
  'flags in scientific notation': (rows) => csv(rows, { cell: (text) => text.replace(/^[01]$/, '$&E+00') }),
  'decomposed accents, full-width digits and control characters': (rows) =>
    csv(rows, { cell: (text) => `${text.normalize('NFD').replaceAll('0', '０')}\0` }),
  'thousands separators': (rows) => csv(rows).replaceAll(String(GAME_ID), '"2,030,020,001"'),
  'a spreadsheet date': (rows) => csv(rows).replaceAll('2030-10-12', '12.10.2030'),
  'two files pasted together': (rows) => csv(rows.slice(0, 9)) + csv(rows.slice(9)),
  'a stream of single bytes': (rows) => byteByByte(csv(rows, { newline: '\r\n' })),
};

for (const [form, save] of Object.entries(FORMS)) {
  test(`files saved with ${form} read the same`, async () => {
    const { game, warnings } = await read([save(PLAY_ROWS), save(SHIFT_ROWS)]);
    assert.deepEqual([game, warnings], [plain, []]);
  });
}

test('rows in another order, and a file given twice, change nothing', async () => {
  const { game } = await read([shifts, csv(PLAY_ROWS.toReversed()), plays]);
  assert.deepEqual(onIceStats(game), onIceStats(plain));
});

test('a legacy code page is read as Windows-1252 with a warning, or as the one that is named', async () => {
  const bytes = Buffer.from(shifts, 'latin1');
  const guessed = await read([plays, bytes]);
  assert.deepEqual(guessed.game, plain);
  assert.match(guessed.warnings.join(), /file2.csv is not UTF-8/);
  const named = await read([bytes], { encoding: 'windows-1251' });
  assert.deepEqual([named.warnings, named.game.players.some(({ name }) => name === 'HAL ЙRABLE')], [[], true]);
});

test('UTF-8 and Windows-1252 pasted together name the same players', async () => {
  const mixed = Buffer.concat([
    Buffer.from(csv(PLAY_ROWS.slice(0, 12))),
    Buffer.from(csv(PLAY_ROWS.slice(12)), 'latin1'),
  ]);
  const { game, warnings } = await read([mixed, shifts]);
  assert.deepEqual([game, warnings.length], [plain, 1]);
});

test('penalty minutes are null when the file does not give them', async () => {
  const { game } = await read([csv(PLAY_ROWS.map((row) => ({ ...row, event_description: '' })))]);
  const [{ penTaken, pimTaken }] = teamStats(game, { by: [] });
  assert.deepEqual([penTaken, pimTaken], [1, null]);
});

test('a date that could be two days is named and left out, unless the order is given', async () => {
  const file = plays.replaceAll('2030-10-12', '10/12/2030');
  const { game, warnings } = await read([file]);
  assert.equal(game.game.date, null);
  assert.match(warnings[0], /line 2 has game_date "10\/12\/2030", which could be 2030-12-10 or 2030-10-12/);
  assert.equal((await read([file], { dateOrder: 'mdy' })).game.game.date, '2030-10-12');
});

test('a long file gives out its games one by one, and their players are summed by name', async () => {
  const rows = Array.from({ length: 100 }, (_, index) =>
    PLAY_ROWS.map((row) => ({ ...row, game_id: GAME_ID + index })),
  ).flat();
  const { games } = await read([csv(rows)]);
  const [goalie] = iceTime(games, { by: [], teams: ['HHH'] });
  assert.deepEqual([games.length, goalie.name, goalie.gp, goalie.seconds], [100, 'HAL KAURI', 100, 30_000]);
  await assert.rejects(read([csv([...rows, rows[0]])]), /Sort the rows by game_id/);
});

const REFUSED = {
  'an empty file': ['', /the file is empty/],
  'a header alone': [plays.slice(0, plays.indexOf('\n')), /a header and no rows/],
  'another table': ['name,goals\nAsh,3\n', /not an Evolving-Hockey export/],
  'a workbook': [Buffer.from('PK\x03\x04....'), /workbook/],
  'a missing column': [plays.replace('game_seconds', 'time'), /line 1 lacks game_seconds/],
  'two columns of one name': [plays.replace('event_detail', 'coords_x'), /two columns are named coords_x/],
  'a rounded game id': [
    changed(0, { game_id: '2.03E+09' }),
    /line 2 has game_id "2.03E\+09", which a spreadsheet has rounded/,
  ],
  'unquoted decimal commas': [plays.replace(/(\d)\.(\d)/g, '$1,$2'), /line \d+ has more cells than the header/],
  'a word for a number': [changed(3, { coords_x: 'left' }), /line 5 has coords_x "left"/],
  'a third team': [changed(3, { event_team: 'XYZ' }), /line 5 has event_team "XYZ", which is neither team/],
  'a last row that is cut short': [plays.slice(0, -25), /line \d+ has no home_team/],
  'an open quotation mark': [changed(3, { event_detail: '"Wrist' }), /quotation mark/],
};

for (const [what, [content, message]] of Object.entries(REFUSED)) {
  test(`${what} is refused with the cause`, () => assert.rejects(read([content]), { code: 'bad-input', message }));
}
