import { Parser, type Handler } from 'htmlparser2';
import { HockeyError } from '../../../model/errors.js';

export interface Cell {
  /** Its own text as written, without that of tables inside it. A line break is `BREAK`. */
  raw: string;
  className: string;
  /** The `title` of a `<font>`, or the address of an image, in the cell. */
  label: string;
  /** The rows of tables inside the cell are `rows.slice(from, to)`. */
  from: number;
  to: number;
}

export interface Row {
  /** The id of the nearest table or row around it that has one, its own included. */
  section: string;
  cells: Cell[];
}

/** Source newlines are only white space, so a `<br>` needs a mark of its own. It is white space to `\s` too. */
export const BREAK = '\v';

/** Servers and archives add scripts and comments after a page's end. */
const LONGEST_TRAILER = 20_000;

export const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();
export const textOf = (cell: Cell | undefined): string => (cell ? tidy(cell.raw) : '');
export const rowsIn = (rows: Row[], cell: Cell | undefined): Row[] => (cell ? rows.slice(cell.from, cell.to) : []);

/** Keeps rows and cells, and nothing else of the page. */
class RowCollector implements Partial<Handler> {
  readonly rows: Row[] = [];
  private readonly sections: string[] = [];
  private readonly openRows: Row[] = [];
  private readonly openCells: Cell[] = [];
  private cell: Cell | undefined;

  onopentag(name: string, attributes: Record<string, string>): void {
    if (name === 'td') this.openCell(attributes.class ?? '');
    else if (name === 'tr' || name === 'table') this.openSection(name, attributes.id);
    else if (!this.cell) return;
    else if (name === 'br') this.cell.raw += BREAK;
    else if (name === 'font') this.cell.label = attributes.title ?? '';
    else if (name === 'img') this.cell.label = attributes.src ?? '';
  }

  ontext(text: string): void {
    // Most text is the lone newline between two tags.
    if (this.cell && (text !== '\n' || this.cell.raw !== '')) this.cell.raw += text;
  }

  onclosetag(name: string): void {
    if (name === 'td') {
      const closed = this.openCells.pop();
      if (closed) closed.to = this.rows.length;
      this.cell = this.openCells.at(-1);
    } else if (name === 'tr' || name === 'table') {
      this.sections.pop();
      if (name === 'tr') this.openRows.pop();
    }
  }

  private openCell(className: string): void {
    this.cell = { raw: '', className, label: '', from: this.rows.length, to: this.rows.length };
    this.openCells.push(this.cell);
    this.openRows.at(-1)?.cells.push(this.cell);
  }

  private openSection(name: string, id: string | undefined): void {
    const section = id ?? this.sections.at(-1) ?? '';
    this.sections.push(section);
    if (name !== 'tr') return;
    const row: Row = { section, cells: [] };
    this.rows.push(row);
    this.openRows.push(row);
  }
}

/** Every table row of a report, nested ones too, in the order in which they open. `what` names it in errors. */
export function readTableRows(html: string, what: string): Row[] {
  // Half a report would parse, and would pass for a game with half its shifts.
  if (!/<\/(html|body)>/i.test(html.slice(-LONGEST_TRAILER))) {
    throw new HockeyError('shape', `The ${what} is cut short, or is not an HTML page.`);
  }
  const collector = new RowCollector();
  new Parser(collector).end(html);
  return collector.rows;
}
