import { HockeyError } from '../../../model/errors.js';
import { readTags, type TagHandler, type TagName } from './tags.js';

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
class RowCollector implements TagHandler {
  readonly rows: Row[] = [];
  private readonly openTags: TagName[] = [];
  private readonly sections: string[] = [];
  private readonly openRows: Row[] = [];
  private readonly openCells: Cell[] = [];
  private cell: Cell | undefined;

  open(name: TagName, value: string): void {
    if (name === 'td') this.openCell(value);
    else if (name === 'tr' || name === 'table') this.openSection(name, value);
    else if (!this.cell) return;
    else if (name === 'br') this.cell.raw += BREAK;
    else this.cell.label = value;
  }

  text(text: string): void {
    // Most text is the lone line end between two tags.
    if (this.cell && (this.cell.raw !== '' || (text !== '\n' && text !== '\r\n'))) this.cell.raw += text;
  }

  /** As in a browser, an end tag closes what was left open inside it, and never reaches out of its table. */
  close(name: TagName): void {
    const { openTags } = this;
    let at = openTags.length - 1;
    while (at >= 0 && openTags[at] !== name && openTags[at] !== 'table') at--;
    if (at < 0 || openTags[at] !== name) return;
    while (openTags.length > at) this.closeInnermost();
  }

  private closeInnermost(): void {
    const name = this.openTags.pop();
    if (name === 'td') {
      (this.openCells.pop() as Cell).to = this.rows.length;
      this.cell = this.openCells.at(-1);
    } else {
      this.sections.pop();
      if (name === 'tr') this.openRows.pop();
    }
  }

  private openCell(className: string): void {
    this.close('td');
    this.openTags.push('td');
    this.cell = { raw: '', className, label: '', from: this.rows.length, to: this.rows.length };
    this.openCells.push(this.cell);
    this.openRows.at(-1)?.cells.push(this.cell);
  }

  private openSection(name: 'tr' | 'table', id: string): void {
    if (name === 'tr') this.close('tr');
    this.openTags.push(name);
    const section = id || (this.sections.at(-1) ?? '');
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
  readTags(html, collector);
  return collector.rows;
}
