/** The official game reports. They know players by team and sweater number, never by id. */
import type { Day } from './day.js';
import type { PeriodType, Side } from './game.js';
import type { Shift, Zone } from './play.js';
import type { Position } from './player.js';
import type { GameType } from './season.js';

export interface ReportTeam {
  abbrev: string;
  /** As printed, in capitals. */
  name: string;
  score: number | null;
}

/** What every report says above its table. */
export interface ReportHeader extends Record<Side, ReportTeam> {
  gameId: number;
  date: Day | null;
  final: boolean;
  venue: string | null;
  attendance: number | null;
}

export interface Sweater {
  side: Side;
  number: number;
}

export interface ReportPlayer extends Sweater {
  name: string;
  position: Position | null;
}

/** What an event's description says. The roles are those of `Play`. */
export interface ReportFacts {
  side: Side | null;
  player: Sweater | null;
  otherPlayer: Sweater | null;
  assists: Sweater[];
  /** As `side` sees it, for blocks too. */
  zone: Zone | null;
  shotType: string | null;
  /** Feet. */
  distance: number | null;
  penaltyShot: boolean;
  penaltyMinutes: number | null;
  detail: string | null;
}

export interface ReportEvent extends ReportFacts {
  /** The row's number in the report. */
  number: number;
  period: number;
  periodType: PeriodType;
  /** Seconds into the period. */
  seconds: number;
  /** The report's code, such as `SHOT` or `PENL`. */
  event: string;
  /** `EV`, `PP` or `SH`. */
  manpower: string | null;
  description: string | null;
  /** Sweater numbers, goalies included. */
  homeOnIce: number[];
  awayOnIce: number[];
}

export interface PlayReport {
  header: ReportHeader;
  /** Everyone whom the report lists on the ice. */
  players: ReportPlayer[];
  events: ReportEvent[];
}

/** One team's shifts. */
export interface ShiftReport {
  header: ReportHeader;
  shifts: Shift[];
  /** Each player's ice time as the report adds it up. */
  totals: { number: number; seconds: number }[];
}

export interface RosterReport {
  header: ReportHeader;
  players: (ReportPlayer & { starter: boolean; captaincy: 'C' | 'A' | null })[];
  scratches: ReportPlayer[];
  coaches: Record<Side, string | null>;
  officials: { role: 'referee' | 'linesperson' | 'standby'; number: number | null; name: string }[];
}

const DOTTED = new Map([
  ['L.A', 'LAK'],
  ['N.J', 'NJD'],
  ['S.J', 'SJS'],
  ['T.B', 'TBL'],
]);

/** Older reports, and exports made from them, spell four teams with a dot. */
export const reportAbbrev = (text: string): string => DOTTED.get(text.toUpperCase()) ?? text.toUpperCase();

const POSITIONS = new Map<string, Position>([
  ['C', 'C'],
  ['L', 'LW'],
  ['R', 'RW'],
  ['F', 'F'],
  ['D', 'D'],
  ['G', 'G'],
]);

/** A position by its first letter: `L`, `LW` and `Left Wing` are one. */
export const reportPosition = (text: string): Position | null => POSITIONS.get(text.charAt(0).toUpperCase()) ?? null;

const ZONES = new Map<string, Zone>([
  ['off', 'offensive'],
  ['neu', 'neutral'],
  ['def', 'defensive'],
]);

export const reportZone = (text: string): Zone | null => ZONES.get(text.slice(0, 3).toLowerCase()) ?? null;

const GAME_TYPES: GameType[] = ['other', 'preseason', 'regular', 'playoffs'];

/** An NHL game id is the season's first year, two digits for the type and four for the game. */
export function seasonOfReport(gameId: number): { season: number; type: GameType } {
  const year = Math.floor(gameId / 1e6);
  return { season: year * 1e4 + year + 1, type: GAME_TYPES[Math.floor(gameId / 1e4) % 100] ?? 'other' };
}

/** Period 5 is the shootout, except in the playoffs, where it is the second overtime. */
export function reportPeriodType(gameId: number, period: number): PeriodType {
  if (period <= 3) return 'regulation';
  return period === 5 && seasonOfReport(gameId).type !== 'playoffs' ? 'shootout' : 'overtime';
}
