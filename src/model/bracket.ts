import type { Day } from './day.js';
import type { SeasonRef } from './season.js';
import type { Team } from './team.js';

export interface SeriesSide {
  /** Null until an earlier round decides it. */
  team: Team | null;
  /** Such as `D1` or `WC2`. */
  seed: string | null;
  wins: number;
}

export interface Series {
  /** The league's letter or number for it. */
  id: string;
  top: SeriesSide;
  bottom: SeriesSide;
  winsNeeded: number | null;
  winner: 'top' | 'bottom' | null;
  /** Ids of the series whose winners will meet here. Absent where the league reseeds, or does not say. */
  feeders?: string[];
  nextGame: { id: number; number: number | null; date: Day; start: string | null; live: boolean } | null;
}

export interface Round {
  number: number;
  name: string | null;
  series: Series[];
}

export interface Bracket {
  season: SeasonRef;
  /** Empty before the playoffs are set. */
  rounds: Round[];
}
