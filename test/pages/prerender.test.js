import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { serveSample } from '../../demo/sample/server.ts';
import { Prerenderer } from '../../plugins/prerender/index.ts';
import { TAGS } from '../../scripts/build/tags.js';
import { serveRelay } from '../../src/relay/node.ts';
import { launch } from '../support/browser.js';
import { scratch } from '../support/cli.js';
import { everyTag, picks, sampleTag } from '../support/every-tag.js';
import { hideControls, host, looksOf, openSteadily } from '../support/prerendered.js';
import { SAMPLE_NOW, sampleOptions } from '../support/sample-relay.js';
import { hostFolder, openTab, upgraded } from '../support/static-site.js';

const [browser, league] = await Promise.all([launch(), serveSample({ now: () => SAMPLE_NOW })]);
after(() => Promise.all([browser.close(), league.close()]));
const options = { upstream: league.url, now: SAMPLE_NOW };
const inline = new Prerenderer(options);

/** As Markdown leaves them. */
const PARAGRAPHS = everyTag()
  .map((tag) => `<p>${tag}</p>`)
  .join('\n');
const pageOf = (body, script = '/hockey/hockey-elements.js') =>
  `<!doctype html><html lang="en"><title>Sample</title><script type="module" src="${script}"></script>${body}`;

const publish = async (t, page, prerenderer = inline, headers = {}) =>
  host(t, (await prerenderer.render(page)).html, headers);

test('with scripts off, every tag shows what it does live, inside a paragraph or out', async (t) => {
  const relay = await serveRelay(sampleOptions());
  t.after(() => relay.close());
  const live = await openTab(t, browser, { viewport: { width: 900, height: 9000 } });
  await live.tab.goto(await host(t, pageOf(PARAGRAPHS, `${relay.url}/hockey-elements.js`)), {
    waitUntil: 'networkidle',
  });
  await live.tab.waitForFunction(
    (all) => [...document.querySelectorAll(all)].every((tag) => tag.matches('[state=ready]')),
    TAGS.join(),
  );
  await hideControls(live.tab);
  const expected = await looksOf(live.tab);

  for (const body of [PARAGRAPHS, everyTag().join('\n')]) {
    const { tab } = await openTab(t, browser, { javaScriptEnabled: false });
    await tab.goto(await publish(t, pageOf(body)));
    assert.deepEqual(await looksOf(tab), expected);
  }
});

test('with scripts off, no control shows that could not work', async (t) => {
  const { tab } = await openTab(t, browser, { javaScriptEnabled: false });
  await tab.goto(await publish(t, pageOf(PARAGRAPHS + sampleTag('nhl-scoreboard', 'spoilers="hide"'))));
  const controls = tab.locator('button:not(th *), select, input');
  assert.ok((await controls.count()) > 5);
  assert.equal(await controls.filter({ visible: true }).count(), 0);
  assert.match(await tab.locator('[spoilers]').innerText(), /needs JavaScript/);
});

test('with the script and no relay, tables sort and filters work on the inlined data', async (t) => {
  const tab = await openSteadily(t, browser, await publish(t, pageOf(PARAGRAPHS)), 360);
  assert.equal(await tab.locator('[stale], .hk-error, .hk-stale').count(), 0);

  const shots = tab.locator('shot-map [data-shot]');
  const all = await shots.count();
  await tab.locator('shot-map select[name=period]').selectOption('1');
  assert.ok((await shots.count()) > 0 && (await shots.count()) < all);

  const table = tab.locator('nhl-standings table').first();
  const losses = async () => (await table.locator('td[data-stat=l]').allTextContents()).map(Number);
  const before = await losses();
  await table.getByRole('button', { name: /^L\b/ }).click();
  const sign = (await table.locator('[aria-sort=ascending]').count()) ? 1 : -1;
  assert.notDeepEqual(await losses(), before);
  assert.deepEqual(
    await losses(),
    before.toSorted((a, b) => sign * (a - b)),
  );

  await tab.locator('player-stats input[type=search]').fill(picks.skater.name);
  assert.equal(await tab.locator('player-stats tr[data-player]').getAttribute('data-player'), String(picks.skater.id));

  await tab.locator('player-stats input[type=search]').clear();
  await tab.getByRole('button', { name: 'Goalies' }).click();
  await tab.locator('player-stats[state=ready] [data-stat=savePct]').first().waitFor();
  await tab.getByRole('button', { name: 'Skaters' }).click();
  await tab.locator(`player-stats[state=ready] tr[data-player="${picks.skater.id}"]`).waitFor();

  // No other day's games are to be had.
  await tab.locator('nhl-schedule .hk-step').first().waitFor({ state: 'hidden' });
});

test('with a relay, the page goes live with no flash, no doubled content and no layout shift', async (t) => {
  const relay = await serveRelay(sampleOptions());
  t.after(() => relay.close());
  const earlier = (await inline.render(pageOf(PARAGRAPHS, `${relay.url}/hockey-elements.js`))).html;
  // An earlier build's data, which the relay's must replace.
  const [, venue] = /class="hk-venue">([^<]+)/.exec(earlier);
  const tab = await openSteadily(t, browser, await host(t, earlier.replaceAll(venue, 'Old Barn')));
  await tab.locator('nhl-schedule', { hasText: venue }).waitFor();
  assert.doesNotMatch(await tab.locator('nhl-schedule').innerText(), /Old Barn/);
  assert.equal(await tab.locator('script.hk-data, .hk-wrap, [stale]').count(), 0);
  assert.ok(await tab.getByRole('button', { name: 'Next day' }).isVisible());
});

test("a linked style sheet works under a policy that allows only the site's own files", async (t) => {
  const linked = new Prerenderer({ ...options, stylesheet: '/hockey/hockey-elements.css' });
  const policy = { 'content-security-policy': "default-src 'self'; img-src https:; object-src 'none'" };
  await openSteadily(t, browser, await publish(t, pageOf(PARAGRAPHS), linked, policy));
});

test('tags that never upgrade keep their styles when the one that carries them does', async (t) => {
  const url = await publish(t, pageOf(sampleTag('nhl-schedule') + PARAGRAPHS, '/hockey/nhl-schedule.js'));
  const [off, on] = await Promise.all(
    [false, true].map((javaScriptEnabled) => openTab(t, browser, { javaScriptEnabled })),
  );
  await Promise.all([off, on].map(({ tab }) => tab.goto(url)));
  await on.tab.locator('nhl-schedule .hk-static').first().waitFor({ state: 'detached' });
  assert.equal(await on.tab.locator('.hk-static').count(), TAGS.length - 1);
  await hideControls(on.tab);
  assert.deepEqual(await looksOf(on.tab), await looksOf(off.tab));
});

test('hidden results show only when the reader asks, with no relay', async (t) => {
  const { tab } = await openTab(t, browser);
  await tab.goto(await publish(t, pageOf(sampleTag('nhl-scoreboard', 'spoilers="hide"'))));
  await upgraded(tab);
  assert.equal(await tab.locator('[data-score]').count(), 0);
  await tab.getByRole('button', { name: 'Show results' }).click();
  await tab.locator('[data-score]').first().waitFor();
});

test('the built command fills a folder and copies the scripts into it', async (t) => {
  const folder = scratch(t);
  writeFileSync(
    join(folder, 'index.html'),
    Buffer.from(`\ufeff${pageOf(sampleTag('nhl-schedule', 'lang=“fr”'))}`, 'utf16le'),
  );
  const words = ['render', folder, '--strict', '--assets', join(folder, 'hockey'), '--upstream', league.url];
  await promisify(execFile)(process.execPath, ['dist/cli.js', ...words]);
  assert.throws(() => readFileSync(join(folder, 'hockey/cli.js')));
  const { tab } = await openTab(t, browser, { javaScriptEnabled: false });
  const url = await hostFolder(t, folder);
  await tab.goto(url);
  assert.ok((await tab.getByRole('listitem').filter({ hasText: 'à' }).count()) > 3);
  assert.equal((await fetch(`${url}/hockey/hockey-elements.js`)).status, 200);
});

test('a page that was prerendered in version 1 of the format opens whole, with no relay', async (t) => {
  const url = await host(t, gunzipSync(readFileSync('test/unit/prerender/version-1.html.gz')));
  const HOOKS = ['data-game', 'data-score', 'data-stat', 'data-player', 'data-shot'];
  const contentsOf = (tab) =>
    tab.$$eval(
      'body > [state], p > [state]',
      (tags, hooks) =>
        tags.map((tag) => ({
          tag: tag.localName,
          state: tag.getAttribute('state'),
          stale: tag.hasAttribute('stale'),
          broken: /undefined|NaN|\[object/.test(tag.querySelector('.hk-root').outerHTML),
          marks: hooks.flatMap((hook) =>
            [...tag.querySelectorAll(`[${hook}]`)].map((node) => `${hook}=${node.getAttribute(hook)}`),
          ),
        })),
      HOOKS,
    );
  const [off, on] = await Promise.all(
    [false, true].map((javaScriptEnabled) => openTab(t, browser, { javaScriptEnabled })),
  );
  await Promise.all([off, on].map(({ tab }) => tab.goto(url)));
  await upgraded(on.tab);
  const written = await contentsOf(off.tab);
  assert.equal(new Set(written.map(({ tag }) => tag)).size, 8);
  const drawn = await contentsOf(on.tab);
  for (const [index, { tag, marks }] of written.entries()) {
    const { marks: now, ...looks } = drawn[index];
    const count = (list, mark) => list.filter((other) => other === mark).length;
    // A later view may show more of the same data, but nothing less.
    const lost = [...new Set(marks)].filter((mark) => count(now, mark) < count(marks, mark));
    assert.ok(marks.length > 0);
    assert.deepEqual({ ...looks, lost }, { tag, state: 'ready', stale: false, broken: false, lost: [] });
  }
  assert.deepEqual(on.errors, []);
});
