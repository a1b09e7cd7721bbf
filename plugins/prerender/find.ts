import { Parser } from 'htmlparser2';
import type { Page } from './page.js';
import type { StartTag } from './start-tag.js';

export interface Place extends StartTag {
  line: number;
  /** Outermost first. */
  ancestors: StartTag[];
  /** Where the end tag starts. Null when there is none. */
  close: number | null;
  /** Written `<name />`, which in HTML ends nothing. */
  selfClosing: boolean;
}

/** A tag in one of these is a sample or a pattern. The parser itself passes over comments, scripts and text areas. */
const NOT_SHOWN = ['template', 'code', 'pre'];

/** The tags of a page, in order. One that stands inside another is part of that one's fallback. */
export function findTags({ units }: Page, isTag: (name: string) => boolean): Place[] {
  const open: (StartTag | Place)[] = [];
  let places: Place[] = [];
  let line = 1;
  let counted = 0;

  function onopentag(name: string): void {
    const tag = { name, start: parser.startIndex, end: parser.endIndex + 1 };
    if (!isTag(name) || open.some((outer) => NOT_SHOWN.includes(outer.name))) return void open.push(tag);
    // After an end tag with a space in it, the parser's start is early.
    tag.start = units.indexOf('<', tag.start);
    line += units.slice(counted, tag.start).match(/\r\n?|\n/g)?.length ?? 0;
    counted = tag.start;
    const place: Place = { ...tag, line, ancestors: [...open], close: null, selfClosing: false };
    places.push(place);
    open.push(place);
  }

  function onclosetag(_: string, implied: boolean): void {
    const tag = open.pop();
    if (!tag || !('close' in tag)) return;
    tag.selfClosing = implied && parser.endIndex + 1 === tag.end && units[tag.end - 2] === '/';
    if (tag.selfClosing) tag.close = tag.end;
    else if (!implied) tag.close = units.lastIndexOf('<', parser.endIndex);
    if (tag.close !== null) places = places.filter(({ start }) => start <= tag.start);
  }

  const parser: Parser = new Parser({ onopentag, onclosetag }, { recognizeSelfClosing: true, decodeEntities: false });
  parser.end(units);
  return places;
}
