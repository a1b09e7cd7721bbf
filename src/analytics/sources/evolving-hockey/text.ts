/** The text of a file, however it was saved. */
import { HockeyError } from '../../../model/errors.js';

export interface ExportFile {
  /** What messages call it. */
  name: string;
  /** A stream keeps a season's file out of memory. */
  content: string | Uint8Array | AsyncIterable<Uint8Array>;
}

export interface ExportOptions {
  /** The code page of a file that is neither UTF-8 nor UTF-16. Without it, Windows-1252 is used with a warning. */
  encoding?: string;
  /** How to read a date such as `03/04/2024`. Without it, such a date is left out with a warning. */
  dateOrder?: 'dmy' | 'mdy';
  warn?: (message: string) => void;
}

export const badFile = (name: string, problem: string): HockeyError =>
  new HockeyError('bad-input', `${name}: ${problem}`, { param: 'file', value: name });

const SLICE_BYTES = 1 << 16;

/** First bytes that mark a file which cannot be read as it is. */
const NOT_TEXT: [number[], string][] = [
  [[0x50, 0x4b, 0x03, 0x04], 'this is a workbook or a zip archive. Save or extract it as CSV.'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'this is an Excel workbook. Save it as CSV.'],
  [[0x1f, 0x8b], 'this is compressed. Extract the CSV first.'],
  [[0xff, 0xfe, 0, 0], 'this is UTF-32. Save it as UTF-8.'],
  [[0, 0, 0xfe, 0xff], 'this is UTF-32. Save it as UTF-8.'],
];

/** The encoding that a file's first bytes prove, if they prove one. */
function markedEncoding(name: string, head: Uint8Array): string | null {
  const startsWith = (...bytes: number[]): boolean => bytes.every((byte, index) => head[index] === byte);
  for (const [mark, problem] of NOT_TEXT) if (startsWith(...mark)) throw badFile(name, problem);
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(0xff, 0xfe) || (head[1] === 0 && head[3] === 0)) return 'utf-16le';
  return startsWith(0xfe, 0xff) || (head[0] === 0 && head[2] === 0) ? 'utf-16be' : null;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch (cause) {
    const message = `encoding="${encoding}" is not known. Use a name such as windows-1250 or macintosh.`;
    throw new HockeyError('bad-input', message, { param: 'encoding', value: encoding }, { cause });
  }
}

/** Slices that end on an ASCII byte, so that none ends inside a UTF-8 character. */
async function* slicesOf(content: Uint8Array | AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let held: Uint8Array = new Uint8Array();
  for await (const chunk of Symbol.asyncIterator in content ? content : [content]) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      const part = chunk.subarray(at, at + SLICE_BYTES);
      const bytes = new Uint8Array(held.length + part.length);
      bytes.set(held);
      bytes.set(part, held.length);
      const end = bytes.findLastIndex((byte) => byte < 0x80) + 1;
      // The first slice must be long enough to show a byte-order mark.
      const cut = end >= 4 ? end : bytes.length > SLICE_BYTES ? bytes.length : 0;
      if (cut > 0) yield bytes.subarray(0, cut);
      held = bytes.subarray(cut);
    }
  }
  if (held.length > 0) yield held;
}

function asUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return null;
    throw error;
  }
}

/** Files that were pasted together may mix two encodings, and one stray byte must not change every other name. */
function asMixed(bytes: Uint8Array): string {
  // Streaming keeps some versions of Node from taking this code page for Latin-1.
  const text = decoderFor('windows-1252').decode(bytes, { stream: true });
  return text.replace(/\P{ASCII}{2,}/gu, (run, at: number) => asUtf8(bytes.subarray(at, at + run.length)) ?? run);
}

export async function* textOf({ name, content }: ExportFile, options: ExportOptions): AsyncGenerator<string> {
  if (typeof content === 'string') {
    for (let at = 0; at < content.length; at += SLICE_BYTES) yield content.slice(at, at + SLICE_BYTES);
    return;
  }
  let warned = false;
  let decoder: TextDecoder | null | undefined;
  for await (const bytes of slicesOf(content)) {
    if (decoder === undefined) {
      const encoding = markedEncoding(name, bytes) ?? options.encoding;
      decoder = encoding ? decoderFor(encoding) : null;
    }
    let text = decoder ? decoder.decode(bytes, { stream: true }) : asUtf8(bytes);
    if (text === null) {
      if (!warned)
        options.warn?.(`${name} is not UTF-8, so it was read as Windows-1252. If names look wrong, give its encoding.`);
      warned = true;
      text = asMixed(bytes);
    }
    yield text;
  }
}
