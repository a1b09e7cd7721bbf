import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Prerenderer } from '../../../plugins/prerender/index.ts';
import { picks, sampleLeague, TAG } from './support.js';

const prerenderer = new Prerenderer((await sampleLeague()).options);
const FRENCH = TAG.replace(' ', ' lang="fr" ');
const filled = (await prerenderer.render(FRENCH)).html;

const latin = (text) => Buffer.from(text, 'latin1');
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();

/** How to write text, and some that could be damaged. */
const ENCODINGS = {
  'UTF-8 with a byte-order mark': [Buffer.from, '\ufeff<p>Montréal 🏒</p>'],
  'UTF-8 with broken bytes': [latin, '<p>\xc3\x28 \xff\x00</p>'],
  'UTF-16LE': [utf16le, '\ufeff<p>Montréal 🏒 \ud800 \u3c3c</p>'],
  'UTF-16BE': [utf16be, '\ufeff<p>Montréal 🏒</p>'],
  'UTF-16LE with no mark': [utf16le, '<p>Montréal</p>'],
  'UTF-16BE with no mark': [utf16be, '<p>Montréal</p>'],
  'Windows-1252': [latin, '<meta charset="windows-1252"><p>\x93Montr\xe9al\x94 \x80\x81</p>'],
  'Shift-JIS': [latin, '<meta charset=shift_jis><p title="\x95\x5c">\x83\x7a\x83\x62\x83\x50\x81\x5b</p>'],
  'ISO-2022-JP': [latin, '<meta charset=iso-2022-jp><p>\x1b$B<a="\x1b(B</p>'],
  'an unknown encoding': [latin, '<meta charset=klingon><p>\xe9</p>'],
};

for (const [name, [encode, text]] of Object.entries(ENCODINGS)) {
  test(`bytes outside the tag are untouched in ${name}, with any line ends`, async () => {
    const page = (tag) => encode(`${text}\r\n\n\r${tag}\r${text}\r\n`);
    const { html } = await prerenderer.render(page(FRENCH));
    assert.ok(page(filled).equals(html));
    assert.ok(page(filled).equals((await prerenderer.render(html)).html));
  });
}

test("attributes are read in the page's encoding", async () => {
  const expected = async (text) => (await prerenderer.render(`<nhl-schedule ${text}></nhl-schedule>`)).html;
  const cases = [
    ['', 'date=\x9314 f\xe9vrier 2026\x94', 'date=“14 février 2026”'],
    ['<meta charset=macintosh>', 'date=\xd214 f\x8evrier 2026\xd3', 'date=“14 février 2026”'],
    [
      '<meta http-equiv=Content-Type content="text/html; charset=Shift_JIS">',
      `date=\x81\x67${picks.today}\x81\x68`,
      `date="${picks.today}"`,
    ],
  ];
  for (const [head, typed, meant] of cases) {
    const { html, tags } = await prerenderer.render(latin(`${head}<nhl-schedule ${typed}></nhl-schedule>`));
    assert.equal(tags[0].error, undefined);
    assert.equal(html.toString(), head + (await expected(meant)));
  }
});

test('a view into a larger array is read as itself, and UTF-32 is refused by name', async () => {
  const view = new Uint8Array(Buffer.from(`junk${FRENCH}junk`)).subarray(4, -4);
  assert.equal(String((await prerenderer.render(view)).html), filled);
  await assert.rejects(prerenderer.render(Uint8Array.of(0xff, 0xfe, 0, 0, 60, 0, 0, 0)), /UTF-32/);
});
