import { badInput } from '../../model/errors.js';
import { seasonName, type GameType, type Season, type SeasonKey } from '../../model/season.js';
import type { Day } from '../../model/day.js';
import type { Source } from '../query.js';
import { todayOf } from './date.js';
import { named } from './named.js';
import { unquote } from './simple.js';

const TYPE_WORDS: [RegExp, GameType][] = [
  [/play-?offs?|post-?season|series( eliminatoires)?/, 'playoffs'],
  [/pre-? ?s(ea|ai)son/, 'preseason'],
  [/regular( season)?|(saison )?reguliere/, 'regular'],
];

const ADVICE = "Write it like 2024-25 or 2024-25 playoffs, or give the league's id.";

/** A season as people type it. Without a word for its type it is the regular season, unless it is an id. */
export function readSeasonKey(value: string, today: Day): SeasonKey {
  const whole = unquote(value)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .toLowerCase();
  const [words, type] = TYPE_WORDS.find(([pattern]) => pattern.test(whole)) ?? [];
  const text = (words ? whole.replace(words, '') : whole).replace(/s(ea|ai)son|[\s,()]/g, '');

  if (['current', 'latest', 'now'].includes(text) || (type && text === ''))
    return { date: today, type: type ?? 'regular' };
  const [, start, end] = /^((?:19|20)\d\d)[-/_]?(\d{4}|\d\d)$/.exec(text) ?? [];
  if (start && end) {
    const startYear = Number(start);
    if (String(startYear + 1).endsWith(end)) return { startYear, type: type ?? 'regular' };
    throw badInput('season', value, `does not name two years in a row. Write it like ${seasonName(startYear)}.`);
  }
  if (/^(19|20)\d\d$/.test(text)) {
    const year = Number(text);
    if (type === 'playoffs') return { startYear: year - 1, type };
    if (type === 'preseason') return { startYear: year, type };
    throw badInput('season', value, `could be two seasons. Write ${seasonName(year - 1)} or ${seasonName(year)}.`);
  }
  if (/^\d{1,4}$/.test(text)) return { id: Number(text), ...(type && { type }) };
  throw badInput('season', value, `is not a season. ${ADVICE}`);
}

/** The league's season for a typed value. With none, it is the latest regular season to have begun. */
export async function readSeason(source: Source, value: string | undefined): Promise<Season> {
  const { league, feeds } = source;
  if (value === undefined) return league.season(feeds, { date: todayOf(source), type: 'regular' });
  return named('season', value, league.season(feeds, readSeasonKey(value, todayOf(source))));
}
