import { addDays, type Day } from '../../model/day.js';
import type { GameType } from '../../model/season.js';

/** The days that divide one season. */
export interface Calendar {
  preseason: Day | null;
  start: Day;
  /** The last day that has standings. */
  regularEnd: Day;
  end: Day | null;
}

const FIRST_YEAR = 1917;
/** 2004-05 was lost to a lockout. */
export const wasPlayed = (year: number): boolean => year >= FIRST_YEAR && year !== 2004;

const calendar = (preseason: Day | null, start: Day, regularEnd: Day, end: Day | null): Calendar => ({
  preseason,
  start,
  regularEnd,
  end,
});

/** By first year: the seasons most often asked for, and those whose dates no rule would find. */
export const KNOWN_CALENDARS: ReadonlyMap<number, Calendar> = new Map([
  [1994, calendar(null, '1995-01-20', '1995-05-03', '1995-06-24')],
  [2012, calendar(null, '2013-01-19', '2013-04-28', '2013-06-24')],
  [2019, calendar('2019-09-15', '2019-10-02', '2020-03-11', '2020-09-28')],
  [2020, calendar(null, '2021-01-13', '2021-05-19', '2021-07-07')],
  [2021, calendar('2021-09-25', '2021-10-12', '2022-05-01', '2022-06-26')],
  [2022, calendar('2022-09-24', '2022-10-07', '2023-04-14', '2023-06-13')],
  [2023, calendar('2023-09-23', '2023-10-10', '2024-04-18', '2024-06-24')],
  [2024, calendar('2024-09-21', '2024-10-04', '2025-04-17', '2025-06-17')],
  [2025, calendar('2025-09-20', '2025-10-07', '2026-04-17', null)],
]);

export type CalendarRule = (year: number) => Calendar;

const rule =
  (preseason: string, start: string, regularEnd: string): CalendarRule =>
  (year) =>
    calendar(`${year}-${preseason}`, `${year}-${start}`, `${year + 1}-${regularEnd}`, null);

/** Other seasons since 1967 fall between the earliest and the latest rule. */
export const RULES = {
  since: 1967,
  earliest: rule('09-01', '09-15', '03-25'),
  usual: rule('09-20', '10-05', '04-16'),
  latest: rule('09-30', '10-20', '04-30'),
};

export function datesOf(dates: Calendar | undefined, type: GameType): { start: Day | null; end: Day | null } {
  if (!dates || type === 'other') return { start: null, end: null };
  if (type === 'regular') return { start: dates.start, end: dates.regularEnd };
  if (type === 'playoffs') return { start: addDays(dates.regularEnd, 1), end: dates.end };
  return { start: dates.preseason, end: dates.preseason && addDays(dates.start, -1) };
}

const LATEST_FIRST: readonly GameType[] = ['playoffs', 'regular', 'preseason'];

/** The last part of a season to have begun by a day; with `only`, the last of that type. */
export function partOn(date: Day, only: GameType | undefined, fallback: CalendarRule): [number, GameType] | null {
  for (let year = Number(date.slice(0, 4)); year >= FIRST_YEAR; year--) {
    if (!wasPlayed(year)) continue;
    const dates = KNOWN_CALENDARS.get(year) ?? fallback(year);
    for (const type of only ? [only] : LATEST_FIRST) {
      const { start } = datesOf(dates, type);
      if (start && start <= date) return [year, type];
    }
  }
  return null;
}
