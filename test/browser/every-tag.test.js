// What every tag must do, whatever it shows.
import { expect } from '@open-wc/testing';
import * as exported from '../../components/index.ts';
import { examples, openAll, tagOf } from './examples.js';
import { expectAccessible, fakeRelay, flush, mount, PICKS, sampleAnswer, settled, textOf } from './support.js';
import { pathOf } from '../../src/store/question.ts';

const BLUNT = `<style>
  * { box-sizing: content-box }
  div, p, span, li, section { margin: 1em; padding: 6px; line-height: 3 }
  ul, ol { list-style: square; padding-left: 4em } li::before { content: '*' }
  img, svg { width: 100%; height: auto; margin: 2em; border: 4px solid }
  table { display: block; width: 900px; border: 3px solid } td, th { padding: 2em; border: 1px solid; background: gold }
  button, select, input, summary, a { display: block; width: 100%; padding: 2em; font-size: 2em; color: gold }
</style>`;
const BOX = 'margin: 0; padding: 0; width: 300px';

it('every tag has examples here', () => {
  expect(Object.values(exported).map((tag) => customElements.getName(tag))).to.have.members(Object.keys(examples()));
});

for (const [name, variants] of Object.entries(examples())) {
  const fullest = tagOf(name, variants.at(-1));

  describe(`<${name}>, like every tag,`, () => {
    for (const league of Object.keys(PICKS)) {
      it(`shows the ${league} within 300 px, with no gap in its text`, async () => {
        for (const attributes of examples(league)[name]) {
          const tag = await mount(`<div style="${BOX}">${tagOf(name, `league="${league}" ${attributes}`)}</div>`);
          await openAll(tag);
          expect(tag.getAttribute('state'), `${attributes}: ${textOf(tag)}`).to.equal('ready');
          expect(tag.parentNode.scrollWidth, attributes).to.equal(300);
          expect(textOf(tag), attributes).not.to.match(/undefined|null|NaN|Infinity|\[object|false/);
          expect(tag.querySelector('[style], [id]'), attributes).to.equal(null);
          tag.remove();
        }
      });
    }

    it('has no axe violation on a dark page in French, or in its own light theme on that page', async () => {
      for (const attributes of ['lang="fr"', 'theme="light"']) {
        const tag = await mount(
          `<div style="color: #ddd; background: #181a1f">${tagOf(name, `${attributes} ${variants.at(-1)}`)}</div>`,
        );
        await openAll(tag);
        // The game center has 120 rows of players, all drawn alike, and axe is slow to work out each cell's contrast.
        await expectAccessible({ include: tag, exclude: 'game-center tr[data-player]:nth-child(n + 3)' });
        tag.remove();
      }
    });

    it("looks the same under a theme's blunt rules", async () => {
      const tag = await mount(`<div style="${BOX}">${fullest}</div>`);
      await openAll(tag);
      const shape = () =>
        [...tag.querySelectorAll('.hk-root, table, svg, button')].map(
          (part) => `${part.localName} ${part.clientWidth}x${part.clientHeight}`,
        );
      const before = shape();
      tag.parentNode.style.lineHeight = 'normal';
      tag.insertAdjacentHTML('beforebegin', BLUNT);
      expect(shape()).to.eql(before);
    });

    it('keeps results back until asked, inside a shadow root too', async () => {
      const shadow = (await mount('<nhl-schedule hidden></nhl-schedule><div></div>')).nextSibling.attachShadow({
        mode: 'open',
      });
      shadow.innerHTML = tagOf(name, `spoilers="hide" ${variants.at(-1)}`);
      const tag = await settled(shadow.firstChild);
      const RESULTS = '[data-score], [data-stat], [data-shot], .hk-winner';
      expect([tag.querySelector(RESULTS), getComputedStyle(tag).display]).to.eql([null, 'block']);
      expect(tag.innerHTML).not.to.match(/\/OT|\/SO/);
      tag.querySelector('.hk-reveal').click();
      await tag.updateComplete;
      expect(tag.querySelector(RESULTS)).not.to.equal(null);
    });

    it('touches no DOM when it draws the same data again, and only adds a note when that is stale', async () => {
      const tag = await mount(fullest);
      await openAll(tag);
      const answer = await sampleAnswer(pathOf(tag.read().question).slice('v1/'.length));
      const changes = [];
      const watch = { subtree: true, childList: true, attributes: true, characterData: true };
      new MutationObserver((records) => changes.push(...records)).observe(tag.querySelector('.hk-body'), watch);
      tag.requestUpdate();
      await flush();

      const relay = fakeRelay({
        ...answer,
        stale: { asOf: '2026-01-15T01:00:00Z', error: { code: 'upstream', message: 'Down.' } },
      });
      tag.refresh = 1;
      await new Promise((resolve) => tag.addEventListener('hockey-error', resolve));
      expect([relay.calls.length, changes.length, tag.getAttribute('state'), tag.hasAttribute('stale')]).to.eql([
        1,
        0,
        'ready',
        true,
      ]);
      expect(textOf(tag)).to.include('Updates are delayed');
    });
  });
}
