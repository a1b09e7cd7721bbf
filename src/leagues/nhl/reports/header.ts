import type { Day } from '../../../model/day.js';
import { HockeyError } from '../../../model/errors.js';
import { reportAbbrev, type ReportHeader, type ReportTeam } from '../../../model/report.js';
import { BREAK, textOf, tidy, type Cell, type Row } from './rows.js';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** The cells of a section where it first appears: the header is repeated on every printed page. */
function firstSection(rows: Row[], id: string): Cell[] {
  const start = rows.findIndex((row) => row.section === id);
  const cells: Cell[] = [];
  for (let index = start; rows[index]?.section === id; index++) cells.push(...(rows[index]?.cells ?? []));
  return cells;
}

function readTeam(cells: Cell[]): ReportTeam | null {
  // The name stands over the team's count of games: `BOSTON BRUINS<br>Game 2 Home Game 2`.
  const name = tidy(cells.at(-1)?.raw.split(BREAK)[0] ?? '');
  if (!name) return null;
  const logos = cells.map((cell) => /logoc([a-z.]{3})\.\w+$/i.exec(cell.label)?.[1]?.toUpperCase());
  const score = cells.map(textOf).find((text) => /^\d{1,2}$/.test(text));
  return {
    abbrev: reportAbbrev(logos.find((logo) => logo && logo !== 'NHL') ?? name),
    name,
    score: score === undefined ? null : Number(score),
  };
}

function readDate(lines: string[]): Day | null {
  for (const line of lines) {
    const [, name = '', day = '', year] = /\b([a-z]{3})[a-z]{0,6} (\d{1,2}), (\d{4})$/i.exec(line) ?? [];
    const month = MONTHS.indexOf(name.toLowerCase()) + 1;
    if (month > 0) return `${year}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  }
  return null;
}

export function readHeader(rows: Row[], gameId: number, what: string): ReportHeader {
  const away = readTeam(firstSection(rows, 'Visitor'));
  const home = readTeam(firstSection(rows, 'Home'));
  if (!away || !home) throw new HockeyError('shape', `The ${what} has changed shape: it does not name two teams.`);

  const lines = firstSection(rows, 'GameInfo').map(textOf);
  // In Montreal and Ottawa the line reads `Ass./Att. 21,273 @ Centre Bell`.
  const crowd = lines.find((line) => /^(Attendance|Ass\.)/.test(line)) ?? '';
  const attendance = /\d[\d,]*/.exec(crowd.split(/ (?:at|@) /)[0] ?? '')?.[0];
  return {
    gameId,
    date: readDate(lines),
    final: /^final/i.test(lines.at(-1) ?? ''),
    venue: / (?:at|@) (.+)$/.exec(crowd)?.[1] ?? null,
    attendance: attendance ? Number(attendance.replaceAll(',', '')) : null,
    away,
    home,
  };
}
