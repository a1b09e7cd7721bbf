/** The puck or a player at one moment, in feet from centre ice. */
export interface TrackedPosition {
  /** Null for the puck, as are `team` and `number`. */
  playerId: number | null;
  team: string | null;
  number: number | null;
  x: number;
  y: number;
}

export interface ReplayFrame {
  /** Since the first frame. */
  seconds: number;
  positions: TrackedPosition[];
}
