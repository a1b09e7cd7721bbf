// Checks the built scripts, which carry their styles, against the budgets. A kilobyte is 1,000 bytes.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { TAGS } from './build/tags.js';

const BUDGETS = [['hockey-elements', 30_000], ...TAGS.map((tag) => [tag, 16_000])];

const UP_FRONT = /\b(?:from|import)\s*["']\.\/([^"']+)["']/g;
/** Also the views that load on demand, but not the scraper, which only `proxy` loads. */
const EVER = /["']\.\/(hk-[^"']+)["']/g;

/** The gzipped size of a file and of each that it leads to. */
function sizesOf(name, imports, found = new Map()) {
  if (found.has(name)) return found;
  const text = readFileSync(new URL(`../dist/${name}`, import.meta.url), 'utf8');
  found.set(name, gzipSync(text).length);
  for (const [, imported] of text.matchAll(imports)) sizesOf(imported, imports, found);
  return found;
}

const bytesOf = (name, imports) => [...sizesOf(name, imports).values()].reduce((sum, size) => sum + size);
const line = (name, ...cells) => console.log(name.padEnd(20), ...cells.map((cell) => String(cell).padStart(12)));

line('Gzipped bytes', 'Up front', 'Budget', 'All parts');
for (const [name, budget] of BUDGETS) {
  const [first, all] = [UP_FRONT, EVER].map((imports) => bytesOf(`${name}.js`, imports));
  if (first > budget) process.exitCode = 1;
  line(`${name}.js`, first, budget, all, first > budget ? 'OVER BUDGET' : '');
}
