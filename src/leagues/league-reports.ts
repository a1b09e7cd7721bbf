import type { Side } from '../model/game.js';
import type { PlayReport, RosterReport, ShiftReport } from '../model/report.js';
import type { Feeds } from './resource.js';

/** The official game reports of a league that prints them. Each is read alone, with no other feed. */
export interface LeagueReports {
  playReport(feeds: Feeds, id: number): Promise<PlayReport>;
  /** As the report lists them, unrepaired. */
  shiftReport(feeds: Feeds, id: number, side: Side): Promise<ShiftReport>;
  rosterReport(feeds: Feeds, id: number): Promise<RosterReport>;
}
