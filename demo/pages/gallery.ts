import { html } from 'hono/html';
import { EXAMPLES, switchedAttributes, type TagName } from '../examples.js';
import type { Picks } from '../sample/picks.js';
import { asHtml } from '../snippets.js';
import { specimensOf, type Specimen } from '../specimens.js';
import type { Visit } from '../visit.js';
import { layout } from './layout.js';
import { link, live, snippet, type Markup } from './parts.js';

function specimen(
  visit: Visit,
  tag: TagName,
  { title, attributes, state = 'ready', width = 'half' }: Specimen,
): Markup {
  const usage = { tag, attributes: { ...switchedAttributes(visit.choices), ...attributes } };
  return html`<article class="specimen ${width}" data-shows="${state}">
    <h3>${title}</h3>
    ${live(usage)} ${snippet(asHtml(usage), title)}
  </article>`;
}

export function galleryPage(visit: Visit, tag: TagName, picks: Picks): Markup {
  const groups = Object.entries(specimensOf(tag, picks, visit.choices.league));
  const body = html`<nav class="tabs" aria-label="Tags">
      ${Object.entries(EXAMPLES).map(([name, { title }]) => link(visit.linkTo(`/gallery/${name}`), title, name === tag))}
    </nav>
    <div class="opener">
      <h1>${EXAMPLES[tag].title}, in every state</h1>
      <p class="dek">All that <code>&lt;${tag}&gt;</code> can show, good nights and bad. The gallery always uses the sample.</p>
    </div>
    ${groups.map(
      ([title, specimens]) =>
        html`<section class="story">
          <header><h2>${title}</h2></header>
          <div class="specimens">${specimens.map((each) => specimen(visit, tag, each))}</div>
        </section>`,
    )}`;
  return layout(visit, { title: `Gallery: ${tag}`, body, script: 'held.js', data: 'sample' });
}
