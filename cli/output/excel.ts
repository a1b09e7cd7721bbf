import writeExcelFile, { type Cell as SheetCell } from 'write-excel-file/node';
import { HockeyError } from '../../src/model/errors.js';
import { printable } from './printable.js';
import { scalar, type Cell, type Table } from './table.js';

/** Excel's own limits. It calls a file that passes them damaged. */
const MOST_ROWS = 1_048_576 - 1;
const LONGEST_TEXT = 32_767;

/** Text is typed as text, so that `=…` is shown and never run. */
function cellOf(cell: Cell | undefined): SheetCell {
  const value = scalar(cell);
  return typeof value === 'string' ? { type: String, value: printable(value).slice(0, LONGEST_TEXT) } : value;
}

function widthOf(table: Table, name: string): number {
  const lengths = table.rows.slice(0, 200).map((row) => String(scalar(row[name]) ?? '').length);
  return Math.min(40, Math.max(name.length, ...lengths)) + 2;
}

export async function excel(table: Table): Promise<Uint8Array> {
  const { columns, rows } = table;
  if (rows.length > MOST_ROWS) {
    throw new HockeyError('limit', `An Excel sheet holds ${MOST_ROWS} rows, not ${rows.length}. Use parquet or csv.`);
  }
  const header = columns.map((name): SheetCell => ({ type: String, value: name, fontWeight: 'bold' }));
  const sheet = [header, ...rows.map((row) => columns.map((name) => cellOf(row[name])))];
  const widths = columns.map((name) => ({ width: widthOf(table, name) }));
  return writeExcelFile(sheet, { stickyRowsCount: 1, columns: widths }).toBuffer();
}
