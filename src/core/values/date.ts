import { addDays, gameDay, type Day } from '../../model/day.js';
import { badInput } from '../../model/errors.js';
import { fold } from '../../model/text.js';
import type { Source } from '../query.js';
import { unquote } from './simple.js';

const MONTHS = [
  ['january', 'janvier'],
  ['february', 'fevrier'],
  ['march', 'mars'],
  ['april', 'avril'],
  ['may', 'mai'],
  ['june', 'juin'],
  ['july', 'juillet'],
  ['august', 'aout'],
  ['september', 'septembre'],
  ['october', 'octobre'],
  ['november', 'novembre'],
  ['december', 'decembre'],
];

const DAYS_FROM_TODAY = new Map(
  Object.entries({
    today: 0,
    tonight: 0,
    now: 0,
    aujourdhui: 0,
    yesterday: -1,
    lastnight: -1,
    hier: -1,
    tomorrow: 1,
    demain: 1,
  }),
);

const WEEKDAY =
  /^(le\s+)?((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|(lun|mercre|jeu|vendre|same)(di)?|mardi|dim(anche)?)\b/;

type Parts = [year: number, month: number, day: number];

const spell = ([year, month, day]: Parts): Day =>
  `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;

function monthNamed(word: string): number | null {
  const matches = MONTHS.flatMap((names, index) => (names.some((name) => name.startsWith(word)) ? [index + 1] : []));
  return word.length >= 3 && matches.length === 1 ? (matches[0] ?? null) : null;
}

/** `March 14, 2025`, `Fri 14 Mar 2025`, `le 1er mars 2025`. */
function inWords(text: string): Parts[] {
  const bare = text.replace(WEEKDAY, '').replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(le|the|of)\b/g, '');
  const words = bare.match(/\d+|[a-z]+/g) ?? [];
  const year = words.find((word) => /^\d{4}$/.test(word));
  const day = words.find((word) => /^\d{1,2}$/.test(word));
  const month = words.map(monthNamed).find((number) => number !== null);
  return words.length === 3 && year && day && month ? [[Number(year), month, Number(day)]] : [];
}

/** Every way to take the text as a year, a month and a day. */
function readings(text: string): Parts[] {
  // Site generators print a time after a date. The day as written is the one that the author meant.
  const yearFirst =
    /^(\d{4}) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d\d?)(?:[t ]\d\d?:\d\d.*)?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return [yearFirst.slice(1).map(Number) as Parts];
  const yearLast = /^(\d\d?)[-/. ](\d\d?)[-/. ](\d{4})$/.exec(text);
  if (!yearLast) return inWords(text);
  const [first, second, year] = yearLast.slice(1).map(Number) as Parts;
  return [
    [year, first, second],
    [year, second, first],
  ];
}

const exists = ([year, month, day]: Parts): boolean =>
  year >= 1900 &&
  year <= 2100 &&
  new Date(Date.UTC(year, month - 1, day)).toISOString().startsWith(spell([year, month, day]));

/** A day as people type it, or `latest`. */
export function readDate(param: string, value: string, today: Day): Day | 'latest' {
  const word = fold(value);
  if (['latest', 'last', 'dernier'].includes(word)) return 'latest';
  const offset = DAYS_FROM_TODAY.get(word);
  if (offset !== undefined) return addDays(today, offset);

  const text = unquote(value)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .replace(/\s+/g, ' ')
    .toLowerCase();
  const candidates = readings(text);
  const [day, other] = new Set(candidates.filter(exists).map(spell));
  if (other) throw badInput(param, value, `could be two days. Write ${day} or ${other}.`);
  if (day) return day;
  const fault = candidates.length > 0 ? 'is not a day of the calendar' : 'is not a date';
  throw badInput(
    param,
    value,
    `${fault}. Write it like 2025-03-14 or March 14, 2025, or use today, yesterday, tomorrow or latest.`,
  );
}

/** The game day that the league is on, by the clock. */
export const todayOf = ({ league, feeds }: Source): Day => gameDay(league.facts.timeZone, feeds.now());
