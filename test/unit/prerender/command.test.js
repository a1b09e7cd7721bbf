import assert from 'node:assert/strict';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { prerender } from '../../../plugins/prerender/index.ts';
import { hockey, scratch } from '../../support/cli.js';
import { sampleLeague, TAG, whileFailing } from './support.js';

const { league, options } = await sampleLeague();
const filled = (await prerender(TAG, options)).html;
const render = (...words) => hockey(['render', ...words], { upstream: league.url, now: () => options.now });

function site(t, files) {
  const folder = scratch(t);
  const at = (name = '') => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  }
  return {
    at,
    read: (name) => readFileSync(at(name), 'utf8'),
    list: (name) => readdirSync(at(name), { recursive: true }).sort(),
  };
}

test('a folder of a hundred pages is filled in place with one request', async (t) => {
  const pages = Array.from({ length: 100 }, (_, n) => `posts/${n}/index.${n % 2 ? 'html' : 'HTM'}`);
  const others = { 'notes.txt': TAG, 'node_modules/x/demo.html': TAG };
  const { at, read } = site(t, { ...Object.fromEntries(pages.map((name) => [name, TAG])), ...others });
  league.requests.length = 0;
  const { code, stderr } = await render(at(), '--strict');
  assert.deepEqual([code, stderr, league.requests.length], [0, 'Filled 100 tags in 100 pages.\n', 1]);
  for (const name of pages) assert.equal(read(name), filled);
  for (const name of Object.keys(others)) assert.equal(read(name), TAG);
});

test('a page that would not change is not written', async (t) => {
  const { at } = site(t, { 'a.html': filled });
  utimesSync(at('a.html'), 1, 1);
  await render(at('a.html'));
  assert.equal(statSync(at('a.html')).mtimeMs, 1000);
});

test('one page goes to a file, into a folder or to standard output, and is itself unchanged', async (t) => {
  const { at, read } = site(t, { 'a.html': TAG });
  await render(at('a.html'), '-o', at('new/b.html'));
  await render(at('a.html'), '-o', at('new'));
  const { stdout } = await render(at('a.html'), '-o', '-');
  assert.deepEqual([read('new/b.html'), read('new/a.html'), stdout, read('a.html')], [filled, filled, filled, TAG]);
});

test('an output folder gets the other files and links too, even inside the input and a second time', async (t) => {
  const { at, read, list } = site(t, { 'a.html': TAG, 'img/b.png': 'picture', '.nojekyll': '' });
  symlinkSync('a.html', at('link.html'));
  for (const round of [1, 2]) {
    assert.equal((await render(at(), '-o', at('out'))).code, 0, `round ${round}`);
    assert.deepEqual(list('out'), ['.nojekyll', 'a.html', 'img', 'img/b.png', 'link.html']);
  }
  assert.deepEqual([read('out/a.html'), read('out/img/b.png'), read('a.html')], [filled, 'picture', TAG]);
  assert.equal(readlinkSync(at('out/link.html')), 'a.html');
});

test('a failing feed is reported with its place and keeps the last output; --strict fails the build', async (t) => {
  const { at, read } = site(t, { 'in/a.html': `\n${TAG}` });
  await render(at('in'), '-o', at('out'));
  const lenient = await whileFailing(league, 500, () => render(at('in'), '-o', at('out')));
  assert.equal(lenient.code, 0);
  assert.match(lenient.stderr, /a\.html:2: <nhl-schedule> was not updated: .*HTTP 500/);
  assert.equal((await whileFailing(league, 500, () => render(at('out'), '--strict'))).code, 5);
  assert.equal(read('out/a.html'), `\n${filled}`);
});

test('with --strict a wrong attribute is a usage error, and the good pages are still written', async (t) => {
  const { at, read } = site(t, { 'a.html': '<nhl-schedule date="03/04/2025"></nhl-schedule>', 'b.html': TAG });
  const { code, stderr } = await render(at(), '--strict');
  assert.deepEqual([code, read('b.html')], [2, filled]);
  assert.match(stderr, /a\.html:1: .*date="03\/04\/2025"/);
});

test('a wrong path is refused with its cause, before anything is written', async (t) => {
  const { at, list } = site(t, { 'a/a/b.html': TAG, 'post.md': TAG });
  const refusals = [
    [[at('missing')], /does not exist/],
    [[at('post.md')], /is Markdown/],
    [[at('a'), '-o', at('post.md')], /is not a folder/],
    [[at('a'), '-o', at()], /would overwrite/],
  ];
  for (const [words, message] of refusals) {
    const { code, stderr } = await render(...words);
    assert.equal(code, 2);
    assert.match(stderr, message);
  }
  assert.deepEqual(list(), ['a', 'a/a', 'a/a/b.html', 'post.md']);
});
