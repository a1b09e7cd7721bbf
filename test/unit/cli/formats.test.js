import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { parquetMetadata, parquetReadObjects } from 'hyparquet';
import { readSheet } from 'read-excel-file/node';
import { chooseFormat, render } from '../../../cli/output/formats.ts';
import { tableOfRows } from '../../../cli/output/table.ts';

const PLAIN = { width: Infinity, colour: false };

// Invented players.
const table = tableOfRows(
  [
    { name: '=HYPERLINK("x","y")', plusMinus: -7, pct: 1, rookie: true, onIce: [4, 19], note: null },
    { name: 'Zoë "Z" Côté, Jr.', plusMinus: 0, pct: 0, rookie: false, onIce: [], note: null },
    { name: '-2+3', plusMinus: null, pct: null, rookie: null, onIce: null, note: null },
  ],
  { decimals: { pct: 3 } },
);
const named = (...names) => tableOfRows(names.map((name, id) => ({ id, name })));

const READERS = {
  csv: (text) => parse(text, { columns: true }),
  json: JSON.parse,
  parquet: (bytes) => parquetReadObjects({ file: bytes.buffer }),
  excel: async (bytes) => {
    const [header, ...rows] = await readSheet(Buffer.from(bytes), { trim: false });
    return rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
  },
};
const roundTrip = async (source, format) => READERS[format](await render(source, format, PLAIN));

test('JSON and Parquet read back as the same rows, nulls and lists included', async () => {
  assert.deepEqual(await roundTrip(table, 'json'), table.rows);
  const rows = await roundTrip(table, 'parquet');
  // The reader gives a missing list as undefined.
  assert.deepEqual(
    rows.map((row) => ({ ...row, onIce: row.onIce ?? null })),
    table.rows,
  );
});

test('Parquet keeps fractions DOUBLE when all are whole, and finds a fraction in the last row', async () => {
  const { schema } = parquetMetadata((await render(table, 'parquet', PLAIN)).buffer);
  const typeOf = (name) => schema.find((column) => column.name === name).type;
  assert.deepEqual(['plusMinus', 'pct', 'rookie'].map(typeOf), ['INT32', 'DOUBLE', 'BOOLEAN']);

  const long = tableOfRows(
    Array.from({ length: 3000 }, (_, index) => ({ x: index === 2999 ? 0.5 : index, id: 2 ** 31 })),
  );
  assert.deepEqual(await roundTrip(long, 'parquet'), long.rows);
});

test('CSV guards text that looks like a formula and leaves negative numbers alone', async () => {
  assert.deepEqual(await roundTrip(table, 'csv'), [
    { name: `'=HYPERLINK("x","y")`, plusMinus: '-7', pct: '1', rookie: 'true', onIce: '4 19', note: '' },
    { name: 'Zoë "Z" Côté, Jr.', plusMinus: '0', pct: '0', rookie: 'false', onIce: '', note: '' },
    { name: "'-2+3", plusMinus: '', pct: '', rookie: '', onIce: '', note: '' },
  ]);
  const rows = await roundTrip(named('+1', '@SUM(A1)', '\t=1', '=1\n+2', '\x1b=1'), 'csv');
  assert.deepEqual(
    rows.map((row) => row.name),
    ["'+1", "'@SUM(A1)", "' =1", "'=1 +2", "'=1"],
  );
});

test('Excel holds a formula as the same text, and numbers as numbers', async () => {
  assert.deepEqual(await roundTrip(table, 'excel'), [
    { ...table.rows[0], onIce: '4 19' },
    { ...table.rows[1], onIce: null },
    table.rows[2],
  ]);
  const [row] = await roundTrip(named('<f>&amp;\x00\uffff</f>'), 'excel');
  assert.equal(row.name, '<f>&amp;</f>');
});

test('an empty result keeps its header', async () => {
  const empty = { columns: ['team', 'pts'], rows: [] };
  assert.equal(String(await render(empty, 'csv', PLAIN)), 'team,pts\n');
  for (const format of ['json', 'parquet', 'excel']) assert.deepEqual(await roundTrip(empty, format), []);
});

test('no text format lets a control character through, and no CSV cell starts a formula', async () => {
  const unit = fc.constantFrom(...'=+-@",;\' aé\n\r\t\x00\x07\x1b\x7f\x9b\u202e\u2028');
  const property = fc.asyncProperty(fc.string({ unit }), async (name) => {
    for (const format of ['table', 'csv', 'json']) {
      const lines = String(await render(named(name), format, PLAIN)).split('\n');
      assert.equal(lines.length, format === 'csv' ? 3 : 4);
      assert.doesNotMatch(lines.join(''), /[\p{Cc}\u202e\u2028]/u);
    }
    assert.equal((await roundTrip(named(name), 'json'))[0].name, name);
    assert.doesNotMatch((await roundTrip(named(name), 'csv'))[0].name, /^\s*[=+\-@]/);
  });
  await fc.assert(property, { seed: 3, numRuns: 200 });
});

test('a terminal table aligns numbers right, and names the columns that do not fit', async () => {
  const teams = tableOfRows(
    [
      { team: 'Québec', pts: 104, note: null, pct: 0.6 },
      { team: 'Ayr', pts: 9, note: null, pct: null },
    ],
    { decimals: { pct: 3 } },
  );
  assert.equal(
    await render(teams, 'table', PLAIN),
    'team    pts    pct\n──────  ───  ─────\nQuébec  104  0.600\nAyr       9\n',
  );
  assert.match(await render(teams, 'table', { width: 12, colour: false }), /^team {4}pts\n[^]*No room for pct\./);
});

test('-f decides the format, then the extension, then whether output is a terminal', () => {
  const choose = (destination) => chooseFormat({ terminal: false, extras: [], ...destination });
  assert.equal(choose({}), 'csv');
  assert.equal(choose({ terminal: true }), 'table');
  assert.equal(choose({ terminal: true, file: 'Season.XLSX' }), 'excel');
  assert.equal(choose({ file: 'a.parquet' }), 'parquet');
  assert.equal(choose({ file: 'a.csv', format: 'JSON' }), 'json');
  assert.equal(choose({ format: 'slack', extras: ['slack'] }), 'slack');
  assert.throws(() => choose({ format: 'slack' }), /format="slack" is not one of table, csv/);
  assert.throws(() => choose({ file: 'a.xls' }), /names no format.*\.xlsx/);
  assert.throws(() => choose({ terminal: true, format: 'parquet' }), /Add -o FILE/);
});
