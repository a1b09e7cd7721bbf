import { HockeyError } from '../../../model/errors.js';
import { SIDES } from '../../../model/game.js';
import { reportPosition, type RosterReport } from '../../../model/report.js';
import { readHeader } from './header.js';
import { readTableRows, rowsIn, textOf, type Row } from './rows.js';

const WHAT = 'roster report';

type Official = RosterReport['officials'][number];

const isPlayer = ({ cells }: Row): boolean => cells.length === 3 && /^\d{1,2}$/.test(textOf(cells[0]));

/** A row of two cells holds the visitors' list and then the home team's. */
function playersBeside(rows: Row[], pair: Row | undefined): RosterReport['players'] {
  return SIDES.flatMap((side, column) =>
    rowsIn(rows, pair?.cells[column])
      .filter(isPlayer)
      .map(({ cells: [number, position, name] }) => {
        const letter = /\(([CA])\)$/.exec(textOf(name))?.[1];
        return {
          side,
          number: Number(textOf(number)),
          name: textOf(name).replace(/ ?\([CA]\)$/, ''),
          position: reportPosition(textOf(position)),
          starter: /\bbold\b/.test(name?.className ?? ''),
          captaincy: letter === 'C' || letter === 'A' ? letter : null,
        };
      }),
  );
}

/** Headings are matched loosely: they are bilingual in two cities, and `Linesman` became `Linesperson`. */
function roleOf(heading: string): Official['role'] | null {
  if (/standby/i.test(heading)) return 'standby';
  if (/referee/i.test(heading)) return 'referee';
  return /lines(man|men|person)/i.test(heading) ? 'linesperson' : null;
}

function official(role: Official['role'], text: string): Official {
  const [, number, name = text] = /^#(\d+) (.+)$/.exec(text) ?? [];
  return { role, number: number ? Number(number) : null, name };
}

/** A row of headings stands over a row of lists. */
function readOfficials(rows: Row[]): Official[] {
  return rows.flatMap(({ cells }, index) =>
    cells.flatMap((cell, column) => {
      const role = cell.className.includes('heading') ? roleOf(textOf(cell)) : null;
      if (!role) return [];
      const names = rowsIn(rows, rows[index + 1]?.cells[column]).map((row) => textOf(row.cells[0]));
      return names.filter(Boolean).map((name) => official(role, name));
    }),
  );
}

/** Reads an RO report. */
export function parseRosterReport(html: string, gameId: number): RosterReport {
  const rows = readTableRows(html, WHAT);
  const header = readHeader(rows, gameId, WHAT);
  const pairs = rows.filter((row) => row.cells.length === 2);
  const dressed = pairs.find(
    (row) => row.section !== 'Scratches' && row.cells.every((cell) => rowsIn(rows, cell).some(isPlayer)),
  );
  if (!dressed) throw new HockeyError('shape', `The ${WHAT} has changed shape: it does not list two teams' players.`);

  const scratches = pairs.find((row) => row.section === 'Scratches');
  const coaches = pairs.find((row) => row.section === 'HeadCoaches');
  const coach = (column: number): string | null => textOf(rowsIn(rows, coaches?.cells[column])[0]?.cells[0]) || null;
  return {
    header,
    players: playersBeside(rows, dressed),
    scratches: playersBeside(rows, scratches).map(({ side, number, name, position }) => ({
      side,
      number,
      name,
      position,
    })),
    coaches: { away: coach(0), home: coach(1) },
    officials: readOfficials(rows),
  };
}
