import { html, nothing, type TemplateResult } from 'lit';
import type { Shot, ShotsResult } from '../../src/core/results.js';
import { SIDES, type Game } from '../../src/model/game.js';
import type { ShotResult } from '../../src/model/play.js';
import { DASH, dayText, decimal, dotted } from '../base/format.js';
import { goalsBetween } from '../base/goals.js';
import type { Presenter } from '../base/presenter.js';
import { paint, teamText } from '../base/team.js';
import { map } from './map.js';
import type { MapContext, MapOptions } from './options.js';
import { RESULTS, SHAPES } from './rink.js';
import styles from './styles.css';
import { factNames, factsOf, resultText } from './words.js';

export const isPublished = ({ published }: ShotsResult, result: string): boolean =>
  ({ saved: published.shots, missed: published.misses, blocked: published.blocks })[result] ?? true;

const table = (names: string[], rows: unknown): TemplateResult =>
  html`<table class="hk-tally"><tr>${names.map((name) => html`<th class="hk-muted">${name}</th>`)}</tr>${rows}</table>`;

/** The legend and the totals in one: each count stands beside its own marker. */
function totals(game: Game, shots: Shot[], results: ShotResult[], rated: boolean, c: MapContext): TemplateResult {
  const rows = SIDES.map((side) => {
    const { team } = game[side];
    const own = shots.filter((shot) => shot.side === side);
    // In whole thousandths, so that the total rounds as the game center's does.
    const xg = own.reduce((sum, shot) => sum + Math.round(1000 * (shot.xg ?? 0)), 0) / 1000;
    const count = (result: ShotResult): TemplateResult =>
      html`<td data-stat=${result}><svg viewBox="-2 -2 4 4" aria-hidden="true"><path class="hk-paint hk-mark hk-by-${side}" color=${paint(team)} d=${SHAPES[result]} /></svg>${own.filter((shot) => shot.result === result).length}</td>`;
    return html`<tr data-team=${team.abbrev}><th>${teamText(team, 'nickname', c)} <span class="hk-muted">${team.abbrev}</span></th>${results.map(count)}<td data-stat="xg">${rated ? decimal(xg, 2, c) : DASH}</td></tr>`;
  });
  return table([c.t('Team', 'Équipe'), ...results.map((result) => resultText(result, c)), c.t('xG', 'BA')], rows);
}

export function view(data: ShotsResult, c: MapContext): TemplateResult {
  const { game } = data;
  const { t } = c;
  if (!game || !data.shots.length) {
    const none =
      game?.status === 'final'
        ? t('No shots published.', 'Aucun tir publié.')
        : t('No shots yet.', 'Encore aucun tir.');
    return html`<p class="hk-notice">${game ? none : t('No game on that day.', 'Aucun match ce jour-là.')}</p>`;
  }
  const shots = c.kept ?? data.shots;
  const results = (c.legend ?? RESULTS).filter((result) => isPublished(data, result));
  const rated = data.shots.some((shot) => shot.xg !== null);
  const unplaced = data.shots.filter((shot) => shot.x === null).length;
  const lacking = [
    ...RESULTS.filter((result) => !isPublished(data, result)).map((result) =>
      t(`${result} shots`, `tirs ${resultText(result, c).toLowerCase()}s`),
    ),
    ...(unplaced ? [`${t('shot locations', 'lieux des tirs')} (${unplaced})`] : []),
  ].join(', ');
  const notes = dotted(
    rated &&
      t('Size: expected goals (xG)', 'Taille : buts attendus (BA)') +
        (data.league.id === data.xgLeague ? '' : t(', NHL model', ', modèle de la LNH')),
    data.published.blocks &&
      data.league.blocksAtBlocker &&
      t('Blocked: place of the block', 'Bloqué : lieu du blocage'),
    lacking && t('Not published: ', 'Non publié : ') + lacking,
  );
  const rows = shots.map(
    (shot) => html`<tr>${factsOf(shot, data, c).map((fact) => html`<td>${fact || DASH}</td>`)}</tr>`,
  );
  return html`<div class="hk-shot-map" data-game=${game.id} data-status=${game.status}>
    ${unplaced < data.shots.length ? map(data, game, shots, c) : nothing}${totals(game, shots, results, rated, c)}
    <p class="hk-foot">${notes}</p>
    <details><summary class="hk-foot">${t('Show as a table', 'Afficher en tableau')}</summary><div class="hk-shot-list" tabindex="0">${table(factNames(c), rows)}</div></details>
  </div>`;
}

/** It names the filters, since nothing else would tell the reader that shots are left out. */
export const bar = ({ game }: ShotsResult, c: MapContext): unknown =>
  game &&
  html`<div class="hk-bar">
    <span class="hk-title">${SIDES.map((side) => teamText(game[side].team, 'nickname', c)).join(c.t(' at ', ' – '))}</span>
    ${game.status === 'live' ? html`<span class="hk-live">${c.t('Live', 'En direct')}</span>` : nothing}
    <span class="hk-muted">${dotted(c.filtered, game.date && dayText(game.date, c, { dateStyle: 'medium' }))}</span>
  </div>`;

export const presenter: Presenter<ShotsResult, MapOptions> = {
  styles: [styles],
  view,
  bar,
  isEmpty: ({ shots }) => !shots.length,
  goals: goalsBetween,
};
