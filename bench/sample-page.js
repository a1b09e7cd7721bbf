// A blank page with the script, over the invented league, for the benchmarks that put tags in it themselves.
import { samplePicks } from '../demo/sample/picks.ts';
import { addDays } from '../src/model/day.ts';
import { relayListener } from '../src/relay/node.ts';
import { pageWith } from '../test/support/five-tags.js';
import { SAMPLE_NOW, sampleOptions } from '../test/support/sample-relay.js';
import { files, openBrowser, serve, textAt } from './stage.js';

export const picks = samplePicks(SAMPLE_NOW);

/** Runs in the page: puts markup in it, and gives the milliseconds until every tag is ready and painted. */
function show(markup) {
  const holder = document.querySelector('main');
  holder.replaceChildren();
  // The page forgets a question a moment after its last tag has gone.
  return new Promise((resolve) => setTimeout(resolve, 20)).then(() => {
    const start = performance.now();
    holder.innerHTML = markup;
    let waiting = holder.children.length;
    return new Promise((resolve, reject) => {
      const painted = () => resolve(performance.now() - start);
      const loaded = () => --waiting === 0 && requestAnimationFrame(() => setTimeout(painted));
      for (const tag of holder.children) {
        tag.addEventListener('hockey-load', loaded, { once: true });
        tag.addEventListener('hockey-error', ({ detail }) => reject(new Error(detail.message)));
      }
      setTimeout(reject, 60_000, new Error('Some tags never loaded.'));
    });
  });
}

export async function samplePage(t) {
  const relay = await serve(t, relayListener(sampleOptions()));
  const answer = async (query) => JSON.parse(await textAt(`${relay}/v1/nhl/${query}`));
  const { data } = await answer('stats');
  const { games } = (await answer(`schedule?season=${picks.lastSeason}`)).data;

  /** Five tags of the five kinds for each of `sets`, with no two asking the same question. */
  const fiveTags = (sets) =>
    sets
      .map((n) => {
        const date = addDays(picks.today, -1 - n);
        return `<nhl-schedule date="${date}"></nhl-schedule><nhl-scoreboard date="${date}"></nhl-scoreboard>
        <nhl-standings date="${date}"></nhl-standings><player-card player="${data.rows[n].id}"></player-card>
        <shot-map game="${games[n].id}"></shot-map>`;
      })
      .join('');

  const script = `${relay}/hockey-elements.js`;
  const browser = await openBrowser(t);
  async function open(content = '<main></main>') {
    const tab = await browser.newPage({ viewport: { width: 900, height: 800 } });
    await tab.goto(await serve(t, files({ '/': pageWith(script, content) })));
    return Object.assign(tab, { show: (markup) => tab.evaluate(show, markup) });
  }
  return { answer, fiveTags, open };
}

export const range = (count, from = 0) => Array.from({ length: count }, (_, n) => from + n);

/** Side by side, no tag is far enough down to wait, and the window shows as much of them as on any long page. */
export const IN_A_ROW =
  '<style>main { display: flex; align-items: start } main > * { flex: none; width: 800px }</style><main></main>';
