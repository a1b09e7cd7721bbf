import type { League, LeagueExtras } from '../leagues/league.js';
import type { Feeds } from '../leagues/resource.js';
import { HockeyError } from '../model/errors.js';
import type { Limits } from './limits.js';

/** One league, and the door to its feeds. */
export interface Source {
  league: League;
  feeds: Feeds;
  limits: Limits;
}

export interface QueryContext extends Source {
  /** Every league asked for, where the query takes a list. The context itself is the first. */
  sources: Source[];
}

/** One question that the kit answers. The relay's routes, the commands and the tags all come from the table of these. */
export interface Query<Name extends string = string, Data = unknown> {
  summary: string;
  /** Each parameter's help text. */
  params: Record<Name, string>;
  /** Whether the league may be a comma list. */
  manyLeagues?: boolean;
  /** Whether its requests go ahead of others'. */
  urgent?(params: Partial<Record<Name, string>>): boolean;
  /** Seconds for which a page's answer waits for extras; 5 unless set. */
  patience?: number;
  /** Values arrive as they were typed, trimmed; an empty one is absent. */
  load(context: QueryContext, params: Partial<Record<Name, string>>): Promise<Data>;
  /** Seconds after which a page should ask again. */
  freshness(data: Data, now: number): number;
}

/** Infers a query's parameter names and data type. */
export const defineQuery = <Name extends string, Data>(query: Query<Name, Data>): Query<Name, Data> => query;

/** A method that only some leagues have, or the typed error. `what` completes "The PWHL does not publish …". */
export function extra<Name extends keyof LeagueExtras>(league: League, name: Name, what: string): LeagueExtras[Name] {
  const method: Partial<LeagueExtras>[Name] = league[name];
  if (!method) throw new HockeyError('unsupported', `The ${league.facts.name} does not publish ${what}.`);
  return method as LeagueExtras[Name];
}
