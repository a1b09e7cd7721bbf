// From navigation until all five tags are painted, on a throttled network with an empty browser cache.
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { prerender } from '../plugins/prerender/index.ts';
import { FIVE_TAGS, pageWith, RECORDED_NOW } from '../test/support/five-tags.js';
import { atMost, figure, median, takeTurns } from './rows.js';
import { files, FIVE, openBrowser, recordedLeague, relayOver, serve, textAt } from './stage.js';

const UPSTREAM_MS = 150;
const ROUNDS = 7;
const WINDOW_MS = 1200;
/** Lighthouse's profile for a phone, and a good signal at the same distance. */
const NETWORKS = { 'slow 4G': { latency: 150, megabits: 1.6 }, 'fast 4G': { latency: 150, megabits: 9 } };

/** Runs in the page before all else. The same selectors find both sides' content. */
function observe() {
  const content = ['nhl-schedule [data-game]', 'nhl-scoreboard [data-game]', 'nhl-standings tr[data-team]'];
  content.push('player-card [data-stat]', 'shot-map [data-shot]', 'body > p');
  window.shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shift += value))).observe({
    type: 'layout-shift',
  });
  window.painted = new Promise((resolve) => {
    const check = () => {
      if (!content.every((selector) => document.querySelector(selector))) return requestAnimationFrame(check);
      // The frame is drawn between this callback and the next task.
      void scheduler.postTask(() => resolve(performance.now()), { priority: 'user-blocking' });
    };
    requestAnimationFrame(check);
  });
}

async function load(browser, url, { latency, megabits }, settle) {
  const tab = await browser.newPage({ viewport: { width: 412, height: 823 }, timezoneId: 'America/New_York' });
  // A blank page first, so that neither side's time includes the start of a browser process.
  await tab.goto(new URL('/blank', url).href);
  // Chromium builds each new window's own toolbar in the background, with more script than either side has.
  await sleep(WINDOW_MS);
  await tab.addInitScript(observe);
  const session = await tab.context().newCDPSession(tab);
  const bytes = (megabits * 1e6) / 8;
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency,
    downloadThroughput: bytes,
    uploadThroughput: bytes / 2,
  });
  await tab.goto(url, { waitUntil: 'commit' });
  const milliseconds = await tab.evaluate(() =>
    Promise.race([window.painted, new Promise((_, reject) => setTimeout(reject, 30_000, 'No content appeared.'))]),
  );
  // Layout shift counts until the script has taken over and the relay has answered.
  if (settle) await tab.waitForLoadState('networkidle');
  const shift = await tab.evaluate(() => window.shift);
  await tab.close();
  return { milliseconds, shift };
}

/** The baseline's script, and a pass-through that costs nothing beyond the league's delay and gzips as the league does. */
async function plainHost(t, league) {
  const entryPoints = [fileURLToPath(new URL('plain-elements.js', import.meta.url))];
  const texts = { '/plain.js': buildSync({ entryPoints, minify: true, write: false }).outputFiles[0].text };
  for (const { feed } of FIVE) texts[feed] = await textAt(league.url + feed);
  const send = files(texts);
  return serve(t, async (request, response) => {
    if (request.url !== '/plain.js') await sleep(UPSTREAM_MS);
    send(request, response);
  });
}

export async function run(t) {
  const league = await recordedLeague(t);
  const plain = await plainHost(t, league);
  const lasting = relayOver(league);
  const warm = await serve(t, lasting);
  let fresh;
  const cold = await serve(t, (request, response) =>
    (request.url.startsWith('/v1/') ? fresh : lasting)(request, response),
  );
  const live = pageWith(`${warm}/hockey-elements.js`, FIVE_TAGS);
  const pages = {
    '/blank': '<link rel="icon" href="data:,">',
    '/plain': pageWith(`${plain}/plain.js`, FIVE_TAGS),
    '/warm': live,
    '/cold': pageWith(`${cold}/hockey-elements.js`, FIVE_TAGS),
    '/prerendered': (await prerender(live, { upstream: league.url, now: RECORDED_NOW })).html,
  };
  const site = await serve(t, files(pages));
  league.control.delay = UPSTREAM_MS;
  const browser = await openBrowser(t);

  const rows = [];
  for (const [name, network] of Object.entries(NETWORKS)) {
    const results = await takeTurns(ROUNDS, {
      plain: () => load(browser, `${site}/plain`, network),
      warm: () => load(browser, `${site}/warm`, network),
      cold: () => ((fresh = relayOver(league)), load(browser, `${site}/cold`, network)),
      prerendered: () => load(browser, `${site}/prerendered`, network, true),
    });
    const time = (side) => median(results[side].map(({ milliseconds }) => milliseconds));
    const row = (side, what, target) => {
      const detail = `${figure(time(side))} and ${figure(time('plain'))} ms`;
      const against = 'Plain elements over a pass-through';
      return atMost(target, `Time to content on ${name}, ${what}`, against, time(side) / time('plain'), detail);
    };
    const shift = Math.max(...results.prerendered.map((result) => result.shift));
    rows.push(
      row('warm', 'live', 1),
      row('cold', "live, for the relay's very first reader", 1),
      row('prerendered', 'prerendered', 0.5),
      atMost(0.02, `Layout shift on ${name}, prerendered`, 'The window', shift, 'the worst load'),
    );
  }
  return rows;
}
