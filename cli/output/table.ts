export type Cell = string | number | boolean | null | readonly number[] | readonly string[];
export type Row = Record<string, Cell>;

/** What a command gives to be written, in whichever format. */
export interface Table {
  /** The keys that every row has, in order. An empty result still has its header. */
  columns: string[];
  rows: Row[];
  /** Phrases that say what the rows are, for a terminal. Empty ones are left out. */
  title?: (string | null | undefined)[];
  /** The columns for a terminal, most needed first: the last give way in a narrow window. All by default. */
  show?: string[];
  /** Columns of fractions, with the digits that a terminal shows. Parquet types them DOUBLE even when all are whole. */
  decimals?: Record<string, number>;
}

/** How to read each column from an item. */
export type Columns<Item> = Record<string, (item: Item) => Cell | undefined>;

type Layout = Pick<Table, 'title' | 'show' | 'decimals'>;

const cellOf = (value: Cell | undefined): Cell =>
  value === undefined || (typeof value === 'number' && !Number.isFinite(value)) ? null : value;

export function tabulate<Item>(items: readonly Item[], columns: Columns<Item>, layout: Layout = {}): Table {
  const readers = Object.entries(columns);
  // An object that is given many keys one by one becomes a hash table. Copies of one blank row stay compact.
  const blank: Row = Object.fromEntries(readers.map(([name]) => [name, null]));
  const rows = items.map((item) => {
    const row = { ...blank };
    for (const [name, read] of readers) row[name] = cellOf(read(item));
    return row;
  });
  return { columns: Object.keys(columns), rows, ...layout };
}

type CellKeys<Item> = { [Key in keyof Item]-?: Item[Key] extends Cell | undefined ? Key : never }[keyof Item] & string;

/** Columns that are an item's own fields. */
export const fields = <Item>(...keys: CellKeys<Item>[]): Columns<Item> =>
  Object.fromEntries(keys.map((key) => [key, (item: Item) => item[key] as Cell | undefined]));

/** Columns read from a part of each item; null where the item lacks the part. */
export const within = <Item, Part>(
  partOf: (item: Item) => Part | null | undefined,
  columns: Columns<Part>,
): Columns<Item> =>
  Object.fromEntries(
    Object.entries(columns).map(([name, read]) => [
      name,
      (item: Item) => {
        const part = partOf(item);
        return part === null || part === undefined ? null : read(part);
      },
    ]),
  );

/** A table of rows that are flat already. A key that only some have is null in the others. */
export function tableOfRows<Item extends { [Key in keyof Item]: Cell | undefined }>(
  items: readonly Item[],
  layout: Layout = {},
): Table {
  const keys = new Set<string>();
  for (const item of items) for (const key in item) keys.add(key);
  return tabulate(items, fields<Item>(...([...keys] as CellKeys<Item>[])), layout);
}

export const isList = (cell: Cell | undefined): cell is readonly number[] | readonly string[] => Array.isArray(cell);

/** A cell for a format that has no lists. */
export function scalar(cell: Cell | undefined): string | number | boolean | null {
  if (!isList(cell)) return cell ?? null;
  return cell.length === 0 ? null : cell.join(typeof cell[0] === 'number' ? ' ' : '; ');
}
