import { parquetWriteBuffer } from 'hyparquet-writer';
import { HockeyError } from '../../src/model/errors.js';
import { isList, scalar, type Cell, type Table } from './table.js';

type Schema = NonNullable<Parameters<typeof parquetWriteBuffer>[0]['schema']>;
type Type = Pick<Schema[number], 'type' | 'converted_type'>;

const TEXT: Type = { type: 'BYTE_ARRAY', converted_type: 'UTF8' };

const isInt32 = (value: unknown): boolean => typeof value === 'number' && (value | 0) === value;

/** The narrowest type that holds every value. The writer's own guess looks only at the first rows. */
function typeOf(values: readonly Cell[], fractional: boolean): Type {
  if (values.length === 0) return fractional ? { type: 'DOUBLE' } : TEXT;
  if (values.every((value) => typeof value === 'boolean')) return { type: 'BOOLEAN' };
  if (!values.every((value) => typeof value === 'number')) return TEXT;
  return { type: !fractional && values.every(isInt32) ? 'INT32' : 'DOUBLE' };
}

function columnOf(table: Table, name: string): { name: string; data: Cell[]; schema: Schema } {
  const data = table.rows.map((row) => row[name] ?? null);
  const known = data.filter((cell) => cell !== null);
  if (known.length > 0 && known.every(isList)) {
    const schema: Schema = [
      { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
      { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
      { name: 'element', repetition_type: 'OPTIONAL', ...typeOf(known.flat(), false) },
    ];
    return { name, data, schema };
  }
  const type = typeOf(known, table.decimals?.[name] !== undefined);
  return {
    name,
    data: type === TEXT ? data.map((cell) => scalar(cell)?.toString() ?? null) : data,
    schema: [{ name, repetition_type: 'OPTIONAL', ...type }],
  };
}

export function parquet(table: Table): Uint8Array {
  if (table.columns.length === 0) {
    throw new HockeyError('not-found', 'There are no rows, and a Parquet file needs at least one column.');
  }
  const columns = table.columns.map((name) => columnOf(table, name));
  const buffer = parquetWriteBuffer({
    columnData: columns.map(({ name, data }) => ({ name, data })),
    schema: [{ name: 'root', num_children: columns.length }, ...columns.flatMap((column) => column.schema)],
  });
  return new Uint8Array(buffer);
}
