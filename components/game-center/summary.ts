// The parts of a newspaper's game summary that the base does not already draw.
import { html, nothing, type TemplateResult } from 'lit';
import { SIDES, type Penalty, type Side } from '../../src/model/game.js';
import type { Context } from '../base/context.js';
import { periodText } from '../base/game.js';
import { playList } from '../base/goal-list.js';
import { published, table, type Column } from '../base/table.js';
import { teamStats } from '../base/team-stats.js';
import { inEnglish, inFrench, isPenaltyShot } from './infractions.js';
import type { Center } from './options.js';

export function lineScore({ game, periods }: Center, c: Context): unknown {
  if (periods.length === 0) return null;
  const played = new Map(periods.map((line) => [line.period.number, line]));
  // The periods still to come keep their places, so that the table does not jump during a game.
  const all = [...new Set([1, 2, 3, ...played.keys()])].map((number) => {
    const line = played.get(number);
    return { line, key: `p${number}`, name: periodText(line?.period ?? { number, type: 'regulation' }, c) };
  });
  const draw = (caption: string, count: 'goals' | 'shots', total: 'score' | 'shots'): unknown => {
    const byPeriod = all.map(({ line, key, name }): Column<Side> => ({
      key,
      name,
      value: (side) => line?.[count]?.[side],
    }));
    if (published(byPeriod, [...SIDES]).length === 0) return nothing;
    const columns: Column<Side>[] = [
      { key: 'team', name: c.t('Team', 'Équipe'), value: (side) => game[side].team.abbrev },
      ...byPeriod,
      { key: count, name: 'T: Total', value: (side) => game[side][total] },
    ];
    return table(caption, columns, [...SIDES], (side) => ({ team: game[side].team.abbrev }));
  };
  return [draw(c.t('Goals', 'Buts'), 'goals', 'score'), draw(c.t('Shots', 'Tirs'), 'shots', 'shots')];
}

/** The teams' totals, and which of the usual ones the league does not count. */
export function totals({ game, stats }: Center, c: Context): unknown {
  if (!stats) return null;
  const { t } = c;
  const usual = [
    ['shots', t('shots', 'tirs')],
    ['faceoffPct', t('faceoffs', 'mises au jeu')],
    ['hits', t('hits', 'mises en échec')],
    ['blocks', t('blocked shots', 'tirs bloqués')],
  ] as const;
  const lacking = usual.filter(([stat]) => SIDES.every((side) => stats[side][stat] === null)).map(([, name]) => name);
  return html`${teamStats(game, stats, c)}
  ${lacking.length > 0 ? html`<p class="hk-foot">${t('Not published:', 'Non publié :')} ${lacking.join(', ')}.</p>` : nothing}`;
}

function penaltyText({ player, infraction, minutes }: Penalty, c: Context): TemplateResult {
  const called = infraction ?? '';
  const french = c.french && inFrench(called);
  const cost = minutes ? `${minutes} min` : isPenaltyShot(called) && c.t('Penalty shot', 'Tir de pénalité');
  return html`<span class="hk-play-what">
      <b>${player ?? c.t('Bench', 'Banc')}</b>
      <span class="hk-muted hk-infraction" lang=${french ? nothing : 'en'}>${french || inEnglish(called)}</span>
    </span>
    ${cost ? html`<span class="hk-muted hk-cost">${cost}</span>` : nothing}`;
}

export const penaltyList = ({ game, penalties }: Center, c: Context): unknown =>
  penalties.length > 0
    ? playList(game, penalties, c, (penalty) => penaltyText(penalty, c))
    : html`<p class="hk-foot">${c.t('No penalties.', 'Aucune punition.')}</p>`;
