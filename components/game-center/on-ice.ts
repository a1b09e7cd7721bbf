// Each team's numbers while one of its skaters was on the ice.
import { html, nothing } from 'lit';
import type { OnIceRow } from '../../src/core/queries/game-center-result.js';
import { SIDES, type Side } from '../../src/model/game.js';
import { secondsToClock } from '../../src/model/text.js';
import type { Context } from '../base/context.js';
import { decimal } from '../base/format.js';
import { glossary, published, sorted, table, type Column, type Sorting } from '../base/table.js';
import { teamText } from '../base/team.js';
import type { Center, CenterContext } from './options.js';
import { hooksOf, iceTimeName, playerColumn } from './players.js';
import { modelNote } from './plot.js';

type Stat = Exclude<keyof OnIceRow, 'side' | 'id' | 'name' | 'number'>;

function columnsOf(c: Context): Column<OnIceRow>[] {
  const { t } = c;
  const count = (key: Stat, name: string, drop?: number): Column<OnIceRow> => ({
    key,
    name,
    drop,
    value: (row) => row[key],
    text: (row) => decimal(row[key], key.startsWith('x') ? 2 : 0, c),
    ascending: key.endsWith('a'),
  });
  const share = (own: Stat, against: Stat, name: string): Column<OnIceRow> => {
    const value = (row: OnIceRow): number | null => {
      const both = (row[own] ?? 0) + (row[against] ?? 0);
      return both ? (100 * (row[own] ?? 0)) / both : null;
    };
    const text = (row: OnIceRow): unknown =>
      html`<span class=${(value(row) ?? 0) > 50 ? 'hk-ahead' : nothing}>${decimal(value(row), 1, c)}</span>`;
    return { key: `${own}Pct`, name, value, text };
  };
  return [
    playerColumn(c),
    { ...count('seconds', iceTimeName(c)), key: 'toi', text: ({ seconds }) => secondsToClock(seconds ?? 0) },
    count('cf', t('CF: Shot attempts for', 'CP: Tentatives de tir pour'), 1),
    count('ca', t('CA: Shot attempts against', 'CC: Tentatives de tir contre'), 1),
    share('cf', 'ca', t('CF%: Share of shot attempts', '%CP: Part des tentatives de tir')),
    count('ff', t('FF: Unblocked attempts for', 'FP: Tentatives non bloquées pour'), 3),
    count('fa', t('FA: Unblocked attempts against', 'FC: Tentatives non bloquées contre'), 3),
    count('sf', t('SF: Shots for', 'TP: Tirs pour'), 2),
    count('sa', t('SA: Shots against', 'TC: Tirs contre'), 2),
    count('gf', t('GF: Goals for', 'BP: Buts pour')),
    count('ga', t('GA: Goals against', 'BC: Buts contre')),
    count('xgf', t('xGF: Expected goals for', 'BAP: Buts attendus pour'), 1),
    count('xga', t('xGA: Expected goals against', 'BAC: Buts attendus contre'), 1),
    share('xgf', 'xga', t('xGF%: Share of expected goals', '%BAP: Part des buts attendus')),
  ];
}

export function onIce(data: Center, c: CenterContext): unknown {
  const { game, onIce: tables } = data;
  if (!tables) return null;
  const names = { '5v5': c.t('5 on 5', '5 contre 5'), all: c.t('All situations', 'Toutes situations') };
  const offered = (['5v5', 'all'] as const).filter((strength) => tables[strength].length > 0);
  const strength = offered.find((offer) => offer === c.strength) ?? offered[0] ?? 'all';
  const columns = published(columnsOf(c), tables.all);
  const sorting: Sorting = { sort: c.onIceSort, onSort: (onIceSort) => c.choose({ onIceSort }) };
  const draw = (side: Side): unknown => {
    const rows = tables[strength].filter((row) => row.side === side);
    const caption = `${teamText(game[side].team, 'name', c)} · ${names[strength]}`;
    return table(caption, columns, sorted(rows, columns, c.onIceSort), hooksOf(data, side), sorting);
  };
  return html`<div class="hk-strengths">
      ${offered.map((offer) => html`<button type="button" class="hk-button" aria-pressed=${offer === strength} @click=${() => c.choose({ strength: offer })}>${names[offer]}</button>`)}
    </div>
    ${SIDES.map(draw)}
    ${columns.some(({ key }) => key === 'cf') ? nothing : html`<p class="hk-foot">${c.t('Not published: shot attempts.', 'Non publié : tentatives de tir.')}</p>`}
    ${modelNote(data, c)}${glossary(columns, c)}`;
}
