// Where each series goes in a bracket. Leagues give byes and reseed, so the tree is read from who met whom.
import type { Round, Series } from '../../src/model/bracket.js';

/** A series in its round's column. It is centred in `rows` rows, of which the first is `row`. */
export interface Slot {
  series: Series;
  row: number;
  rows: number;
  /** The series that are known to lead here. */
  feeders: Slot[];
}

const teamsOf = ({ top, bottom }: Series): string[] => [top, bottom].flatMap(({ team }) => (team ? [team.abbrev] : []));

interface Pairing {
  /** The series of the round before that are known to lead here. */
  known: Series[];
  /** Those that only stand beside it, until the league reseeds. */
  unsure: Series[];
}

function pair(earlier: Series[], later: Series[]): Map<Series, Pairing> {
  const free = new Set(earlier);
  const take = (most: number, test: (from: Series) => unknown): Series[] => {
    const found = [...free].filter(test).slice(0, most);
    for (const from of found) free.delete(from);
    return found;
  };
  // Results come before the league's plan, and its plan before mere order.
  const pairings = later.map((series) => {
    const teams = teamsOf(series);
    const known = take(teams.length, (from) => teamsOf(from).some((team) => teams.includes(team)));
    return { series, known, open: 2 - teams.length };
  });
  for (const pairing of pairings) {
    const planned = take(pairing.open, ({ id }) => pairing.series.feeders?.includes(id));
    pairing.known.push(...planned);
    pairing.open -= planned.length;
  }
  return new Map(pairings.map(({ series, known, open }) => [series, { known, unsure: take(open, () => true) }]));
}

/** The slots of each round, from the top down. */
export function layOut(rounds: Round[]): Slot[][] {
  const pairs = rounds.map((round, index) => pair(rounds[index - 1]?.series ?? [], round.series));
  const slots = new Map<Series, Slot>();
  let nextRow = 0;
  const place = (series: Series, round: number): void => {
    const { known = [], unsure = [] } = pairs[round]?.get(series) ?? {};
    const beside = rounds[round - 1]?.series.filter((from) => known.includes(from) || unsure.includes(from)) ?? [];
    const row = nextRow;
    for (const from of beside) place(from, round - 1);
    if (beside.length === 0) nextRow++;
    slots.set(series, { series, row, rows: nextRow - row, feeders: known.flatMap((from) => slots.get(from) ?? []) });
  };
  // From the final back. What leads nowhere yet goes below the rest.
  for (const [round, { series }] of [...rounds.entries()].reverse()) {
    for (const each of series) if (!slots.has(each)) place(each, round);
  }
  return rounds.map(({ series }) => series.flatMap((each) => slots.get(each) ?? []).sort((a, b) => a.row - b.row));
}
