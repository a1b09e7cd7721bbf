// A page is never decoded and encoded again. Tags are found in its code units, and only ASCII is spliced in.
import { isUtf8 } from 'node:buffer';
import { HockeyError } from '../../src/model/errors.js';

/** Replaces the code units from `start` up to `end` with ASCII text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Page<Content = string | Uint8Array> {
  /** One character for each code unit. Only its ASCII can be trusted. */
  units: string;
  /** The real text of some units. */
  decode(start: number, end: number): string;
  /** The edits are in order and do not overlap. */
  edited(edits: Edit[]): Content;
}

function splice<Piece>(
  edits: Edit[],
  keep: (start: number, end?: number) => Piece,
  add: (text: string) => Piece,
): Piece[] {
  const pieces = edits.flatMap(({ start, text }, index) => [keep(edits[index - 1]?.end ?? 0, start), add(text)]);
  return [...pieces, keep(edits.at(-1)?.end ?? 0)];
}

function textPage(text: string): Page<string> {
  const slice = (start: number, end?: number): string => text.slice(start, end);
  return { units: text, decode: slice, edited: (edits) => splice(edits, slice, String).join('') };
}

function utf16Page(bytes: Buffer, bigEndian: boolean): Page<Uint8Array> {
  const ordered = (copy: Buffer): Buffer => (bigEndian ? copy.swap16() : copy);
  const units = ordered(Buffer.from(bytes.subarray(0, bytes.length & ~1))).toString('utf16le');
  const keep = (start: number, end?: number): Buffer => bytes.subarray(start * 2, end && end * 2);
  return {
    ...textPage(units),
    edited: (edits) => Buffer.concat(splice(edits, keep, (text) => ordered(Buffer.from(text, 'utf16le')))),
  };
}

/** A label that no browser knows is ignored, as is UTF-16 declared in single bytes. */
function declaredIn(units: string): string | undefined {
  const [, label] = /<meta\b[^<>]*?\bcharset\s*=\s*["']?\s*([\w:.-]+)/i.exec(units) ?? [];
  try {
    const encoding = label && new TextDecoder(label).encoding;
    return encoding?.startsWith('utf-') ? undefined : encoding;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** ISO-2022-JP alone writes its letters with bytes such as `<` and `"`, between escapes. */
// eslint-disable-next-line no-control-regex
const JIS_RUN = /\x1b(?:\$[@B]|\(I)[^\x1b]*/g;

function bytePage(bytes: Buffer): Page<Uint8Array> {
  const latin = bytes.toString('latin1');
  const declared = latin.startsWith('\xef\xbb\xbf') ? 'utf-8' : declaredIn(latin);
  const keep = (start: number, end?: number): Buffer => bytes.subarray(start, end);
  return {
    units: declared === 'iso-2022-jp' ? latin.replace(JIS_RUN, (run) => '_'.repeat(run.length)) : latin,
    decode(start, end) {
      const encoding = declared ?? (isUtf8(keep(start, end)) ? 'utf-8' : 'windows-1252');
      // Without `stream`, Node 20 reads Windows-1252 as Latin-1, which has no curly quotes.
      return new TextDecoder(encoding).decode(keep(start, end), { stream: true });
    },
    edited: (edits) => Buffer.concat(splice(edits, keep, (text) => Buffer.from(text, 'latin1'))),
  };
}

export function openPage(content: string | Uint8Array): Page {
  if (typeof content === 'string') return textPage(content);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)/.test(start))
    throw new HockeyError('bad-input', 'The page is in UTF-32, which browsers do not read. Save it as UTF-8.');
  // With no byte-order mark, the zero half of a first ASCII character tells.
  if (/^(fffe|(?!00)..00)/.test(start)) return utf16Page(bytes, false);
  return /^(feff|00(?!00))/.test(start) ? utf16Page(bytes, true) : bytePage(bytes);
}
