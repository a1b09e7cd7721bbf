// The map with filters, controls, the half rink and the heat view, which a page loads only when it asks for one of them.
import { html, nothing, type TemplateResult } from 'lit';
import type { Shot, ShotsResult } from '../../src/core/results.js';
import { choiceOf } from '../base/attributes.js';
import { dotted } from '../base/format.js';
import type { Presenter } from '../base/presenter.js';
import { controls, shooterOf } from './controls.js';
import type { ShotMap } from './element.js';
import { passes, readFilters } from './filters.js';
import styles from './fuller.css';
import { heat } from './heat.js';
import type { Extras, FullerContext } from './options.js';
import { placeOnHalf, RESULTS } from './rink.js';
import { bar as plainBar, presenter as plain, view as plainView } from './view.js';
import { periodName } from './words.js';

export const read = (tag: ShotMap): Extras => ({
  ...readFilters(tag),
  view: choiceOf('view', tag.view, ['shots', 'heat']),
  half: choiceOf('rink', tag.rink, ['full', 'half']) === 'half',
  controls: !!tag.controls,
  set: (name, value) => tag.setAttribute(name, value),
});

/** It reaches past the centre line far enough to hold a marker that stands on it. */
const HALF_RINK = { place: placeOnHalf, viewBox: '-7 -43 108 86' };

function view(data: ShotsResult, c: FullerContext): TemplateResult {
  const { game } = data;
  if (!game || data.shots.length === 0) return plainView(data, c);
  const shooter = shooterOf(data, c);
  const kept = data.shots.filter((shot) => passes(shot, c) && ['', shot.side, `${shot.playerId}`].includes(shooter));
  const hot = c.view === 'heat' && data.shots.some(({ x }) => x !== null);
  const layer = hot ? (shots: Shot[]) => heat(shots, game, c.half) : undefined;
  const legend = RESULTS.filter((result) => c.results.length === 0 || c.results.includes(result));
  const unknown = c.strength.length > 0 && data.shots.some(({ strength }) => !strength);
  const notes = dotted(
    hot && c.t('The larger the dots, the more attempts.', 'Plus les points sont gros, plus il y a de tentatives.'),
    unknown &&
      c.t('Shots of unpublished strength are left out.', 'Les tirs dont la situation n’est pas publiée sont exclus.'),
    kept.length === 0 && c.t('No shots match.', 'Aucun tir ne correspond.'),
  );
  return html`${c.controls ? controls(data, game, c) : nothing}
  ${notes ? html`<p class="hk-foot">${notes}</p>` : nothing}
  ${plainView(data, { ...c, ...(c.half && HALF_RINK), kept, layer, legend })}`;
}

/** With no menus to show them, the heading names the filters. */
function bar(data: ShotsResult, c: FullerContext): unknown {
  if (c.controls) return plainBar(data, c);
  const player = data.players.find(({ id }) => id === data.playerId)?.name;
  const periods = c.period.map((period) => periodName(Number(period) || 4, c));
  const strengths = c.strength.map(
    (kind) => ({ ev: c.t('EV', 'FÉ'), pp: c.t('PP', 'AN'), sh: c.t('SH', 'DN'), en: c.t('EN', 'FD') })[kind] ?? kind,
  );
  return plainBar(data, { ...c, filtered: dotted(player, periods.join(', '), strengths.join(', ')) });
}

export const presenter: Presenter<ShotsResult, FullerContext> = {
  ...plain,
  styles: [...plain.styles, styles],
  view,
  bar,
};
