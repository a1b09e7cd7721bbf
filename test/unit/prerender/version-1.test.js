// version-1.html.gz is the invented league, as `render` wrote it in version 1 of the format. Never write it anew:
// if this fails, pages that people have published would break, and the change needs a migration.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import { Prerenderer } from '../../../plugins/prerender/index.ts';
import { having, rootsOf, sampleLeague, textOf, whileFailing } from './support.js';

const { league, options } = await sampleLeague();
const stored = gunzipSync(readFileSync(new URL('version-1.html.gz', import.meta.url))).toString();

const scoresAndShots = (html) =>
  rootsOf(html).map((root) => [having(root, 'data-score').map(textOf), having(root, 'data-shot').length]);

test("today's views draw all eight tags from the data of a version 1 page", async () => {
  // Emptied tags cannot pass by keeping their markup.
  const emptied = stored.replace(/ state="ready">.*?<\/script>(<\/applet>)?(?=<\/\w+-)/g, '>');
  assert.equal(rootsOf(emptied).length, 0);
  const { html, tags } = await whileFailing(league, 500, () =>
    new Prerenderer(options).render(emptied, { previous: async () => stored }),
  );
  assert.equal(new Set(tags.map(({ tag }) => tag)).size, 8);
  assert.equal(rootsOf(html).length, tags.length);
  assert.deepEqual(scoresAndShots(html), scoresAndShots(stored));
  assert.doesNotMatch(html, /undefined|NaN|\[object/);
});

test('a version 1 page is brought up to date in place, with nothing doubled', async () => {
  const { html, tags } = await new Prerenderer(options).render(stored);
  assert.deepEqual(
    tags.filter(({ state }) => state !== 'ready'),
    [],
  );
  assert.equal(rootsOf(html).length, tags.length);
  assert.equal(html.match(/<style/g).length, 1);
});
