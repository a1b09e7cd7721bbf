import { html, nothing, type TemplateResult } from 'lit';
import type { Shot, ShotsResult } from '../../src/core/results.js';
import { SIDES, type Game } from '../../src/model/game.js';
import { DASH, dayText, decimal, dotted, SHORT_DAY } from '../base/format.js';
import { goalsBetween } from '../base/goals.js';
import type { Presenter } from '../base/presenter.js';
import { paint, teamText } from '../base/team.js';
import { map } from './map.js';
import type { MapContext, MapOptions } from './options.js';
import { RESULTS, SHAPES } from './rink.js';
import styles from './styles.css';
import { factNames, factsOf, resultText } from './words.js';

/** The legend and the totals in one: each count stands beside its own marker. */
function totals({ published, shots: all }: ShotsResult, game: Game, shots: Shot[], c: MapContext): TemplateResult {
  const known = { goal: true, saved: published.shots, missed: published.misses, blocked: published.blocks };
  const results = RESULTS.filter((result) => known[result]);
  const rated = all.some(({ xg }) => xg !== null);
  return html`<table class="hk-tally hk-legend">
    <tr class="hk-label">
      ${[c.t('Team', 'Équipe'), ...results.map((result) => resultText(result, c)), ...(rated ? [c.t('xG', 'BA')] : [])].map((name) => html`<th scope="col">${name}</th>`)}
    </tr>
    ${SIDES.map((side) => {
      const { team } = game[side];
      const own = shots.filter((shot) => shot.side === side);
      return html`<tr data-team=${team.abbrev}>
        <th scope="row">${team.abbrev}</th>
        ${results.map((result) => html`<td data-stat=${result}><svg viewBox="-2 -2 4 4" aria-hidden="true"><path class="hk-paint hk-mark hk-by-${side}" color=${paint(team)} d=${SHAPES[result]} /></svg>${own.filter((shot) => shot.result === result).length}</td>`)}
        ${
          rated
            ? html`<td data-stat="xg">${decimal(
                own.reduce((sum, { xg }) => sum + (xg ?? 0), 0),
                2,
                c,
              )}</td>`
            : nothing
        }
      </tr>`;
    })}
  </table>`;
}

/** How to read the map, and what it cannot show. */
function notes({ league, published, xgLeague, shots }: ShotsResult, { t, layer }: MapContext): string {
  const lacking = [
    !published.shots && t('saved shots', 'tirs arrêtés'),
    !published.misses && t('missed shots', 'tirs ratés'),
    !published.blocks && t('blocked shots', 'tirs bloqués'),
    shots.some(({ x }) => x === null) &&
      t('locations', 'lieux') + (shots.some(({ x }) => x !== null) ? t(' of some shots', ' de certains tirs') : ''),
    shots.every(({ strength }) => !strength) && t('strength', 'situation'),
  ].filter(Boolean);
  return [
    shots.some(({ xg }) => xg !== null) &&
      t('Size shows expected goals (xG)', 'La taille indique les buts attendus (BA)') +
        (league.id === xgLeague ? '.' : t(', by the NHL model.', ', selon le modèle de la LNH.')),
    published.blocks && !layer && t('A square is the place of the block.', 'Un carré est le lieu du blocage.'),
    lacking.length > 0 && `${t('Not published for this game:', 'Non publié pour ce match :')} ${lacking.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function view(data: ShotsResult, c: MapContext): TemplateResult {
  const { game, playerId } = data;
  if (!game || data.shots.length === 0) {
    return html`<p class="hk-notice">
      ${game ? c.t('No shots are published for this game.', 'Aucun tir publié pour ce match.') : c.t('No game on that day.', 'Aucun match ce jour-là.')}
    </p>`;
  }
  const shots = data.shots.filter(c.keeps ?? ((shot) => !playerId || shot.playerId === playerId));
  return html`<div class="hk-shot-map" data-game=${game.id} data-status=${game.status}>
    ${data.shots.some(({ x }) => x !== null) ? map(data, game, shots, c) : nothing}${totals(data, game, shots, c)}
    <p class="hk-foot">${notes(data, c)}</p>
    <details>
      <summary>${c.t('Table of shots', 'Tableau des tirs')} (${shots.length})</summary>
      <div class="hk-shot-list" role="group" tabindex="0" aria-label=${c.t('Table of shots', 'Tableau des tirs')}>
        <table class="hk-tally">
          <tr class="hk-label">${factNames(c).map((name) => html`<th scope="col">${name}</th>`)}</tr>
          ${shots.map((shot) => html`<tr>${factsOf(shot, data, c).map((fact) => html`<td>${fact || DASH}</td>`)}</tr>`)}
        </table>
      </div>
    </details>
  </div>`;
}

/** It names the filters, since nothing else would tell the reader that shots are left out. */
export const bar = ({ game, players, playerId }: ShotsResult, c: MapContext): unknown =>
  game &&
  html`<div class="hk-bar">
    <span class="hk-title">${SIDES.map((side) => teamText(game[side].team, 'nickname', c)).join(c.t(' at ', ' – '))}</span>
    <span class="hk-muted">${dotted(
      players.find(({ id }) => id === playerId)?.name,
      c.filtered,
      game.status === 'live' ? c.t('Live', 'En direct') : dayText(game.date, c, { ...SHORT_DAY, year: 'numeric' }),
    )}</span>
  </div>`;

export const presenter: Presenter<ShotsResult, MapOptions> = {
  styles: [styles],
  view,
  bar,
  isEmpty: ({ shots }) => shots.length === 0,
  goals: goalsBetween,
};
