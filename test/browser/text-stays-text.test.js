// Markup in any string of an answer, or in any attribute, is shown as text or refused, and never becomes part of the page.
import { expect } from '@open-wc/testing';
import { pathOf } from '../../src/store/question.ts';
import { examples, openAll, tagOf } from './examples.js';
import { fakeRelay, mount, sampleAnswer, settled, textOf } from './support.js';

const ODD = [
  '<x-mark></x-mark>',
  '"><x-mark a="',
  "'><x-mark a='",
  '" onclick="x',
  '</svg></table></script><x-mark>',
  'javascript:x',
  'http://plain.invalid/a.png',
  '//plain.invalid/a.png',
  '${x}&lt;',
  'constructor',
  '__proto__',
  '\ud800',
];
/** The adapters reduce these to dates, instants and words of our own, so no feed's text reaches them. */
const TYPED =
  /^(date|from|to|previous|next|start|day|birthDate|timeZone|status|type|side|winner|result|kind|scope|group|stat|clinch|position|hand|color|id|league|xgLeague|sections)$/;

function seeded(seed) {
  return (items) => items[(seed = (seed * 48_271) % 2_147_483_647) % items.length];
}

/** Equal strings get the same damage, so that codes still match each other. Absent links are filled in. */
function damaged(answer, pick) {
  const given = new Map();
  const typedLists = new Set();
  const text = JSON.stringify(answer, function (key, value) {
    if (/^(url|recapUrl|logo|logoDark|headshot)$/.test(key)) return pick(ODD);
    if (Array.isArray(value) && TYPED.test(key)) typedLists.add(value);
    if (typeof value !== 'string' || TYPED.test(key) || typedLists.has(this)) return value;
    if (!given.has(value)) given.set(value, pick(ODD) + pick(['', value]));
    return given.get(value);
  });
  return JSON.parse(text);
}

function expectOnlyText(tag) {
  expect(document.querySelector('x-mark, [onclick]')).to.equal(null);
  const links = [...tag.querySelectorAll('[href], [src]')].map(
    (link) => link.getAttribute('href') ?? link.getAttribute('src'),
  );
  expect(links.filter((link) => !link.startsWith('https://'))).to.eql([]);
}

for (const [name, variants] of Object.entries(examples())) {
  describe(`text stays text in <${name}>`, () => {
    it('whatever the strings of its data', async () => {
      const pick = seeded(2026);
      let shown = '';
      for (const attributes of variants) {
        const probe = Object.assign(document.createElement('div'), { innerHTML: tagOf(name, attributes) }).firstChild;
        customElements.upgrade(probe);
        const answer = await sampleAnswer(pathOf(probe.read().question).slice('v1/'.length));
        for (let run = 0; run < 3; run++) {
          fakeRelay(damaged(answer, pick));
          const tag = await mount(tagOf(name, `${attributes} endpoint="/${variants.indexOf(attributes)}/${run}"`));
          await openAll(tag);
          expect(tag.getAttribute('state')).to.equal('ready');
          expectOnlyText(tag);
          shown += textOf(tag);
          tag.remove();
        }
      }
      expect(shown).to.include('<x-mark');
    });

    it('whatever its attributes', async () => {
      const pick = seeded(1917);
      const names = customElements.get(name).observedAttributes.filter((each) => !['endpoint', 'proxy'].includes(each));
      for (const attribute of [...names, 'lang']) {
        const tag = await mount(tagOf(name, variants[0]));
        for (const value of [pick(ODD), pick(ODD)]) {
          tag.setAttribute(attribute, value);
          await settled(tag);
          expectOnlyText(tag);
          if (tag.getAttribute('state') === 'error') expect(textOf(tag)).to.include(`${attribute}="`);
        }
        tag.remove();
      }
    });
  });
}
