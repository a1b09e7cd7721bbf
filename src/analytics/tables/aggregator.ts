import type { MergedGame } from '../../model/merged-game.js';
import { compareText } from '../group.js';
import { checkGame } from '../models/check.js';
import { GamePass } from './game-pass.js';
import { otherLabels, unitLabels, type RowLabels } from './labels.js';
import { Layout, type Sums } from './layout.js';
import { Ledger } from './ledger.js';
import { settingsOf, type Settings, type TableOptions } from './options.js';
import type { StatValues } from './stats.js';

export interface TimeRow extends RowLabels {
  /** Games that reached the row. */
  gp: number;
  /** Null when none of them has shifts. */
  seconds: number | null;
}

export type StatRow = TimeRow & StatValues;

const ORDER = ['season', 'date', 'gameId', 'team', 'period'] as const;

const TIES = [
  'name',
  'names',
  'withName',
  'withNames',
  'againstName',
  'againstNames',
  'strength',
  'lead',
  'opponent',
  'venue',
] as const;

/** So that the order of the rows does not depend on the order in which the games arrived. */
const tieBreak = (row: TimeRow): string => TIES.map((key) => row[key]).join();

function inOrder(a: TimeRow, b: TimeRow): number {
  for (const key of ORDER) {
    if (a[key] !== b[key]) return (a[key] ?? '') < (b[key] ?? '') ? -1 : 1;
  }
  return (b.seconds ?? 0) - (a.seconds ?? 0) || compareText(tieBreak(a), tieBreak(b));
}

const timeOf = ({ spells }: Sums): Pick<TimeRow, 'gp' | 'seconds'> => ({
  gp: spells.reduce((sum, { games }) => sum + games, 0),
  seconds: spells.reduce<number | null>((sum, { seconds }) => (seconds === null ? sum : (sum ?? 0) + seconds), null),
});

class Table<Row extends TimeRow> {
  readonly #settings: Settings;
  readonly #layout: Layout;
  readonly #ledger: Ledger;

  constructor(options: TableOptions, timeOnly: boolean) {
    this.#settings = settingsOf(options);
    this.#layout = new Layout(this.#settings, timeOnly);
    this.#ledger = new Ledger(this.#layout.width, this.#settings.maxRows);
  }

  /** Nothing of the game is kept but its part in the sums. */
  add(game: MergedGame): this {
    checkGame(game, 'stints', 'a merged game, such as that of `await scraper.mergedGame(id)`');
    new GamePass(game, this.#settings, this.#layout, this.#ledger).run();
    return this;
  }

  /** The table so far: by team, and the most ice time first. More games may be added afterwards. */
  rows(): Row[] {
    const settings = this.#settings;
    const rows: TimeRow[] = [];
    let blank: object | undefined;
    for (const [labels, [unit, mates, against], sums] of this.#ledger.entries()) {
      const parts = [
        labels,
        unitLabels(settings.unit, unit),
        otherLabels('with', settings.with, mates),
        otherLabels('against', settings.against, against),
        timeOf(sums),
      ];
      // An object that gains this many keys one by one becomes a hash table, several times the size of a copy.
      blank ??= Object.fromEntries([...parts.flatMap(Object.keys), ...this.#layout.keys].map((key) => [key, null]));
      const row = Object.assign({ ...blank }, ...parts) as TimeRow;
      this.#layout.fill(row, sums);
      rows.push(row);
    }
    return rows.sort(inOrder) as Row[];
  }
}

/** Sums merged games one at a time, whatever they were read from, so that a season need never be in memory. */
export class Aggregator extends Table<StatRow> {
  constructor(options: TableOptions = {}) {
    super(options, false);
  }
}

/** The same for ice time alone. */
export class IceTimeAggregator extends Table<TimeRow> {
  constructor(options: TableOptions = {}) {
    super(options, true);
  }
}
