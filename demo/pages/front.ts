import { html } from 'hono/html';
import { EXAMPLES, switchedAttributes, type TagName } from '../examples.js';
import { asHtml } from '../snippets.js';
import type { Subjects } from '../subjects.js';
import type { Visit } from '../visit.js';
import { layout } from './layout.js';
import { live, scriptAddress, scriptTag, snippet, type Markup } from './parts.js';

const NO_PLAYER = html`<p class="note">The league did not say who its players are. Reload the page to ask again.</p>`;

function story(visit: Visit, subjects: Subjects, tag: TagName): Markup {
  const { title, about, attributes } = EXAMPLES[tag];
  const usage = { tag, attributes: { ...switchedAttributes(visit.choices), ...attributes(subjects) } };
  return html`<article class="story" id="${tag}">
    <header>
      <h2>${title}</h2>
      <p>${about}</p>
      <a href="${visit.linkTo(`/gallery/${tag}`)}">Every state<span class="unseen"> of ${tag}</span></a>
    </header>
    ${tag === 'player-card' && subjects.player === null ? NO_PLAYER : live(usage)} ${snippet(asHtml(usage), tag)}
  </article>`;
}

export function frontPage(visit: Visit, subjects: Subjects): Markup {
  const stories = (...tags: TagName[]): Markup[] => tags.map((tag) => story(visit, subjects, tag));
  const strip = { tag: 'nhl-scoreboard', attributes: { ...switchedAttributes(visit.choices), layout: 'strip' } };
  // The PWHL's standings are one short table, which has room beside it for only one story.
  const [beside, below]: [TagName[], TagName[]] =
    visit.choices.league === 'pwhl' ? [['player-stats'], ['nhl-schedule']] : [['nhl-schedule', 'player-stats'], []];
  const body = html`<div class="ticker">${live(strip)}</div>
    <div class="lede">
      <h1>Live hockey on any page, from one script tag</h1>
      <div>
        <p class="dek">Eight tags and six leagues, in your page’s own type. These two lines put up the scores above.</p>
        ${snippet(`${scriptTag(scriptAddress(visit))}\n${asHtml(strip)}`, 'the first example')}
      </div>
    </div>
    <div class="band">
      <div>${stories('shot-map')}</div>
      <div>${stories('player-card')}</div>
    </div>
    ${stories('nhl-scoreboard')}
    <div class="band">
      <div>${stories('nhl-standings')}</div>
      <div>${stories(...beside)}</div>
    </div>
    ${stories(...below, 'playoff-bracket', 'game-center')}`;
  return layout(visit, { title: 'Live hockey on any page', body });
}
