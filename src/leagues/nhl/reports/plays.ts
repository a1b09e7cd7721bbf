import { HockeyError } from '../../../model/errors.js';
import { SIDES, type Side } from '../../../model/game.js';
import { PERIOD_SECONDS } from '../../../model/play.js';
import { reportAbbrev, reportPeriodType, reportPosition } from '../../../model/report.js';
import type { PlayReport, ReportEvent, ReportHeader, ReportPlayer } from '../../../model/report.js';
import { clockToSeconds } from '../../../model/text.js';
import type { Warn } from '../../resource.js';
import { readDescription, type SideOf } from './description.js';
import { readHeader } from './header.js';
import { BREAK, readTableRows, rowsIn, textOf, tidy, type Cell, type Row } from './rows.js';

const WHAT = 'play-by-play report';
const COLUMNS = 8;

/** Descriptions spell the teams as the last two column heads do (`T.B On Ice`), so those outrank the logos. */
function withColumnTeams(header: ReportHeader, rows: Row[]): ReportHeader {
  const heads = rows.find((row) => row.cells.length === COLUMNS && textOf(row.cells[7]).endsWith(' On Ice'));
  if (!heads) throw new HockeyError('shape', `The ${WHAT} has changed shape: it has no "On Ice" columns.`);
  const abbrev = (column: number): string => reportAbbrev(textOf(heads.cells[column]).split(' ')[0] ?? '');
  return { ...header, away: { ...header.away, abbrev: abbrev(6) }, home: { ...header.home, abbrev: abbrev(7) } };
}

/** Gathers the players, whose titles read `Center - RYAN O'REILLY`, from the cells that list them. */
class OnIceReader {
  readonly players = { away: new Map<number, ReportPlayer>(), home: new Map<number, ReportPlayer>() };

  constructor(private readonly rows: Row[]) {}

  read(list: Cell | undefined, side: Side): number[] {
    const numbers: number[] = [];
    for (const { cells } of rowsIn(this.rows, list)) {
      const cell = cells[0];
      const number = cell?.label ? Number.parseInt(cell.raw, 10) : NaN;
      if (!cell || !(number >= 0) || numbers.includes(number)) continue;
      numbers.push(number);
      if (this.players[side].has(number)) continue;
      const [position = '', ...name] = cell.label.split(' - ');
      this.players[side].set(number, {
        side,
        number,
        name: tidy(name.join(' - ')),
        position: reportPosition(position),
      });
    }
    return numbers;
  }
}

/** Some period ends have a clock like `-16:0-120:00`: they are at the full time, or at a goal that ended the game. */
function secondsOf(cells: Cell[], period: number, gameId: number, previous: ReportEvent | undefined): number | null {
  const seconds = clockToSeconds(cells[3]?.raw.split(BREAK)[0]);
  if (seconds !== null && seconds <= PERIOD_SECONDS) return seconds;
  if (!/^[PG]END$/.test(textOf(cells[4]))) return null;
  if (period <= 3) return PERIOD_SECONDS;
  if (previous?.period === period && /^(GOAL|PEND)$/.test(previous.event)) return previous.seconds;
  if (reportPeriodType(gameId, period) === 'shootout') return 0;
  return reportPeriodType(gameId, 5) === 'shootout' ? 300 : PERIOD_SECONDS;
}

/** Reads a PL report. */
export function parsePlayReport(html: string, gameId: number, warn: Warn): PlayReport {
  const rows = readTableRows(html, WHAT);
  const header = withColumnTeams(readHeader(rows, gameId, WHAT), rows);
  const sides = new Map(SIDES.map((side) => [header[side].abbrev, side]));
  const sideOf: SideOf = (abbrev) => sides.get(abbrev) ?? sides.get(reportAbbrev(abbrev)) ?? null;
  const onIce = new OnIceReader(rows);
  const events: ReportEvent[] = [];
  const skipped: string[] = [];

  for (const { cells } of rows) {
    if (cells.length !== COLUMNS || !/^\s*\d+\s*$/.test(cells[0]?.raw ?? '')) continue;
    const period = Number(textOf(cells[1]));
    const event = textOf(cells[4]);
    const seconds = secondsOf(cells, period, gameId, events.at(-1));
    if (!Number.isInteger(period) || period < 1 || seconds === null || !event) {
      skipped.push(textOf(cells[0]));
      continue;
    }
    const description = textOf(cells[5]);
    events.push({
      number: Number(textOf(cells[0])),
      period,
      periodType: reportPeriodType(gameId, period),
      seconds,
      event,
      manpower: textOf(cells[2]) || null,
      description: description || null,
      awayOnIce: onIce.read(cells[6], 'away'),
      homeOnIce: onIce.read(cells[7], 'home'),
      ...readDescription(event, description, sideOf),
    });
  }

  if (events.length === 0 && (header.final || skipped.length > 0)) {
    throw new HockeyError('shape', `The ${WHAT} has changed shape: no event in it can be read.`);
  }
  if (skipped.length > 0) {
    warn(`Skipped ${skipped.length} rows of the ${WHAT} that have no period, time or event (row ${skipped[0]}).`);
  }
  // The header of some old reports was never updated after the last period.
  header.final ||= events.some(({ event }) => event === 'GEND');
  return { header, players: SIDES.flatMap((side) => [...onIce.players[side].values()]), events };
}
