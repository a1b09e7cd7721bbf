// The rink with its markers, and the line that tells of the one under the pointer or the focus.
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { Shot, ShotsResult } from '../../src/core/results.js';
import type { Game } from '../../src/model/game.js';
import { dotted } from '../base/format.js';
import { paint } from '../base/team.js';
import type { MapContext } from './options.js';
import { placeOf, RESULTS, rink, SHAPES } from './rink.js';
import { factsOf } from './words.js';

const markersIn = (event: Event): SVGElement[] => [
  ...(event.currentTarget as Element).querySelectorAll<SVGElement>('[data-shot]'),
];

/** A finger is wider than a marker, so a tap anywhere takes the nearest. */
function focusNearest(event: MouseEvent): void {
  const gap = (marker: Element): number => {
    const { x, y, width, height } = marker.getBoundingClientRect();
    return Math.hypot(x + width / 2 - event.x, y + height / 2 - event.y);
  };
  markersIn(event)
    .sort((a, b) => gap(a) - gap(b))[0]
    ?.focus();
}

/** The markers lie in layers by result, but the keys go through them in order of time. */
function step(event: KeyboardEvent): void {
  const markers = markersIn(event).sort((a, b) => Number(a.dataset.index) - Number(b.dataset.index));
  const at = markers.indexOf(event.target as SVGElement);
  const to = { ArrowLeft: at - 1, ArrowUp: at - 1, ArrowRight: at + 1, ArrowDown: at + 1, Home: 0, End: -1 }[event.key];
  if (to === undefined || event.altKey) return;
  event.preventDefault();
  markers.at(to % markers.length)?.focus();
}

export function map(data: ShotsResult, game: Game, shots: Shot[], c: MapContext): TemplateResult {
  const placed = shots.filter((shot) => shot.x !== null);
  const marked = new Set(placed.filter((shot) => !c.layer || shot.result === 'goal'));
  const chosen = data.shots[c.active ?? -1];
  const active = chosen && marked.has(chosen) && chosen;
  const [first] = marked;
  const describe = (shot: Shot): string =>
    dotted(...factsOf(shot, data, c)) + (shot.xg === null ? '' : c.t(' xG', ' BA'));

  const marker = (shot: Shot, index: number): unknown => {
    const { team } = game[shot.side];
    const show = (): void => c.choose({ active: index });
    return svg`<path class="hk-paint hk-mark hk-by-${shot.side}${shot === active ? ' hk-active' : ''}" color=${paint(team)}
      role="img" tabindex=${shot === (active || first) ? 0 : -1} data-index=${index}
      data-shot=${shot.result} data-team=${team.abbrev} data-x=${shot.x} data-y=${shot.y} d=${SHAPES[shot.result]}
      transform="translate(${(c.place ?? placeOf)(shot).join()})scale(${(0.9 + 3 * (shot.xg ?? 0.01) ** 0.5).toFixed(2)})"
      @pointerenter=${show} @focus=${show}><title>${describe(shot)}</title></path>`;
  };
  const layers = RESULTS.map((result) =>
    data.shots.map((shot, index) => (shot.result === result && marked.has(shot) ? marker(shot, index) : nothing)),
  );
  return html`<div class="hk-rink hk-rink-${c.half ? 'half' : 'full'}">
      <svg role="group" aria-label=${c.t('Shots', 'Tirs')} viewBox=${c.viewBox ?? '-101 -43 202 86'} @click=${focusNearest} @keydown=${step}>${rink(data.league.trapezoid)}${c.layer?.(placed)}${layers.reverse()}</svg>
    </div>
    <p class="hk-readout">${active ? describe(active) : first && c.t('Select a shot for details.', 'Choisissez un tir.')}</p>`;
}
