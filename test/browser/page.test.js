// How a tag fits into someone's page, shown on the schedule; every tag gets it from the same base.
import { expect, fixture } from '@open-wc/testing';
import { fakeRelay, flush, mount, sampleAnswer, settled, textOf } from './support.js';

const ANSWER = await sampleAnswer('nhl/schedule');
const FALLBACK = '<nhl-schedule><a href="#elsewhere">Tonight’s games</a></nhl-schedule>';

describe('a tag in a page', () => {
  it('keeps its fallback until data is ready', async () => {
    let release;
    fakeRelay(() => new Promise((resolve) => (release = () => resolve(ANSWER))));
    const tag = await fixture(FALLBACK.replace('>', ' limit="31">'));
    await flush();
    expect([tag.getAttribute('state'), textOf(tag)]).to.eql(['loading', 'Tonight’s games']);
    release();
    await settled(tag);
    expect([tag.children.length, tag.querySelector('a[href="#elsewhere"]')]).to.eql([1, null]);
  });

  it('with no relay, keeps its fallback and says in the console what to set up', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    document.body.removeAttribute('endpoint');
    try {
      const tag = await mount(FALLBACK);
      expect([tag.getAttribute('state'), textOf(tag)]).to.eql(['error', 'Tonight’s games']);
    } finally {
      console.warn = warn;
      document.body.setAttribute('endpoint', '/sample');
    }
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/^<nhl-schedule>: No relay answers at .*hockey-elements serve.*endpoint.*proxy/);
  });

  it('names a wrong attribute, its value and what would work, and recovers when it is mended', async () => {
    for (const [name, value, advice] of [
      ['team', 'New York', 'could be several teams'],
      ['date', '2025-02-30', 'Write it like 2025-03-14'],
      ['league', '../x', 'Use nhl, ahl'],
      ['refresh', 'often', 'whole number'],
      ['spoilers', 'maybe', 'show, hide'],
      ['time-zone', 'Mars/Base', 'America/Toronto'],
    ]) {
      const tag = await mount(`<nhl-schedule ${name}="${value}"></nhl-schedule>`);
      expect(tag.getAttribute('state')).to.equal('error');
      expect(textOf(tag)).to.include(`${name}="`).and.include(value.replaceAll('.', '')).and.include(advice);
      tag.removeAttribute(name);
      expect((await settled(tag)).getAttribute('state')).to.equal('ready');
      tag.remove();
    }
  });

  it('inherits language, zone, theme and endpoint through a shadow root, and follows their changes', async () => {
    const relay = fakeRelay(ANSWER);
    const outer = await fixture(
      '<section lang="fr-CA" time-zone="Asia/Tokyo" theme="dark" endpoint="/one/"><div></div></section>',
    );
    const shadow = outer.firstChild.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<nhl-schedule></nhl-schedule>';
    const tag = await settled(shadow.firstChild);
    expect(textOf(tag)).to.include('Reporté').and.include('Japon');
    expect(getComputedStyle(tag.firstChild).backgroundColor).to.equal('rgb(21, 24, 29)');
    expect(getComputedStyle(tag).display).to.equal('block');

    for (const [name, value] of Object.entries({ lang: 'de', theme: 'auto', endpoint: '/two' }))
      outer.setAttribute(name, value);
    await flush();
    expect(textOf(tag)).to.include('Postponed');
    expect([tag.firstChild.lang, getComputedStyle(tag.firstChild).backgroundColor]).to.eql(['en', 'rgba(0, 0, 0, 0)']);
    expect(relay.calls.map(({ url }) => url.pathname)).to.eql(['/one/v1/nhl/schedule', '/two/v1/nhl/schedule']);
  });

  it('sends hockey-load out of a shadow root, once the data is on show', async () => {
    const host = await fixture('<div></div>');
    const shadow = host.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<nhl-schedule></nhl-schedule>';
    const seen = await new Promise((resolve) => {
      host.addEventListener('hockey-load', ({ detail }) =>
        resolve([detail.data.games.length, shadow.querySelectorAll('[data-game]').length]),
      );
    });
    expect(seen).to.eql(Array(2).fill(ANSWER.data.games.length));
  });

  it("picks the logo for the page's own colours, shows a badge where it fails, and loads none when told", async () => {
    const answer = structuredClone(ANSWER);
    Object.assign(answer.data.games[0].away.team, {
      logo: 'https://logos.invalid/light.svg',
      logoDark: 'https://logos.invalid/dark.svg',
    });
    fakeRelay(answer);
    const tag = await mount('<div style="color: #eee"><nhl-schedule limit="32"></nhl-schedule></div>');
    const picture = tag.querySelector('img');
    expect(picture.src).to.equal('https://logos.invalid/dark.svg');
    await new Promise((resolve) => picture.addEventListener('error', resolve));
    await tag.updateComplete;
    expect([tag.querySelector('img'), textOf(tag.querySelector('.hk-badge'))]).to.eql([
      null,
      answer.data.games[0].away.team.abbrev,
    ]);
    expect((await mount('<nhl-schedule limit="32" logos="off"></nhl-schedule>')).querySelector('img')).to.equal(null);
  });

  it('is restyled by one ordinary rule', async () => {
    const tag = await mount(
      `<style>.hk-name { font-weight: 100 } nhl-schedule li { padding: 9px; --hk-team: red } nhl-schedule { --hk-live: blue }</style><nhl-schedule></nhl-schedule>`,
    );
    const style = (selector) => getComputedStyle(tag.querySelector(selector));
    expect([
      style('.hk-winner .hk-name').fontWeight,
      style('li').padding,
      style('[data-status="live"] .hk-status').color,
    ]).to.eql(['100', '9px', 'rgb(0, 0, 255)']);
    expect(style('circle').stroke).to.equal('color(srgb 1 0 0)');
  });

  it('waits far below the fold until the reader comes near', async () => {
    const relay = fakeRelay(ANSWER);
    const holder = await fixture('<div style="padding-top: 9000px"><nhl-schedule limit="33"></nhl-schedule></div>');
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    expect(relay.calls).to.have.length(0);
    holder.firstChild.scrollIntoView();
    expect((await settled(holder.firstChild)).getAttribute('state')).to.equal('ready');
  });

  it('survives a second load of its script, and being cloned', async () => {
    await import('../../components/nhl-schedule/index.ts?again');
    const tag = await mount('<nhl-schedule></nhl-schedule>');
    const copy = tag.parentNode.appendChild(tag.cloneNode(true));
    await flush();
    expect(copy.querySelectorAll('[data-game]')).to.have.length(ANSWER.data.games.length);
  });
});
