/** Finds the table in a saved file: its header, its separator and its rows. */
import Papa from 'papaparse';
import { fold } from '../../../model/text.js';
import { Cells, type Header } from './cells.js';
import { badFile, textOf, type ExportFile, type ExportOptions } from './text.js';

const COLUMNS = {
  plays: ['game_id', 'game_period', 'game_seconds', 'event_type', 'event_team', 'home_team', 'away_team'],
  shifts: ['game_id', 'game_period', 'seconds_start', 'seconds_end', 'player', 'team', 'opponent', 'is_home'],
};

export interface Sheet {
  kind: keyof typeof COLUMNS;
  /** In batches, as the file is read. */
  rows: AsyncGenerator<Cells[]>;
}

const SEPARATORS = [',', ';', '\t', '|'];
const MOST_TITLE_LINES = 50;
const LONGEST_ROW = 1 << 20;

/** The text in pieces of whole lines, each ending in `\n` and none inside quotes where that can be helped. */
async function* piecesOf(file: ExportFile, options: ExportOptions): AsyncGenerator<string> {
  let held = '';
  for await (const text of textOf(file, options)) {
    // A last carriage return may be half of a line end.
    held = (held + text).replace(/\r+\n|\r(?=[^\n])/g, '\n');
    const piece = held.slice(0, held.lastIndexOf('\n') + 1);
    if (piece && (piece.split('"').length % 2 === 1 || held.length > LONGEST_ROW)) {
      held = held.slice(piece.length);
      yield piece;
    } else if (held.length > LONGEST_ROW) {
      throw badFile(file.name, 'this is not a CSV file: it has no line ends.');
    }
  }
  if (held) yield `${held}\n`;
}

const parse = (text: string, delimiter: string): Papa.ParseResult<string[]> =>
  // Hand-edited files have a space between a separator and a quote.
  Papa.parse<string[]>(text.replaceAll(`${delimiter} "`, `${delimiter}"`), { delimiter, newline: '\n' });

interface Found {
  kind: Sheet['kind'];
  separator: string;
  names: string[];
}

/** A line is the header if it has most of one export's columns. */
function headerIn(line: string): Found | null {
  for (const separator of SEPARATORS) {
    const names = (parse(line, separator).data[0] ?? []).map(fold);
    const missing = (kind: Sheet['kind']): number => COLUMNS[kind].filter((name) => !names.includes(fold(name))).length;
    const kind = missing('plays') <= missing('shifts') ? 'plays' : 'shifts';
    if (missing(kind) * 2 < COLUMNS[kind].length) return { kind, separator, names };
  }
  return null;
}

function checkHeader(file: string, { kind, names }: Found, line: number): void {
  const missing = COLUMNS[kind].filter((name) => !names.includes(fold(name)));
  if (missing.length > 0) throw badFile(file, `the header on line ${line} lacks ${missing.join(', ')}.`);
}

async function* rowsOf(
  header: Header,
  separator: string,
  first: string,
  line: number,
  rest: AsyncIterator<string>,
): AsyncGenerator<Cells[]> {
  const { file, names, options } = header;
  const idAt = names.indexOf('gameid');
  for (let piece: string | undefined = first; piece !== undefined; piece = (await rest.next()).value) {
    const { data, errors } = parse(piece.slice(0, -1), separator);
    const [error] = errors;
    if (error) throw badFile(file, `line ${line + 1 + (error.row ?? 0)} has a quotation mark that is not closed.`);
    const batch: Cells[] = [];
    for (const values of data) {
      line++;
      const filled = values.filter((value) => value.trim()).length;
      // Files that were pasted together repeat their header.
      if (filled === 0 || fold(values[idAt] ?? '') === 'gameid') continue;
      if (values.slice(names.length).some((value) => value.trim())) {
        throw badFile(
          file,
          `line ${line} has more cells than the header. A value with "${separator}" in it needs quotes.`,
        );
      }
      if (filled === 1) options.warn?.(`${file}: line ${line} holds a single cell, and was skipped.`);
      else batch.push(new Cells(header, values, line));
    }
    yield batch;
  }
}

/** Reads as far as the header, which says which export the file is. */
export async function openSheet(file: ExportFile, options: ExportOptions): Promise<Sheet> {
  const pieces = piecesOf(file, options);
  let line = 0;
  for (let next = await pieces.next(); !next.done && line < MOST_TITLE_LINES; next = await pieces.next()) {
    const lines = next.value.slice(0, -1).split('\n');
    for (const [index, text] of lines.slice(0, MOST_TITLE_LINES).entries()) {
      const found = headerIn(text);
      line++;
      if (!found) continue;
      checkHeader(file.name, found, line);
      const header = { file: file.name, names: found.names, places: new Map(), options, padded: false };
      const first = lines.slice(index + 1).map((rest) => `${rest}\n`);
      return { kind: found.kind, rows: rowsOf(header, found.separator, first.join(''), line, pieces) };
    }
  }
  await pieces.return(undefined);
  const expected = 'game_id and event_type (play-by-play), or game_id and seconds_start (shifts)';
  throw badFile(
    file.name,
    line === 0 ? 'the file is empty.' : `this is not an Evolving-Hockey export: no header names ${expected}.`,
  );
}
