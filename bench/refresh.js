// What a refresh costs when nothing has changed, though the relay has asked the league again.
import { statesOn } from '../test/support/browser.js';
import { FIVE_TAGS, pageWith, RECORDED_NOW } from '../test/support/five-tags.js';
import { until } from '../test/support/until.js';
import { atLeast, atMost } from './rows.js';
import { files, FIVE, openBrowser, recordedLeague, relayOver, serve } from './stage.js';

const REFRESHES = 20;

export async function run(t) {
  const league = await recordedLeague(t);
  let now = RECORDED_NOW;
  const statuses = [];
  const listener = relayOver(league, { now: () => now });
  const relay = await serve(t, (request, response) => {
    if (request.url.startsWith('/v1/')) response.on('finish', () => statuses.push(response.statusCode));
    listener(request, response);
  });
  // With no logos, since one that fails to load would change the page at a moment of its own.
  const tags = FIVE_TAGS.replaceAll('></', ' refresh="1" logos="off"></');
  const site = await serve(t, files({ '/': pageWith(`${relay}/hockey-elements.js`, tags) }));
  const tab = await (await openBrowser(t)).newPage();
  await tab.goto(site);
  if (String(await statesOn(tab)) !== String(FIVE.map(() => 'ready'))) throw new Error('The page did not load.');
  await tab.evaluate(() => {
    window.mutations = 0;
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver((records) => (window.mutations += records.length)).observe(document, everything);
  });

  statuses.length = league.requests.length = 0;
  now += 2 * 3_600_000;
  await until(() => statuses.length >= REFRESHES && league.requests.length >= FIVE.length);
  const mutations = await tab.evaluate(() => window.mutations);
  const unchanged = statuses.filter((status) => status === 304).length;
  const all = statuses.length;
  return [
    atLeast(1, 'Unchanged refreshes answered with 304', 'All of them', unchanged / all, `${unchanged} of ${all}`),
    atMost(0, 'DOM mutations', 'Unchanged refreshes', mutations / all, `${mutations} in ${all}`),
  ];
}
