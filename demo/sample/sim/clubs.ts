import { addDays, type Day } from '../../../src/model/day.js';
import { nth, times } from './lists.js';
import * as names from './names.js';
import { Random } from './random.js';

export interface Rules {
  /** Sets one league's names and ids apart from another's. */
  index: number;
  clubs: number;
  gamesADay: number;
  conferences: number;
  divisions: number;
  /** Clubs in the playoffs, and the wins that take a series. */
  playoffSpots: number;
  winsNeeded: number;
  /** Points for a win in regulation. Any other win is worth two, and any other loss one. */
  regulationWin: number;
  ages: [youngest: number, oldest: number];
  firstNames: string[];
  timeZone: string;
}

const PRO: Omit<Rules, 'index'> = {
  clubs: 32,
  gamesADay: 12,
  conferences: 2,
  divisions: 4,
  playoffSpots: 16,
  winsNeeded: 4,
  regulationWin: 2,
  ages: [21, 35],
  firstNames: names.MEN,
  timeZone: 'America/New_York',
};
const JUNIOR: typeof PRO = { ...PRO, clubs: 28, gamesADay: 7, ages: [16, 19] };

export const RULES = {
  nhl: { ...PRO, index: 0 },
  ahl: { ...PRO, index: 1 },
  // Twice the real league's size: a night with a game in every state takes sixteen clubs.
  pwhl: {
    ...PRO,
    index: 2,
    clubs: 16,
    gamesADay: 7,
    conferences: 1,
    divisions: 1,
    playoffSpots: 4,
    winsNeeded: 3,
    regulationWin: 3,
    firstNames: names.WOMEN,
  },
  ohl: { ...JUNIOR, index: 3 },
  whl: { ...JUNIOR, index: 4, timeZone: 'America/Edmonton' },
  qmjhl: { ...JUNIOR, index: 5 },
} satisfies Record<string, Rules>;

export type SampleLeague = keyof typeof RULES;

export interface Player {
  id: number;
  club: Club;
  first: string;
  last: string;
  number: number;
  position: 'C' | 'L' | 'R' | 'D' | 'G';
  hand: 'L' | 'R';
  born: Day;
  birthplace: string;
  inches: number;
  pounds: number;
  /** How much of the scoring comes this player's way. */
  skill: number;
}

export interface Club {
  id: number;
  abbrev: string;
  place: string;
  nickname: string;
  name: string;
  venue: string;
  color: string;
  conference: string;
  division: string;
  /** Around 1. */
  strength: number;
  /** Four lines, three pairs, two goalies, and a rookie who never dresses. */
  players: Player[];
}

const POSITIONS = [...'CLRCLRCLRCLRDDDDDDGGC'] as Player['position'][];
export const ROSTER = { firstDefender: 12, firstGoalie: 18, rookie: 20 };

export const dressed = (club: Club): Player[] => club.players.slice(0, ROSTER.rookie);
export const fullName = (player: Player): string => `${player.first} ${player.last}`;

function placeOf(start: number, end: number): { place: string; abbrev: string } {
  const [first, last] = [nth(names.PLACE_STARTS, start), nth(names.PLACE_ENDS, end)];
  return {
    place: first.charAt(0) + first.slice(1).toLowerCase() + last,
    abbrev: first.replace(/[a-z]/g, '') + last.charAt(0).toUpperCase(),
  };
}

function makePlayers(club: Club, rules: Rules, year: number, random: Random, surnames: string[]): Player[] {
  const numbers = random.shuffled(times(60, (index) => index + 2).filter((number) => number < 30 || number > 35));
  return POSITIONS.map((position, index) => {
    const [youngest, oldest] = rules.ages;
    const age = index === ROSTER.rookie ? youngest : random.int(youngest, oldest);
    const serial = (club.id % 100) * POSITIONS.length + index;
    return {
      id: 9_000_000 + club.id * 100 + index,
      club,
      // The second term keeps two players who share a surname from sharing a first name too.
      first: nth(rules.firstNames, (serial % surnames.length) * 7 + Math.floor(serial / surnames.length)),
      last: nth(surnames, serial),
      number: position === 'G' ? 30 + (index % 2) * 5 : nth(numbers, index),
      position,
      hand: random.chance(0.6) ? 'L' : 'R',
      born: addDays(`${year - age}-01-01`, random.int(0, 364)),
      birthplace: placeOf(random.int(0, 31), random.int(0, 5)).place,
      inches: random.int(69, 77) - (rules.firstNames === names.WOMEN ? 5 : 0),
      pounds: random.int(170, 220) - (rules.firstNames === names.WOMEN ? 35 : 0),
      skill: (position === 'D' ? 0.5 : 1.3 - Math.floor(index / 3) * 0.18) * (0.65 + random.next() * 0.7),
    };
  });
}

/** A league's clubs, with players whose ages are right for the season that starts in `year`. */
export function makeClubs(rules: Rules, year: number, key: string): Club[] {
  const random = new Random(key);
  const surnames = random.shuffled(
    names.SURNAME_STARTS.flatMap((start) => names.SURNAME_ENDS.map((end) => start + end)),
  );
  return times(rules.clubs, (index) => {
    const { place, abbrev } = placeOf(index, index + rules.index);
    const nickname = nth(names.NICKNAMES, index + rules.index * 5);
    const division = index % rules.divisions;
    const club: Club = {
      id: 9101 + rules.index * 100 + index,
      abbrev,
      place,
      nickname,
      name: `${place} ${nickname}`,
      venue: `${place} ${nth(['Arena', 'Gardens', 'Forum', 'Ice House', 'Coliseum'], index)}`,
      color: nth(names.COLORS, index + rules.index),
      conference: nth(names.CONFERENCES, Math.floor((division * rules.conferences) / rules.divisions)),
      division: nth(names.DIVISIONS, division),
      strength: 0.88 + random.next() * 0.24,
      players: [],
    };
    club.players = makePlayers(club, rules, year, random, surnames);
    return club;
  });
}

/** Each club's abbreviation and colour, which no seed or season changes. */
export const clubColors = (league: SampleLeague): [string, string][] =>
  makeClubs(RULES[league], 2000, league).map((club) => [club.abbrev, club.color]);
