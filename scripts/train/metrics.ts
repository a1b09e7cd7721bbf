/** A probability, and whether the thing happened. */
export interface Forecast {
  chance: number;
  happened: boolean;
}

export interface Bin {
  count: number;
  expected: number;
  observed: number;
}

const mean = (rows: readonly Forecast[], valueOf: (row: Forecast) => number): number =>
  rows.reduce((sum, row) => sum + valueOf(row), 0) / rows.length;

const ascending = (rows: readonly Forecast[]): Forecast[] => rows.toSorted((a, b) => a.chance - b.chance);

/** The chance that a random hit was rated above a random non-hit, ties counting half. */
export function auc(rows: readonly Forecast[]): number {
  const levels = new Map<number, { hits: number; others: number }>();
  for (const { chance, happened } of ascending(rows)) {
    const level = levels.get(chance) ?? { hits: 0, others: 0 };
    level[happened ? 'hits' : 'others']++;
    levels.set(chance, level);
  }
  let below = 0;
  let pairs = 0;
  for (const { hits, others } of levels.values()) {
    pairs += hits * (below + others / 2);
    below += others;
  }
  return pairs / (below * (rows.length - below));
}

export const logLoss = (rows: readonly Forecast[]): number =>
  mean(rows, ({ chance, happened }) => -Math.log(Math.max(1e-9, happened ? chance : 1 - chance)));

export const binOf = (rows: readonly Forecast[]): Bin => ({
  count: rows.length,
  expected: mean(rows, (row) => row.chance),
  observed: mean(rows, (row) => Number(row.happened)),
});

const TENTHS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/** Forecasts of 0-10%, 10-20% and so on. */
export const decilesByChance = (rows: readonly Forecast[]): Bin[] =>
  TENTHS.map((tenth) => binOf(rows.filter((row) => Math.min(9, Math.floor(row.chance * 10)) === tenth)));

/** The lowest tenth of the forecasts, the next tenth, and so on. */
export function decilesByRank(rows: readonly Forecast[]): Bin[] {
  const sorted = ascending(rows);
  return TENTHS.map((tenth) => binOf(sorted.slice((tenth * rows.length) / 10, ((tenth + 1) * rows.length) / 10)));
}

export const describeBins = (bins: readonly Bin[]): string =>
  bins.map(({ expected, observed }) => `${(100 * expected).toFixed(1)}/${(100 * observed).toFixed(1)}`).join('  ');
