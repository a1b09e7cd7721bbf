import type { Day } from '../../src/model/day.js';
import type { SeasonRef } from '../../src/model/season.js';
import { dateFormat, type Context } from './context.js';

/** Stands for a value that the league does not publish. */
export const DASH = '–';

const LONG_DAY = { weekday: 'long', month: 'long', day: 'numeric', year: 'numeric' } as const;
export const SHORT_DAY = { weekday: 'short', month: 'short', day: 'numeric' } as const;

/** A calendar day is the same in every zone. */
export const dayText = (day: Day, { locale }: Context, style: Intl.DateTimeFormatOptions = LONG_DAY): string =>
  dateFormat(locale, { ...style, timeZone: 'UTC' }).format(new Date(day));

/** An instant in the reader's zone. */
export const instantText = (
  instant: string | number,
  { locale, timeZone }: Context,
  style: Intl.DateTimeFormatOptions,
): string => dateFormat(locale, { ...style, timeZone }).format(new Date(instant));

/** A start time, with its weekday where the reader's day is not the league's. */
export function startText(start: string, day: Day, c: Context): string {
  const weekday = { weekday: 'short' } as const;
  const sameDay = instantText(start, c, weekday) === dayText(day, c, weekday);
  return instantText(start, c, { ...(!sameDay && weekday), hour: 'numeric', minute: '2-digit' });
}

/** A fixed number of decimals, with a comma in French. */
export const decimal = (value: number | null | undefined, digits: number, { t }: Context): string =>
  value?.toFixed(digits).replace('.', t('.', ',')) ?? DASH;

export function ordinal(n: number, { t }: Context): string {
  const english = (Math.floor(n / 10) % 10 !== 1 && ['st', 'nd', 'rd'][(n % 10) - 1]) || 'th';
  return n + t(english, n === 1 ? 're' : 'e');
}

export const seasonText = ({ name, type }: SeasonRef, { t }: Context): string =>
  name +
  (type === 'playoffs' ? t(' playoffs', ', séries') : type === 'preseason' ? t(' preseason', ', présaison') : '');

/** The parts that exist, between dots. */
export const dotted = (...parts: unknown[]): string => parts.filter(Boolean).join(' · ');
