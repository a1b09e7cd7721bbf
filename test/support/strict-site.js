import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveSample } from '../../demo/sample/server.ts';
import { copyAssets, prerender } from '../../plugins/prerender/index.ts';
import { TAGS } from '../../scripts/build/tags.js';
import { listen, serveRelay } from '../../src/relay/node.ts';
import { scratch } from './cli.js';
import { everyTag, sampleTag } from './every-tag.js';
import { SAMPLE_NOW, sampleOptions } from './sample-relay.js';
import { hostFolder } from './static-site.js';

/** Each tag, and then the views that its default leaves out. */
const BODY = [
  ...everyTag(),
  sampleTag('nhl-scoreboard', 'layout="strip" details="off" theme="dark"'),
  sampleTag('nhl-standings', 'view="power" lang="fr"'),
  sampleTag('shot-map', 'view="heat" rink="half"'),
];
export const SOURCES = ['live', 'prerendered', 'proxy'];

/** The page's first script. It notes what goes wrong, and sets the clock to the sample's evening. */
const WATCH = `
  window.faults = [];
  addEventListener('securitypolicyviolation', (event) => faults.push(event.effectiveDirective + ' ' + event.blockedURI));
  addEventListener('error', (event) => faults.push(event.message));
  addEventListener('unhandledrejection', (event) => faults.push(String(event.reason)));
  const { now } = Date;
  const behind = now() - ${SAMPLE_NOW};
  Date.now = () => now() - behind;`;

const STYLE = `
  body { margin: 16px; font: 16px 'Liberation Sans', sans-serif }
  body > * { margin-bottom: 24px }
  @media (prefers-color-scheme: dark) { :root { color-scheme: dark } }`;

const pageOf = (script, attributes = '') =>
  `<!doctype html><html lang="en" ${attributes}><meta charset="utf-8"><title>Sample</title><link rel="stylesheet" href="/site.css">` +
  `<script src="/watch.js"></script><script type="module" src="${script}"></script>${BODY.join('\n')}`;

/** A site with a page of every tag for each source, under the policy of docs/tags.md and Trusted Types. */
export async function strictSite(t) {
  const [relay, league] = await Promise.all([serveRelay(sampleOptions()), serveSample({ now: () => SAMPLE_NOW })]);
  const passThrough = await listen(async (request, response) => {
    // A redirect names a league's real host, and so is turned back to the pass-through.
    const answer = await fetch(league.url + request.url, { redirect: 'manual' });
    const location = answer.headers.get('location')?.replace('https:/', '');
    response.writeHead(answer.status, { 'access-control-allow-origin': '*', ...(location && { location }) });
    response.end(await answer.text());
  });
  t.after(() => Promise.all([relay.close(), passThrough.close(), league.close()]));

  const folder = scratch(t);
  const own = '/hockey/hockey-elements.js';
  const options = { upstream: league.url, now: SAMPLE_NOW, stylesheet: '/hockey/hockey-elements.css' };
  const files = {
    'live.html': pageOf(`${relay.url}/hockey-elements.js`),
    'prerendered.html': (await prerender(pageOf(own), options)).html,
    'proxy.html': pageOf(own, `proxy="${passThrough.url}"`),
    'watch.js': `{${WATCH}}`,
    'site.css': STYLE,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  await copyAssets(join(folder, 'hockey'));

  const policy = [
    "default-src 'none'",
    `script-src 'self' ${relay.url}`,
    `connect-src 'self' ${relay.url} ${passThrough.url}`,
    "style-src 'self'",
    "img-src 'self'",
    "require-trusted-types-for 'script'",
    'trusted-types lit-html',
  ];
  return hostFolder(t, folder, { 'content-security-policy': policy.join('; ') });
}

/** Runs in the page: scrolls to each tag and waits for it, and then says how each looks. */
async function settle(names) {
  const looks = [];
  for (const tag of document.querySelectorAll(names.join())) {
    tag.scrollIntoView();
    await customElements.whenDefined(tag.localName);
    const busy = () =>
      tag.isUpdatePending || tag.querySelector('.hk-static') || !tag.matches('[state]:not([state=loading])');
    while (busy()) await new Promise((resolve) => setTimeout(resolve, 20));
    const root = tag.querySelector('.hk-root');
    looks.push({
      tag: tag.localName,
      state: tag.getAttribute('state'),
      styled: getComputedStyle(root).containerType === 'inline-size',
      height: tag.offsetHeight,
      // Browsers differ in the kind of space before `PM`.
      text: root.textContent.replace(/\s+/g, ' '),
    });
  }
  return looks;
}

/** Runs in the page: does what a reader can without asking for other data. It returns the tags that changed. */
async function useControls(names) {
  const changed = new Set();
  for (const tag of document.querySelectorAll(names.join())) {
    const before = tag.innerHTML;
    for (const details of tag.querySelectorAll('details:not([open])')) details.querySelector('summary').click();
    for (const select of tag.querySelectorAll('select')) {
      select.selectedIndex = select.length - 1;
      select.dispatchEvent(new Event('change', { bubbles: true }));
    }
    tag.querySelector('[data-shot]')?.dispatchEvent(new PointerEvent('pointermove', { bubbles: true }));
    [...tag.querySelectorAll('th button')].at(-1)?.click();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (tag.innerHTML !== before) changed.add(tag.localName);
  }
  return [...changed];
}

/** Runs in the page. A violation of our own shows that the policy is on, and that earlier ones have been reported. */
async function faultsSoFar() {
  const ours = `${location.origin}/forbidden`;
  document.body.append(Object.assign(document.createElement('audio'), { src: ours, preload: 'auto' }));
  while (!window.faults.includes(`media-src ${ours}`)) await new Promise((resolve) => setTimeout(resolve, 20));
  return window.faults.filter((fault) => !fault.endsWith(ours));
}

/** Opens a page in a Playwright or Puppeteer tab, and says how each tag looks. */
export async function looksAt(tab, url) {
  await tab.goto(url);
  return tab.evaluate(settle, TAGS);
}

/** Opens a page, uses it, and tells what came of it. */
export async function visit(tab, url) {
  const looks = await looksAt(tab, url);
  const changed = await tab.evaluate(useControls, TAGS);
  const faults = await tab.evaluate(faultsSoFar);
  const unwell = looks
    .filter(({ state, styled }) => state !== 'ready' || !styled)
    .map(({ tag, text }) => `${tag}: ${text.slice(0, 200)}`);
  return { tags: looks.length, unwell, changed: changed.sort(), faults };
}

/** What `visit` tells of a page on which all is well. */
export const ALL_WELL = {
  tags: BODY.length,
  unwell: [],
  changed: ['game-center', 'nhl-scoreboard', 'nhl-standings', 'player-card', 'player-stats', 'shot-map'],
  faults: [],
};
