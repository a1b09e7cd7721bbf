// Checks the built scripts, which carry their styles, against the budgets. A kilobyte is 1,000 bytes.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { TAGS } from './build/tags.js';

const BUDGETS = [['hockey-elements', 30_000], ...TAGS.map((tag) => [tag, 16_000])];

/** A file and all that it imports up front. */
function filesOf(name, found = new Map()) {
  if (found.has(name)) return found;
  const text = readFileSync(new URL(`../dist/${name}`, import.meta.url), 'utf8');
  found.set(name, gzipSync(text).length);
  for (const [, imported] of text.matchAll(/\b(?:from|import)\s*["']\.\/([^"']+)["']/g)) filesOf(imported, found);
  return found;
}

for (const [name, budget] of BUDGETS) {
  const bytes = [...filesOf(`${name}.js`).values()].reduce((sum, size) => sum + size);
  if (bytes > budget) process.exitCode = 1;
  console.log(`${`${name}.js`.padEnd(22)}${bytes} of ${budget} bytes gzipped${bytes > budget ? ': OVER BUDGET' : ''}`);
}
