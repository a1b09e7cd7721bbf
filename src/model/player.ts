import type { Day } from './day.js';
import type { Side } from './game.js';
import type { SeasonRef } from './season.js';
import type { Team } from './team.js';

/** `F` is a forward whose league names no wing or centre. */
export type Position = 'C' | 'LW' | 'RW' | 'F' | 'D' | 'G';

export interface Person {
  id: number;
  /** First name first. */
  name: string;
  number: number | null;
  position: Position | null;
}

/** A player dressed for a game. */
export interface GamePlayer extends Person {
  side: Side;
}

export interface Bio {
  birthDate: Day | null;
  birthPlace: string | null;
  heightInches: number | null;
  weightPounds: number | null;
  /** Shoots or catches. */
  hand: 'L' | 'R' | null;
}

export interface RosterPlayer extends Person, Bio {
  /** The team's abbreviation. */
  team: string | null;
  headshot: string | null;
}

export interface SkaterStats {
  gp: number | null;
  g: number | null;
  a: number | null;
  pts: number | null;
  plusMinus: number | null;
  pim: number | null;
  shots: number | null;
  /** From 0 to 1. */
  shootingPct: number | null;
  ppg: number | null;
  ppp: number | null;
  shg: number | null;
  shp: number | null;
  gwg: number | null;
  /** Seconds on the ice in a game, on average. */
  toi: number | null;
}

export interface GoalieStats {
  gp: number | null;
  w: number | null;
  l: number | null;
  otl: number | null;
  gaa: number | null;
  /** From 0 to 1. */
  savePct: number | null;
  shutouts: number | null;
  shotsAgainst: number | null;
  saves: number | null;
  ga: number | null;
  /** Seconds played in all. */
  seconds: number | null;
}

export type Stats = SkaterStats | GoalieStats;
export const isGoalieStats = (stats: Stats): stats is GoalieStats => 'savePct' in stats;

/** A player's season with one team. */
export interface SeasonLine {
  season: SeasonRef;
  /** The team's name. */
  team: string | null;
  stats: Stats;
}

export interface GameLine {
  gameId: number;
  date: Day;
  /** The opponent's abbreviation. */
  opponent: string | null;
  home: boolean | null;
  stats: Stats;
}

export interface DraftedAt {
  year: number;
  round: number | null;
  overall: number | null;
  team: string | null;
}

export interface Player extends Person, Bio {
  team: Team | null;
  headshot: string | null;
  url: string | null;
  /** In the NHL's draft. */
  draft: DraftedAt | null;
  /** Regular seasons and playoffs in this league, oldest first. Empty for a rookie with no games. */
  seasons: SeasonLine[];
  /** Regular-season totals in this league. */
  career: Stats | null;
  /** Up to five, newest first. */
  lastGames: GameLine[];
}

/** A row of a table of skaters or goalies. */
export interface PlayerStats extends Person, Bio {
  team: string | null;
  stats: Stats;
}

/** A hit of a search by name. */
export interface PlayerMatch extends Person {
  team: string | null;
  active: boolean | null;
}
