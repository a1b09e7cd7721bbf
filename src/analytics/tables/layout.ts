/** Where each number sits among a row's sums, and how the sums become the numbers that the table gives. */
import { obtain } from '../group.js';
import type { Coverage } from './coverage.js';
import type { Settings } from './options.js';
import { ADJUSTED, INDIVIDUAL, ON_ICE, type Deed, type Need, type Pair, type StatValues } from './stats.js';

/** For each column, whether a game's source can fill it. Equal lists are one object. */
export type Known = readonly boolean[];

/** The sums of one row. */
export interface Sums {
  /** Its games and ice time under each mix of known numbers, of which a season usually has one. */
  spells: { known: Known; games: number; seconds: number | null }[];
  count(column: number): number;
  /** The part of a count that no shift covers, and that must therefore stay out of its rate. */
  untimed(column: number): number;
}

interface Column {
  name: string;
  need: Need;
  individual: boolean;
  /** Of a column whose share the table gives: the opponent's column. */
  rival?: string;
}

const SECONDS_IN_HOUR = 3600;

/** Sums of fractions carry rounding dust that would differ with the order of the games. */
const tidy = (value: number): number => Math.round(value * 1e6) / 1e6;

export class Layout {
  readonly pairs: (Pair & { ownAt: number; againstAt: number })[];
  readonly deeds: (Deed & { at: number })[];
  readonly #columns: Column[] = [];
  readonly #mixes = new Map<string, Known>();

  /** With `timeOnly` nothing but ice time is kept. */
  constructor(
    private readonly settings: Settings,
    timeOnly: boolean,
  ) {
    const pairs: readonly Pair[] = timeOnly ? [] : [...ON_ICE, ...(settings.adjusted ? ADJUSTED : [])];
    const deeds: readonly Deed[] = timeOnly || settings.unit !== 'player' ? [] : INDIVIDUAL;
    this.pairs = pairs.map((pair) => ({
      ...pair,
      ownAt: this.#place({
        name: pair.own,
        need: pair.need,
        individual: false,
        rival: pair.share ? pair.against : undefined,
      }),
      againstAt: this.#place({ name: pair.against, need: pair.need, individual: false }),
    }));
    this.deeds = deeds.map((deed) => ({
      ...deed,
      at: this.#place({ name: deed.name, need: deed.need, individual: true }),
    }));
  }

  get width(): number {
    return this.#columns.length;
  }

  knownIn(coverage: Coverage): Known {
    const { unit, with: mates, against } = this.settings;
    const alone = mates === 'team' && against === 'team';
    const known = this.#columns.map(({ need, individual }) =>
      alone && (individual || unit === 'team') ? coverage.team[need] : coverage.onIce[need],
    );
    return obtain(this.#mixes, known.join(), () => known);
  }

  /** A count is summed over the games that record it, and its rate divides by the ice time of those same games. */
  values({ spells, count, untimed }: Sums): StatValues {
    const values: Record<string, number | null> = {};
    const rates: Record<string, number | null> = {};
    this.#columns.forEach(({ name }, at) => {
      const knowing = spells.filter(({ known }) => known[at]);
      values[name] = knowing.length > 0 ? tidy(count(at)) : null;
      if (!this.settings.per60) return;
      const seconds = knowing.reduce((sum, spell) => sum + (spell.seconds ?? 0), 0);
      rates[`${name}Per60`] = seconds > 0 ? tidy(((count(at) - untimed(at)) * SECONDS_IN_HOUR) / seconds) : null;
    });
    for (const { name, rival } of this.#columns) {
      if (!rival) continue;
      const own = values[name] ?? 0;
      const total = own + (values[rival] ?? 0);
      values[`${name}Pct`] = total > 0 ? tidy(own / total) : null;
    }
    return Object.assign(values, rates) as StatValues;
  }

  #place(column: Column): number {
    const at = this.#columns.findIndex(({ name }) => name === column.name);
    return at >= 0 ? at : this.#columns.push(column) - 1;
  }
}
