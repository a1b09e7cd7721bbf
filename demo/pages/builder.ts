import { html } from 'hono/html';
import type { Team } from '../../src/model/team.js';
import { EXAMPLES, isTagName, switchedAttributes } from '../examples.js';
import type { Field, TagFields } from '../manifest.js';
import { asHtml, asHugo, asWordPress, type Attributes, type Usage } from '../snippets.js';
import type { Subjects } from '../subjects.js';
import { SWITCHES, type Visit } from '../visit.js';
import { layout } from './layout.js';
import { live, prose, scriptAddress, scriptTag, snippet, type Markup } from './parts.js';

export interface Materials {
  tags: TagFields[];
  subjects: Subjects;
  /** Empty when the league did not list them. */
  teams: Team[];
}

/** The first two follow the switches. The others would send the page to any address that a link to it named. */
const WITHOUT_FIELD = ['league', 'lang', 'endpoint', 'proxy'];
const PROMINENT = ['theme'];

/** Keeps a tag's `theme` apart from the page's in the address. */
const nameOf = (field: Field): string => `tag.${field.name}`;

const select = (name: string, options: [string, string][], chosen: unknown, more: Markup | '' = ''): Markup =>
  html`<select id="${name}" name="${name}" ${more}>
    ${options.map(([value, label]) => html`<option value="${value}" ${value === chosen && 'selected'}>${label}</option>`)}
  </select>`;

function control(field: Field, value: Attributes[string], teams: Team[]): Markup {
  const name = nameOf(field);
  const described = html`aria-describedby="about.${name}"`;
  if (field.flag) return html`<input type="checkbox" id="${name}" name="${name}" ${described} ${value && 'checked'} />`;
  const options: [string, string][] =
    field.name === 'team' ? teams.map((team) => [team.abbrev, team.name]) : field.values.map((each) => [each, each]);
  const listed = options.length > 0 && (!value || options.some(([each]) => each === value));
  if (listed) return select(name, [['', field.name === 'team' ? 'None' : 'Default'], ...options], value, described);
  return html`<input id="${name}" name="${name}" value="${value}" ${described} autocomplete="off" spellcheck="false" />`;
}

const row = (field: Field, { attributes }: Usage, teams: Team[]): Markup =>
  html`<div class="field">
    <label for="${nameOf(field)}">${field.name}</label>
    ${control(field, attributes[field.name], teams)}
    <p id="about.${nameOf(field)}">${prose(field.description)}</p>
  </div>`;

/** A team or a game means nothing in another league, so a tag's own fields start over when the subject changes. */
function usageOf(visit: Visit, tag: string, fields: Field[], edited: boolean, subjects: Subjects): Usage {
  const start: Attributes = isTagName(tag) ? EXAMPLES[tag].attributes(subjects) : {};
  const entries = fields.map((field) => {
    const typed = visit.url.searchParams.get(nameOf(field))?.trim();
    return [field.name, edited || field.shared ? typed && (field.flag || typed) : start[field.name]];
  });
  return { tag, attributes: { ...switchedAttributes(visit.choices), ...Object.fromEntries(entries) } };
}

function result(visit: Visit, usage: Usage): Markup {
  const src = scriptAddress(visit);
  const hugoScript = asHugo({ tag: 'hockey-elements', attributes: { src } });
  return html`<div id="result">
    <section class="story">
      <header><h2>Preview</h2></header>
      <p class="note" id="offline" role="alert" hidden>The demo’s server did not answer, so this is out of date.</p>
      <div id="preview" role="group" aria-label="Preview" tabindex="0">${live(usage)}</div>
    </section>
    <section class="story" id="snippets">
      <header><h2>Take it with you</h2></header>
      <h3>HTML</h3>
      ${snippet(`${scriptTag(src)}\n${asHtml(usage)}`, 'HTML')}
      <p class="note">That address works while this demo runs. On your site, use your own relay’s: <code>hockey-elements serve</code>.</p>
      <h3>WordPress</h3>
      ${snippet(asWordPress(usage), 'WordPress shortcode')}
      <h3>Hugo</h3>
      ${snippet(`${hugoScript}\n${asHugo(usage)}`, 'Hugo shortcode')}
    </section>
  </div>`;
}

export function builderPage(visit: Visit, { tags, subjects, teams }: Materials): Markup {
  const { league, data, theme, language } = visit.choices;
  const query = visit.url.searchParams;
  const chosen = tags.find(({ tag }) => tag === (query.get('tag') ?? 'nhl-scoreboard')) ?? tags[0];
  if (!chosen) throw new Error('custom-elements.json lists no tags. Run `npm run build`.');
  const subject = [chosen.tag, league, data].join(' ');
  const fields = chosen.fields.filter(({ name }) => !WITHOUT_FIELD.includes(name));
  const usage = usageOf(visit, chosen.tag, fields, query.get('subject') === subject, subjects);
  const rows = (tucked: boolean): Markup[] =>
    fields
      .filter(({ name, shared }) => (shared && !PROMINENT.includes(name)) === tucked)
      .map((field) => row(field, usage, teams));

  const body = html`<div class="opener">
      <h1>Build your own</h1>
      <p class="dek">Choose a tag and its options, watch it change, and copy the result.</p>
    </div>
    <div class="workbench">
      <form class="story" action="/builder">
        <header><h2>Options</h2></header>
        <div class="field">
          <label for="tag">tag</label>
          ${select(
            'tag',
            tags.map(({ tag }) => [tag, tag]),
            chosen.tag,
          )}
        </div>
        <div class="field"><label for="league">league</label>${select('league', Object.entries(SWITCHES.league), league)}</div>
        <div id="fields">
          ${Object.entries({ subject, data, theme, language }).map(
            ([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`,
          )}
          ${rows(false)}
          <details>
            <summary>More options</summary>
            ${rows(true)}
          </details>
        </div>
      </form>
      ${result(visit, usage)}
    </div>`;
  return layout(visit, { title: 'Builder', body, script: 'builder.js' });
}
