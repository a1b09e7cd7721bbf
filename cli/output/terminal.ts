import { printable } from './printable.js';
import { scalar, type Row, type Table } from './table.js';

/** What the place where text will be read can do. */
export interface Screen {
  /** In characters; Infinity in a file or a pipe. */
  width: number;
  colour: boolean;
}

const GAP = '  ';
const WIDEST_CELL = 72;

export const bold = (text: string, screen: Screen): string => (screen.colour ? `\x1b[1m${text}\x1b[22m` : text);

interface Column {
  name: string;
  cells: string[];
  width: number;
  numeric: boolean;
}

function textOf(row: Row, name: string, digits: number | undefined): string {
  const value = scalar(row[name]);
  if (value === null) return '';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  // Composed accents make a name's length its width.
  if (typeof value === 'string') return printable(value).normalize('NFC');
  return digits === undefined ? String(Number(value.toFixed(3))) : value.toFixed(digits);
}

const cut = (text: string, width: number): string => (text.length > width ? `${text.slice(0, width - 1)}…` : text);

function columnOf(table: Table, name: string, screen: Screen): Column {
  const widest = Number.isFinite(screen.width) ? WIDEST_CELL : Infinity;
  const cells = table.rows.map((row) => cut(textOf(row, name, table.decimals?.[name]), widest));
  const header = printable(name);
  const width = cells.reduce((most, cell) => Math.max(most, cell.length), header.length);
  return { name: header, cells, width, numeric: table.rows.some((row) => typeof row[name] === 'number') };
}

/** The leading columns that fit side by side; always the first. */
function fitting(columns: Column[], width: number): Column[] {
  let used = -GAP.length;
  return columns.filter((column, index) => (used += GAP.length + column.width) <= width || index === 0);
}

/** Aligned columns, without those that are empty throughout. Any that the window has no room for are named below. */
export function terminalTable(table: Table, screen: Screen): string {
  const phrases = (table.title ?? []).flatMap((phrase) => (phrase ? printable(phrase) : []));
  const title = phrases.length > 0 ? `${phrases.join(' · ')}\n\n` : '';
  if (table.rows.length === 0) return `${title}No rows.\n`;
  const wanted = (table.show ?? table.columns)
    .map((name) => columnOf(table, name, screen))
    .filter((column) => column.cells.some(Boolean));
  const columns = fitting(wanted, screen.width);
  const line = (textIn: (column: Column) => string): string =>
    columns
      .map((column) => textIn(column)[column.numeric ? 'padStart' : 'padEnd'](column.width))
      .join(GAP)
      .trimEnd();

  const lines = [
    bold(
      line((column) => column.name),
      screen,
    ),
    line((column) => '─'.repeat(column.width)),
    ...table.rows.map((_, index) => line((column) => column.cells[index] ?? '')),
  ];
  const hidden = wanted.slice(columns.length).map((column) => column.name);
  if (hidden.length > 0) lines.push('', `No room for ${hidden.join(', ')}. -f csv has every column.`);
  return `${title}${lines.join('\n')}\n`;
}
