/** Where each number sits among a row's sums, and how the sums become the numbers that the table gives. */
import { obtain } from '../group.js';
import type { Coverage } from './coverage.js';
import type { Settings } from './options.js';
import { ADJUSTED, INDIVIDUAL, ON_ICE, type Deed, type Need, type Pair } from './stats.js';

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
  readonly #columns: (Column & { rate: string; share: string })[] = [];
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

  /** The keys that `fill` sets: counts, then shares, then rates. */
  get keys(): string[] {
    const columns = this.#columns;
    const rates = this.settings.per60 ? columns.map(({ rate }) => rate) : [];
    return [
      ...columns.map(({ name }) => name),
      ...columns.flatMap(({ rival, share }) => (rival ? share : [])),
      ...rates,
    ];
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
  fill(row: object, { spells, count, untimed }: Sums): void {
    const values = row as Record<string, number | null>;
    this.#columns.forEach(({ name, rate }, at) => {
      let seconds: number | null = null;
      for (const spell of spells) if (spell.known[at]) seconds = (seconds ?? 0) + (spell.seconds ?? 0);
      values[name] = seconds === null ? null : tidy(count(at));
      if (this.settings.per60)
        values[rate] = seconds ? tidy(((count(at) - untimed(at)) * SECONDS_IN_HOUR) / seconds) : null;
    });
    for (const { name, rival, share } of this.#columns) {
      if (!rival) continue;
      const own = values[name] ?? 0;
      const total = own + (values[rival] ?? 0);
      values[share] = total > 0 ? tidy(own / total) : null;
    }
  }

  #place(column: Column): number {
    const at = this.#columns.findIndex(({ name }) => name === column.name);
    return at >= 0
      ? at
      : this.#columns.push({ rate: `${column.name}Per60`, share: `${column.name}Pct`, rival: undefined, ...column }) -
          1;
  }
}
