// Builds the examples with the real generators, against the invented league, and opens them. It needs `hugo`.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { serveSample } from '../../demo/sample/server.ts';
import { TAGS } from '../../scripts/build/tags.js';
import { serveRelay } from '../../src/relay/node.ts';
import { launch, statesOn } from '../support/browser.js';
import { scratch } from '../support/cli.js';
import { hostFolder, openTab, upgraded } from '../support/static-site.js';

const [browser, league] = await Promise.all([launch(), serveSample()]);
after(() => Promise.all([browser.close(), league.close()]));

const env = { ...process.env, HOCKEY_UPSTREAM: league.url, ASTRO_TELEMETRY_DISABLED: '1' };
const run = (cwd, program, ...words) => promisify(execFile)(program, words, { cwd, env });
const render = (cwd, ...words) => run(cwd, process.execPath, resolve('dist/cli.js'), 'render', ...words);

async function buildWithNpm(example, output) {
  rmSync(join(example, output), { recursive: true, force: true });
  if (!existsSync(join(example, 'node_modules'))) await run(example, 'npm', 'ci', '--no-audit', '--no-fund');
  await run(example, 'npm', 'run', 'build');
  return join(example, output);
}

/** Every example has a scoreboard and the standings. */
async function assertWorks(t, folder) {
  const url = await hostFolder(t, folder);
  for (const javaScriptEnabled of [false, true]) {
    const { tab, errors } = await openTab(t, browser, { javaScriptEnabled });
    await tab.goto(url);
    if (javaScriptEnabled) await upgraded(tab);
    assert.ok((await tab.locator('nhl-scoreboard[state=ready] [data-score]:visible').count()) > 1);
    assert.equal(await tab.locator('.hk-root').count(), 2);
    const teams = () => tab.$$eval('nhl-standings tr[data-team]', (rows) => rows.map(({ dataset }) => dataset.team));
    const ranked = await teams();
    assert.ok(ranked.length > 10);
    if (javaScriptEnabled) {
      await tab.getByRole('button', { name: /^GA\b/ }).click();
      assert.notDeepEqual(await teams(), ranked);
    }
    assert.deepEqual(errors, []);
  }
}

test('the Eleventy example builds and works, and outlasts a failing feed unless it is strict', async (t) => {
  const example = 'examples/eleventy';
  const site = await buildWithNpm(example, '_site');
  await assertWorks(t, site);

  const good = readFileSync(join(site, 'index.html'), 'utf8');
  league.control.fault = 500;
  t.after(() => (league.control.fault = null));
  const { stderr } = await run(example, 'npm', 'run', 'build');
  assert.match(stderr, /index\.html:\d+: <nhl-standings> was not updated: .*HTTP 500/);
  assert.equal(readFileSync(join(site, 'index.html'), 'utf8'), good);

  const strict = `import Eleventy from '@11ty/eleventy'; import plugin from 'hockey-elements/eleventy';
    await new Eleventy('src', '_site', { configPath: false, config: (c) => c.addPlugin(plugin, { strict: true }) }).write();`;
  await assert.rejects(run(example, process.execPath, '--input-type=module', '-e', strict), { stderr: /HTTP 500/ });
});

test('the Astro example builds and works', async (t) => {
  await assertWorks(t, await buildWithNpm('examples/astro', 'dist'));
});

test('the Hugo example builds and works', async (t) => {
  rmSync('examples/hugo/public', { recursive: true, force: true });
  await run('examples/hugo', 'hugo');
  await render('examples/hugo', 'public', '--assets', 'public/hockey', '--strict');
  await assertWorks(t, 'examples/hugo/public');
});

/** Builds one page of Markdown with the example's settings. */
async function hugoPage(t, markdown) {
  const folder = scratch(t);
  mkdirSync(join(folder, 'content'));
  writeFileSync(join(folder, 'content/_index.md'), `---\ntitle: Test\n---\n${markdown}`);
  await run('examples/hugo', 'hugo', '--noBuildLock', '-c', join(folder, 'content'), '-d', join(folder, 'public'));
  return join(folder, 'public');
}

test('every tag has a Hugo shortcode, whose values stay text', async (t) => {
  const odd = `"><b onx='1'>&amp; 100%s`;
  const markdown = TAGS.map(
    (tag) => `{{< ${tag} draft-year=2027 controls=true team=\`${odd}\` fallback=\`${odd}\` >}}`,
  );
  const { tab } = await openTab(t, browser);
  await tab.goto(await hostFolder(t, await hugoPage(t, markdown.join('\n\n'))));
  const found = await tab.$$eval('h1 ~ *', (tags) =>
    tags.map((tag) => [tag.localName, tag.textContent, ...[...tag.attributes].map(({ value }) => value)]),
  );
  assert.deepEqual(
    found,
    TAGS.map((tag) => [tag, odd, 'true', '2027', odd]),
  );
});

test('a Hugo shortcode refuses a handler and a bare word, and says where', async (t) => {
  const refused = (pattern) => (error) => pattern.test(error.stdout + error.stderr);
  await assert.rejects(hugoPage(t, '{{< nhl-schedule onclick="x()" >}}'), refused(/_index\.md:4.*"onclick" is not an/));
  await assert.rejects(hugoPage(t, '{{< nhl-schedule TOR >}}'), refused(/takes named parameters/));
});

test("Hugo's script shortcode loads the tags from a relay", async (t) => {
  const relay = await serveRelay({ upstream: league.url });
  t.after(() => relay.close());
  const site = await hugoPage(
    t,
    `{{< hockey-elements src="${relay.url}/hockey-elements.js" >}}\n\n{{< nhl-standings >}}`,
  );
  const { tab } = await openTab(t, browser);
  await tab.goto(await hostFolder(t, site));
  assert.deepEqual(await statesOn(tab), ['ready']);
});
