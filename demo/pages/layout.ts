import { html } from 'hono/html';
import { SWITCH_NAMES, SWITCHES, type Choices, type Switch, type Visit } from '../visit.js';
import { link, type Markup } from './parts.js';

export interface Page {
  title: string;
  body: Markup;
  /** The demo's own, run before the tags'. */
  script?: string;
  /** Set by a page that does not follow the switch. */
  data?: Choices['data'];
}

const SECTIONS = { '/': 'Front page', '/gallery': 'Gallery', '/builder': 'Builder' };

const EDITIONS = {
  sample: html`<strong>Sample edition.</strong> Every club, player and score is invented.`,
  live: html`<strong>Live edition.</strong> From the leagues’ own feeds, under their terms.`,
};

const switchOf = (visit: Visit, name: Switch): Markup =>
  html`<div class="switch" role="group" aria-labelledby="switch-${name}">
    <span id="switch-${name}">${name}</span>
    ${Object.entries(SWITCHES[name]).map(([value, label]) =>
      link(visit.switched(name, value), label, visit.choices[name] === value),
    )}
  </div>`;

export function layout(visit: Visit, { title, body, script, data: fixed }: Page): Markup {
  const data = fixed ?? visit.choices.data;
  const section = `/${visit.url.pathname.split('/')[1]}`;
  const switches = SWITCH_NAMES.filter((name) => !(fixed && name === 'data'));
  return html`<!doctype html>
    <html lang="en" data-scheme="${visit.choices.theme}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Hockey Elements</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/site.css" />
        <link rel="stylesheet" href="/pages.css" />
        ${data === 'sample' && html`<link rel="stylesheet" href="/clubs.css" />`}
        <script type="module" src="/site.js"></script>
        ${script && html`<script type="module" src="/${script}"></script>`}
        <script type="module" src="/${data}/hockey-elements.js"></script>
      </head>
      <body>
        <header class="masthead">
          <p class="edition" data-edition="${data}">${EDITIONS[data]}</p>
          <p class="nameplate"><a href="${visit.linkTo('/')}">Hockey Elements</a></p>
          <nav class="sections" aria-label="Pages">
            ${Object.entries(SECTIONS).map(([path, label]) => link(visit.linkTo(path), label, path === section))}
          </nav>
          <nav class="switches" aria-label="Switches">${switches.map((name) => switchOf(visit, name))}</nav>
        </header>
        <main>${body}</main>
        <footer>
          <p>Hockey Elements is free software under the MIT licence, and has no tie to any league.</p>
        </footer>
        <p class="unseen" role="status" id="announcer"></p>
      </body>
    </html>`;
}

export const missingPage = (visit: Visit): Markup =>
  layout(visit, {
    title: 'Not found',
    body: html`<div class="opener">
      <h1>Wide of the net</h1>
      <p class="dek">The demo has no page at <code>${visit.url.pathname}</code>.</p>
    </div>`,
  });
