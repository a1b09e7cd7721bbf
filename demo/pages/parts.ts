import { html, raw } from 'hono/html';
import { asHtml, type Usage } from '../snippets.js';
import type { Visit } from '../visit.js';

export type Markup = ReturnType<typeof html>;

/** The tag itself, from the very text that its snippet shows. */
export const live = (usage: Usage): Markup => raw(asHtml(usage));

const valuesInBold = (word: string): unknown[] =>
  word.split(/("[^"]*"?)/).map((part, index) => (index % 2 ? html`<b>${part}</b>` : part));

/** Each word is a box of its own, so that no line ends at a name's hyphen. */
const highlighted = (code: string): unknown[] =>
  (code.match(/\s+|\S(?:"[^"]*"|[^\s<])*/g) ?? []).map((word) =>
    word.trim() ? html`<span>${valuesInBold(word)}</span>` : word,
  );

/** `what` tells screen readers one Copy button from another. */
export const snippet = (code: string, what: string): Markup =>
  html`<div class="snippet">
    <code>${highlighted(code)}</code>
    <button type="button" data-copy>Copy<span class="unseen"> ${what}</span></button>
  </div>`;

/** Text in which backticks mark code. */
export const prose = (text: string): unknown[] =>
  text.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));

export const link = (href: string, label: string, current: boolean): Markup =>
  html`<a href="${href}" aria-current="${String(current)}">${label}</a>`;

/** The demo's relays serve pages of any origin, so a snippet with this address works as it is. */
export const scriptAddress = ({ url, choices }: Visit): string => `${url.origin}/${choices.data}/hockey-elements.js`;

export const scriptTag = (src: string): string => `<script type="module" src="${src}"></script>`;
