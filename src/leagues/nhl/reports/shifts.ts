import { HockeyError } from '../../../model/errors.js';
import type { Side } from '../../../model/game.js';
import type { Shift } from '../../../model/play.js';
import type { ShiftReport } from '../../../model/report.js';
import { clockToSeconds } from '../../../model/text.js';
import type { Warn } from '../../resource.js';
import { shiftEnd } from '../shift-end.js';
import { readHeader } from './header.js';
import { readTableRows, textOf, type Cell } from './rows.js';

const WHAT = 'shift report';

type Heading = Pick<Shift, 'name'> & { number: number };

/** `4 GOSTISBEHERE, SHAYNE`. */
function readHeading(text: string): Heading | null {
  const [, number, last, first] = /^(\d{1,2}) ([^,]*),? ?(.*)$/.exec(text) ?? [];
  return number ? { number: Number(number), name: `${first} ${last}`.trim() || null } : null;
}

/** Overtime is `OT` in the regular season and numbered in the playoffs. */
function readPeriod(text: string): number | null {
  if (/^[1-9]\d?$/.test(text)) return Number(text);
  const overtime = /^(\d?)OT(\d?)$/.exec(text);
  return overtime ? 3 + Number(overtime[1] || overtime[2] || 1) : null;
}

/** `1:28 / 18:32` is the time elapsed, then the time left. */
const elapsed = (cell: Cell | undefined): number | null => clockToSeconds(cell?.raw.split('/')[0]);

function readShift(cells: Cell[], team: string, player: Heading | null): Shift | null {
  const period = readPeriod(textOf(cells[1]));
  const start = elapsed(cells[2]);
  if (!player || period === null || start === null) return null;
  const duration = clockToSeconds(cells[4]?.raw);
  // `0:00 / 0:00` is no time at all, and stands for an end that was not entered.
  const end = shiftEnd(start, textOf(cells[3]) === '0:00 / 0:00' ? null : elapsed(cells[3]), duration);
  return { team, number: player.number, playerId: null, name: player.name, period, start, end };
}

/** Reads a TH (home) or TV (visitor) report. */
export function parseShiftReport(html: string, gameId: number, side: Side, warn: Warn): ShiftReport {
  const rows = readTableRows(html, WHAT);
  const header = readHeader(rows, gameId, WHAT);
  const report: ShiftReport = { header, shifts: [], totals: [] };
  let player: Heading | null = null;
  let skipped = 0;

  for (const { cells } of rows) {
    const first = textOf(cells[0]);
    if (cells[0]?.className.includes('playerHeading')) {
      player = readHeading(first);
    } else if (first === 'TOT') {
      const seconds = clockToSeconds(cells[3]?.raw);
      if (player && seconds !== null) report.totals.push({ number: player.number, seconds });
    } else if (cells.length === 6 && /^\d+$/.test(first) && cells[2]?.raw.includes('/')) {
      // The slash tells a shift from a period's totals, which have six cells too in older reports.
      const shift = readShift(cells, header[side].abbrev, player);
      if (shift) report.shifts.push(shift);
      else skipped++;
    }
  }

  if (report.shifts.length === 0 && (skipped > 0 || report.totals.length > 0)) {
    throw new HockeyError('shape', `The ${WHAT} has changed shape: no shift in it can be read.`);
  }
  if (skipped > 0) warn(`Skipped ${skipped} rows of the ${side} ${WHAT} that have no player, period or start.`);
  return report;
}
