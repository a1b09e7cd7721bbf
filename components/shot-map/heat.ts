// Density as a newspaper's halftone: dots on a honeycomb, larger where attempts were thicker.
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Shot } from '../../src/core/results.js';
import { SIDES, type Game } from '../../src/model/game.js';
import { paint } from '../base/team.js';
import { placeOf, placeOnHalf } from './rink.js';

/** Feet between dots across and down, and the spread of one shot. */
const ACROSS = 2.5;
const DOWN = 2.2;
const SPREAD = 4.5;
/** How many dots away a shot still counts. */
const REACH = 5;
const LEVELS = 8;

interface Dot {
  x: number;
  y: number;
  weight: number;
}

/** A foot inside the boards, whose corners have a radius of 28. */
const onIce = (x: number, y: number): boolean =>
  Math.hypot(Math.max(0, Math.abs(x) - 72), Math.max(0, Math.abs(y) - 14.5)) < 27;

/** Each shot touches a fixed number of dots, so the time is linear in the shots and the drawing's size is bounded. */
function densityOf(shots: Shot[], half: boolean): Dot[] {
  const dots = new Map<number, Dot>();
  for (const shot of shots) {
    const [shotX, shotY] = (half ? placeOnHalf : placeOf)(shot);
    for (let down = -REACH; down <= REACH; down++) {
      for (let across = -REACH; across <= REACH; across++) {
        const row = Math.round(shotY / DOWN) + down;
        const column = Math.round(shotX / ACROSS) + across;
        const key = row * 1000 + column;
        const dot = dots.get(key) ?? { x: (column + (row & 1) / 2) * ACROSS, y: row * DOWN, weight: 0 };
        dot.weight += Math.exp(-((dot.x - shotX) ** 2 + (dot.y - shotY) ** 2) / (2 * SPREAD ** 2));
        dots.set(key, dot);
      }
    }
  }
  return [...dots.values()].filter(({ x, y }) => onIce(x, y));
}

/** Both teams share one scale. At one net their shots are pooled, since two screens of dots would hide each other. */
export function heat(shots: Shot[], game: Game, half: boolean): SVGTemplateResult[] {
  const bySide = SIDES.map((side) => shots.filter((shot) => shot.side === side));
  const pooled = half && bySide.every((own) => own.length > 0);
  const layers = (pooled ? [shots] : bySide).map((own) => ({
    team: own[0] && !pooled ? game[own[0].side].team : null,
    dots: densityOf(own, half),
  }));
  const most = Math.max(...layers.flatMap(({ dots }) => dots.map(({ weight }) => weight)));
  return layers.map(({ team, dots }) => {
    const paths = Array<string>(LEVELS + 1).fill('');
    for (const { x, y, weight } of dots) paths[Math.round((weight / most) * LEVELS)] += `M${x} ${y.toFixed(1)}h0`;
    const screen = paths
      .slice(1)
      .map(
        (path, index) => svg`<path d=${path} stroke-width=${(ACROSS * ((index + 1) / LEVELS) ** 0.65).toFixed(2)} />`,
      );
    // Dots cannot be hollow, so each end is named.
    const name =
      team && !half
        ? svg`<text class="hk-heat-team" x=${team === game.home.team ? 13 : -13} y="-34">${team.abbrev}</text>`
        : nothing;
    return svg`<g class="hk-paint hk-heat" color=${paint(team)} data-team=${team?.abbrev ?? nothing}>${screen}</g>${name}`;
  });
}
