import { UNPRINTABLE } from './printable.js';
import type { Table } from './table.js';

/** JSON on one line, with the control characters escaped that `JSON.stringify` lets through. */
export const jsonLine = (value: unknown): string =>
  JSON.stringify(value).replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** An array with a row on each line, so that `grep` and `diff` work on it. */
export const json = ({ rows }: Table): string =>
  rows.length === 0 ? '[]\n' : `[\n${rows.map(jsonLine).join(',\n')}\n]\n`;
