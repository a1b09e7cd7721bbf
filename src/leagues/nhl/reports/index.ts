import { HockeyError } from '../../../model/errors.js';
import { FRESH, gamesFreshness } from '../../../model/freshness.js';
import type { Side } from '../../../model/game.js';
import { seasonOfReport, type ReportHeader } from '../../../model/report.js';
import type { LeagueReports } from '../../league-reports.js';
import type { Resource, Warn } from '../../resource.js';
import { parsePlayReport } from './plays.js';
import { parseRosterReport } from './roster.js';
import { parseShiftReport } from './shifts.js';

const FIRST_SEASON = 20072008;

/** Game 2023020001's PL report is `20232024/PL020001.HTM`. */
function reportUrl(code: string, id: number): string {
  if (!/^\d{10}$/.test(String(id))) {
    throw new HockeyError('not-found', `The NHL has no game ${id}: its game ids have ten digits, like 2023020001.`);
  }
  const { season } = seasonOfReport(id);
  if (season < FIRST_SEASON) {
    throw new HockeyError(
      'unsupported',
      `Game ${id} is too old: the NHL's reports of plays and shifts begin in 2007-08.`,
    );
  }
  return `https://www.nhl.com/scores/htmlreports/${season}/${code}${String(id).slice(4)}.HTM`;
}

/** A report is large and is rewritten about once a minute during a game, so it is never polled like a score. */
function freshness({ header }: { header: ReportHeader }, now: number): number {
  if (!header.final || !header.date) return FRESH.soon;
  return gamesFreshness([{ status: 'final', start: null, date: header.date }], now);
}

function report<Value extends { header: ReportHeader }>(
  code: string,
  parse: (html: string, id: number, warn: Warn) => Value,
): Resource<{ id: number }, Value> {
  return {
    name: `nhl/report-${code.toLowerCase()}`,
    url: ({ id }) => reportUrl(code, id),
    parse: (body, { args, warn }) => parse(body, args.id, warn),
    freshness,
  };
}

const shiftsOf = (side: Side) => (html: string, id: number, warn: Warn) => parseShiftReport(html, id, side, warn);

export const reportResources = {
  playReport: report('PL', parsePlayReport),
  homeShiftReport: report('TH', shiftsOf('home')),
  awayShiftReport: report('TV', shiftsOf('away')),
  rosterReport: report('RO', parseRosterReport),
};

export const nhlReports: LeagueReports = {
  playReport: (feeds, id) => feeds.read(reportResources.playReport, { id }),
  shiftReport: (feeds, id, side) => feeds.read(reportResources[`${side}ShiftReport`], { id }),
  rosterReport: (feeds, id) => feeds.read(reportResources.rosterReport, { id }),
};
