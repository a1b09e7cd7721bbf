import * as z from 'zod/mini';
import type { Day } from '../../model/day.js';
import { FRESH } from '../../model/freshness.js';
import { type GameType, type Season, seasonName, type SeasonRef } from '../../model/season.js';
import { id, maybeDay, maybeNumber, readList, text } from './fields.js';
import type { View } from './view.js';

export interface SeasonFields {
  id: number;
  title: string;
  start?: Day | null;
  end?: Day | null;
  playoff?: number | null;
  /** Whether its games count toward careers. */
  career?: number | null;
}

/** The flags alone would pass two WHL tie-breaks as regular seasons, and some lists have no flags. */
function typeOf({ title, playoff, career }: SeasonFields): GameType {
  if (/tie.?break|all.?star|prospects|exhibition/i.test(title)) return 'other';
  if (/pre.?season/i.test(title)) return 'preseason';
  if (playoff ?? /playoff/i.test(title)) return 'playoffs';
  return (career ?? /season/i.test(title)) ? 'regular' : 'other';
}

/** A title with one year names the year of play: the PWHL's `2024 Regular Season` is 2023-24. */
function startYearOf({ title, start }: SeasonFields, type: GameType): number | null {
  const [, year, second] = /\b((?:19|20)\d\d)( ?[-–/] ?\d\d)?/.exec(title) ?? [];
  if (second) return Number(year);
  if (start) return Number(start.slice(0, 4)) - (type !== 'preseason' && start.slice(5) < '08' ? 1 : 0);
  return year ? Number(year) - (type === 'preseason' ? 0 : 1) : null;
}

/** Null for a season that tells no year. */
export function seasonOf(fields: SeasonFields): Season | null {
  const type = typeOf(fields);
  const startYear = startYearOf(fields, type);
  if (startYear === null) return null;
  const { start = null, end = null } = fields;
  return { id: fields.id, name: seasonName(startYear), type, startYear, start, end };
}

export const refOf = ({ id, name, type }: SeasonRef): SeasonRef => ({ id, name, type });

/** Older bootstraps date no season. These usual dates only put such seasons in order and find one by day. */
const USUAL: Record<GameType, (year: number) => [Day, Day]> = {
  preseason: (year) => [`${year}-08-15`, `${year}-09-30`],
  regular: (year) => [`${year}-10-01`, `${year + 1}-05-31`],
  other: (year) => [`${year + 1}-01-15`, `${year + 1}-02-28`],
  playoffs: (year) => [`${year + 1}-04-16`, `${year + 1}-06-30`],
};

export const firstDay = (season: Season): Day => season.start ?? USUAL[season.type](season.startYear)[0];
export const lastDay = (season: Season): Day => season.end ?? USUAL[season.type](season.startYear)[1];

/** Ids are not chronological. */
export const newestFirst = (fields: SeasonFields[]): Season[] =>
  fields.flatMap((row) => seasonOf(row) ?? []).sort((a, b) => firstDay(b).localeCompare(firstDay(a)));

const rowSchema = z.object({
  season_id: id,
  season_name: text,
  start_date: maybeDay,
  end_date: maybeDay,
  playoff: maybeNumber,
  career: maybeNumber,
});

export const seasonList: View<object, Season[]> = {
  name: 'seasons',
  feed: 'modulekit',
  query: () => ({ view: 'seasons' }),
  parse: (content, reading) =>
    newestFirst(
      readList(rowSchema, content, reading).map((row) => ({
        ...row,
        id: row.season_id,
        title: row.season_name,
        start: row.start_date,
        end: row.end_date,
      })),
    ),
  freshness: () => FRESH.fixed,
};
