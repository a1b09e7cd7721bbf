// The demo as `npm start` serves it, in a browser. It needs a build.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, describe, test } from 'node:test';
import axe from 'axe-core';
import { readManifest } from '../../demo/manifest.ts';
import { samplePicks } from '../../demo/sample/picks.ts';
import { serveSample } from '../../demo/sample/server.ts';
import { launch } from '../support/browser.js';

// It stands in for the real leagues, so that nothing here can reach one.
const leagues = await serveSample({ seed: 'live' });

function start(...flags) {
  const command = ['--import', './scripts/register.js', 'demo/server.ts', ...flags];
  return spawn(process.execPath, command, { env: { ...process.env, HOCKEY_UPSTREAM: leagues.url } });
}
const addressOf = async (child) => /http:[^,]+/.exec(await once(child.stdout, 'data'))[0];

const server = start('--port', '0');
const [origin, browser] = await Promise.all([addressOf(server), launch()]);
const TAGS = (await readManifest('dist')).map(({ tag }) => tag);

after(async () => {
  server.kill();
  await Promise.all([browser.close(), leagues.close()]);
});

/** Opens a page in a window so tall that no tag waits for a scroll. The test fails on a script error, a breach of the policy or a request that leaves the demo. */
async function open(t, path, { width = 1280, colorScheme = 'light', from = origin } = {}) {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await browser.newPage({ viewport: { width, height: 16_000 }, colorScheme, permissions });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(from) || faults.push(request.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(from + path);
  return page;
}

/** Each tag's name, its state, and the state that the page says it shows, once all have settled. */
async function tagsOn(page) {
  const settled = await page.waitForFunction(
    (names) => {
      const tags = [...document.querySelectorAll(names.join())].map((tag) => ({
        name: tag.localName,
        state: tag.hasAttribute('stale') ? 'stale' : tag.getAttribute('state'),
        meant: tag.closest('[data-shows]')?.dataset.shows ?? 'ready',
        markup: tag.cloneNode().outerHTML,
      }));
      return tags.every(({ state, meant }) => state && (state !== 'loading' || meant === 'loading')) && tags;
    },
    TAGS,
    { timeout: 90_000, polling: 200 },
  );
  return settled.jsonValue();
}

async function assertStates(page) {
  const tags = await tagsOn(page);
  assert.ok(tags.length > 0);
  assert.deepEqual(
    tags.filter(({ state, meant }) => state !== meant),
    [],
  );
  return tags;
}

const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  assert.deepEqual(
    violations.map(
      ({ id, nodes }) =>
        `${id}: ${nodes
          .slice(0, 3)
          .map((node) => node.html)
          .join(' ')}`,
    ),
    [],
  );
  assert.equal(await overflowOf(page), 0);
}

describe('the server', () => {
  test('a port that is taken gets a message and a failing exit code', async () => {
    const second = start('--port', new URL(origin).port);
    const [message, [code]] = await Promise.all([second.stderr.toArray(), once(second, 'exit')]);
    assert.match(message.join(''), /^error: Port \d+ is taken\. Choose another with: npm start -- --port NUMBER\n$/);
    assert.equal(code, 1);
  });

  test('--live opens on the leagues, through the upstream', async (t) => {
    const child = start('--port', '0', '--live');
    t.after(() => child.kill());
    const page = await open(t, '/builder', { from: await addressOf(child) });
    await assertStates(page);
    assert.match(await page.textContent('.edition'), /Live edition/);
    assert.ok(leagues.requests.splice(0).some((url) => url.includes('/v1/score/')));
  });
});

describe('the front page', () => {
  test('every tag is ready beside its snippet, on a sample that asks no league', async (t) => {
    const page = await open(t, '/');
    await assertStates(page);
    assert.equal(TAGS.length, 8);
    for (const tag of TAGS)
      assert.match(await page.textContent(`#${tag}:has(> ${tag}) .snippet code`), RegExp(`^<${tag}`));
    assert.match(await page.textContent('.edition'), /Sample edition/);
    assert.deepEqual(leagues.requests, []);
    await assertAccessible(page);
  });

  test('the switches add up: another league, dark and French, on a phone', async (t) => {
    const page = await open(t, '/builder', { width: 320 });
    for (const name of ['PWHL', 'Dark', 'Français', 'Front page']) await page.getByRole('link', { name }).click();
    await page.waitForSelector('.lede');
    const tags = await assertStates(page);
    assert.ok(tags.every(({ markup }) => markup.includes('league="pwhl" lang="fr"')));
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), 'rgb(22, 23, 26)');
    await assertAccessible(page);
  });

  for (const league of ['ahl', 'qmjhl']) {
    test(`every tag is ready in the sample ${league}`, async (t) =>
      void (await assertStates(await open(t, `/?league=${league}`))));
  }
});

describe('the gallery', () => {
  test('a playoff under way has its next games, and is credited to the sample and to no league', async (t) => {
    const page = await open(t, '/gallery/playoff-bracket?league=ahl');
    await assertStates(page);
    for (const status of ['live', 'scheduled'])
      assert.ok(await page.locator(`[endpoint="/midway"] .hk-next[data-status="${status}"]`).count(), status);
    const credits = new Set(await page.locator('.hk-credit').allTextContents());
    assert.deepEqual([...credits], ['Invented statistics, from the sample league.']);
  });

  for (const [index, tag] of TAGS.entries()) {
    test(`each ${tag} is in the state that its heading names, and fits a phone`, async (t) => {
      const page = await open(t, `/gallery/${tag}`, { colorScheme: index % 2 ? 'dark' : 'light' });
      const states = new Set((await assertStates(page)).map(({ state }) => state));
      for (const state of ['loading', 'ready', 'error', 'stale']) assert.ok(states.has(state), state);
      await assertAccessible(page);
      await page.setViewportSize({ width: 320, height: 800 });
      assert.equal(await overflowOf(page), 0);
    });
  }
});

describe('the builder', () => {
  const shown = (page, text) => page.locator('#snippets code', { hasText: text }).waitFor();

  test('choices reach the preview, the three snippets, the clipboard and the address', async (t) => {
    const page = await open(t, '/builder', { width: 320 });
    const { abbrev, name } = samplePicks(Date.now(), 'pwhl').team;
    await page.selectOption('#tag', 'nhl-schedule');
    await page.selectOption('#league', 'pwhl');
    await shown(page, '[nhl-schedule league="pwhl"');
    await page.getByLabel('team', { exact: true }).selectOption(name);
    await page.getByLabel('theme', { exact: true }).and(page.locator('select')).selectOption('dark');
    await page.getByLabel('controls', { exact: true }).check();
    await page.getByLabel('limit', { exact: true }).fill('2');
    await shown(page, /^\[.*limit="2"/);
    await assertStates(page);
    assert.equal(await page.locator(`#preview [data-game]:has([data-team="${abbrev}"])`).count(), 2);
    assert.equal(await page.evaluate(() => document.activeElement.name), 'tag.limit');

    const copied = [];
    for (const button of await page.locator('#snippets button').all()) {
      await button.click();
      await button.getByText('Copied').waitFor();
      copied.push(await page.evaluate(() => navigator.clipboard.readText()));
    }
    for (const text of copied)
      for (const part of ['league="pwhl"', `team="${abbrev}"`, 'limit="2"', 'theme="dark"', ' controls'])
        assert.ok(text.includes(part), text);
    assert.match(
      copied.join('\n'),
      /^<script .*<\/script>\n<nhl-schedule .*>\n\[nhl-schedule .*\]\n\{\{< hockey-elements src=.*\n\{\{< nhl-schedule .* >\}\}$/,
    );
    await assertAccessible(page);
    await page.reload();
    assert.deepEqual(await page.locator('#snippets .snippet code').allTextContents(), copied);
  });

  test('every tag starts from a preview that is ready', async (t) => {
    const page = await open(t, '/builder');
    for (const tag of TAGS) {
      await page.selectOption('#tag', tag);
      await page.waitForSelector(`#preview ${tag}`);
      await assertStates(page);
    }
  });

  test('markup typed into a field stays text', async (t) => {
    const page = await open(t, '/builder');
    await page.getByLabel('date', { exact: true }).fill('"><img src=x>');
    await page.waitForSelector('#preview [state="error"]');
    assert.equal(await page.getAttribute('#preview nhl-scoreboard', 'date'), '"><img src=x>');
    assert.equal(await page.locator('main img').count(), 0);
  });
});
