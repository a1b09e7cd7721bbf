import type { Bootstrap } from '../../leagues/league.js';
import { FRESH } from '../../model/freshness.js';
import type { Season } from '../../model/season.js';
import type { Club, Franchise } from '../../model/team.js';
import { defineQuery, extra } from '../query.js';
import type { FromLeague } from '../results.js';
import { readSeason } from '../values/season.js';
import { HELP } from './help.js';

export interface TeamsResult extends FromLeague {
  season: Season;
  teams: Club[];
}

export interface SeasonsResult extends FromLeague {
  /** Newest first. */
  seasons: Season[];
}

export interface FranchisesResult extends FromLeague {
  franchises: Franchise[];
}

const freshness = (): number => FRESH.fixed;

export const teams = defineQuery({
  summary: 'The teams of a season',
  params: { season: HELP.season },
  async load(context, params): Promise<TeamsResult> {
    const { league, feeds } = context;
    const season = await readSeason(context, params.season);
    return { league: league.facts, season, teams: await league.teams(feeds, season) };
  },
  freshness,
});

export const seasons = defineQuery({
  summary: "The league's seasons and playoffs, with their ids",
  params: {},
  load: async ({ league, feeds }): Promise<SeasonsResult> => ({
    league: league.facts,
    seasons: await league.seasons(feeds),
  }),
  freshness,
});

export const franchises = defineQuery({
  summary: 'Franchises, with their moves and renames',
  params: {},
  load: async ({ league, feeds }): Promise<FranchisesResult> => ({
    league: league.facts,
    franchises: await extra(league, 'franchises', 'a history of its franchises')(feeds),
  }),
  freshness,
});

export const bootstrap = defineQuery({
  summary: "The teams, seasons, divisions and facts that the league's site loads first",
  params: {},
  load: async ({ league, feeds }): Promise<Bootstrap> => extra(league, 'bootstrap', 'a bootstrap feed')(feeds),
  freshness,
});
