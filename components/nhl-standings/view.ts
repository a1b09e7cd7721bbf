import { html, type TemplateResult } from 'lit';
import type { StandingsResult } from '../../src/core/results.js';
import type { Context } from '../base/context.js';
import { dayText, dotted } from '../base/format.js';
import type { Presenter } from '../base/presenter.js';
import tableStyles from '../base/table.css';
import { glossary, published, sorted, table, type Column, type RowHooks, type Sorting } from '../base/table.js';
import teamStyles from '../base/team.css';
import { logo, teamText } from '../base/team.js';
import { columnsOf, type ColumnKey } from './columns.js';
import { holdsSpot, tablesOf, type Ranked, type View } from './groups.js';
import styles from './styles.css';

export interface StandingsOptions extends Sorting {
  view: View;
  /** Empty for as many as fit. */
  columns: ColumnKey[];
}

function teamColumn(c: Context): Column<Ranked> {
  return {
    key: 'team',
    name: c.t('Team', 'Équipe'),
    ascending: true,
    value: ({ team }) => teamText(team, 'name', c),
    text({ team, rank, clinch }) {
      // A narrow table keeps only the nickname, which comes last in English and first in French.
      const name = teamText(team, 'name', c);
      const nickname = teamText(team, 'nickname', c);
      const [before, after] = name.includes(nickname) ? name.split(nickname) : [];
      return html`<div class="hk-club"><span class="hk-muted">${rank}</span> ${logo(team, c)}
        <span><span class="hk-drop2">${before}</span>${nickname}<span class="hk-drop2">${after}</span><span class="hk-muted">${clinch && '\xa0' + clinch}</span></span></div>`;
    },
  };
}

function view(data: StandingsResult, c: StandingsOptions & Context): TemplateResult {
  const { t } = c;
  const { rows, playoffs } = data;
  if (!rows[0])
    return html`<p class="hk-notice">${t('No standings for this date.', 'Aucun classement à cette date.')}</p>`;

  const { regulationWin, overtimeWin } = data.league.points;
  const splitWins = regulationWin > overtimeWin;
  const all = columnsOf(splitWins, c);
  const figures = c.columns[0]
    ? c.columns.map((asked) => ({ ...all.find(({ key }) => key === asked), drop: 0 }))
    : published(all, rows).filter(({ key }) => splitWins || key !== 'otw');
  const columns = [teamColumn(c), ...figures] as Column<Ranked>[];

  const marks: unknown[] = [];
  let lined: unknown;
  const tables = tablesOf(data, c.view, c).map(([caption, teams]) => {
    const shown = sorted(teams, columns, c.sort);
    // The line is drawn only where everyone above it holds a spot, and nobody below it does.
    const inside = teams.filter((row) => playoffs && rows[0]?.gp && holdsSpot(row, playoffs));
    const last = shown === teams && c.view !== 'power' && teams[inside.length] && teams[inside.length - 1];
    const cut = last === inside.at(-1) && last;
    lined ||= cut;
    marks.push(...teams.map(({ clinch }) => clinch));
    const hooks = (row: Ranked): RowHooks => ({
      team: row.team.abbrev,
      classes:
        (row === cut ? 'hk-cut ' : c.view === 'power' && row.rating ? 'hk-rated ' : '') +
        (data.teams.includes(row.team.abbrev) ? 'hk-chosen' : ''),
    });
    return teams[0] && table(caption, columns, shown, hooks, c);
  });
  const legend = [
    t('x: clinched playoffs', 'x : en séries'),
    t('y: clinched division', 'y : titre de division'),
    t('z: clinched conference', 'z : titre d’association'),
    t('p: clinched first overall', 'p : premier rang'),
    t('e: eliminated', 'e : éliminé'),
  ].filter(([mark]) => marks.includes(mark));
  return html`${tables}<p class="hk-foot">${dotted(
    lined && t('Above the line: in a playoff spot', 'Au-dessus du trait : en séries'),
    ...legend,
    c.view === 'power' && !rows.some((row) => row.rating) && t('No ratings are available', 'Cotes indisponibles'),
    splitWins && t(`Regulation wins: ${regulationWin} points`, `Victoires en temps régulier : ${regulationWin} points`),
  )}</p>${glossary(columns, c)}`;
}

const bar = ({ league, season, date }: StandingsResult, c: Context): TemplateResult =>
  html`<div class="hk-bar">
    <span class="hk-title">${c.t(`${league.name} standings`, `Classement ${league.name}`)}</span>
    <span class="hk-muted">${dotted(season?.name, date && dayText(date, c, { dateStyle: 'medium' }))}</span>
  </div>`;

export const presenter: Presenter<StandingsResult, StandingsOptions> = {
  styles: [teamStyles, tableStyles, styles],
  view,
  bar,
  isEmpty: ({ rows }) => !rows[0],
};
