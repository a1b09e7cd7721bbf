import type { Day } from './day.js';
import type { SeasonRef } from './season.js';
import type { Team, TeamRecord } from './team.js';

/** A playoff spot, the division, the conference, the league's best record; or eliminated. */
export type Clinch = 'x' | 'y' | 'z' | 'p' | 'e';

export interface Streak {
  type: 'W' | 'L' | 'OT' | 'T';
  count: number;
}

export interface Standing extends TeamRecord {
  team: Team;
  conference: string | null;
  division: string | null;
  gp: number;
  pts: number;
  /** The share of possible points, from 0 to 1. */
  pct: number | null;
  /** Regulation wins. */
  rw: number | null;
  gf: number | null;
  ga: number | null;
  home: TeamRecord | null;
  away: TeamRecord | null;
  last10: TeamRecord | null;
  streak: Streak | null;
  clinch: Clinch | null;
  /** Ranks start at 1 and follow the league's own tie-breaks wherever its feed gives them. */
  leagueRank: number;
  conferenceRank: number | null;
  divisionRank: number | null;
  /** Place in the conference among teams outside their division's guaranteed spots. */
  wildcardRank: number | null;
}

/** Who makes the playoffs. */
export type PlayoffFormat =
  | { kind: 'wildcard'; perDivision: number; wildcards: number }
  /** `spots` is one number for every group, or a number for each group by name. */
  | { kind: 'top'; scope: 'league' | 'conference' | 'division'; spots: number | Record<string, number> };

export interface Standings {
  season: SeasonRef | null;
  date: Day | null;
  /** By league rank. */
  rows: Standing[];
  /** Null where we do not know that season's rule: no line is better than a wrong one. */
  playoffs: PlayoffFormat | null;
}
