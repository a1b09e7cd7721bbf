import { HockeyError } from '../model/errors.js';
import type { LeagueId } from '../model/league.js';
import type { League } from './league.js';
import { nhl } from './nhl/index.js';
import { nhlReports, reportResources } from './nhl/reports/index.js';

/** HockeyTech keys that replace the built-in ones. */
export type LeagueKeys = Partial<Record<Exclude<LeagueId, 'nhl'>, string>>;

export function createLeagues(keys: LeagueKeys = {}): Record<LeagueId, League> {
  const leagues = { nhl: { ...nhl, ...nhlReports, resources: { ...nhl.resources, ...reportResources } } };
  // Until the HockeyTech adapter is wired in here.
  return new Proxy(leagues, {
    get(known, id: 'nhl') {
      if (id in known) return known[id];
      throw new HockeyError('unsupported', `No adapter serves ${id} yet (keys: ${Object.keys(keys).length}).`);
    },
  }) as unknown as Record<LeagueId, League>;
}
