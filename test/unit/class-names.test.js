import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { TAGS } from '../../scripts/build/tags.js';

/** In a style sheet, only a class that begins a rule counts: a nested one reaches no further than its parent. */
const CLASSES = { '.css': /(?<=^ *\.)hk-[a-z-]+/gm, '.ts': /(?<![\w-])hk-[a-z-]+/g };

function classesIn(name, extension) {
  const folder = join('components', name);
  const files = readdirSync(folder).filter((file) => file.endsWith(extension));
  return new Set(files.flatMap((file) => readFileSync(join(folder, file), 'utf8').match(CLASSES[extension]) ?? []));
}

// All tags share the page's styles, so such a rule would reach the other tag whenever both are on a page.
test("no tag styles a class that another tag uses, unless it is the base's", () => {
  const base = new Set([...classesIn('base', '.css'), ...classesIn('base', '.ts')]);
  const clashes = TAGS.flatMap((tag) => {
    const own = [...classesIn(tag, '.css')].filter((name) => !base.has(name));
    return TAGS.filter((other) => other !== tag).flatMap((other) =>
      own.filter((name) => classesIn(other, '.ts').has(name)).map((name) => `${name}: ${tag}, ${other}`),
    );
  });
  assert.deepEqual(clashes, []);
});
