import type { Game, PeriodType, Side } from './game.js';
import type { GamePlayer } from './player.js';

export type ShotResult = 'goal' | 'saved' | 'missed' | 'blocked';

export type PlayType =
  | 'goal'
  | 'shot'
  | 'miss'
  | 'block'
  | 'faceoff'
  | 'hit'
  | 'giveaway'
  | 'takeaway'
  | 'penalty'
  | 'delayed-penalty'
  | 'stoppage'
  | 'goalie-change'
  | 'period-start'
  | 'period-end'
  | 'game-end'
  | 'other';

export type Zone = 'offensive' | 'neutral' | 'defensive';

/** How many players each team has on the ice. */
export interface Situation {
  homeSkaters: number;
  awaySkaters: number;
  homeGoalie: boolean;
  awayGoalie: boolean;
}

export interface Play {
  /** The feed's id for the event. It is not chronological; the list's order is. */
  id: number | null;
  type: PlayType;
  period: number;
  /** Shootout attempts are plays of type goal, shot or miss, and count toward nothing. */
  periodType: PeriodType;
  /** Seconds into the period, and into the game. */
  seconds: number;
  gameSeconds: number;
  /** Whose play it is: the shooter's (blocks too), faceoff winner's, hitter's or offender's team. */
  side: Side | null;
  team: string | null;
  /** Set on shot attempts only. */
  result: ShotResult | null;
  /** Feet from centre ice, turned so that `side` (or the home team, when there is none) attacks +x. */
  x: number | null;
  y: number | null;
  /** Of a shot attempt: feet from the net, and degrees off its axis. For a block, see `blocksAtBlocker`. */
  distance: number | null;
  angle: number | null;
  /** As `side` sees it. */
  zone: Zone | null;
  /** Lower case, in the NHL's words where there is one: `wrist`, `snap`, `slap`, `tip-in`. */
  shotType: string | null;
  /** The shooter, faceoff winner, hitter or offender. */
  playerId: number | null;
  /** The blocker, faceoff loser, player hit or player who drew the penalty. */
  otherPlayerId: number | null;
  assistIds: number[];
  /** The goalie who faced the shot. */
  goalieId: number | null;
  situation: Situation | null;
  /** From `side`'s view, such as `5v4` or `5v6*`. */
  strength: string | null;
  /** Of a shot attempt: whether the net shot at was empty. */
  emptyNet: boolean | null;
  penaltyShot: boolean;
  /** The score after the play, shootouts aside. */
  homeScore: number;
  awayScore: number;
  penaltyMinutes: number | null;
  /** The infraction, or the reason for a miss, block or stoppage. */
  detail: string | null;
  /** Ids of the players on the ice, where the feed itself lists them. */
  onIce?: Record<Side, number[]>;
}

/** What a game's feed records. What it does not is unknown, never zero. */
export interface Published {
  /** Shots on goal other than goals. */
  shots: boolean;
  misses: boolean;
  blocks: boolean;
  faceoffs: boolean;
  hits: boolean;
  coordinates: boolean;
}

export interface PlayByPlay {
  game: Game;
  players: GamePlayer[];
  plays: Play[];
  published: Published;
}

/** One player's stay on the ice. `start` and `end` are seconds into the period. */
export interface Shift {
  team: string;
  number: number | null;
  playerId: number | null;
  name: string | null;
  period: number;
  start: number;
  /** Null for a shift that the feed left open. */
  end: number | null;
}

export const PERIOD_SECONDS = 1200;

/** The strength as one side sees it, with `*` on a side whose net is empty: `5v4`, `5v6*`, `5*v4`. */
export function strengthOf(situation: Situation, side: Side): string {
  const home = `${situation.homeSkaters}${situation.homeGoalie ? '' : '*'}`;
  const away = `${situation.awaySkaters}${situation.awayGoalie ? '' : '*'}`;
  return side === 'home' ? `${home}v${away}` : `${away}v${home}`;
}

/** A zone as the other team sees it. */
export const oppositeZone = (zone: Zone | null): Zone | null =>
  zone === 'offensive' ? 'defensive' : zone === 'defensive' ? 'offensive' : zone;
