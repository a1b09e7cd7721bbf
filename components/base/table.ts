// The table that every tag draws: captioned, sortable, and thinned out in a narrow container. Styles: table.css.
import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from './context.js';
import { DASH, dotted } from './format.js';

export interface Column<Row> {
  /** The cells' `data-stat`. */
  key: string;
  /** `Team`, or an abbreviation with its meaning: `GP: Games played`. */
  name: string;
  /** What the column sorts by. Null or undefined shows as a dash and sorts last. */
  value(row: Row): number | string | null | undefined;
  /** What a cell shows, if not the value. It is called only for rows that have one. */
  text?(row: Row): unknown;
  /** Left out of a container narrower than 26em (1), 38em (2) or 52em (3), unless the table is sorted by it. */
  drop?: number;
  /** Whether the first press sorts from least to most, as for names and goals against. */
  ascending?: boolean;
}

export interface Sort {
  key: string;
  ascending: boolean;
}

export interface Sorting {
  sort?: Sort;
  /** Makes the headers buttons. A column's presses give its best first, then its worst, then no sort. */
  onSort?(sort?: Sort): void;
}

/** A row's `data-team`, `data-player` and `data-line`, and its classes. */
export interface RowHooks {
  team?: string | null;
  player?: number | null;
  line?: string;
  classes?: string;
}

/** Ties keep their order. */
export function sorted<Row>(rows: Row[], columns: Column<Row>[], sort?: Sort): Row[] {
  const column = columns.find(({ key }) => key === sort?.key);
  if (!column) return rows;
  return [...rows].sort((first, second) => {
    const a = column.value(first);
    const b = column.value(second);
    if (a == null || b == null) return +(a == null) - +(b == null);
    return (typeof a === 'string' ? a.localeCompare(b as string) : a - (b as number)) * (sort?.ascending ? 1 : -1);
  });
}

/** The columns in which some row has a value: what a league does not publish is left out. */
export const published = <Row>(columns: Column<Row>[], rows: Row[]): Column<Row>[] =>
  columns.filter((column) => rows.some((row) => column.value(row) != null));

/** The rows in the order given, which `sorted` makes. The first column heads them. */
export function table<Row>(
  caption: string,
  columns: Column<Row>[],
  rows: Row[],
  hooks: (row: Row) => RowHooks,
  { sort, onSort }: Sorting = {},
): TemplateResult {
  const classOf = ({ key, drop }: Column<Row>): unknown =>
    key === sort?.key ? 'hk-sorted' : drop ? `hk-drop${drop}` : nothing;

  const header = (column: Column<Row>): TemplateResult => {
    const { key, name, ascending = false } = column;
    const [short, long] = name.split(': ');
    const label = long ? html`<abbr title=${long}>${short}</abbr>` : short;
    const now = key === sort?.key && sort;
    const next = now ? (now.ascending === ascending ? { key, ascending: !ascending } : undefined) : { key, ascending };
    return html`<th scope="col" class=${classOf(column)} aria-sort=${now ? (now.ascending ? 'ascending' : 'descending') : nothing}>${
      onSort ? html`<button type="button" aria-label=${name} @click=${() => onSort(next)}>${label}</button>` : label
    }</th>`;
  };

  const line = (row: Row): TemplateResult => {
    const { team, player, line, classes } = hooks(row);
    const cells = columns.map((column, index) => {
      const value = column.value(row);
      const text = value == null ? DASH : (column.text?.(row) ?? value);
      return index
        ? html`<td class=${classOf(column)} data-stat=${column.key}>${text}</td>`
        : html`<th scope="row">${text}</th>`;
    });
    return html`<tr class=${classes || nothing} data-team=${team ?? nothing} data-player=${player ?? nothing} data-line=${line ?? nothing}>${cells}</tr>`;
  };

  // A group and not a region, since two landmarks in a page may not share a name.
  return html`<div class="hk-scroll" role="group" tabindex="0" aria-label=${caption}><table class="hk-table">
    <caption class="hk-label">${caption}</caption>
    <thead><tr>${columns.map(header)}</tr></thead>
    <tbody>${rows.map(line)}</tbody>
  </table></div>`;
}

/** Spells out the columns' abbreviations for readers who cannot hover over them. */
export const glossary = (columns: { name: string }[], { t }: Context): TemplateResult =>
  html`<details class="hk-foot hk-glossary"><summary>${t('Abbreviations', 'Abréviations')}</summary>${dotted(
    ...new Set(columns.map(({ name }) => name.includes(': ') && name.replace(': ', t(': ', ' : ')))),
  )}</details>`;
