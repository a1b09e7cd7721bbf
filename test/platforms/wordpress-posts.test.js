// The plugin's shortcodes and blocks in Chromium, on a real WordPress with the recordings behind it.
// It needs a build, and Debian's wordpress, php and mariadb-server.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, test } from 'node:test';
import fc from 'fast-check';
import { asWordPress } from '../../demo/snippets.ts';
import { TAGS } from '../../scripts/build/tags.js';
import { launch, statesOn } from '../support/browser.js';
import { ODD_TEXTS } from '../support/mutate.js';
import { RECORDED, USAGES } from '../support/recorded-tags.js';
import { replay } from '../support/shared.js';
import { openTab } from '../support/static-site.js';
import { AUTHOR, startWordPress } from '../support/wordpress.js';

const league = await replay();
const [site, browser] = await Promise.all([startWordPress(league.url), launch()]);
after(() => (league.close(), Promise.all([site.close(), browser.close()])));
afterEach(() => assert.deepEqual(site.complaints(), []));

const PROXY = '/index.php?hockey-feed=';
const NEW_POST = `${site.url}/wp-admin/post-new.php`;

/** As the editor writes it, with all that could end the comment escaped. */
const asBlock = ({ tag, attributes }) =>
  `<!-- wp:hockey-elements/${tag} ${JSON.stringify(attributes).replace(/\\\\|\\"|--|[<>&]/g, escapeInComment)} /-->`;
const escapeInComment = (text) =>
  [...text.replace(/^\\/, '')].map((mark) => `\\u00${mark.charCodeAt(0).toString(16)}`).join('');

async function open(t, url, { author, ...options } = {}) {
  const { tab, errors } = await openTab(t, browser, options);
  tab.on('request', (request) => {
    if (request.resourceType() !== 'image' && /^https?:/.test(request.url()) && !request.url().startsWith(site.url)) {
      errors.push(request.url());
    }
  });
  t.after(() => assert.deepEqual(errors, []));
  if (author) await tab.request.post(`${site.url}/wp-login.php`, { form: AUTHOR, maxRedirects: 0 });
  await tab.goto(url);
  return tab;
}

/** The name and attributes of each element in a post. */
const elementsIn = (tab) =>
  tab.$$eval('.entry-content :not(p, br, .wp-block-post-content > div)', (all) =>
    all.map((each) => [
      each.localName,
      Object.fromEntries([...each.attributes].map(({ name, value }) => [name, value])),
    ]),
  );

async function assertAllShow(tab) {
  for (const [tag, [, sign]] of Object.entries(RECORDED)) {
    await tab.locator(tag).evaluate((element) => element.scrollIntoView());
    await tab.locator(`${tag}[state=ready] ${sign}`).first().waitFor();
  }
}

test("an author's shortcodes all work, with plain permalinks, and fit a phone", async (t) => {
  const url = await site.publish(`${USAGES.map(asWordPress).join('\n\n')}\n\n<script>raw()</script>`);
  assert.match(url, /\?p=\d+$/);
  const tab = await open(t, url, { viewport: { width: 320, height: 900 } });
  await assertAllShow(tab);
  assert.equal(await tab.locator('.entry-content script').count(), 0, 'The author may not post raw HTML.');
  assert.equal(await tab.evaluate(() => document.documentElement.scrollWidth), 320);
});

test('blocks as version 1 saved them all work, with pretty permalinks', async (t) => {
  await site.php(`$GLOBALS['wp_rewrite']->set_permalink_structure('/%year%/%postname%/'); flush_rewrite_rules(false);`);
  const url = await site.publish(USAGES.map(asBlock).join('\n\n'));
  assert.match(url, /\/game-night[\w-]*\/$/);
  await assertAllShow(await open(t, url));
});

test('a scoreboard with no date works, and so does a HockeyTech league', async (t) => {
  league.control.now = '2025-03-14';
  const tab = await open(t, await site.publish('[nhl-scoreboard]\n\n[shot-map league=pwhl game=210]'));
  assert.deepEqual(await statesOn(tab), ['ready', 'ready']);
});

test('readers who come while the league is down get the last scores, marked stale', async (t) => {
  league.control.fault = '500';
  t.after(() => (league.control.fault = ''));
  await site.php(`$wpdb->query('UPDATE wp_hockey_elements_feeds SET expires = 1');`);
  const tab = await open(t, await site.publish('[nhl-scoreboard date="2025-03-14"]'));
  await tab.locator('nhl-scoreboard[state=ready][stale] [data-score]').first().waitFor();
});

test('a shortcode is read as people type it, and only those who can mend it hear what was ignored', async (t) => {
  const url = await site.publish(
    `[nhl-scoreboard TEAM=“Toronto Maple Leafs” details time_zone=UTC class="boxed" onclick="run()" proxy="/other" taem=x]<b>Scores</b>[/nhl-scoreboard]`,
  );
  const attributes = { team: '“Toronto Maple Leafs”', details: '', 'time-zone': 'UTC', class: 'boxed', proxy: PROXY };
  assert.deepEqual(await elementsIn(await open(t, url, { javaScriptEnabled: false })), [
    ['nhl-scoreboard', attributes],
    ['b', {}],
  ]);
  const tab = await open(t, url, { javaScriptEnabled: false, author: true });
  assert.match(
    await tab.textContent('.hockey-elements-note'),
    /no attribute onclick, proxy, taem\. Use league, date, team/,
  );
});

test('odd text in any attribute of a shortcode or a block stays the text of that attribute', async (t) => {
  const { tags } = await site.php('return HockeyElements\\manifest();');
  const pieces = [
    ...ODD_TEXTS.filter((text) => text.isWellFormed()),
    ...'"\'<>[]\\%$é🏒',
    '[gallery]',
    '-->',
    '" onclick="run()',
    ' :) ',
    '$1',
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 })
    .map((parts) => `a${parts.join('')}z`);
  const usages = TAGS.flatMap((tag, seed) => {
    const names = tags[tag].fields.filter(({ flag }) => !flag).map(({ name }) => name);
    const records = fc.record(Object.fromEntries(names.map((name) => [name, texts])));
    return fc.sample(records, { seed, numRuns: 4 }).map((attributes) => ({ tag, attributes }));
  });
  const expected = usages.map(({ tag, attributes }) => [tag, { ...attributes, proxy: PROXY }]);
  const shown = async (content, who) =>
    elementsIn(await open(t, await site.publish(content, who), { javaScriptEnabled: false }));
  assert.deepEqual(await shown(usages.map(asWordPress).join('\n\n')), expected);

  // An administrator's blocks reach the plugin unfiltered. WordPress takes the markup out of an author's first.
  const blocks = usages
    .map(({ tag, attributes }) => asBlock({ tag, attributes: { ...attributes, onclick: 'run()', proxy: '/other' } }))
    .join('');
  assert.deepEqual(await shown(blocks, 'admin'), expected);
  const namesOf = (elements) => elements.map(([tag, attributes]) => [tag, Object.keys(attributes).sort()]);
  assert.deepEqual(namesOf(await shown(blocks)), namesOf(expected));
});

test("the site's defaults fill in what an author leaves out, and a relay takes the pass-through's place", async (t) => {
  await site.php(`update_option('test_defaults', $input);`, { logos: 'off', league: 'pwhl', endpoint: '/relay' });
  t.after(() => site.php(`delete_option('test_defaults');`));
  const tab = await open(t, await site.publish('[nhl-standings league=ahl]'), { javaScriptEnabled: false });
  assert.deepEqual(await elementsIn(tab), [['nhl-standings', { league: 'ahl', logos: 'off', endpoint: '/relay' }]]);
});

test("the manual's shortcodes and filters do what it says", async (t) => {
  const manual = readFileSync('docs/wordpress.md', 'utf8');
  const snippets = (language) =>
    manual
      .split('```')
      .filter((part) => part.startsWith(`${language}\n`))
      .map((part) => part.slice(language.length))
      .join('');
  const tab = await open(t, await site.publish(snippets('text')), { javaScriptEnabled: false, author: true });
  assert.deepEqual((await elementsIn(tab)).map(([name]) => name).sort(), TAGS);
  const [html, bytes] = await site.php(
    `${snippets('php')} return [do_shortcode('[nhl-standings]'), HockeyElements\\limit('cache_bytes')];`,
  );
  assert.match(html, /league="pwhl" logos="off"/);
  assert.equal(bytes, 8 * 2 ** 20);
});

test("a page with no tag loads no script of ours, and the site's feed links to the post", async () => {
  const textAt = async (url) => (await fetch(url)).text();
  assert.doesNotMatch(await textAt(await site.publish('No hockey today.')), /hockey-elements\.js/);
  const url = await site.publish('[nhl-standings]');
  assert.ok((await textAt(`${site.url}/?feed=rss2`)).includes(`<a href="${url}">See the live hockey in this post</a>`));
});

test('an author inserts a block, sets it while its preview follows, publishes it and opens it again', async (t) => {
  const tab = await open(t, NEW_POST, { author: true, viewport: { width: 1280, height: 900 } });
  await tab.getByRole('button', { name: 'Close dialog' }).click();
  await tab.getByRole('button', { name: 'Toggle block inserter' }).click();
  const offered = tab.getByRole('listbox', { name: 'Hockey' }).getByRole('option');
  await offered.first().waitFor();
  assert.equal(await offered.count(), TAGS.length);
  await offered.getByText('Hockey standings').click();
  await tab.getByRole('button', { name: 'Toggle block inserter' }).click();
  await tab.evaluate(() => window.wp.data.dispatch('core/edit-post').openGeneralSidebar('edit-post/block'));

  await tab.getByLabel('Date', { exact: true }).fill('April 17, 2026');
  await tab.getByLabel('View', { exact: true }).selectOption('league');
  await tab.getByLabel('Group', { exact: true }).fill('East');
  await tab.locator('nhl-standings[group=East][state=ready]').waitFor();
  assert.equal(await tab.locator('nhl-standings tr[data-team]').count(), 16);

  const { id, link } = await tab.evaluate(async () => {
    const { dispatch, select } = window.wp.data;
    dispatch('core/editor').editPost({ title: 'The East', status: 'publish' });
    await dispatch('core/editor').savePost();
    return select('core/editor').getCurrentPost();
  });
  for (const url of [link, `${site.url}/wp-admin/post.php?action=edit&post=${id}`]) {
    await tab.goto(url);
    await tab.locator('nhl-standings[view=league][state=ready]').waitFor();
    assert.equal(await tab.locator('nhl-standings tr[data-team]').count(), 16);
  }
});

test('every block has a preview in the editor, in a framed canvas too', async (t) => {
  const url = await site.publish(USAGES.map(asBlock).join('\n\n'));
  const id = await site.php('return url_to_postid($input);', url);
  const viewport = { width: 1280, height: 900 };
  const tab = await open(t, `${site.url}/wp-admin/post.php?action=edit&post=${id}`, { author: true, viewport });
  await assertAllShow(tab);
  // Newer WordPress always draws in a frame. This version does for a tablet's preview.
  await tab.evaluate(() => window.wp.data.dispatch('core/edit-post').__experimentalSetPreviewDeviceType('Tablet'));
  await assertAllShow(tab.frameLocator('[name=editor-canvas]'));
});
