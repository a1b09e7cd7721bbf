// Every fault of the replay server, with a cold cache and a warm one, in each source. The clocks are the test's.
import assert from 'node:assert/strict';
import { get } from 'node:http';
import { pipeline } from 'node:stream';
import { after, before, describe, it } from 'node:test';
import { prerender } from '../../plugins/prerender/index.ts';
import { listen, relayListener } from '../../src/relay/node.ts';
import { launch } from '../support/browser.js';
import { FAULTS, timeoutFor } from '../support/faults.js';
import { FIVE_TAGS, pageWith, RECORDED_NOW } from '../support/five-tags.js';
import { UNHURRIED } from '../support/sample-relay.js';
import { replay } from '../support/shared.js';
import { openTab } from '../support/static-site.js';
import { until } from '../support/until.js';

const CALM = 'Hockey data is unavailable right now. Please check back shortly.';
const SCRIPT = '/hockey-elements.js';
/** Longer than anything on the page stays fresh. */
const EXPIRY_SECONDS = 3700;
const STEP_SECONDS = 10;
/** A pause of 60 s, and the longest wait between two tries. */
const RECOVERY_SECONDS = 90;

// A logo that fails to load would change a tag's text at a moment of its own.
const TAGS = FIVE_TAGS.replaceAll('></', ' logos="off"></');
const pages = { relay: pageWith(SCRIPT, TAGS), proxy: pageWith(SCRIPT, TAGS, 'proxy="/through"') };
let browser;
let upstream;

before(async () => {
  [browser, upstream] = await Promise.all([launch(), replay()]);
  pages.prerendered = (await prerender(pages.relay, { upstream: upstream.url, now: RECORDED_NOW })).html;
});
after(() => (upstream.close(), browser.close()));

/** As plain as a pass-through can be: even a broken connection is passed on. */
function passThrough(request, response) {
  const onward = get(upstream.url + request.url.slice('/through'.length), (answer) =>
    pipeline(answer, response.writeHead(answer.statusCode, answer.headers), () => {}),
  );
  onward.on('error', () => response.destroy());
  response.on('close', () => onward.destroy());
}

const look = (tab) =>
  tab.evaluate(() =>
    [...document.querySelectorAll('body > [state]')].map((tag) => ({
      state: tag.getAttribute('state') + (tag.hasAttribute('stale') ? ' stale' : ''),
      body: tag.querySelector('.hk-body')?.textContent.replace(/\s+/g, ' ').trim(),
      title: tag.querySelector('.hk-title')?.textContent,
      notice: tag.querySelector('.hk-stale')?.textContent,
    })),
  );

/** Opens a source's page on a site of its own, with a new relay behind it. */
async function visit(t, source) {
  let now = RECORDED_NOW;
  const limits = { ...UNHURRIED, timeoutSeconds: timeoutFor(upstream.control) };
  const relay = relayListener({ upstream: upstream.url, now: () => now, limits });
  const { tab, errors } = await openTab(t, browser, { viewport: { width: 900, height: 1500 } });
  const site = await listen((request, response) => {
    if (request.url === '/') response.writeHead(200, { 'content-type': 'text/html' }).end(pages[source]);
    else (request.url.startsWith('/through/') ? passThrough : relay)(request, response);
  });
  t.after(site.close);
  // The page counts its own requests, since the browser's events about them arrive late.
  await tab.addInitScript(() => {
    const { fetch } = window;
    window.asking = window.answered = 0;
    window.fetch = async (...request) => {
      window.asking++;
      try {
        const response = await fetch(...request);
        await response
          .clone()
          .arrayBuffer()
          .catch(() => {});
        return response;
      } finally {
        window.asking--;
        window.answered++;
      }
    };
  });
  await tab.clock.install({ time: now });
  await tab.goto(site.url);
  await tab.waitForFunction(() => window.asking + window.answered > 0);

  async function pass(seconds) {
    now += seconds * 1000;
    await tab.clock.fastForward(seconds * 1000);
  }

  /** Lets time pass until all five tags are in a state. It stands still while an answer is on its way. */
  async function reach(state) {
    const start = now;
    let last;
    const tags = await until(async () => {
      const activity = await tab.evaluate(() => [window.asking, window.answered]);
      const tags = await look(tab);
      if (activity[0] === 0 && tags.filter((tag) => tag.state === state).length === 5) return tags;
      const hanging = source === 'proxy' && upstream.control.fault === 'hang';
      if (String(activity) === last && (activity[0] === 0 || hanging)) await pass(STEP_SECONDS);
      last = String(activity);
    });
    return { tags, seconds: (now - start) / 1000 };
  }

  async function recovers() {
    upstream.control.fault = '';
    const { tags, seconds } = await reach('ready');
    assert.ok(seconds <= RECOVERY_SECONDS, `It took ${seconds} s.`);
    assert.match(tags[3].title + tags[3].body, /Sebastian Aho.*Rauma/s);
    assert.deepEqual(errors, []);
    assert.equal((await (await fetch(`${site.url}/healthz`)).json()).relay.internalErrors, 0);
    return tags;
  }
  return { pass, reach, recovers };
}

const bodies = (tags) => tags.map(({ body }) => body);

function assertMarked(stale, good) {
  assert.deepEqual(bodies(stale), bodies(good));
  for (const { notice } of stale) assert.match(notice, /Updates are delayed/);
}

for (const source of ['relay', 'prerendered', 'proxy']) {
  describe(`the ${source} page`, () => {
    for (const fault of Object.keys(FAULTS)) {
      it(`rides out ${fault} with a cold cache and then a warm one, with no reload`, async (t) => {
        upstream.control.fault = fault;
        const { pass, reach, recovers } = await visit(t, source);
        const cold = await reach(source === 'prerendered' ? 'ready stale' : 'error');
        const good = await recovers();
        if (source === 'prerendered') assertMarked(cold.tags, good);
        else assert.deepEqual(bodies(cold.tags), Array(5).fill(CALM));

        upstream.control.fault = fault;
        await pass(EXPIRY_SECONDS);
        assertMarked((await reach('ready stale')).tags, good);
        assert.deepEqual(await recovers(), good);
      });
    }
  });
}

it('a build reports each fault, and leaves both a new page and a filled one as they were', async (t) => {
  upstream.control.fault = '';
  const empty = pageWith(SCRIPT, '<player-card player="8478427">Sebastian Aho</player-card>');
  const { html: filled } = await prerender(empty, { upstream: upstream.url, now: RECORDED_NOW });
  assert.match(filled, /data-line="career"/);
  // All at once, since a build waits out the real time-out.
  const builds = Object.entries(FAULTS).flatMap(([fault, { code }]) =>
    [empty, filled].map(async (page) => {
      const failing = await replay({ entries: [] });
      t.after(failing.close);
      failing.control.fault = fault;
      const { html, tags } = await prerender(page, { upstream: failing.url, now: RECORDED_NOW });
      assert.deepEqual([html, tags[0].state, tags[0].error.code], [page, 'error', code], fault);
    }),
  );
  await Promise.all(builds);
});
