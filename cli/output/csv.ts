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
export function csv({ columns, rows }: Table): string {
  if (columns.length === 0) return '';
  const lines = [columns, ...rows.map((row) => columns.map((name) => cellOf(row[name])))];
  return `${Papa.unparse(lines, { newline: '\n', escapeFormulae: FORMULA })}\n`;
}
