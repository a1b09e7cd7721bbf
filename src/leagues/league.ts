import type { Bracket } from '../model/bracket.js';
import type { Day } from '../model/day.js';
import type { DraftPick } from '../model/draft.js';
import type { Game, GameDays, GameSummary, Side, TeamGameStats } from '../model/game.js';
import type { ReplayFrame } from '../model/goal-replay.js';
import type { LeagueFacts } from '../model/league.js';
import type { PlayByPlay, Shift } from '../model/play.js';
import type { GameLine, Player, PlayerMatch, PlayerStats, RosterPlayer } from '../model/player.js';
import type { Season, SeasonKey } from '../model/season.js';
import type { Standings } from '../model/standings.js';
import type { Club, Franchise } from '../model/team.js';
import type { LeagueReports } from './league-reports.js';
import type { Feeds, Resource } from './resource.js';

/** What a league's site loads first. */
export interface Bootstrap {
  league: LeagueFacts;
  currentSeasonId: number | null;
  seasons: Season[];
  teams: Club[];
  conferences: { id: number; name: string }[];
  divisions: { id: number; name: string }[];
}

export interface StatsRequest {
  season: Season;
  group: 'skaters' | 'goalies';
  /** Null for the whole league. */
  club: Club | null;
}

/** What every league can do. Arguments are already read and checked; results are in the shared model. */
export interface LeagueBasics {
  facts: LeagueFacts;
  /** Every resource by its short name, for `urlFor`, `fetchRaw` and `doctor`. */
  resources: Record<string, Resource<never, unknown>>;
  /** Clubs that are known without a request. A typed team is looked for here first, then in `directory`. */
  knownClubs: readonly Club[];
  /** The id in a pasted address of the league's page for a game or a player. */
  idInUrl(kind: 'game' | 'player', url: URL): number | null;

  /** Newest first. */
  seasons(feeds: Feeds): Promise<Season[]>;
  /** Rejects with `not-found` when there is no such season. */
  season(feeds: Feeds, key: SeasonKey): Promise<Season>;
  /** The clubs of one season. */
  teams(feeds: Feeds, season: Season): Promise<Club[]>;
  /** Every club that a typed team might mean around then (null is today), former ones too where they are known. */
  directory(feeds: Feeds, when: SeasonKey | null): Promise<Club[]>;

  /** One day with live states. A null day is the one that the league is on: last night's until the morning. */
  scores(feeds: Feeds, day: Day | null): Promise<GameDays>;
  /** `days` calendar days, starting on `from` (null as in `scores`). */
  schedule(feeds: Feeds, from: Day | null, days: number): Promise<GameDays>;
  /** A club's season in order (null is the current or coming one), or with no club the whole league's. */
  seasonSchedule(feeds: Feeds, season: Season | null, club: Club | null): Promise<Game[]>;
  /** On a day, at the end of a season, or for null the latest that has any games. */
  standings(feeds: Feeds, when: Day | Season | null): Promise<Standings>;
  bracket(feeds: Feeds, season: Season): Promise<Bracket>;

  roster(feeds: Feeds, club: Club, season: Season | null): Promise<RosterPlayer[]>;
  /** Every row, however many pages the feed makes of them. */
  playerStats(feeds: Feeds, request: StatsRequest): Promise<PlayerStats[]>;
  player(feeds: Feeds, id: number): Promise<Player>;
  /** Newest first. */
  gameLog(feeds: Feeds, id: number, season: Season): Promise<GameLine[]>;
  searchPlayers(feeds: Feeds, name: string): Promise<PlayerMatch[]>;

  gameSummary(feeds: Feeds, id: number): Promise<GameSummary>;
  /** The team totals alone, by the cheapest route. Null before the game. */
  teamGameStats(feeds: Feeds, game: Game): Promise<Record<Side, TeamGameStats> | null>;
  /** Where a feed lists a goal and its shot apart they become one row, unless `keepGoalShots` is set. */
  playByPlay(feeds: Feeds, id: number, options?: { keepGoalShots?: boolean }): Promise<PlayByPlay>;
}

/** What only some leagues can do. Code above the adapters asks for the method, never for the league's name. */
export interface LeagueExtras extends LeagueReports {
  /** As the feed lists them, unrepaired. Empty for a game that has none. */
  shifts(feeds: Feeds, id: number): Promise<Shift[]>;
  bootstrap(feeds: Feeds): Promise<Bootstrap>;
  franchises(feeds: Feeds): Promise<Franchise[]>;
  draftPicks(feeds: Feeds, year: number, round: number | null): Promise<DraftPick[]>;
  /** The record book's picks, which carry player ids: of one year, of one franchise, or both. */
  draftRecords(feeds: Feeds, filter: { year?: number; franchiseId?: number }): Promise<DraftPick[]>;
  goalReplay(feeds: Feeds, gameId: number, eventId: number): Promise<ReplayFrame[]>;
}

export type League = LeagueBasics & Partial<LeagueExtras>;
