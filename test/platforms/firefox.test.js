import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch } from '../support/browser.js';
import { launchFirefox } from '../support/firefox.js';
import { openTab } from '../support/static-site.js';
import { ALL_WELL, looksAt, SOURCES, strictSite, visit } from '../support/strict-site.js';

test('in Firefox, under a strict Content-Security-Policy', { timeout: 300_000 }, async (t) => {
  const [firefox, chromium] = await Promise.all([launchFirefox(t), launch()]);
  t.after(() => chromium.close());
  const site = await strictSite(t);
  const tab = await firefox.newPage();

  for (const source of SOURCES) {
    await t.test(`every tag is styled and works, and nothing is blocked: ${source}`, async () => {
      assert.deepEqual(await visit(tab, `${site}/${source}.html`), ALL_WELL);
    });
  }

  for (const width of [320, 900]) {
    await t.test(
      `at ${width} px each tag has Chromium's text and height, and the page does not scroll sideways`,
      async (t) => {
        const viewport = { width, height: 900 };
        await tab.setViewport(viewport);
        const other = await openTab(t, chromium, { viewport });
        const [ours, theirs] = await Promise.all([tab, other.tab].map((one) => looksAt(one, `${site}/live.html`)));
        for (const [index, { tag, text, height }] of ours.entries()) {
          const expected = theirs[index];
          assert.equal(text, expected.text, `The text of ${tag} differs.`);
          assert.ok(
            Math.abs(height / expected.height - 1) < 0.05,
            `${tag} is ${height} px high, and ${expected.height} in Chromium.`,
          );
        }
        assert.equal(
          await tab.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth),
          0,
        );
      },
    );
  }
});
