import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { textOf } from '../../components/base/attributes.js';
import { contextOf } from '../../components/base/context.js';
import { frame } from '../../components/base/frame.js';
import { SEED_VERSION, type Seed } from '../../components/base/seed.js';
import { FRESH } from '../../src/model/freshness.js';
import { pathOf, type Question } from '../../src/store/question.js';
import { asciiHtml, asciiJson } from './ascii.js';
import type { Attributes } from './start-tag.js';
import type { AnyTag } from './tags.js';

export interface Drawing {
  state: 'ready' | 'empty';
  markup: string;
}

export interface Supply {
  dataFor(question: Question): Promise<unknown>;
  timeZoneOf(question: Question): string;
}

/** The element draws afresh when it upgrades, so nothing is hydrated. Text from a feed has no `<` left in it. */
const LIT_MARKERS = /<!--\/?lit-[^>]*-->|<\?>/g;

/** What `HockeyElement` would put in the tag, and the data with which it can do so again. */
export async function draw(tag: AnyTag, inherited: Attributes, supply: Supply): Promise<Drawing> {
  const { question, options, logos, hidesSpoilers } = tag.read();
  const theme = ['light', 'dark'].find((name) => name === textOf(inherited.theme).toLowerCase());
  const c = contextOf({
    lang: inherited.lang,
    timeZone: textOf(inherited['time-zone']) || supply.timeZoneOf(question),
    dark: theme === 'dark',
    masked: hidesSpoilers,
    logos,
  });
  const data = await supply.dataFor(question);
  const presenter = await tag.presenter();
  const state = presenter.isEmpty(data, { ...(options as object), ...c }) ? 'empty' : 'ready';
  const toggleSpoilers = hidesSpoilers ? () => {} : undefined;
  const view = collectResultSync(render(frame({ state, content: { data, presenter, options }, toggleSpoilers }, c)));

  const looks = (theme ? ` data-theme="${theme}"` : '') + (c.dark ? ' data-dark' : '');
  const root = `<div class="hk-root hk-static" lang="${c.locale}"${looks}>${view.replace(LIT_MARKERS, '')}</div>`;
  // A page asks anew as soon as it opens. The answer's own pace and warnings would only make two builds differ.
  const seed: Seed = { version: SEED_VERSION, path: pathOf(question), answer: { data, refresh: FRESH.slow } };
  return {
    state,
    markup: `${asciiHtml(root)}<script type="application/json" class="hk-data">${asciiJson(seed)}</script>`,
  };
}
