import type { Bio, Position } from './player.js';

export interface DraftPick extends Bio {
  year: number;
  round: number;
  /** Within the round. */
  pick: number | null;
  overall: number;
  team: string | null;
  playerId: number | null;
  /** Null for a forfeited pick. */
  name: string | null;
  position: Position | null;
  country: string | null;
  amateurLeague: string | null;
  amateurClub: string | null;
}
