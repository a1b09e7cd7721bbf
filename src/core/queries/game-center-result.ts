/** The data of `game-center`. Times are seconds into the game, and the long lists are bare numbers to keep it small. */
import type { Game, GameSummary, Side } from '../../model/game.js';
import type { LeagueId } from '../../model/league.js';
import type { GamePlayer } from '../../model/player.js';
import type { FromLeague } from '../results.js';

export const SECTIONS = [
  'line-score',
  'stats',
  'goals',
  'penalties',
  'xg',
  'win-probability',
  'shifts',
  'on-ice',
  'lineups',
] as const;
export type Section = (typeof SECTIONS)[number];

export type Point = [seconds: number, value: number];
export type Span = [start: number, end: number];

export interface ShiftChart {
  players: (GamePlayer & { shifts: Span[] })[];
  /** When each team had the extra skater. */
  powerPlays: Record<Side, Span[]>;
}

export const ON_ICE_STATS = ['seconds', 'cf', 'ca', 'ff', 'fa', 'sf', 'sa', 'gf', 'ga', 'xgf', 'xga'] as const;

/** A skater's team's numbers while the skater was on the ice. */
export type OnIceRow = Pick<GamePlayer, 'side' | 'name' | 'number'> &
  Record<(typeof ON_ICE_STATS)[number] | 'id', number | null>;

/** Each is absent unless it was asked for, and the game has begun and publishes what it needs. */
export interface GameCharts {
  /** Each team's running total of expected goals, after each of its shots. */
  xg?: Record<Side, Point[]>;
  /** The home team's chance, from 0 to 1. */
  winProbability?: Point[];
  shifts?: ShiftChart;
  onIce?: Record<'5v5' | 'all', OnIceRow[]>;
}

/** `game-center`: `game`, or `team` with `date`; `sections`. The lists of a section that was not asked for are empty. */
export interface GameCenterResult extends FromLeague, Omit<GameSummary, 'game'>, GameCharts {
  /** Null when the team has no game on that day. */
  game: Game | null;
  /** In the order asked for. */
  sections: Section[];
  /** Those whose feeds failed, as against those that the game does not publish. */
  unavailable: Section[];
  /** Seconds played so far. Null unless a chart was loaded. */
  played: number | null;
  /** Whose games the models were trained on. */
  modelLeague: LeagueId;
}
