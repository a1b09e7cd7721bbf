import * as z from 'zod/mini';
import type { Day } from '../../model/day.js';
import type { Position } from '../../model/player.js';
import { lenient, readRows, readShape } from '../schema.js';
import type { Reading } from './view.js';

/** Numbers come as numbers or as text. What is missing is `""`, `"-"` or null. */
export function numberOf(value: unknown): number | null {
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  return typeof value === 'string' && /^\s*[-+]?(\d{1,12}\.?\d*|\.\d+)\s*$/.test(value) ? Number(value) + 0 : null;
}

/** Nobody, such as the bench in a penalty, has the id 0. */
export function idOf(value: unknown): number | null {
  const number = numberOf(value);
  return number !== null && Number.isSafeInteger(number) && number > 0 ? number : null;
}

export const textOf = (value: unknown): string | null => (typeof value === 'string' && value.trim()) || null;

const isoDay = z.iso.date();
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** `2007-09-03`, with or without a time, or `Sep  3, 2007` in any longer spelling. */
export function dayOf(value: unknown): Day | null {
  const text = textOf(value)?.slice(0, 40) ?? '';
  const [, name, date = '', year] = /\b([a-z]{3})[a-z]*\.? +(\d{1,2}), (\d{4})$/i.exec(text) ?? [];
  const month = name && String(MONTHS.indexOf(name.toLowerCase()) + 1);
  const day = month ? `${year}-${month.padStart(2, '0')}-${date.padStart(2, '0')}` : text.slice(0, 10);
  return isoDay.safeParse(day).success && day > '1900' && day < '3000' ? day : null;
}

/** `7:12`, `07:12` or `00:07:12` as seconds. */
export function secondsOf(value: unknown): number | null {
  const match = /^(?:(\d\d):)?(\d{1,5}):(\d\d)$/.exec(textOf(value) ?? '');
  return match && Number(match[1] ?? 0) * 3600 + Number(match[2]) * 60 + Number(match[3]);
}

/** A field that reads as whatever `convert` makes of it, even when it is missing. */
export const converted = <Value>(convert: (value: unknown) => Value): z.ZodMiniType<Value> =>
  z.pipe(z.optional(z.unknown()), z.transform(convert));

/** A field without which the row is no use. */
const required = <Value>(convert: (value: unknown) => unknown, schema: z.ZodMiniType<Value>): z.ZodMiniType<Value> =>
  z.pipe(z.transform(convert), schema);

export const maybeNumber = converted(numberOf);
export const maybeId = converted(idOf);
export const maybeText = converted(textOf);
export const maybeDay = converted(dayOf);
export const maybeSeconds = converted(secondsOf);
export const flag = converted((value) => value === true || (numberOf(value) ?? 0) > 0);

export const id = required(idOf, z.number());
export const count = required(numberOf, z.int().check(z.nonnegative()));
export const text = required(textOf, z.string());
export const day = required(dayOf, z.string());
export const seconds = required(secondsOf, z.number());

/** Blocked shots give the second overtime as `OT2`, where all other events have 5. */
function periodNumberOf(value: unknown): number | null {
  const overtime = /^OT(\d)?$/.exec(textOf(value) ?? '');
  return overtime ? 3 + Number(overtime[1] ?? 1) : idOf(value);
}

export const periodNumber = required(periodNumberOf, z.number().check(z.lte(20)));

/** An object's schema, and what to make of an object that fits it. */
export const shaped = <Shape extends z.core.$ZodShape, Value>(
  shape: Shape,
  make: (row: z.infer<z.ZodMiniObject<Shape>>) => Value,
): z.ZodMiniType<Value> => z.pipe(z.object(shape), z.transform(make));

/** Rows that are checked one by one later. */
export const rows = z.array(z.unknown());
export const maybeRows = z.catch(rows, []);

export const readList = <Row>(schema: z.ZodMiniType<Row>, list: unknown, { what, warn }: Reading): Row[] =>
  readRows(schema, readShape(rows, list, what), what, warn);

export const cells = z.record(z.string(), z.unknown());
const label = lenient(z.object({ properties: z.object({ label: maybeText }) }));
const tableSchema = z.array(
  z.object({
    sections: z.array(z.object({ title: maybeText, headers: lenient(z.object({ name: label })), data: maybeRows })),
  }),
);
const entrySchema = z.object({ row: cells, prop: z.catch(cells, {}), teams: z.catch(z.array(cells), []) });

/**
 * The rows of a statviewfeed table. Each also gets `prop` (its cells' links), `teams` (a traded player's line with
 * each), `section` (the title above it) and `heading` (that of the name column, which in standings is the division).
 */
export function tableRows(table: unknown, reading: Reading): Record<string, unknown>[] {
  const sections = readShape(tableSchema, table, reading.what).flatMap((part) => part.sections);
  return sections.flatMap(({ title, headers, data }) =>
    readList(entrySchema, data, reading).map(({ row, prop, teams }) => ({
      ...row,
      prop,
      teams,
      section: title,
      heading: headers?.name?.properties.label,
    })),
  );
}

export const teamLink = z.object({ teamLink: id });

const POSITIONS = new Map<string, Position>([
  ['C', 'C'],
  ['LW', 'LW'],
  ['RW', 'RW'],
  ['F', 'F'],
  ['W', 'F'],
  ['D', 'D'],
  ['LD', 'D'],
  ['RD', 'D'],
  ['G', 'G'],
]);

export const positionOf = (value: unknown): Position | null =>
  POSITIONS.get(textOf(value)?.split('/')[0]?.toUpperCase() ?? '') ?? null;

/** The QMJHL's `name` is `Proulx, Antoine`, so the parts are preferred. */
export const personName = (first: string | null, last: string | null, whole: string | null = null): string | null =>
  [first, last].filter(Boolean).join(' ') || (whole?.split(', ').reverse().join(' ') ?? null);
