import assert from 'node:assert/strict';
import { test } from 'node:test';
import { prerender, Prerenderer } from '../../../plugins/prerender/index.ts';
import { until } from '../../support/until.js';
import {
  attribute,
  having,
  named,
  picks,
  rootsOf,
  sampleLeague,
  seedOf,
  TAG,
  textOf,
  whileFailing,
} from './support.js';

const { league, options } = await sampleLeague();
const shared = new Prerenderer(options);
const fill = async (html) => (await shared.render(html)).html;
const OTHER = `<nhl-schedule date="${picks.playoffDay}"></nhl-schedule>`;
const failing = (html, page) => whileFailing(league, 500, () => new Prerenderer(options).render(html, page));

test('a tag is filled with its games, its data and its styles, in ASCII on one line', async () => {
  const { html, tags } = await shared.render(`<h1>Tonight</h1>\n${TAG.replace('><', '>Loading…<')}`);
  const [tag] = named(html, 'nhl-schedule');
  const { version, path, answer } = seedOf(tag);
  assert.deepEqual(tags, [{ tag: 'nhl-schedule', line: 2, state: 'ready', warnings: [] }]);
  assert.deepEqual([attribute(tag, 'state'), version, path], ['ready', 1, `v1/nhl/schedule?date=${picks.today}`]);
  assert.ok(answer.data.games.length > 3);
  assert.deepEqual(
    having(tag, 'data-game').map((game) => attribute(game, 'data-game')),
    answer.data.games.map(({ id }) => String(id)),
  );
  assert.match(textOf(named(tag, 'style')[0]), /\.hk-fixture/);
  assert.match(html, /^<h1>Tonight<\/h1>\n[ -~]+$/);
  assert.doesNotMatch(html, /Loading|<!--|<\?|shadowroot/);
});

test('a day with no games is empty, and says so', async () => {
  const { html, tags } = await shared.render(`<nhl-schedule date="${picks.idleDay}"></nhl-schedule>`);
  assert.equal(tags[0].state, 'empty');
  assert.match(html, /state="empty">.*No games scheduled/);
});

test('rendering again, or later, gives the same page', async () => {
  const page = `<p>${OTHER}</p>\r\n<NHL-SCHEDULE\n  date='${picks.playoffDay}'\n>x</NHL-SCHEDULE >`;
  const once = await fill(page);
  assert.equal(await fill(once), once);
  assert.equal((await prerender(page, { ...options, now: options.now + 61_000 })).html, once);
  assert.match(once, /<NHL-SCHEDULE\n {2}date='[\d-]+'\n state="ready">.*<\/NHL-SCHEDULE >$/);
});

test('tags in comments, scripts, text areas, templates, code and attributes are left alone', async () => {
  const holders = ['script', 'style', 'textarea', 'title', 'template', 'code', 'pre', 'xmp'];
  const page = `<!-- ${TAG} --><a title='${TAG}'></a >${holders.map((name) => `<${name}>${TAG}</${name} >`).join('')}`;
  assert.deepEqual(await shared.render(page), { html: page, tags: [] });
  assert.equal(await fill(page + TAG), page + (await fill(TAG)));
});

test('a tag stays whole inside a paragraph, a link or a list when a browser parses the page', async () => {
  for (const page of [
    `<p>Tonight: ${TAG} and more</p>`,
    `<p><em>${TAG}</em>`,
    `<a href=x>${TAG}</a>`,
    `<ul><li>${TAG}</ul>`,
  ]) {
    const [tag, ...others] = named(await fill(page), 'nhl-schedule');
    assert.equal(having(tag, 'data-game').length, seedOf(tag).answer.data.games.length, page);
    assert.equal(others.length, 0);
  }
  assert.doesNotMatch(await fill(`<p>Before</p><div>${TAG}</div>`), /hk-wrap"/);
});

test('curly quotes are straightened, so that a browser asks the same question', async () => {
  const { name } = picks.team;
  const straight = await fill(`<nhl-schedule team="${name}" limit="2" title="a=“b” c"></nhl-schedule>`);
  for (const [open, close] of ['“”', '””', '‘’', '«»', ['&ldquo;', '&rdquo;'], ['&#8221;', '&#8243;']]) {
    const html = await fill(
      `<nhl-schedule team=${open}${name}${close} limit=${open}2${close} title="a=“b” c"></nhl-schedule>`,
    );
    assert.equal(html, straight.replace('“b”', '&#x201c;b&#x201d;'));
  }
});

test('a self-closing tag gets an end, and a stale state is replaced', async () => {
  assert.equal(await fill(`<nhl-schedule date="${picks.today}" /><p>After`), `${await fill(TAG)}<p>After`);
  assert.equal(await fill(TAG.replace(' ', ' state=error stale ')), await fill(TAG));
});

test('an unclosed tag is reported, and what follows it is not lost', async () => {
  const page = '<div><nhl-schedule><p>The rest of the post</p></div>';
  const { html, tags } = await shared.render(page);
  assert.equal(html, page);
  assert.match(tags[0].error.message, /not closed/);
});

test('a tag in the fallback of another is replaced with it', async () => {
  const { html, tags } = await shared.render(TAG.replace('><', `>${OTHER}<`));
  assert.deepEqual([html, tags.length], [await fill(TAG), 1]);
});

test('language, zone and theme come from the nearest ancestor that has them', async () => {
  const html = await fill(
    `<html lang="fr-CA"><div theme="dark" time-zone="Europe/Paris">${TAG}<div lang="en" theme="auto">${TAG}</div></div>${TAG}`,
  );
  const looks = rootsOf(html).map((root) => ['lang', 'data-theme', 'data-dark'].map((name) => attribute(root, name)));
  assert.deepEqual(looks, [
    ['fr-ca', 'dark', ''],
    ['en', undefined, undefined],
    ['fr-ca', undefined, undefined],
  ]);
  const [, paris, home] = rootsOf(html).map(textOf);
  assert.match(paris, /Central European/);
  assert.match(home, /heure de l’Est/);
});

test('a wrong attribute is reported by name and line, and the other tags are filled', async () => {
  const wrong = ['date="2025-02-30"', 'time-zone="Mars"', 'league="xhl"', 'logos="maybe"'];
  const page = wrong.map((text) => `<nhl-schedule ${text}>Fallback</nhl-schedule>\r\n`).join('');
  const { html, tags } = await shared.render(page + TAG);
  assert.equal(html, page + (await fill(TAG)));
  assert.deepEqual(
    tags.map(({ line, error }) => [line, error?.param]),
    [
      [1, 'date'],
      [2, 'time-zone'],
      [3, 'league'],
      [4, 'logos'],
      [5, undefined],
    ],
  );
});

test('styles are inlined once a page, outside noscript, or linked', async () => {
  const html = await fill(`<noscript>${TAG}</noscript>${TAG}${OTHER}`);
  assert.equal(html.match(/<style/g).length, 1);
  assert.ok(html.indexOf('<style') > html.indexOf('</noscript>'));
  const linked = (await prerender(html, { ...options, stylesheet: '/a.css?b&c="d"' })).html;
  assert.doesNotMatch(linked, /<style| style=/);
  assert.deepEqual(
    named(linked, 'link').map((link) => attribute(link, 'href')),
    Array(2).fill('/a.css?b&c="d"'),
  );
  assert.equal(await fill(linked), html);
});

test('a failing feed keeps the earlier content, whatever the fault', async () => {
  const page = await fill(`${TAG}\n`);
  for (const fault of [429, 500, 'html', 'shape', 'cut', 'reset']) {
    const { html, tags } = await whileFailing(league, fault, () => prerender(page, options));
    assert.equal(html, page);
    assert.equal(tags[0].state, 'error');
    assert.match(tags[0].error.code, /^(rate-limited|upstream|shape)$/);
  }
});

test('a connection that is dropped once costs the build nothing', async () => {
  const expected = await fill(TAG);
  league.requests.length = 0;
  const { rendering } = await whileFailing(league, 'reset', async () => {
    const rendering = prerender(TAG, options);
    await until(() => league.requests.length > 0);
    return { rendering };
  });
  assert.equal((await rendering).html, expected);
  assert.equal(league.requests.length, 2);
});

test('a kept tag and a new one still share one set of styles', async () => {
  const half = new Prerenderer(options);
  await half.render(OTHER);
  const page = OTHER + (await fill(TAG));
  const { html, tags } = await whileFailing(league, 500, () => half.render(page));
  assert.deepEqual(
    tags.map(({ state }) => state),
    ['ready', 'error'],
  );
  assert.equal(html, await fill(OTHER + TAG));
});

test("a failing feed's tag is drawn from the last build's page, if that asked the same", async () => {
  const last = await fill(TAG);
  const { html, tags } = await failing(TAG + OTHER, { previous: async () => Buffer.from(last) });
  assert.equal(html, last + OTHER);
  assert.deepEqual(
    tags.map(({ error }) => error.code),
    ['upstream', 'upstream'],
  );
});

test("with controls, a table of skaters carries the goalies' data too, and keeps it when that feed fails", async () => {
  const stats = `<player-stats team="${picks.team.abbrev}" controls></player-stats>`;
  const groupsIn = (html) => named(html, 'script').map((script) => JSON.parse(textOf(script)).answer.data.group);
  const last = await fill(stats);
  assert.deepEqual(groupsIn(last), ['skaters', 'goalies']);
  assert.deepEqual(groupsIn(await fill(stats.replace(' controls', ''))), ['skaters']);
  assert.equal((await failing(stats, { previous: async () => last })).html, last);
});

test('a hundred pages with one tag make one request, in a slow build and in a failing one', async (t) => {
  for (const fault of [null, 500]) {
    const prerenderer = new Prerenderer({ upstream: league.url });
    league.requests.length = 0;
    await whileFailing(league, fault, async () => {
      await Promise.all(Array.from({ length: 50 }, () => prerenderer.render(TAG)));
      const hourLater = Date.now() + 3_600_000;
      const clock = t.mock.method(Date, 'now', () => hourLater);
      // Another spelling is another question, but the same feed.
      for (let page = 0; page < 50; page++) await prerenderer.render(TAG.replaceAll(/-(\d\d)/g, '/$1'));
      clock.mock.restore();
    });
    assert.equal(league.requests.length, 1, league.requests.join());
  }
});
