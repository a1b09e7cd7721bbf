import { textOf } from '../../components/base/attributes.js';
import { contextOf } from '../../components/base/context.js';
import { frame } from '../../components/base/frame.js';
import { SEED_VERSION, type Seed } from '../../components/base/seed.js';
import { FRESH } from '../../src/model/freshness.js';
import { pathOf, questionOf, type Question } from '../../src/store/question.js';
import { asciiHtml, asciiJson } from './ascii.js';
import { markupOf } from './markup.js';
import type { Attributes } from './start-tag.js';
import type { Supply } from './supply.js';
import type { AnyTag } from './tags.js';

export interface Drawing {
  state: 'ready' | 'empty';
  markup: string;
}

function seedMarkup(question: Question, data: unknown): string {
  // A page asks anew as soon as it opens. The answer's own pace and warnings would only make two builds differ.
  const seed: Seed = { version: SEED_VERSION, path: pathOf(question), answer: { data, refresh: FRESH.slow } };
  return data ? `<script type="application/json" class="hk-data">${asciiJson(seed)}</script>` : '';
}

/** What `HockeyElement` would put in the tag, and the data with which it can do so again. */
export async function draw(tag: AnyTag, inherited: Attributes, supply: Supply): Promise<Drawing> {
  // A view that loads late may bring the readers of its own attributes.
  const presenter = await tag.presenter();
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
  const state = presenter.isEmpty(data, { ...(options as object), ...c }) ? 'empty' : 'ready';
  const toggleSpoilers = hidesSpoilers ? () => {} : undefined;
  const view = markupOf(frame({ state, content: { data, presenter, options }, toggleSpoilers }, c));

  const hidden = c.t('Showing the results needs JavaScript.', 'L’affichage des résultats nécessite JavaScript.');
  const note = hidesSpoilers && state === 'ready' ? `<noscript><p class="hk-foot">${hidden}</p></noscript>` : '';
  const looks = (theme ? ` data-theme="${theme}"` : '') + (c.dark ? ' data-dark' : '');
  const root = `<div class="hk-root hk-static" lang="${c.locale}"${looks}>${view}${note}</div>`;
  const extras = (presenter.alsoAsks?.(data, options) ?? []).map(async (params) => {
    const other = questionOf(question.league, question.query, { ...question.params, ...params });
    return seedMarkup(other, await supply.extraFor(other));
  });
  return { state, markup: [asciiHtml(root), seedMarkup(question, data), ...(await Promise.all(extras))].join('') };
}
