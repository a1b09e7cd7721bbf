import Papa from 'papaparse';
import { printable } from './printable.js';
import { scalar, type Cell, type Table } from './table.js';

/** Text that a spreadsheet would run. papaparse's own pattern misses text with a line break in it. */
const FORMULA = /^\s*[=+\-@]/;

function cellOf(cell: Cell | undefined): ReturnType<typeof scalar> {
  const value = scalar(cell);
  // A CSV file is as likely to be shown by `cat` or `head` as to be parsed.
  return typeof value === 'string' ? printable(value) : value;
}

/** Text that looks like a formula gets a leading apostrophe. Numbers, negative ones too, are left alone. */
const encode = (lines: unknown[][]): Buffer =>
  Buffer.from(`${Papa.unparse(lines, { newline: '\n', escapeFormulae: FORMULA })}\n`);

/** A string that is built up cell by cell takes many times its size, which tells in a season's plays. */
const ROWS_AT_ONCE = 1000;

export function csv({ columns, rows }: Table): Buffer {
  const parts = columns.length > 0 ? [encode([columns])] : [];
  for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
    parts.push(encode(rows.slice(start, start + ROWS_AT_ONCE).map((row) => columns.map((name) => cellOf(row[name])))));
  }
  return Buffer.concat(parts);
}
