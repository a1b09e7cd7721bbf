// Stands in for htmlparser2 in the pages' scraper. The parser is large, and only the NHL's reports need it.
import type { Tokenizer as HtmlTokenizer } from 'htmlparser2';

export let Tokenizer: typeof HtmlTokenizer;

export async function loadParser(): Promise<void> {
  const { Tokenizer: loaded } = await import('htmlparser2');
  Tokenizer = loaded;
}
