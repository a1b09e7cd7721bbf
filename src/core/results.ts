/** The data of the queries that tags show. Each tag asks exactly one query. */
import type { Bracket } from '../model/bracket.js';
import type { Day } from '../model/day.js';
import type { Game, GameDays, Side, TeamGameStats } from '../model/game.js';
import type { LeagueFacts, LeagueId } from '../model/league.js';
import type { Play, Published, ShotResult } from '../model/play.js';
import type { GamePlayer, Player, PlayerStats, Stats } from '../model/player.js';
import type { SeasonRef } from '../model/season.js';
import type { Standing, Standings, Streak } from '../model/standings.js';

/** Every tag's data says whose it is. */
export interface FromLeague {
  league: LeagueFacts;
}

/** `schedule`: `date`, `end`, `days`, `team`, `season`, `limit`. */
export interface ScheduleResult extends GameDays, FromLeague {
  /** Abbreviations of the teams asked for. */
  teams: string[];
  /** Set when the games are a season's and not a run of days. */
  season: SeasonRef | null;
}

/** Where a team stands on one day. */
export interface Place {
  divisionRank: number | null;
  conferenceRank: number | null;
  leagueRank: number;
  /** Points ahead of the first team out (positive) or behind the last team in (negative). */
  fromPlayoffSpot: number | null;
  streak: Streak | null;
}

export interface GameDetails {
  stats: Record<Side, TeamGameStats> | null;
  before: Record<Side, Place> | null;
  /** Null until the standings count the game. */
  after: Record<Side, Place> | null;
}

/** `scores`: `date`, `team`, `details`, `brief`. */
export interface ScoresResult extends GameDays, FromLeague {
  teams: string[];
  /** By game id, when `details` was asked for. */
  details?: Record<number, GameDetails>;
}

export interface RatedStanding extends Standing {
  /** Elo, when `ratings` was asked for. */
  rating?: number;
}

/** `standings`: `date`, `season`, `team`, `group`, `ratings`. */
export interface StandingsResult extends Standings, FromLeague {
  /** The whole league, whatever `group` is. */
  rows: RatedStanding[];
  /** Abbreviations of the teams to highlight. */
  teams: string[];
  /** The conferences or divisions asked for, spelled as in the rows. Empty for all. */
  groups: string[];
}

export interface Percentile {
  /** A key of the player's stats, counted per game where it is a total. */
  stat: string;
  /** From 0 to 100, higher being better, among the league's regulars at that position. */
  percentile: number;
  z: number;
}

/** `player`: `player`, `season`, `percentiles`. */
export interface PlayerResult extends FromLeague {
  player: Player;
  /** The season asked for, or else the player's latest, summed over teams. Null when no game was played in it. */
  featured: { season: SeasonRef; stats: Stats } | null;
  percentiles?: Percentile[];
}

/** A shot attempt outside the shootout. */
export interface Shot extends Pick<
  Play,
  'period' | 'seconds' | 'x' | 'y' | 'distance' | 'shotType' | 'playerId' | 'strength' | 'emptyNet'
> {
  side: Side;
  result: ShotResult;
  /** Expected goals by the NHL model. Null for a block, and for a shot with no place. */
  xg: number | null;
}

/** `shots`: `game`, or `team` with `date`; `player`. */
export interface ShotsResult extends FromLeague {
  /** Null when the team has no game on that day. */
  game: Game | null;
  /** Those who took a shot. */
  players: GamePlayer[];
  /** Every attempt, whatever `player` is, so that a page can filter without asking again. */
  shots: Shot[];
  /** Who `player` means. */
  playerId: number | null;
  published: Published;
  /** Whose shots the expected-goals model was trained on. */
  xgLeague: LeagueId;
}

export interface StatsRow extends PlayerStats {
  league: LeagueId;
  /** With `draft-year`: age in years on draft day, and whether an earlier draft could have taken the player. */
  draftAge?: number;
  overager?: boolean;
}

/** `stats`: `team`, `season`, `position`, `draft-year`. Its league may be a comma list. */
export interface StatsResult {
  leagues: LeagueFacts[];
  /** Short names of the leagues that were asked for and did not answer. */
  missing: string[];
  season: SeasonRef;
  group: 'skaters' | 'goalies';
  teams: string[];
  draft: { year: number; day: Day } | null;
  rows: StatsRow[];
}

/** `bracket`: `season`. */
export interface BracketResult extends Bracket, FromLeague {}
