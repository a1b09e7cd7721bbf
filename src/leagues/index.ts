import type { LeagueId } from '../model/league.js';
import { hockeyTech } from './hockeytech/index.js';
import type { League } from './league.js';
import { nhl } from './nhl/index.js';
import { nhlReports, reportResources } from './nhl/reports/index.js';

/** HockeyTech keys that replace the built-in ones. */
export type LeagueKeys = Partial<Record<Exclude<LeagueId, 'nhl'>, string>>;

export function createLeagues(keys: LeagueKeys = {}): Record<LeagueId, League> {
  return {
    nhl: { ...nhl, ...nhlReports, resources: { ...nhl.resources, ...reportResources } },
    ahl: hockeyTech('ahl', { key: keys.ahl }),
    pwhl: hockeyTech('pwhl', { key: keys.pwhl }),
    ohl: hockeyTech('ohl', { key: keys.ohl }),
    whl: hockeyTech('whl', { key: keys.whl }),
    qmjhl: hockeyTech('qmjhl', { key: keys.qmjhl }),
  };
}
