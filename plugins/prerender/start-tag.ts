import { Parser } from 'htmlparser2';
import { asciiAttribute } from './ascii.js';
import type { Edit, Page } from './page.js';

export type Attributes = Record<string, string>;

/** A start tag's name and place in its page. */
export interface StartTag {
  name: string;
  start: number;
  end: number;
}

const DOUBLE = '(?:[“”„″«»]|&[lr]dquo;|&#(?:822[01]|8243);)';
const SINGLE = '(?:[‘’′]|&[lr]squo;|&#(?:821[67]|8242);)';
/** Straight-quoted values are matched too, so that nothing inside them is taken for a curly-quoted one. */
const VALUE = new RegExp(
  `=\\s*(?:"[^"]*"|'[^']*'|${DOUBLE}([^"=]*?)(?:${DOUBLE}|")(?=[\\s/>])|${SINGLE}([^"=]*?)(?:${SINGLE}|')(?=[\\s/>]))`,
  'g',
);

/** A browser would cut `team=“Maple Leafs”` at its space. */
const straightened = (text: string): string =>
  text.replace(VALUE, (all, double?: string, single?: string) =>
    (double ?? single) === undefined ? all : `="${double ?? single}"`,
  );

function parse(text: string): Attributes {
  let found: Attributes | undefined;
  new Parser({ onopentag: (_, attributes) => (found ??= attributes) }).end(text);
  return found ?? {};
}

/** The attributes as a browser reads them. */
export const attributesOf = (page: Page, { start, end }: StartTag): Attributes => parse(page.decode(start, end));

/** The attributes as their author meant them, which is how a browser reads them after `withState`. */
export const intendedAttributesOf = (page: Page, { start, end }: StartTag): Attributes =>
  parse(straightened(page.decode(start, end)));

/** Sets `state`. The author's spelling stays, unless a browser would misread it. */
export function withState(page: Page, tag: StartTag, state: string): Edit {
  const text = page.decode(tag.start, tag.end);
  const [ending = ''] = / state="\w+">$|>$/.exec(text) ?? [];
  const rest = text.slice(0, -ending.length);
  const isOurs = (name: string): boolean => name === 'state' || name === 'stale';
  const sound =
    straightened(text) === text && !/[/=]$/.test(rest.trimEnd()) && !Object.keys(parse(`${rest}>`)).some(isOurs);
  if (sound) return { start: tag.end - ending.length, end: tag.end, text: ` state="${state}">` };

  const attributes = Object.entries(intendedAttributesOf(page, tag))
    .filter(([name]) => /^[\w:.@-]+$/.test(name) && !isOurs(name))
    .map(([name, value]) => ` ${name}="${asciiAttribute(value)}"`);
  return { start: tag.start, end: tag.end, text: `<${tag.name}${attributes.join('')} state="${state}">` };
}
