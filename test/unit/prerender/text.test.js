import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import fc from 'fast-check';
import { sampleUpstream } from '../../../demo/sample/index.ts';
import { prerender, Prerenderer } from '../../../plugins/prerender/index.ts';
import { TAGS } from '../../../scripts/build/tags.js';
import { listen } from '../../../src/relay/node.ts';
import { sampleTag } from '../../support/every-tag.js';
import { SAMPLE_NOW } from '../../support/sample-relay.js';
import { attribute, having, named, nodesOf, rootsOf, seedOf, textOf } from './support.js';

const BREAKOUTS = ['</script>', '</ScRiPt ', '<!--<script>', '-->', '</style>', '</applet>', '"', "'", '&lt;', '\\'];
const ODDITIES = ['\r\n\r\n', '\0', '\u2028', '\x85', '\ud800', '🏒', '$&', '<!--lit-part-->', '<?>', ']]>'];
const markups = fc
  .shuffledSubarray([...BREAKOUTS, ...ODDITIES], { minLength: 12 })
  .map((pieces) => `${pieces.join('')}" onx=1 ' onx=1 ><xss>`);

/** Codes and dates are spared in turn, or a feed would be refused before any of its text was shown. */
const SPARED = [/type|state|code|abbrev|key|result|position|side/i, /type|state|key/i, /^$/];

const sample = sampleUpstream({ now: () => SAMPLE_NOW });
let spoil = (_, value) => value;
const league = await listen(async (request, response) => {
  const answer = sample(new URL(`https:/${request.url}`));
  const body = await answer.text();
  response.writeHead(answer.status, Object.fromEntries(answer.headers));
  response.end(/^[[{]/.test(body) ? JSON.stringify(JSON.parse(body, spoil)) : body);
});
after(() => league.close());
const options = { upstream: league.url, now: SAMPLE_NOW };
const clean = new Prerenderer(options);

/** Renders a tag in a paragraph, checks the page as a browser would parse it, and gives the tag if it was filled. */
async function assertOnlyText(name, markup, render) {
  const { html, tags } = await render(`<p>${markup}<i></i></p>`);
  if (tags[0].error) return void assert.ok(html.includes(markup));
  const [tag] = named(html, name);
  assert.deepEqual([...named(html, 'xss'), ...having(html, 'onx'), ...having(tag, 'style')], []);
  assert.deepEqual(
    tag.childNodes.map(({ nodeName }) => nodeName),
    ['style', 'applet'],
  );
  for (const script of named(tag, 'script')) {
    assert.equal(attribute(script, 'type'), 'application/json');
    assert.equal(JSON.parse(textOf(script)).version, 1);
  }
  assert.ok(!nodesOf(tag).some(({ nodeName }) => nodeName === '#comment'));
  assert.deepEqual(
    tag.parentNode.childNodes.map(({ nodeName }) => nodeName),
    [name, 'i'],
  );
  assert.match(html.slice(html.indexOf('<style class')), /^[ -~]+$/);
  for (const link of ['href', 'src'])
    for (const node of having(tag, link)) assert.match(attribute(node, link), /^https:/);
  return tag;
}

for (const name of TAGS) {
  test(`markup in the strings of a feed stays text in <${name}> and in its data`, async () => {
    let shown = 0;
    for (const [run, text] of fc.sample(markups, { seed: 5, numRuns: SPARED.length }).entries()) {
      const spared = (key, value) => SPARED[run].test(key) || (run < 2 && /^\d/.test(value));
      spoil = (key, value) => (typeof value === 'string' && !spared(key, value) ? value + text : value);
      const tag = await assertOnlyText(name, sampleTag(name), (page) => prerender(page, options));
      if (tag && [textOf(rootsOf(tag)[0]), JSON.stringify(seedOf(tag))].every((all) => all.includes('<xss>'))) shown++;
    }
    spoil = (_, value) => value;
    assert.ok(shown > 0, 'No markup reached the page, so nothing was checked.');
  });

  test(`markup in any attribute of <${name}> stays text or is refused`, async () => {
    const attributes = [...customElements.get(name).observedAttributes, 'lang', 'title'];
    const texts = fc.sample(markups, { seed: 5, numRuns: attributes.length });
    let filled = 0;
    for (const [index, text] of texts.entries()) {
      // A stale state has the whole start tag written anew.
      const typed = `${attributes[index]}="${text.replaceAll('"', '&quot;')}"${index % 2 ? ' stale' : ''}`;
      if (await assertOnlyText(name, sampleTag(name, typed), (page) => clean.render(page))) filled++;
    }
    assert.ok(filled >= 2);
  });

  test(`with spoilers="hide", <${name}> holds no result outside its data`, async () => {
    const resultsIn = async (extra) => {
      const [root] = rootsOf((await clean.render(sampleTag(name, extra))).html);
      const hooks = ['data-score', 'data-stat', 'data-shot'].flatMap((hook) => having(root, hook));
      return hooks.length + nodesOf(root).filter((node) => /winner|loser/.test(attribute(node, 'class'))).length;
    };
    assert.ok((await resultsIn('')) > 0);
    assert.equal(await resultsIn('spoilers="hide"'), 0);
  });
}
