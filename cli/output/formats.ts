import { extname } from 'node:path';
import { badInput } from '../../src/model/errors.js';
import { json } from './json.js';
import type { Table } from './table.js';
import { terminalTable, type Screen } from './terminal.js';

export const FORMATS = ['table', 'csv', 'json', 'parquet', 'excel'] as const;
export type Format = (typeof FORMATS)[number];

const BY_EXTENSION = new Map<string, Format>([
  ['.csv', 'csv'],
  ['.json', 'json'],
  ['.parquet', 'parquet'],
  ['.xlsx', 'excel'],
  ['.txt', 'table'],
  ['', 'csv'],
]);

/** The writers' libraries load only when asked for, which keeps the command quick to start. */
const WRITERS: Record<Format, (table: Table, screen: Screen) => Promise<string | Uint8Array>> = {
  table: async (table, screen) => terminalTable(table, screen),
  json: async (table) => json(table),
  csv: async (table) => (await import('./csv.js')).csv(table),
  parquet: async (table) => (await import('./parquet.js')).parquet(table),
  excel: async (table) => (await import('./excel.js')).excel(table),
};

export const render = (table: Table, format: Format, screen: Screen): Promise<string | Uint8Array> =>
  WRITERS[format](table, screen);

export interface Destination<Extra extends string> {
  /** What followed `-f` and `-o`. */
  format?: string;
  file?: string;
  /** Whether standard output is a terminal. */
  terminal: boolean;
  /** Formats that this command alone has. */
  extras: readonly Extra[];
}

/** `-f` decides, then the extension after `-o`; otherwise a table on a terminal and CSV in a pipe. */
export function chooseFormat<Extra extends string>({
  format,
  file,
  terminal,
  extras,
}: Destination<Extra>): Format | Extra {
  if (format !== undefined) {
    const known = [...FORMATS, ...extras];
    const typed = format.trim().toLowerCase();
    const chosen = known.find((name) => name === (typed === 'xlsx' ? 'excel' : typed));
    if (!chosen) throw badInput('format', format, `is not one of ${known.join(', ')}.`);
    if (terminal && file === undefined && (chosen === 'parquet' || chosen === 'excel')) {
      throw badInput('format', format, 'is not text, so a terminal cannot show it. Add -o FILE.');
    }
    return chosen;
  }
  if (file === undefined) return terminal ? 'table' : 'csv';
  const chosen = BY_EXTENSION.get(extname(file).toLowerCase());
  if (chosen) return chosen;
  const extensions = [...BY_EXTENSION.keys()].filter(Boolean).join(', ');
  throw badInput('output', file, `names no format. End it in one of ${extensions}, or add -f.`);
}
