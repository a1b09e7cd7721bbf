// Ten times the tags, rows and shots, and what a long page leaves for later.
import { until } from '../test/support/until.js';
import { atMost, figure, median, takeTurns } from './rows.js';
import { picks, range, samplePage, IN_A_ROW } from './sample-page.js';
import { files, serve } from './stage.js';

const ROUNDS = 9;
const FAR_WINDOWS = 5;

/** The answer with one of its lists made up to a length. */
const withItems = (answer, list, count, vary) => {
  const items = answer.data[list];
  const made = range(count).map((n) => vary(items[n % items.length], n));
  return JSON.stringify({ ...answer, data: { ...answer.data, [list]: made } });
};

async function tenfold(tab, what, markupOf, counted, whole) {
  const side = (count) => async () => {
    const milliseconds = await tab.show(markupOf(count));
    const drawn = await tab.evaluate((selector) => document.querySelectorAll(selector).length, counted);
    if (drawn !== count) throw new Error(`${what}: ${drawn} were drawn, not ${count}.`);
    return milliseconds;
  };
  const results = await takeTurns(ROUNDS, { all: side(whole), tenth: side(whole / 10) });
  const [all, tenth] = [median(results.all), median(results.tenth)];
  return atMost(12, what, 'A tenth', all / tenth, `${figure(all)} and ${figure(tenth)} ms`);
}

/** A blog's front page: 50 tags, each under a post as tall as the window. The reader scrolls only after the count. */
async function farTags({ open, fiveTags }) {
  const post = '<p style="height: 100vh">A post.</p>';
  const tab = await open(fiveTags(range(10)).replaceAll(/<(?!\/)/g, `${post}<`));
  await tab.waitForLoadState('networkidle');
  const loaded = () => tab.locator('[state]').evaluateAll((tags) => tags.map((tag) => tag.matches('[state=ready]')));
  const far = (await loaded()).slice(FAR_WINDOWS);
  await until(async () => {
    await tab.evaluate(() => document.querySelector('[state=loading]')?.scrollIntoView());
    return (await loaded()).every(Boolean);
  }, 120);
  const eager = far.filter(Boolean).length;
  const what = 'Far tags that load before the reader scrolls';
  return atMost(0, what, `Tags below ${FAR_WINDOWS} windows of text`, eager / far.length, `${eager} of ${far.length}`);
}

export async function run(t) {
  const page = await samplePage(t);
  const [stats, shots] = await Promise.all(['stats', `shots?game=${picks.finishedGame}`].map(page.answer));
  const answers = {};
  for (const count of [150, 1500])
    answers[`/${count}/v1/nhl/stats`] = withItems(stats, 'rows', count, (row, id) => ({ ...row, id }));
  for (const count of [500, 5000]) {
    const moved = (shot, n) => ({ ...shot, x: shot.x - (n % 7), y: shot.y + (n % 11) - 5 });
    answers[`/${count}/v1/nhl/shots`] = withItems(shots, 'shots', count, moved);
  }
  const host = await serve(t, files(answers));
  const table = (count) => `<player-stats endpoint="${host}/${count}"></player-stats>`;
  const heat = (count) => `<shot-map view="heat" game="1" endpoint="${host}/${count}"></shot-map>`;
  // No logo can load here, and their failures would be timed only on the side that lasts long enough to see them.
  const tags = (count) => page.fiveTags(range(count / 5)).replaceAll('></', ' logos="off"></');

  const tab = await page.open(IN_A_ROW);
  return [
    await tenfold(tab, '50 tags on a page', tags, '[state]', 50),
    await tenfold(tab, 'A table of 1,500 rows', table, 'tr[data-player]', 1500),
    await tenfold(tab, 'A heat map of 5,000 shots', heat, '.hk-shot-list tr:has(td)', 5000),
    await farTags(page),
  ];
}
