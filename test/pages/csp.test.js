import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch } from '../support/browser.js';
import { openTab } from '../support/static-site.js';
import { ALL_WELL, SOURCES, strictSite, visit } from '../support/strict-site.js';

test('under a Content-Security-Policy with neither unsafe-inline nor unsafe-eval', { timeout: 240_000 }, async (t) => {
  const browser = await launch();
  t.after(() => browser.close());
  const site = await strictSite(t);

  for (const source of SOURCES) {
    await t.test(`every tag is styled and works, and nothing is blocked: ${source}`, async (t) => {
      const { tab } = await openTab(t, browser);
      assert.deepEqual(await visit(tab, `${site}/${source}.html`), ALL_WELL);
    });
  }

  await t.test('a prerendered page with a linked style sheet is styled with scripts off', async (t) => {
    const { tab } = await openTab(t, browser, { javaScriptEnabled: false });
    await tab.goto(`${site}/prerendered.html`);
    const types = await tab.$$eval('.hk-root', (roots) => roots.map((root) => getComputedStyle(root).containerType));
    assert.deepEqual(types, Array(ALL_WELL.tags).fill('inline-size'));
  });
});
