import { addDays, type Day } from '../../../src/model/day.js';
import type { Club, Rules } from './clubs.js';
import { nth, times } from './lists.js';
import { outlineGame, type Ending, type Outline } from './outline.js';
import type { Series } from './playoffs.js';
import { Random } from './random.js';

export interface Fixture {
  /** Seeds everything that happens in it. */
  key: string;
  season: Season;
  /** Unique among the season's regular games, or among its playoff games. */
  number: number;
  day: Day;
  /** Its place in the day's slate. */
  slot: number;
  home: Club;
  away: Club;
  outline: Outline;
  series: Series | null;
}

export interface Season {
  key: string;
  rules: Rules;
  clubs: Club[];
  startYear: number;
  firstDay: Day;
  lastDay: Day;
  /** The regular season, in order. */
  games: Fixture[];
  /** For each day, a game between idle clubs, which is listed as postponed while that day is today. */
  spares: Fixture[];
}

/**
 * Every day has the same slate, so that any day can be today. `start` is in minutes from the moment at which the
 * sample is opened. A small league plays only the first seven.
 */
export const SLATE: { start: number; ending?: Ending; goalAt?: number }[] = [
  { start: -240, ending: 'OT' },
  { start: -210, ending: 'SO' },
  { start: -45, goalAt: 1824 }, // In the second period, with a goal due within six minutes.
  { start: -20 }, // In the first intermission.
  { start: 30 },
  { start: -85 },
  { start: 120 },
  { start: -270 },
  { start: 210 },
  { start: -5 },
  { start: 75 },
  { start: 270 },
];
export const SLOTS = { overtime: 0, shootout: 1, live: 2, intermission: 3, scheduled: 4 };

/** With this many days, every club of every league plays the same number of games. */
const SEASON_DAYS = 80;

export function makeSeason(basics: Omit<Season, 'lastDay' | 'games' | 'spares'>): Season {
  const season: Season = { ...basics, lastDay: addDays(basics.firstDay, SEASON_DAYS - 1), games: [], spares: [] };
  const { gamesADay } = season.rules;
  const random = new Random(season.key);
  const loads = season.clubs.map((club) => ({ club, played: 0, hosted: 0 }));
  for (const [index, day] of times(SEASON_DAYS, (offset) => addDays(season.firstDay, offset)).entries()) {
    const rested = random.shuffled(loads).sort((a, b) => a.played - b.played);
    for (let slot = 0; slot <= gamesADay; slot++) {
      const pair = rested.slice(slot * 2, slot * 2 + 2).sort((a, b) => a.hosted - b.hosted);
      const [host, guest] = [nth(pair, 0), nth(pair, 1)];
      const number = index * (gamesADay + 1) + slot + 1;
      const key = `${season.key}/${number}`;
      const clubs = { home: host.club, away: guest.club };
      const outline = outlineGame(key, clubs, { ending: 'REG', playoff: false, ...SLATE[slot] });
      const spare = slot === gamesADay;
      season[spare ? 'spares' : 'games'].push({ key, season, number, day, slot, ...clubs, outline, series: null });
      if (spare) continue;
      host.hosted++;
      host.played++;
      guest.played++;
    }
  }
  return season;
}
