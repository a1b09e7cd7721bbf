import { tableOfRows, type Row, type Table } from '../../output/table.js';

const FRACTIONS: [RegExp, number][] = [
  [/Pct$|^xg$/, 3],
  [/^i?xg|Adj$|Per60$/, 2],
  [/^distance$/, 1],
  [/^[xy]$/, 0],
];

/** Keys that say whose a row is. A terminal shows those that the rows have before any number. */
const LABELS = 'season gameId team period lead name names withName withNames againstName againstNames'.split(' ');

export interface Shape {
  /** The header of an empty result. */
  keys: string[];
  /** The columns for a terminal after the labels, most needed first. */
  show: string[];
}

export function tableOf(items: readonly object[], { keys, show }: Shape): Table {
  const { columns, rows } = items.length > 0 ? tableOfRows(items as Row[]) : { columns: keys, rows: [] };
  const several = (key: string): boolean => rows.some((row) => row[key] !== rows[0]?.[key]);
  const labels = LABELS.filter((key) => key !== 'gameId' || several(key));
  // Where rates or adjusted numbers were asked for, they are what the person came to see.
  const wanted = show.map(
    (key) =>
      [`${key}AdjPer60`, `${key}Per60`, `${key}Adj`, key.replace(/Pct$/, 'AdjPct')].find((form) =>
        columns.includes(form),
      ) ?? key,
  );
  const splits =
    columns.includes('gameId') || columns.some((key) => key.startsWith('against')) ? [] : ['opponent', 'venue'];
  const decimals = columns.flatMap((key) =>
    FRACTIONS.filter(([pattern]) => pattern.test(key))
      .slice(0, 1)
      .map(([, digits]) => [key, digits]),
  );
  return {
    columns,
    rows,
    show: [...new Set([...labels, ...splits, ...wanted])].filter((key) => columns.includes(key)),
    decimals: Object.fromEntries(decimals) as Record<string, number>,
  };
}
