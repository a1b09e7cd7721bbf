import * as z from 'zod/mini';
import type { Day } from '../../model/day.js';
import { HockeyError } from '../../model/errors.js';
import { FRESH } from '../../model/freshness.js';
import { type GameType, type Season, type SeasonKey, seasonName } from '../../model/season.js';
import type { Feeds, Resource } from '../resource.js';
import { type Calendar, datesOf, KNOWN_CALENDARS, partOn, RULES, wasPlayed } from './calendar.js';
import { comingYear, dayOf, maybeString, readList, seasonId, seasonRef, startYearOf } from './fields.js';
import { STATS_API, today } from './fields.js';

const timestamp = z.iso.datetime({ local: true });
const rowSchema = z.object({
  id: z.int(),
  preseasonStartdate: maybeString,
  startDate: timestamp,
  regularSeasonEndDate: timestamp,
  endDate: maybeString,
});

export const seasonList: Resource<object, (Calendar & { year: number })[]> = {
  name: 'nhl/seasons',
  url: () => `${STATS_API}/season`,
  parse: (body, { warn }) =>
    readList(rowSchema, body, 'NHL seasons', warn).map((row) => ({
      year: startYearOf(row.id),
      preseason: dayOf(row.preseasonStartdate),
      start: row.startDate.slice(0, 10),
      regularEnd: row.regularSeasonEndDate.slice(0, 10),
      end: dayOf(row.endDate),
    })),
  freshness: () => FRESH.fixed,
};

export const seasonOf = (year: number, type: GameType, dates = KNOWN_CALENDARS.get(year)): Season => ({
  ...seasonRef(seasonId(year), type),
  startYear: year,
  ...datesOf(dates, type),
});

/** Each regular season, after its playoffs once those have begun. */
export async function seasons(feeds: Feeds): Promise<Season[]> {
  const listed = await feeds.read(seasonList, {});
  const calendars = new Map<number, Calendar | undefined>(listed.map((row) => [row.year, row]));
  const date = today(feeds);
  const [latest = 0] = partOn(date, 'regular', RULES.usual) ?? [];
  // The list can lag behind the calendar.
  const lastListed = listed.reduce((last, row) => Math.max(last, row.year), 0) || latest;
  for (let year = lastListed + 1; year <= latest; year++) calendars.set(year, KNOWN_CALENDARS.get(year));
  return [...calendars]
    .sort(([a], [b]) => b - a)
    .flatMap(([year, listedDates]) => {
      const known = KNOWN_CALENDARS.get(year);
      const dates = known ? { ...known, end: known.end ?? listedDates?.end ?? null } : listedDates;
      const over = (dates ?? RULES.usual(year)).regularEnd < date;
      return [...(over ? [seasonOf(year, 'playoffs', dates)] : []), seasonOf(year, 'regular', dates)];
    });
}

const missing = (what: string): HockeyError => new HockeyError('not-found', `The NHL has no ${what}.`);

/** Asks for the list only in the weeks when one part of a season may or may not have given way to the next. */
async function seasonOn(feeds: Feeds, date: Day, type: GameType | undefined): Promise<Season> {
  const settled = String(partOn(date, type, RULES.earliest)) === String(partOn(date, type, RULES.latest));
  const listed =
    settled && comingYear(date) >= RULES.since
      ? null
      : await feeds.optional('the list of seasons', (extra) => extra.read(seasonList, {}));
  const listedDates = (year: number): Calendar | undefined => listed?.find((row) => row.year === year);
  const part = partOn(date, type, (year) => listedDates(year) ?? RULES.usual(year));
  if (!part) throw missing(`season on or before ${date}`);
  return seasonOf(...part, KNOWN_CALENDARS.get(part[0]) ?? listedDates(part[0]));
}

/** Ids follow a rule, so a season that is named needs no request. Its dates are null unless our table has them. */
export async function season(feeds: Feeds, key: SeasonKey): Promise<Season> {
  if (key.type === 'other') throw missing('separate seasons for all-star and exhibition games');
  if ('date' in key) return seasonOn(feeds, key.date, key.type);
  const year = 'id' in key ? startYearOf(key.id) : key.startYear;
  if ('id' in key && key.id !== seasonId(year)) throw missing(`season with the id ${key.id}; ids look like 20242025`);
  if (!wasPlayed(year) || year > comingYear(today(feeds)) + 1) throw missing(`${seasonName(year)} season`);
  return seasonOf(year, key.type ?? 'regular');
}
