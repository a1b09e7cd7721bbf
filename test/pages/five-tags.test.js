// The product's main job: the built command as a relay over the recordings, and a page on another origin.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, test } from 'node:test';
import axe from 'axe-core';
import { listen } from '../../src/relay/node.ts';
import { launch, statesOn } from '../support/browser.js';
import { FIVE_TAGS } from '../support/five-tags.js';
import { replay } from '../support/shared.js';
import { openTab } from '../support/static-site.js';

const tags = FIVE_TAGS.replace('<nhl-scoreboard', '$& details');

const [upstream, browser] = await Promise.all([replay(), launch()]);
const serve = spawn(process.execPath, ['dist/cli.js', 'serve', '--port', '0', '--upstream', upstream.url]);
const [relay] = /http:\/\/[\d.:]+/.exec(await Promise.race([once(serve.stdout, 'data'), once(serve.stderr, 'data')]));
for (const stream of [serve.stdout, serve.stderr]) stream.resume();

after(async () => {
  serve.kill();
  await Promise.all([browser.close(), upstream.close()]);
});

const script = (name) => `<script type="module" src="${relay}/${name}.js"></script>`;

async function open(t, markup, width = 900) {
  const site = await listen((_, response) => response.setHeader('content-type', 'text/html').end(markup));
  t.after(() => site.close());
  const { tab, errors } = await openTab(t, browser, { viewport: { width, height: 9000 } });
  const fetched = [];
  tab.on('request', (request) => request.url().startsWith(relay) && fetched.push(new URL(request.url()).pathname));
  await tab.goto(site.url);
  assert.deepEqual(await statesOn(tab), Array(5).fill('ready'));
  assert.deepEqual(errors, []);
  return { tab, fetched };
}

async function assertAccessible(tab) {
  await tab.evaluate(axe.source);
  const { violations } = await tab.evaluate(() => window.axe.run('main'));
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
  assert.equal(await tab.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0);
}

test('one script shows the five tags with what the recordings hold, on a phone', async (t) => {
  const { tab, fetched } = await open(t, `<!doctype html>${script('hockey-elements')}<main>${tags}</main>`, 320);
  // The schedule was recorded before that night, and the scores after it.
  const game = '[data-game]:has([data-team="CAR"])';
  assert.match(await tab.textContent(`nhl-schedule ${game} time`), /^7:00\sPM$/);
  assert.deepEqual(await tab.locator(`nhl-scoreboard ${game} [data-score]`).allTextContents(), ['2', '4']);
  assert.equal(await tab.locator('nhl-standings tr[data-team]').count(), 32);
  assert.match(await tab.textContent('player-card'), /Sebastian\s+Aho/);
  assert.ok((await tab.locator('shot-map [data-shot]').count()) > 50);
  assert.equal(fetched.filter((path) => path.startsWith('/v1/')).length, 5);
  assert.ok(!fetched.includes('/hockey-scraper.js'));
  await assertAccessible(tab);
});

test("each tag's own script works beside the others, and beside the script for all", async (t) => {
  const scripts = [...tags.match(/(?<=<)[\w-]+/g), 'hockey-elements'].map(script).join('');
  const { tab } = await open(t, `<!doctype html>${scripts}<main>${tags}</main>`);
  assert.equal(await tab.locator('.hk-root').count(), 5);
});

test('a dark page with no doctype is as readable as any', async (t) => {
  const main = `<main style="color: #eee; background: #111">${tags}</main>`;
  const { tab } = await open(t, `${script('hockey-elements')}${main}`);
  assert.equal(await tab.evaluate(() => document.compatMode), 'BackCompat');
  await assertAccessible(tab);
});
