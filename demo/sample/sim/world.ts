import { gameDay, type Day } from '../../../src/model/day.js';
import type { Side } from '../../../src/model/game.js';
import { PERIOD_SECONDS } from '../../../src/model/play.js';
import { makeClubs, RULES, type Club, type Rules, type SampleLeague } from './clubs.js';
import { bySide, nth } from './lists.js';
import { REGULATION } from './outline.js';
import { playoffsOf } from './playoffs.js';
import { makeSeason, SLATE, type Fixture, type Season } from './season.js';

/** One league at one instant. */
export interface World {
  rules: Rules;
  clubs: Club[];
  previous: Season;
  current: Season;
  today: Day;
  /** Epoch milliseconds. Today's start times are set around `opened`. */
  now: number;
  opened: number;
}

/** A fixture as it stands. */
export interface Game {
  fixture: Fixture;
  start: number;
  status: 'scheduled' | 'live' | 'final' | 'postponed';
  /** Game seconds played. */
  played: number;
  /** 5 is the shootout. */
  period: number;
  /** Seconds on the clock: of the period, or in an intermission of the break. */
  left: number;
  intermission: boolean;
  score: Record<Side, number>;
}

export const DEFAULT_SEED = 1;
const MINUTE = 60_000;
/** A period and the break after it, in real seconds. The clock never stops. */
const PERIOD_AND_BREAK = 2 * PERIOD_SECONDS;

type Calendar = Pick<World, 'clubs' | 'previous' | 'current'>;
const calendars = new Map<string, Calendar>();

/**
 * This season opened on the first of last month, so that today is always in the thick of it. Its name changes in
 * October and last season ended in mid-April, which is when the scraper expects those things of a league.
 */
function makeCalendar(rules: Rules, key: string, today: Day): Calendar {
  const [year, month] = [Number(today.slice(0, 4)), Number(today.slice(5, 7))];
  const startYear = month >= 10 ? year : year - 1;
  const clubs = makeClubs(rules, startYear, key);
  const firstDay = new Date(Date.UTC(year, month - 2)).toISOString().slice(0, 10);
  return {
    clubs,
    previous: makeSeason({
      key: `${key}/previous`,
      rules,
      clubs,
      startYear: startYear - 1,
      firstDay: `${startYear}-01-24`,
    }),
    current: makeSeason({ key: `${key}/current`, rules, clubs, startYear, firstDay }),
  };
}

function calendarOf(league: SampleLeague, seed: number | string, today: Day): Calendar {
  const month = `${seed}/${league}/${today.slice(0, 7)}`;
  const calendar = calendars.get(month) ?? makeCalendar(RULES[league], `${seed}/${league}`, today);
  calendars.set(month, calendar);
  return calendar;
}

export function worldAt(league: SampleLeague, seed: number | string, now: number, opened = now): World {
  const rules = RULES[league];
  const today = gameDay(rules.timeZone, now);
  return { rules, today, now, opened: opened - (opened % (5 * MINUTE)), ...calendarOf(league, seed, today) };
}

function startOf(world: World, { day, slot }: Fixture): number {
  if (day === world.today) return world.opened + nth(SLATE, slot).start * MINUTE;
  return Date.parse(`${day}T23:00Z`) + Math.floor(slot / 2) * 30 * MINUTE;
}

/** Real seconds from the start until a game second is reached. Overtime follows the third period at once. */
export const realSeconds = (played: number): number =>
  played + Math.min(2, Math.floor(played / PERIOD_SECONDS)) * PERIOD_SECONDS;

export function gameOf(world: World, fixture: Fixture): Game {
  const { end, ending, goals, score } = fixture.outline;
  const start = startOf(world, fixture);
  const elapsed = fixture.day < world.today ? Infinity : Math.floor((world.now - start) / 1000);
  const postponed = !fixture.series && fixture.slot === world.rules.gamesADay;
  const basics = { fixture, start, intermission: false };
  if (postponed || elapsed <= 0 || fixture.day > world.today) {
    const status = postponed ? 'postponed' : 'scheduled';
    return { ...basics, status, played: 0, period: 1, left: PERIOD_SECONDS, score: bySide(() => 0) };
  }
  if (elapsed >= realSeconds(end)) {
    return { ...basics, status: 'final', played: end, period: { REG: 3, OT: 4, SO: 5 }[ending], left: 0, score };
  }
  const breaks = Math.min(2, Math.floor(elapsed / PERIOD_AND_BREAK));
  const into = elapsed - breaks * PERIOD_AND_BREAK;
  const intermission = breaks < 2 && into >= PERIOD_SECONDS;
  const played = breaks * PERIOD_SECONDS + (intermission ? PERIOD_SECONDS : into);
  const period = played > REGULATION ? 4 : breaks + 1;
  const left = (intermission ? PERIOD_AND_BREAK : PERIOD_SECONDS + (period === 4 ? 300 : 0)) - into;
  const soFar = bySide((side) => goals.filter((goal) => goal.side === side && goal.at <= played).length);
  return { ...basics, status: 'live', played, period, left, intermission, score: soFar };
}

export const hasBegun = (game: Game): boolean => game.status === 'live' || game.status === 'final';

/** A season's regular or playoff games in order. Only last season has had its playoffs. */
export function fixturesOf(world: World, season: Season, playoffs: boolean): Fixture[] {
  const games = playoffs
    ? (season === world.previous ? playoffsOf(season) : []).flatMap((series) => series.games)
    : [...season.games, ...season.spares.filter((spare) => spare.day === world.today)];
  return games.sort((a, b) => (a.day === b.day ? startOf(world, a) - startOf(world, b) : a.day < b.day ? -1 : 1));
}

export const allFixtures = (world: World): Fixture[] =>
  [world.previous, world.current].flatMap((season) => [false, true].flatMap((post) => fixturesOf(world, season, post)));

/** `idOf` is a feed's way of numbering games. */
export function findGame(world: World, idOf: (game: Fixture) => number, id: unknown): Game | undefined {
  const fixture = allFixtures(world).find((game) => idOf(game) === Number(id));
  return fixture && gameOf(world, fixture);
}

export const finished = (world: World, fixtures: Fixture[]): Fixture[] =>
  fixtures.filter(
    (game) => game.day < world.today || (game.day === world.today && gameOf(world, game).status === 'final'),
  );
