// `hockey-elements/core`: the scraper as a library, for Node.
export { HockeyScraper, scrape, type LeagueName, type ScraperOptions } from './scraper/scraper.js';
export { HockeyError, type ErrorCode, type ErrorDetails } from '../model/errors.js';
export { LEAGUE_IDS, type LeagueFacts, type LeagueId, type PointsSystem } from '../model/league.js';
export { isGoalieStats } from '../model/player.js';

export type { GameFailure, GameProgress, ManyGames, ManyOptions } from './scraper/each-game.js';
export type { GameRef, GameScrapeType, ScrapeOptions, ScrapeResult, ScrapeType } from './scraper/options.js';
export type { FeedArgs, RawFeed } from './scraper/raw.js';

export type { Shot, StatsRow } from './results.js';
export type { Bootstrap } from '../leagues/league.js';
export type { Bracket, Round, Series } from '../model/bracket.js';
export type { Day } from '../model/day.js';
export type { DraftPick } from '../model/draft.js';
export type { BoxPlayer, Game, GameStatus, GameSummary, Goal, Penalty, Period, Side } from '../model/game.js';
export type { ReplayFrame } from '../model/goal-replay.js';
export type { Play, PlayByPlay, PlayType, Published, Shift, ShotResult } from '../model/play.js';
export type {
  GameLine,
  GoalieStats,
  Player,
  Position,
  RosterPlayer,
  SeasonLine,
  SkaterStats,
} from '../model/player.js';
export type { GameType, Season } from '../model/season.js';
export type { Standing, Standings } from '../model/standings.js';
export type { Club, Franchise, Team } from '../model/team.js';
