// From the data and what the author and the reader chose, to the rows and columns on show.
import type { StatsResult, StatsRow } from '../../src/core/results.js';
import { fold } from '../../src/model/text.js';
import type { Context } from '../base/context.js';
import { sorted, type Sort } from '../base/table.js';
import { columnSets, type StatsColumn } from './columns.js';
import type { ColumnSet, StatsOptions } from './options.js';

export interface Layout {
  sets: ColumnSet[];
  set: ColumnSet;
  /** The set's, the players' names first. */
  columns: [StatsColumn, ...StatsColumn[]];
  sort: Sort;
  /** It may be in another set. */
  sortColumn: StatsColumn | undefined;
}

export function layoutOf(data: StatsResult, c: StatsOptions & Context): Layout {
  const name: StatsColumn = {
    key: 'name',
    name: c.t('Player', 'Nom'),
    ascending: true,
    // Surname first.
    value: (row) => row.name.replace(/^(\S+) (.+)/, '$2 $1'),
  };
  const sets = columnSets(data, c);
  const columnOf = (key?: string): StatsColumn | undefined =>
    [name, ...[...sets.values()].flat()].find((column) => column.key === key);
  // An order that does not apply, such as goals once the reader has turned to goalies, gives way to the next.
  const usual: StatsOptions['order'] = { key: data.group === 'goalies' ? 'w' : 'pts' };
  const { key, ascending } = [c.chosen.sort, c.order].find((order) => columnOf(order?.key)) ?? usual;
  const sortColumn = columnOf(key);
  const authors = [...sets].find(([, columns]) => columns.some((column) => column.key === c.order?.key))?.[0];
  const set = [c.chosen.set, authors].find((each) => each && sets.has(each)) ?? 'basic';
  return {
    sets: [...sets.keys()],
    set,
    columns: [name, ...(sets.get(set) ?? [])],
    sort: { key, ascending: ascending ?? !!sortColumn?.ascending },
    sortColumn,
  };
}

export interface Listing {
  /** Those that match the search, in order. */
  rows: StatsRow[];
  /** Places before the search, so that a player who is found keeps their rank. */
  ranks: Map<StatsRow, number>;
}

export function listingOf(data: StatsResult, { sort, sortColumn }: Layout, c: StatsOptions): Listing {
  const eligible = data.rows.filter((row) => !(c.chosen.hidesOveragers && row.overager));
  const ordered = sorted(eligible, sortColumn ? [sortColumn] : [], sort);
  const words = (c.controls ? (c.chosen.search ?? '') : '').split(/\s+/).map(fold).filter(Boolean);
  const matches = ({ name, team }: StatsRow): boolean =>
    words.every((word) => fold(name).includes(word) || fold(team ?? '') === word);
  return { rows: ordered.filter(matches), ranks: new Map(ordered.map((row, index) => [row, index + 1])) };
}
