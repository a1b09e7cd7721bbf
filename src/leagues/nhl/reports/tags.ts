/**
 * The few tags that a report's tables are made of, as events. This listens to htmlparser2's tokenizer and not to its
 * parser, which builds a string for every name and an object for every tag: a report has some 35,000 tags.
 */
import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';

/** Each tag, with the one attribute of it that is read. */
const TAGS = [
  { name: 'td', attribute: 'class' },
  { name: 'tr', attribute: 'id' },
  { name: 'table', attribute: 'id' },
  { name: 'font', attribute: 'title' },
  { name: 'br', attribute: '' },
  { name: 'img', attribute: 'src' },
] as const;

export type TagName = (typeof TAGS)[number]['name'];

export interface TagHandler {
  /** `value` is that of the tag's one attribute, or empty. */
  open(name: TagName, value: string): void;
  close(name: TagName): void;
  text(text: string): void;
}

const LOWER_CASE_BIT = 0x20;
const ignore = (): void => undefined;

class TagReader implements TokenizerCallbacks {
  private tag: (typeof TAGS)[number] | undefined;
  private reading = false;
  private value = '';

  constructor(
    private readonly html: string,
    private readonly handler: TagHandler,
  ) {}

  onopentagname(start: number, end: number): void {
    this.tag = this.tagAt(start, end);
    this.value = '';
  }

  onattribname(start: number, end: number): void {
    this.reading = this.tag !== undefined && this.value === '' && this.spells(this.tag.attribute, start, end);
  }

  onattribdata(start: number, end: number): void {
    if (this.reading) this.value += this.html.slice(start, end);
  }

  onattribentity(codePoint: number): void {
    if (this.reading) this.value += String.fromCodePoint(codePoint);
  }

  onopentagend(): void {
    if (this.tag) this.handler.open(this.tag.name, this.value);
  }

  onselfclosingtag(): void {
    this.onopentagend();
  }

  onclosetag(start: number, end: number): void {
    const tag = this.tagAt(start, end);
    if (tag) this.handler.close(tag.name);
  }

  ontext(start: number, end: number): void {
    this.handler.text(this.html.slice(start, end));
  }

  ontextentity(codePoint: number): void {
    this.handler.text(String.fromCodePoint(codePoint));
  }

  onattribend = ignore;
  oncdata = ignore;
  oncomment = ignore;
  ondeclaration = ignore;
  onprocessinginstruction = ignore;
  onend = ignore;

  private tagAt(start: number, end: number): (typeof TAGS)[number] | undefined {
    for (const tag of TAGS) if (this.spells(tag.name, start, end)) return tag;
    return undefined;
  }

  private spells(word: string, start: number, end: number): boolean {
    if (word.length !== end - start) return false;
    for (let at = 0; at < word.length; at++) {
      if ((this.html.charCodeAt(start + at) | LOWER_CASE_BIT) !== word.charCodeAt(at)) return false;
    }
    return true;
  }
}

export function readTags(html: string, handler: TagHandler): void {
  const tokenizer = new Tokenizer({}, new TagReader(html, handler));
  tokenizer.write(html);
  tokenizer.end();
}
