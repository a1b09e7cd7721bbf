import * as z from 'zod/mini';
import type { Day } from '../../model/day.js';
import { FRESH } from '../../model/freshness.js';
import type { Season } from '../../model/season.js';
import type { Standings } from '../../model/standings.js';
import type { Feeds, Resource } from '../resource.js';
import { readRows } from '../schema.js';
import { KNOWN_CALENDARS, wasPlayed } from './calendar.js';
import { comingYear, day, readBody, rows, seasonId, seasonRef, startYearOf, today } from './fields.js';
import { unlessMissing, webUrl } from './fields.js';
import { standingsTable } from './standings-table.js';

const WHAT = 'NHL standings seasons';
const spanSchema = z.object({ id: z.int(), standingsEnd: day });

/** The last day that has standings in each season. For a season that is not over it is today, or its planned end. */
export const standingsSeasons: Resource<object, z.infer<typeof spanSchema>[]> = {
  name: 'nhl/standings-seasons',
  url: () => webUrl('standings-season'),
  parse: (body, { warn }) =>
    readRows(spanSchema, readBody(z.object({ seasons: rows }), body, WHAT).seasons, WHAT, warn),
  freshness: () => FRESH.fixed,
};

async function currentStandings(feeds: Feeds): Promise<Standings> {
  const now = await unlessMissing(feeds.read(standingsTable, { date: 'now' }));
  return now ?? feeds.read(standingsTable, { date: today(feeds) });
}

/** Null for a season that has no standings yet. */
async function finalStandings(feeds: Feeds, year: number): Promise<Standings | null> {
  const date =
    KNOWN_CALENDARS.get(year)?.regularEnd ??
    (await feeds.read(standingsSeasons, {})).find((span) => span.id === seasonId(year))?.standingsEnd;
  return date ? feeds.read(standingsTable, { date }) : null;
}

async function seasonStandings(feeds: Feeds, { id, startYear }: Season): Promise<Standings> {
  const date = today(feeds);
  const over = (KNOWN_CALENDARS.get(startYear)?.regularEnd ?? date) < date;
  // The list of last days is cached for hours, too long for a season that may still be going.
  if (!over && startYear >= comingYear(date) - 1) {
    const current = await currentStandings(feeds);
    if (current.season?.id === id) return current;
  }
  const empty = { season: seasonRef(id, 'regular'), date: null, rows: [], playoffs: null };
  return (await finalStandings(feeds, startYear)) ?? empty;
}

/** Between seasons the current table is empty or all zeros, and the last final one takes its place. */
async function latestStandings(feeds: Feeds): Promise<Standings> {
  const current = await currentStandings(feeds);
  if (current.rows.some((row) => row.gp > 0)) return current;

  const date = today(feeds);
  const coming = current.season ? startYearOf(current.season.id) : Number(date.slice(0, 4));
  return (await finalStandings(feeds, wasPlayed(coming - 1) ? coming - 1 : coming - 2)) ?? current;
}

export function standings(feeds: Feeds, when: Day | Season | null): Promise<Standings> {
  if (when === null) return latestStandings(feeds);
  return typeof when === 'string' ? feeds.read(standingsTable, { date: when }) : seasonStandings(feeds, when);
}
