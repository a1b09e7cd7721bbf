import * as z from 'zod/mini';
import type { Position } from '../../model/player.js';
import type { GameType, SeasonRef } from '../../model/season.js';
import { type Day, gameDay } from '../../model/day.js';
import { seasonName } from '../../model/season.js';
import { isNotFound } from '../../model/errors.js';
import type { Feeds, Warn } from '../resource.js';
import { lenient, readJson, readRows, readShape } from '../schema.js';

const WEB_API = 'https://api-web.nhle.com/v1';
export const STATS_API = 'https://api.nhle.com/stats/rest/en';
export const RECORDS_API = 'https://records.nhl.com/site/api';
export const SITE = 'https://www.nhl.com';
export const TIME_ZONE = 'America/New_York';

export const today = (feeds: Feeds): Day => gameDay(TIME_ZONE, feeds.now());

export const maybeNumber = lenient(z.number());
export const maybeString = lenient(z.string());
export const maybeBoolean = lenient(z.boolean());
/** Rows that are checked one by one later. */
export const rows = z.array(z.unknown());
export const maybeRows = lenient(rows);

export const dataList = z.object({ data: rows, total: maybeNumber });

export const readBody = <Value>(schema: z.ZodMiniType<Value>, body: string, what: string): Value =>
  readShape(schema, readJson(body, what), what);

/** Reads the `{ data, total }` in which the stats and records hosts wrap every list. */
export function readList<Row>(schema: z.ZodMiniType<Row>, body: string, what: string, warn: Warn): Row[] {
  const { data, total } = readBody(dataList, body, what);
  if (total !== null && total > data.length) warn(`The ${what} feed sent ${data.length} of its ${total} rows.`);
  return readRows(schema, data, what, warn);
}

/** An address on api-web. Each segment is escaped, so no argument can change the path. */
export const webUrl = (...segments: (string | number)[]): string =>
  `${WEB_API}/${segments.map(encodeURIComponent).join('/')}`;

/** The filter that the stats and records hosts take. Fields with no value are left out. */
export function cayenne(filter: Record<string, number | undefined>): string {
  const terms = Object.entries(filter).filter(([, value]) => value !== undefined);
  return `cayenneExp=${terms.map(([field, value]) => `${field}=${Number(value)}`).join('%20and%20')}`;
}

/** Null in place of a `not-found` error. */
export const unlessMissing = <Value>(read: Promise<Value>): Promise<Value | null> =>
  read.catch((error: unknown) => {
    if (isNotFound(error)) return null;
    throw error;
  });

/** The longest game ever played had nine periods. */
const MAX_PERIODS = 20;
export const isPeriod = (value: unknown): boolean =>
  typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MAX_PERIODS;
export const maybePeriod = lenient(z.custom<number>(isPeriod));

export const numberOf = (value: unknown): number | null =>
  typeof value === 'number' && Number.isFinite(value) ? value : null;
export const textOf = (value: unknown): string | null => (typeof value === 'string' && value ? value : null);

export const day = z.iso.date();
export const maybeDay = lenient(day);

/** The day of a local timestamp such as `2024-10-04T13:00:00`. */
export const dayOf = (timestamp: string | null): string | null => maybeDay.parse(timestamp?.slice(0, 10));

/** A name with its translations. Until early 2024 some feeds sent a plain string. */
export const localized = z.union([z.object({ default: z.string(), fr: z.optional(maybeString) }), z.string()]);
export const maybeLocalized = lenient(localized);
export type Localized = z.infer<typeof localized>;

export const english = (text: Localized | null): string | null =>
  (typeof text === 'string' ? text : text?.default) || null;
export const french = (text: Localized | null): string | null => (typeof text === 'string' ? null : text?.fr || null);

export const fullName = (person: { firstName: Localized | null; lastName: Localized | null }): string =>
  `${english(person.firstName) ?? ''} ${english(person.lastName) ?? ''}`.trim();

const POSITIONS = new Map<string | null, Position>([
  ['C', 'C'],
  ['L', 'LW'],
  ['LW', 'LW'],
  ['R', 'RW'],
  ['RW', 'RW'],
  ['F', 'F'],
  ['D', 'D'],
  ['G', 'G'],
]);

/** Draft lists give some players two positions, such as `C/LW`; the first counts. */
export const positionOf = (code: string | null): Position | null => POSITIONS.get(code?.split('/')[0] ?? null) ?? null;

const GAME_TYPES: readonly GameType[] = ['other', 'preseason', 'regular', 'playoffs'];

export const gameTypeOf = (code: number | null): GameType => GAME_TYPES[code ?? 0] ?? 'other';
export const gameTypeCode = (type: GameType): number => GAME_TYPES.indexOf(type);

/** A season's id is its two years: 20242025. */
export const seasonId = (startYear: number): number => startYear * 10_000 + startYear + 1;
export const startYearOf = (season: number): number => Math.floor(season / 10_000);
/** A game's id is its season's first year, its type and its number: 2024 02 0345. */
export const startYearOfGame = (game: number): number => Math.floor(game / 1_000_000);

/** The first year of the season that is under way on a day or, from July on, coming. */
export const comingYear = (date: Day): number => Number(date.slice(0, 4)) - (date.slice(5) < '07' ? 1 : 0);

export const seasonRef = (id: number, type: GameType): SeasonRef => ({ id, name: seasonName(startYearOf(id)), type });
