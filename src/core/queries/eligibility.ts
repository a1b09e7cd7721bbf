import { addDays, daysBetween, type Day } from '../../model/day.js';

export const FIRST_DRAFT = 1963;
export const LAST_DRAFT = 2100;

/** Recent drafts that did not open on the last Friday of June. */
const DRAFT_DAYS: Record<number, Day> = {
  2017: '2017-06-23',
  2018: '2018-06-22',
  2019: '2019-06-21',
  2020: '2020-10-06',
  2021: '2021-07-23',
  2022: '2022-07-07',
  2023: '2023-06-28',
};

/** The first day of a year's NHL draft. For one not yet announced it is the usual day, so ages may be a little off. */
export function draftDay(year: number): Day {
  const endOfJune = `${year}-06-30`;
  const sinceFriday = (new Date(endOfJune).getUTCDay() + 2) % 7;
  return DRAFT_DAYS[year] ?? addDays(endOfJune, -sinceFriday);
}

/** The year of the last draft to have begun. */
export function latestDraft(today: Day): number {
  const year = Number(today.slice(0, 4));
  return draftDay(year) <= today ? year : year - 1;
}

export interface Eligibility {
  draftAge: number;
  overager: boolean;
}

/** Whole years by the calendar, plus hundredths of the year under way, so that nobody turns 18.00 a day early. */
function ageOn(day: Day, birthDate: Day): number {
  const birthday = (year: number): Day => `${year}${birthDate.slice(4)}`;
  const thisYear = Number(day.slice(0, 4));
  const last = birthday(thisYear) <= day ? thisYear : thisYear - 1;
  const share = daysBetween(birthday(last), day) / daysBetween(birthday(last), birthday(last + 1));
  return ((last - Number(birthDate.slice(0, 4))) * 100 + Math.min(99, Math.floor(share * 100))) / 100;
}

/**
 * Null unless the player is 18 by 15 September of the draft's year and no older than 20 on 31 December.
 * That is the rule for North Americans. The feeds do not say who falls under the looser one for everyone else.
 */
export function eligibility(birthDate: Day, draftYear: number): Eligibility | null {
  const born = Number(birthDate.slice(0, 4));
  const firstYear = born + (birthDate.slice(5) > '09-15' ? 19 : 18);
  if (!(firstYear <= draftYear && draftYear <= born + 20)) return null;
  return { draftAge: ageOn(draftDay(draftYear), birthDate), overager: firstYear < draftYear };
}
