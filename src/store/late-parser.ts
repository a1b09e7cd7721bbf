// Stands in for htmlparser2 in the pages' scraper. The parser is large, and only the NHL's reports need it.
import type { Parser as HtmlParser } from 'htmlparser2';

export let Parser: typeof HtmlParser;

export async function loadParser(): Promise<void> {
  const { Parser: loaded } = await import('htmlparser2');
  Parser = loaded;
}
