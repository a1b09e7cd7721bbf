import { html, nothing, type TemplateResult } from 'lit';
import type { BracketResult } from '../../src/core/results.js';
import type { Round } from '../../src/model/bracket.js';
import type { Context } from '../base/context.js';
import { zoneNote } from '../base/days.js';
import { ordinal } from '../base/format.js';
import gameStyles from '../base/game.css';
import type { Presenter } from '../base/presenter.js';
import teamStyles from '../base/team.css';
import { logo, teamText } from '../base/team.js';
import { layOut, type Slot } from './layout.js';
import { seriesCard } from './series.js';
import styles from './styles.css';

/** A league may list only the rounds so far, so the last one is not always the final. */
const endsInFinal = (rounds: Round[]): boolean =>
  rounds.at(-1)?.series.length === 1 && (rounds.at(-2)?.series.length ?? 0) <= 2;

/** The leagues name their rounds in English only. */
function roundName(round: Round, rounds: Round[], c: Context): string {
  if (round.name && !c.french) return round.name;
  if (endsInFinal(rounds) && round === rounds.at(-1)) return c.t('Final', 'Finale');
  if (endsInFinal(rounds) && round === rounds.at(-2)) return c.t('Semifinals', 'Demi-finales');
  return round.number ? ordinal(round.number, c) + c.t(' round', ' ronde') : c.t('Qualifiers', 'Qualifications');
}

/**
 * The lines into a series, in a picture whose unit is one row. Its height is also what sizes the slot, since a style
 * attribute may not.
 */
function lines({ row, rows, feeders }: Slot, rowHeight: number): TemplateResult {
  const path = feeders.map((from) => `M0 ${from.row + from.rows / 2}H1V${row + rows / 2}H2`).join('');
  return html`<svg class="hk-lines" viewBox="0 ${row} 2 ${rows}" height="${rows * rowHeight}em" preserveAspectRatio="none" aria-hidden="true">
    <path d=${path || nothing} />
  </svg>`;
}

function column(round: Round, slots: Slot[], rounds: Round[], c: Context): TemplateResult {
  // In ems: two teams, and in a round under way two lines for the next game.
  const rowHeight = rounds.some(({ series }) => series.some(({ nextGame }) => nextGame)) ? 7.25 : 5.25;
  const name = roundName(round, rounds, c);
  const [needed, ...otherLengths] = new Set(round.series.map(({ winsNeeded }) => winsNeeded));
  const length =
    needed && otherLengths.length === 0 && c.t(`Best of ${2 * needed - 1}`, `${needed} de ${2 * needed - 1}`);
  const item = (slot: Slot, index: number): TemplateResult => {
    const above = slots[index - 1];
    const skipped = slot.row - (above ? above.row + above.rows : 0);
    const { top, bottom } = slot.series;
    return html`<li class="hk-slot${top.team || bottom.team ? '' : ' hk-vacant'}">
      ${skipped ? html`<svg class="hk-bye" height="${skipped * rowHeight}em" aria-hidden="true"></svg>` : nothing}
      ${lines(slot, rowHeight)} ${seriesCard(slot.series, c)}
    </li>`;
  };
  return html`<li class="hk-round" data-round=${round.number}>
    <div class="hk-round-name"><span class="hk-label">${name}</span> <span class="hk-muted">${length || nothing}</span></div>
    <ul class="hk-slots" aria-label=${name}>
      ${slots.map(item)}
    </ul>
  </li>`;
}

function champion(rounds: Round[], c: Context): unknown {
  const final = endsInFinal(rounds) ? rounds.at(-1)?.series[0] : undefined;
  const team = final?.winner && final[final.winner].team;
  if (!team) return nothing;
  return html`<p class="hk-champion" data-team=${team.abbrev}>
    ${logo(team, c)}
    <span><span class="hk-label">Champions</span> <strong>${teamText(team, 'name', c)}</strong></span>
  </p>`;
}

const isEmpty = ({ rounds }: BracketResult): boolean => rounds.every(({ series }) => series.length === 0);

function view(data: BracketResult, c: Context): TemplateResult {
  if (isEmpty(data)) {
    return html`<p class="hk-notice">
      <strong>${c.t('No playoff series for this season.', 'Aucune série éliminatoire pour cette saison.')}</strong>
      ${c.t('The bracket appears once the league sets it.', 'Le tableau paraît dès que la ligue l’établit.')}
    </p>`;
  }
  const { rounds } = data;
  const slots = layOut(rounds);
  const games = rounds.flatMap(({ series }) =>
    series.flatMap(({ nextGame: game }) =>
      game && !game.live ? [{ status: 'scheduled' as const, start: game.start }] : [],
    ),
  );
  return html`${champion(rounds, c)}
    <ol class="hk-bracket">
      ${rounds.map((round, index) => column(round, slots[index] ?? [], rounds, c))}
    </ol>
    ${zoneNote({ games }, c)}`;
}

const bar = ({ league, season }: BracketResult, { t }: Context): TemplateResult =>
  html`<div class="hk-bar">
    <span class="hk-title">${t(`${league.name} playoffs`, `Séries éliminatoires · ${league.name}`)}</span>
    <span class="hk-muted">${season.name}</span>
  </div>`;

/** It does not mask: who is in a later round is itself a result, so with spoilers hidden all of it waits. */
export const presenter: Presenter<BracketResult, object> = {
  styles: [teamStyles, gameStyles, styles],
  view,
  bar,
  isEmpty,
};
