import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { copyAssets } from '../../plugins/prerender/files.ts';
import { TAGS } from '../../scripts/build/tags.js';
import { scratch } from './cli.js';
import { hostFolder, openTab, upgraded } from './static-site.js';
import { until } from './until.js';

const SELECTOR = TAGS.join();

/** Puts a page on a plain file host, with the built scripts under `/hockey`. */
export async function host(t, html, headers) {
  const folder = scratch(t);
  writeFileSync(join(folder, 'index.html'), html);
  await copyAssets(join(folder, 'hockey'));
  return hostFolder(t, folder, headers);
}

/** What a reader sees of each tag. Node and the browser differ in the kind of space before `PM`. */
export const looksOf = (tab) =>
  tab.$$eval(SELECTOR, (tags) =>
    tags.map((tag) => ({
      tag: tag.localName,
      state: tag.getAttribute('state'),
      stale: tag.hasAttribute('stale'),
      roots: tag.querySelectorAll('.hk-root').length,
      height: tag.offsetHeight,
      text: tag.innerText.replace(/\s+/g, ' '),
    })),
  );

/** Runs in the page: notes each height that a tag has in a frame, and the layout shift. */
function watchFrames(selector) {
  const seen = (window.seen = { shift: 0, frames: {}, violations: [] });
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (seen.shift += value))).observe({
    type: 'layout-shift',
    buffered: true,
  });
  addEventListener('securitypolicyviolation', (event) => seen.violations.push(event.violatedDirective));
  const note = () => {
    for (const tag of document.readyState === 'loading' ? [] : document.querySelectorAll(selector)) {
      const look = `${tag.getAttribute('state')}, ${tag.querySelectorAll('.hk-root').length} root, ${tag.offsetHeight} px`;
      seen.frames[tag.localName] = [...new Set(seen.frames[tag.localName]).add(look)];
    }
    requestAnimationFrame(note);
  };
  note();
}

/** Opens a page over a slow network, on which a flash would last for many frames, and checks that there was none. */
export async function openSteadily(t, browser, url, width = 900) {
  const { tab, errors } = await openTab(t, browser, { viewport: { width, height: 900 } });
  await tab.addInitScript(watchFrames, SELECTOR);
  await tab.route(/\.js$|\/v1\//, (route) => sleep(250).then(() => route.continue()));
  const asked = new Set();
  tab.on('response', (response) => response.url().includes('/v1/') && asked.add(response.url()));
  await tab.goto(url);
  await upgraded(tab);
  // A tag far below the window asks only once the reader nears it.
  for (const tag of await tab.locator(SELECTOR).all()) await tag.scrollIntoViewIfNeeded();
  await until(() => asked.size >= TAGS.length);
  await tab.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  const { shift, frames, violations } = await tab.evaluate(() => window.seen);
  t.diagnostic(`layout shift ${shift.toFixed(4)}`);
  assert.deepEqual([...errors, ...violations], []);
  assert.ok(shift < 0.02, `The layout shift is ${shift}.`);
  assert.deepEqual(Object.keys(frames), TAGS);
  for (const [tag, looks] of Object.entries(frames))
    assert.match(`${tag}: ${looks.join('; ')}`, /: ready, 1 root, \d+ px$/);
  return tab;
}

/** With scripts off, controls are hidden, so a comparison goes without them. */
export const hideControls = (tab) =>
  tab.addStyleTag({ content: '.hk-root :is(button.hk-button, .hk-readout, form, input) { display: none }' });
