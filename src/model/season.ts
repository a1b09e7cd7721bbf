import type { Day } from './day.js';

/** `other` is all-star, international, exhibition and tie-break play. */
export type GameType = 'preseason' | 'regular' | 'playoffs' | 'other';

export interface SeasonRef {
  /** The league's own id. The NHL's is the same for a regular season and its playoffs; other leagues' differ. */
  id: number;
  /** `2024-25`, whatever the type. */
  name: string;
  type: GameType;
}

export interface Season extends SeasonRef {
  startYear: number;
  start: Day | null;
  end: Day | null;
}

/**
 * A way to point at a season. By `date` it is the season being played that day or, between seasons, the last
 * one that began; `type` narrows that to, say, the latest regular season.
 */
export type SeasonKey =
  { id: number; type?: GameType } | { startYear: number; type: GameType } | { date: Day; type?: GameType };

/** 2024 as `2024-25`. */
export const seasonName = (startYear: number): string => `${startYear}-${String(startYear + 1).slice(2)}`;
