/** Finds the best sources that a league has for one game, and merges them. */
import { Lineup } from '../analytics/lineup.js';
import { holesIn } from '../analytics/merge/holes.js';
import { mergeGame } from '../analytics/merge/index.js';
import { enrol, recordFromReport } from '../analytics/sources/report.js';
import type { League } from '../leagues/league.js';
import type { Feeds } from '../leagues/resource.js';
import { HockeyError, isNotFound } from '../model/errors.js';
import { SIDES } from '../model/game.js';
import type { GameRecord, MergedGame } from '../model/merged-game.js';
import type { Shift } from '../model/play.js';
import type { ShiftReport } from '../model/report.js';

const PLAYERS_IN_TEAM = 20;

/** Null where the league has no such document. Any other failure stands: half a game must not pass for a whole. */
async function ifPublished<Value>(loading: Promise<Value> | undefined): Promise<Value | null> {
  try {
    return (await loading) ?? null;
  } catch (error) {
    if (error instanceof HockeyError && (error.code === 'not-found' || error.code === 'unsupported')) return null;
    throw error;
  }
}

/** The visitors' report, then the home team's; null unless both exist. */
async function shiftReports(league: League, feeds: Feeds, id: number): Promise<[ShiftReport, ShiftReport] | null> {
  const [away, home] = await Promise.all(SIDES.map((side) => ifPublished(league.shiftReport?.(feeds, id, side))));
  return away && home ? [away, home] : null;
}

/** A game that the JSON feed lacks: from the play-by-play report, or with no plays from the shift reports. */
async function reportedRecord(league: League, feeds: Feeds, id: number): Promise<GameRecord | null> {
  const report = await ifPublished(league.playReport?.(feeds, id));
  if (report) return recordFromReport(report);
  const reports = await shiftReports(league, feeds, id);
  if (!reports) return null;
  const lineup = new Lineup();
  enrol(lineup, (await ifPublished(league.rosterReport?.(feeds, id)))?.players ?? []);
  SIDES.forEach((side, index) => {
    for (const { number, name } of reports[index]?.shifts ?? []) {
      if (number !== null) enrol(lineup, [{ side, number, name: name ?? `#${number}`, position: null }]);
    }
  });
  return recordFromReport({ header: reports[0].header, players: [], events: [] }, lineup.players);
}

async function loadRecord(league: League, feeds: Feeds, id: number): Promise<GameRecord> {
  let record: GameRecord;
  try {
    record = await league.playByPlay(feeds, id);
  } catch (error) {
    const reported = isNotFound(error) && (await reportedRecord(league, feeds, id));
    if (!reported) throw error;
    feeds.warn(`Game ${id} is read from its reports alone, so it has no player ids, coordinates or expected goals.`);
    return reported;
  }
  // The feed lists only the goals and penalties of some old games whose reports have every play.
  if (record.game.status !== 'final' || record.published.shots) return record;
  const report = await ifPublished(league.playReport?.(feeds, id));
  return report ? { ...recordFromReport(report, record.players), game: record.game } : record;
}

/** How much a list of shifts lacks, in players' periods. */
const shortfall = (record: GameRecord, shifts: readonly Shift[]): number =>
  holesIn(record, shifts).reduce((sum, { playerId }) => sum + (playerId === undefined ? PLAYERS_IN_TEAM : 1), 0);

async function loadShifts(league: League, feeds: Feeds, record: GameRecord): Promise<Shift[]> {
  const { game, players } = record;
  let chart: Shift[] = [];
  let failure: HockeyError | undefined;
  try {
    // The chart names players by id alone, which a game read from its reports cannot match.
    if (players.some(({ id }) => id >= 0)) chart = (await ifPublished(league.shifts?.(feeds, game.id))) ?? [];
  } catch (error) {
    if (!(error instanceof HockeyError)) throw error;
    failure = error;
  }
  const lacking = shortfall(record, chart);
  if (lacking === 0) return chart;

  const reports = await shiftReports(league, feeds, game.id).catch((error: unknown) => {
    // A chart with holes can do without the reports, since the merge names the holes.
    if (chart.length === 0 || !(error instanceof HockeyError)) throw error;
    feeds.warn(`Left out the shift reports: ${error.message}`);
    return null;
  });
  if (!reports && failure) throw failure;
  // A report may spell a team otherwise than the feed does, but it is always one side's.
  const reported = SIDES.flatMap((side, index) =>
    (reports?.[index]?.shifts ?? []).map((shift) => ({ ...shift, team: game[side].team.abbrev })),
  );
  return shortfall(record, reported) < lacking ? reported : chart;
}

/**
 * One game with all that its league publishes: the plays from the feed, or else from the report; the shifts from the
 * chart, or else from the reports. A game with no shifts has none in the result, and that is no error.
 */
export async function loadMergedGame(league: League, feeds: Feeds, id: number): Promise<MergedGame> {
  const record = await loadRecord(league, feeds, id);
  if (['scheduled', 'postponed', 'cancelled'].includes(record.game.status)) return mergeGame({ record });
  const shifts = await loadShifts(league, feeds, record);
  const patchy = record.game.status === 'final' && shortfall(record, shifts) >= PLAYERS_IN_TEAM;
  const needsReport = (shifts.length === 0 || patchy) && !record.plays.some((play) => play.onIce);
  const report = needsReport ? await ifPublished(league.playReport?.(feeds, id)) : null;
  return mergeGame({ record, shifts, report });
}
