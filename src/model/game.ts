import type { Day } from './day.js';
import type { GamePlayer, GoalieStats, SkaterStats } from './player.js';
import type { GameType } from './season.js';
import type { Team, TeamRecord } from './team.js';

export type Side = 'home' | 'away';
export const SIDES: readonly Side[] = ['away', 'home'];
export const otherSide = (side: Side): Side => (side === 'home' ? 'away' : 'home');

export type GameStatus = 'scheduled' | 'live' | 'final' | 'postponed' | 'cancelled' | 'suspended';
export type PeriodType = 'regulation' | 'overtime' | 'shootout';

export interface Period {
  /** 4 is the first overtime. */
  number: number;
  type: PeriodType;
}

export interface GameSide {
  team: Team;
  /** Null until the game starts. A shootout's winner has one goal added. */
  score: number | null;
  shots: number | null;
  record: TeamRecord | null;
}

export interface Credit {
  id: number | null;
  name: string;
  /** The player's goals (for a scorer) or assists so far this season, this one included. */
  total: number | null;
}

/** A goal in play. Shootout attempts are never goals. */
export interface Goal {
  side: Side;
  period: Period;
  /** Seconds into the period. */
  seconds: number;
  scorer: Credit;
  assists: Credit[];
  strength: 'ev' | 'pp' | 'sh' | null;
  emptyNet: boolean;
  penaltyShot: boolean;
  /** The score after it. */
  homeScore: number;
  awayScore: number;
}

/** A playoff series as it stands with this game, counting the game once it is final. */
export interface SeriesStatus {
  round: number | null;
  gameNumber: number | null;
  winsNeeded: number | null;
  homeWins: number;
  awayWins: number;
}

export interface Game {
  id: number;
  /** The league's season id. */
  season: number | null;
  type: GameType;
  /** The league's game day. */
  date: Day;
  /** An ISO instant in UTC. Null when the time is not set, and for a postponed or cancelled game. */
  start: string | null;
  status: GameStatus;
  /** The period being played, just ended (in an intermission) or in which the game was decided. */
  period: Period | null;
  /** Time left in the period, such as `7:12`. Null unless the game is live and not in an intermission. */
  clock: string | null;
  intermission: boolean;
  home: GameSide;
  away: GameSide;
  /** Null until the game is final, and for a tie. */
  winner: Side | null;
  venue: string | null;
  broadcasts: string[];
  series: SeriesStatus | null;
  /** In order. Null where the feed that listed the game does not carry goals. */
  goals: Goal[] | null;
  /** The league's own pages. */
  url: string | null;
  recapUrl: string | null;
}

export const hasStarted = ({ status }: Pick<Game, 'status'>): boolean =>
  status === 'live' || status === 'final' || status === 'suspended';

/** The games of a run of days, with the nearest game days outside it where the league names them. */
export interface GameDays {
  from: Day;
  to: Day;
  games: Game[];
  previous: Day | null;
  next: Day | null;
}

/** One team's totals in one game. */
export interface TeamGameStats {
  shots: number | null;
  /** From 0 to 1, like every share in the model. */
  faceoffPct: number | null;
  powerPlayGoals: number | null;
  powerPlays: number | null;
  pim: number | null;
  hits: number | null;
  blocks: number | null;
  giveaways: number | null;
  takeaways: number | null;
}

export interface Penalty {
  side: Side;
  period: Period;
  seconds: number;
  /** Null for a bench penalty. */
  player: string | null;
  playerId: number | null;
  /** In words, such as `high-sticking`. */
  infraction: string | null;
  minutes: number | null;
}

export interface PeriodLine {
  period: Period;
  goals: Record<Side, number>;
  shots: Record<Side, number> | null;
}

/** A player in a box score. */
export interface BoxPlayer extends GamePlayer {
  stats: SkaterStats | GoalieStats | null;
}

/** A game's box score. Its `game.goals` is filled. */
export interface GameSummary {
  game: Game;
  periods: PeriodLine[];
  penalties: Penalty[];
  stats: Record<Side, TeamGameStats> | null;
  players: BoxPlayer[];
}
