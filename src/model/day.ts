/** A calendar day, `YYYY-MM-DD`. Days compare correctly as strings. */
export type Day = string;

const DAY_MS = 86_400_000;

/** West-coast games run past midnight in the east, so a game day ends at this hour of the next morning. */
const DAY_ENDS_AT_HOUR = 6;

export const addDays = (day: Day, days: number): Day =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);

/** Days from `from` to `to`; negative when `to` is earlier. */
export const daysBetween = (from: Day, to: Day): number => Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);

const formats = new Map<string | undefined, Intl.DateTimeFormat>();

/** The calendar day of an instant (epoch milliseconds) in a zone. */
export function dayIn(timeZone: string | undefined, instant: number): Day {
  let format = formats.get(timeZone);
  if (!format) {
    format = new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
    formats.set(timeZone, format);
  }
  const [month, day, year] = format.format(instant).split('/');
  return `${year}-${month}-${day}`;
}

/** The game day that a league in this zone is on at an instant. */
export const gameDay = (timeZone: string, instant: number): Day =>
  dayIn(timeZone, instant - DAY_ENDS_AT_HOUR * 3_600_000);
