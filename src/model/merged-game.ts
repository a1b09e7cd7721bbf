/** One game's plays and shifts joined, whatever they were read from. */
import type { Day } from './day.js';
import type { Game, Side } from './game.js';
import type { Play, Published, Shift, Situation, Zone } from './play.js';
import type { GamePlayer } from './player.js';
import type { PlayReport } from './report.js';

/** The part of a `Game` that reports and exported files know too. */
export interface GameFacts
  extends
    Pick<Game, 'id' | 'season' | 'type' | 'status' | 'period'>,
    Record<Side, { team: { abbrev: string }; score: number | null }> {
  date: Day | null;
}

/** A `PlayByPlay`, or as much of one as a report or a file holds. */
export interface GameRecord<Facts extends GameFacts = GameFacts> {
  game: Facts;
  /** Where the source has no player ids they are negative stand-ins, which tables give as null. */
  players: GamePlayer[];
  plays: Play[];
  published: Published;
}

/** All that is known of one game before it is merged. */
export interface GameSources<Facts extends GameFacts = GameFacts> {
  record: GameRecord<Facts>;
  /** Unrepaired. A player is found by id, or else by team and sweater number. */
  shifts?: readonly Shift[];
  /** Says who was on the ice for the plays that no shift covers. */
  report?: PlayReport | null;
  /** The source's own expected goals, aligned with its plays. Without them the package's model is used. */
  xg?: readonly (number | null)[];
}

export interface MergedPlay extends Play {
  /** Player ids, goalies included. Absent where no source says. */
  onIce?: Record<Side, number[]>;
  /** Expected goals. Null for all but unblocked shots with a place. */
  xg: number | null;
  /** Of an unblocked shot with a place: whether it came from the front of the net. */
  highDanger: boolean | null;
  /** The home team's lead before the play. */
  homeLead: number;
  /** The score before the play from `side`'s view (or the home team's), such as `2v1`. */
  scoreState: string;
  /** Where the last faceoff was, from the same view. */
  zoneStart: Zone | null;
  /** Whether shifts cover the play, so that it belongs in a rate. */
  timed: boolean;
}

/** A repaired shift: closed, inside its period, and apart from the player's others. */
export interface MergedShift {
  side: Side;
  playerId: number;
  period: number;
  start: number;
  end: number;
}

/** A stretch in which neither the players nor the score change. */
export interface Stint {
  period: number;
  start: number;
  end: number;
  /** Player ids in rising order, goalies included. */
  onIce: Record<Side, number[]>;
  /** Null when a team has no skater listed, or its goalies cannot be told from its skaters. */
  situation: Situation | null;
  /** Null when there are no plays to give the score. */
  homeLead: number | null;
}

export type RepairKind =
  | 'duplicate-shift'
  | 'overlapping-shift'
  | 'zero-length-shift'
  | 'open-shift'
  | 'shift-outside-period'
  | 'unknown-player'
  | 'missing-goalie'
  | 'loose-change'
  /** These are reported and left as they are: nothing says what would be right. */
  | 'missing-shifts'
  | 'impossible-strength'
  | 'score-mismatch';

export interface Repair {
  kind: RepairKind;
  team: string | null;
  playerId: number | null;
  period: number | null;
  seconds: number | null;
  message: string;
}

export interface MergedGame<Facts extends GameFacts = GameFacts> extends GameRecord<Facts> {
  plays: MergedPlay[];
  /** In order of period and start, as are the stints. Both are empty for a game with no shifts. */
  shifts: MergedShift[];
  stints: Stint[];
  repairs: Repair[];
}

/** The league's id for a player; null for a stand-in. */
export const realId = (id: number | null): number | null => (id !== null && id >= 0 ? id : null);
