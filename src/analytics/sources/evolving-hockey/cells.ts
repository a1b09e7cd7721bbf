/** The values of one row, as spreadsheets in any language write them. */
import { addDays, type Day } from '../../../model/day.js';
import type { HockeyError } from '../../../model/errors.js';
import { fold } from '../../../model/text.js';
import { badFile, type ExportOptions } from './text.js';

export interface Header {
  file: string;
  /** Folded, so that case and punctuation do not matter. */
  names: string[];
  places: Map<string, number>;
  options: ExportOptions;
  /** Whether whole numbers have been seen with three decimals, which makes `1.000` one and not a thousand. */
  padded: boolean;
}

const BLANK = /^(#?N\/?A|NAN|NULL|NONE|[-–—])$/;
const GROUPED = /^[1-9]\d{0,2}([.,' ’]\d{3})+$/;
const FLAGS = new Map([
  ...['1', 'TRUE', 'T', 'YES', 'Y', 'VRAI', 'WAHR'].map((word) => [word, true] as const),
  ...['0', 'FALSE', 'F', 'NO', 'N', 'FAUX', 'FALSCH'].map((word) => [word, false] as const),
]);
/** The day from which spreadsheets count. */
const SERIAL_EPOCH = '1899-12-30';

const UNUSUAL = /[^ -~]/;

/** Without control characters, and with full-width and decomposed letters in their usual form. */
const plainOf = (text: string): string => text.normalize('NFKC').replace(/(?!\s)[\p{Cc}\p{Cf}]/gu, '');

/** No decimal in these exports reaches a thousand, so a comma is never a group mark. */
function decimalOf(text: string): number {
  const plain = text
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^[−–]/, '-')
    .replace(',', '.');
  const [, digits, percent] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?) ?(%?)$/.exec(plain) ?? [];
  return digits === undefined ? NaN : Number(digits) / (percent ? 100 : 1);
}

function dayOf(year: string, month: string, day: string): Day | null {
  const text = `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text ? text : null;
}

/** Every day that a text could mean. */
function daysIn(text: string, order: ExportOptions['dateOrder']): (Day | null)[] {
  if (/^\d{5}$/.test(text)) return [addDays(SERIAL_EPOCH, Number(text))];
  const iso = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (iso) return [dayOf(iso[1] ?? '', iso[2] ?? '', iso[3] ?? '')];
  const [, a = '', mark, b = '', year] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/.exec(text) ?? [];
  if (year) {
    const readings = { dmy: dayOf(year, b, a), mdy: dayOf(year, a, b) };
    return order ? [readings[order]] : mark === '.' ? [readings.dmy] : Object.values(readings);
  }
  const worded = /\b(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)/.test(text) ? Date.parse(`${text} UTC`) : NaN;
  return Number.isNaN(worded) ? [] : [new Date(worded).toISOString().slice(0, 10)];
}

export class Cells {
  constructor(
    private readonly header: Header,
    private readonly values: string[],
    private readonly line: number,
  ) {}

  has(column: string): boolean {
    return this.#place(column) >= 0;
  }

  /** In capitals; empty for a blank cell and for a column that the file lacks. */
  text(column: string): string {
    const raw = this.values[this.#place(column)];
    if (!raw) return '';
    const text = (UNUSUAL.test(raw) ? plainOf(raw) : raw).trim().toUpperCase();
    // A spreadsheet marks a number that is to stay text as `="12"` or `'12`.
    return BLANK.test(text) ? '' : text.replace(/^="(.*)"$|^'(.*)$/, '$1$2').replace(/\s+/g, ' ');
  }

  required(column: string): string {
    const text = this.text(column);
    if (!text) throw badFile(this.header.file, `line ${this.line} has no ${column}.`);
    return text;
  }

  error(column: string, problem: string): HockeyError {
    const value = this.values[this.#place(column)]?.trim() ?? '';
    return badFile(this.header.file, `line ${this.line} has ${column} "${value}", which ${problem}`);
  }

  decimal(column: string, least: number, most: number): number | null {
    const text = this.text(column);
    const value = text ? decimalOf(text) : null;
    if (value === null || (value >= least && value <= most)) return value;
    throw this.error(column, `is not a number from ${least} to ${most}.`);
  }

  whole(column: string, least: number, most: number): number {
    const text = this.required(column);
    const fits = (value: number): boolean => Number.isInteger(value) && value >= least && value <= most;
    if (/^\d+$/.test(text) && fits(Number(text))) return Number(text);
    if (/^\d[.,]\d{1,8}E\+?0?9$/.test(text)) {
      throw this.error(column, 'a spreadsheet has rounded. Format the column as a number and save it again.');
    }
    const bare = text.replace(/[.,]0{1,2}$/, '');
    const grouped = GROUPED.test(bare) ? Number(bare.replace(/\D/g, '')) : NaN;
    const plain = decimalOf(text);
    if (fits(grouped) && !(this.header.padded && fits(plain))) return grouped;
    if (!fits(plain)) throw this.error(column, `is not a whole number from ${least} to ${most}.`);
    this.header.padded ||= /[.,]000$/.test(text);
    return plain;
  }

  flag(column: string): boolean {
    const text = this.required(column);
    const flag = FLAGS.get(text) ?? FLAGS.get(String(decimalOf(text)));
    if (flag === undefined) throw this.error(column, 'is neither 1 nor 0.');
    return flag;
  }

  /** No number depends on the date, so one that is unclear is a warning. */
  day(column: string): Day | null {
    const text = this.text(column);
    const { options } = this.header;
    const [day = null, other] = new Set(daysIn(text, options.dateOrder).filter((reading) => reading !== null));
    if (!text || (day && !other)) return day;
    const problem = other ? `could be ${day} or ${other}. Give the date order, dmy or mdy.` : 'is not a date.';
    options.warn?.(`${this.error(column, problem).message} The game is left without one.`);
    return null;
  }

  #place(column: string): number {
    const { places, names, file } = this.header;
    let place = places.get(column);
    if (place === undefined) {
      places.set(column, (place = names.indexOf(fold(column))));
      if (place !== names.lastIndexOf(fold(column)))
        throw badFile(file, `two columns are named ${column}. Remove one.`);
    }
    return place;
  }
}
