// Every test page inherits `endpoint="/sample"`: a real relay over the invented league, whose clock stands still.
import { expect, fixture } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import '../../components/index.ts';

const realFetch = fetch.bind(window);
const realTimeout = setTimeout.bind(window);

/** Ids and names in the invented leagues, by league: see demo/sample/picks.ts. */
export const PICKS = await (await realFetch('/picks')).json();

/** The relay's answer at a path such as `nhl/scores?details=true`, to change and serve through `fakeRelay`. */
export const sampleAnswer = async (path) => (await realFetch(`/sample/v1/${path}`)).json();

/** Lets promises and renders run. It uses no timer, so it works under a fake clock. */
export async function flush(turns = 4) {
  for (let turn = 0; turn < turns; turn++) {
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(null);
    });
  }
}

/** Resolves once a tag has left `loading`. */
export async function settled(tag) {
  await tag.updateComplete;
  const done = () => !['loading', null].includes(tag.getAttribute('state'));
  if (!done()) {
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => done() && resolve(observer.disconnect()));
      observer.observe(tag, { attributes: true });
    });
  }
  return tag;
}

/** Puts markup on the page until the test ends, and gives its first tag once all have settled. */
export async function mount(markup) {
  const holder = await fixture(document.createElement('div'));
  holder.innerHTML = markup;
  // Below an earlier, tall tag, these would wait for the reader.
  holder.scrollIntoView();
  const tags = [...holder.querySelectorAll('*')].filter((element) => element.presenter);
  return (await Promise.all(tags.map(settled)))[0];
}

/**
 * Answers the tags' requests in place of a relay, until the test ends. `reply` is an answer, or a function from the
 * request's URL to an answer, a `Response` or a promise of one. Both it and `calls` may be changed as a test goes.
 */
export function fakeRelay(reply) {
  const relay = { reply, calls: [] };
  window.fetch = async (address, init) => {
    const url = new URL(address, location.href);
    relay.calls.push({ url, ...init });
    const answer = await (typeof relay.reply === 'function' ? relay.reply(url) : relay.reply);
    const text = answer instanceof Response ? await answer.text() : JSON.stringify(answer);
    const { status = 200, headers = new Headers() } = answer instanceof Response ? answer : {};
    return { status, headers, json: async () => JSON.parse(text) };
  };
  return relay;
}

// A page keeps an answer for a moment after its last tag has gone, and would hand it to the next test.
beforeEach(() => new Promise((resolve) => realTimeout(resolve)));

afterEach(() => {
  window.fetch = realFetch;
});

/** An element's text as a reader would copy it, on one line. */
export const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
export const textsOf = (root, selector) => [...root.querySelectorAll(selector)].map(textOf);

/** Fails on any axe violation, contrast included. */
export async function expectAccessible(element) {
  const { violations } = await window.axe.run(element, { rules: { 'target-size': { enabled: true } } });
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  expect(found, found.join('\n')).to.eql([]);
}
