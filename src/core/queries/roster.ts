import { FRESH } from '../../model/freshness.js';
import type { RosterPlayer } from '../../model/player.js';
import type { Season } from '../../model/season.js';
import type { Club } from '../../model/team.js';
import { defineQuery } from '../query.js';
import type { FromLeague } from '../results.js';
import { required } from '../values/required.js';
import { readSeason } from '../values/season.js';
import { readTeam } from '../values/team.js';
import { HELP } from './help.js';

export interface RosterResult extends FromLeague {
  team: Club;
  /** Null for the current roster. */
  season: Season | null;
  players: RosterPlayer[];
}

export const roster = defineQuery({
  summary: "A team's players, now or in a season",
  params: { team: HELP.team, season: HELP.season },
  async load(context, params): Promise<RosterResult> {
    const { league, feeds } = context;
    const typed = required('team', params.team, HELP.team);
    const season = params.season === undefined ? null : await readSeason(context, params.season);
    const team = await readTeam(context, typed, season);
    return { league: league.facts, team, season, players: await league.roster(feeds, team, season) };
  },
  freshness: () => FRESH.settled,
});
