import { html, nothing, type TemplateResult } from 'lit';
import type { StatsResult, StatsRow } from '../../src/core/results.js';
import type { Context } from '../base/context.js';
import { dayText, dotted, seasonText } from '../base/format.js';
import type { Presenter } from '../base/presenter.js';
import tableStyles from '../base/table.css';
import { glossary, table, type Sort } from '../base/table.js';
import { layoutOf, listingOf } from './listing.js';
import type { StatsOptions } from './options.js';
import styles from './styles.css';

type Options = StatsOptions & Context;

const groupNames = ({ t }: Context): Record<StatsResult['group'], string> => ({
  skaters: t('Skaters', 'Patineurs'),
  goalies: t('Goalies', 'Gardiens'),
});

const buttons = <Choice extends string>(
  label: string,
  names: Record<Choice, string>,
  choices: Choice[],
  current: Choice,
  choose: (choice: Choice) => void,
): TemplateResult =>
  html`<div class="hk-choices" role="group" aria-label=${label}>${choices.map(
    (choice) =>
      html`<button type="button" class="hk-button" value=${choice} aria-pressed=${choice === current} @click=${() => choose(choice)}>${names[choice]}</button>`,
  )}</div>`;

function controls(data: StatsResult, c: Options): TemplateResult {
  const { t, chosen, choose } = c;
  const { sets, set } = layoutOf(data, c);
  const setNames = { basic: t('Basic', 'Base'), bio: 'Bio', special: t('Special teams', 'Unités spéciales') };
  const search = t('Search by name or team', 'Chercher un nom, une équipe');
  const onInput = ({ target }: Event): void => choose({ search: (target as HTMLInputElement).value });
  return html`<input type="search" class="hk-button hk-search" aria-label=${search} placeholder=${search} autocomplete="off" value=${chosen.search ?? ''} @input=${onInput} />
    ${buttons('Position', groupNames(c), ['skaters', 'goalies'], chosen.group ?? data.group, (group) => choose({ group }))}
    ${sets[1] ? buttons(t('Columns', 'Colonnes'), setNames, sets, set, (set) => choose({ set })) : nothing}`;
}

function bar(data: StatsResult, c: Options): TemplateResult {
  const { t } = c;
  const { leagues, teams, draft } = data;
  const whose = (teams[0] ? teams : leagues.map(({ name }) => name)).join(', ');
  const title = draft
    ? dotted(t(`${draft.year} NHL draft`, `Repêchage ${draft.year} de la LNH`), whose)
    : t(`${whose} player statistics`, `Statistiques ${whose}`);
  const onChange = ({ target }: Event): void => c.choose({ hidesOveragers: (target as HTMLInputElement).checked });
  const overagers = html`<label class="hk-overagers">
    <input type="checkbox" ?checked=${c.chosen.hidesOveragers} @change=${onChange} />
    ${t('Hide overagers', 'Masquer les joueurs déjà admissibles')}
  </label>`;
  return html`<div class="hk-bar">
      <span class="hk-title">${title}</span> <span class="hk-muted">${seasonText(data.season, c)}</span>
    </div>
    ${
      !c.masked && (c.controls || draft)
        ? html`<div class="hk-stats-controls">${c.controls ? controls(data, c) : nothing}${draft ? overagers : nothing}</div>`
        : nothing
    }`;
}

function draftNote({ draft }: StatsResult, c: Options): unknown {
  if (!draft) return nothing;
  const day = dayText(draft.day, c, { dateStyle: 'long' });
  return html`<p class="hk-foot">${dotted(
    c.t(`Ages on ${day}`, `Âges au ${day}`),
    !c.chosen.hidesOveragers && c.t('* Overager: of age for an earlier draft', '* Admissible à un repêchage antérieur'),
  )}</p>`;
}

function players(data: StatsResult, c: Options): TemplateResult {
  const { t, chosen, choose } = c;
  const layout = layoutOf(data, c);
  const { rows, ranks } = listingOf(data, layout, c);
  const shown = rows.slice(0, (c.controls && chosen.all ? null : c.limit) ?? undefined);
  const [name, ...figures] = layout.columns;
  const overager = html`<abbr title=${t('Overager', 'Déjà admissible')}>*</abbr>`;
  const text = (row: StatsRow): TemplateResult =>
    html`<span class="hk-muted hk-place">${ranks.get(row)}</span> ${row.name}${row.overager ? overager : nothing}`;
  const columns = [{ ...name, text }, ...figures];
  // The table is always in some order, so where another's sort would end, this one's turns around.
  const onSort = (sort: Sort = { ...layout.sort, ascending: !layout.sort.ascending }): void => choose({ sort });
  const hooks = (row: StatsRow): object => ({ player: row.id, team: row.team });
  const more = c.controls && rows.length > (c.limit ?? Infinity);
  const count = shown[0] ? `${shown.length} ${t('of', 'sur')} ${ranks.size}` : t('Nobody matches.', 'Aucun résultat.');

  return html`${table(groupNames(c)[data.group], columns, shown, hooks, { sort: layout.sort, onSort })}
    <div class="hk-stats-controls">
      <span class="hk-muted hk-count" role="status">${count}</span>
      ${
        more
          ? html`<button type="button" class="hk-button hk-all" @click=${() => choose({ all: !chosen.all })}>${chosen.all ? t('Show fewer', 'Réduire') : t('Show all', 'Tout afficher')}</button>`
          : nothing
      }
    </div>
    ${draftNote(data, c)}${glossary(columns, c)}`;
}

function view(data: StatsResult, c: Options): TemplateResult {
  const { t } = c;
  const missing = data.missing.join(', ');
  const none = data.draft
    ? t('Nobody here is of age for that draft.', 'Personne n’est admissible à ce repêchage.')
    : t('No statistics for this season yet.', 'Pas encore de statistiques pour cette saison.');
  return html`${
    missing
      ? html`<p class="hk-foot hk-stale hk-missing">${t(`This list is incomplete: no data from ${missing} right now.`, `Liste incomplète : aucune donnée de ${missing} pour le moment.`)}</p>`
      : nothing
  }${data.rows[0] ? players(data, c) : html`<p class="hk-notice">${none}</p>`}`;
}

export const presenter: Presenter<StatsResult, StatsOptions> = {
  styles: [tableStyles, styles],
  view,
  bar,
  alsoAsks: ({ group }, c) => (c.controls ? [{ position: group === 'goalies' ? 'skaters' : 'goalies' }] : []),
  isEmpty: ({ rows }) => !rows[0],
};
