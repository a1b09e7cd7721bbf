import * as z from 'zod/mini';
import type { Position } from '../../model/player.js';
import type { GameType, SeasonRef } from '../../model/season.js';
import { seasonName } from '../../model/season.js';
import { lenient } from '../schema.js';

export const WEB_API = 'https://api-web.nhle.com/v1';
export const STATS_API = 'https://api.nhle.com/stats/rest/en';
export const RECORDS_API = 'https://records.nhl.com/site/api';
export const SITE = 'https://www.nhl.com';
export const TIME_ZONE = 'America/New_York';

export const maybeNumber = lenient(z.number());
export const maybeString = lenient(z.string());
export const maybeBoolean = lenient(z.boolean());
/** Rows that are checked one by one later. */
export const rows = z.array(z.unknown());
export const maybeRows = lenient(rows);
/** What the stats and records hosts wrap every list in. */
export const dataList = z.object({ data: rows, total: maybeNumber });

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

export const seasonRef = (id: number, type: GameType): SeasonRef => ({ id, name: seasonName(startYearOf(id)), type });
