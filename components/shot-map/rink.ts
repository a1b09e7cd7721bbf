// The rink and the markers' shapes. One unit is a foot, and the origin is centre ice.
import { svg, type SVGTemplateResult } from 'lit';
import type { Shot } from '../../src/core/results.js';
import type { ShotResult } from '../../src/model/play.js';

/** A star, a circle, a triangle and a square, from the top layer down. */
export const SHAPES: Record<ShotResult, string> = {
  goal: 'M0-1.7.5-.6 1.6-.5.8.3 1 1.4 0 .8-1 1.4-.8.3-1.6-.5-.5-.6z',
  saved: 'M1 0A1 1 0 0 0-1 0 1 1 0 0 0 1 0z',
  missed: 'M0-1.2 1.1.8H-1.1z',
  blocked: 'M-.8-.8H.8V.8H-.8z',
};

export const RESULTS = Object.keys(SHAPES) as ShotResult[];

export type Place = [x: number, y: number];

/** The home team shoots to the right. The visitors' shots are turned half round, which keeps each on its own wing. */
export const placeOf = ({ x, y, side }: Shot): Place => (side === 'home' ? [x ?? 0, -(y ?? 0)] : [-(x ?? 0), y ?? 0]);

/** Both teams shoot at one net, and a shot from the far half stands on the centre line. */
export const placeOnHalf = ({ x, y }: Shot): Place => [Math.max(0, x ?? 0), -(y ?? 0)];

/** One quarter, mirrored four ways. */
export const rink = (trapezoid: boolean): SVGTemplateResult =>
  svg`<rect class="hk-ice" x="-100" y="-42.5" width="200" height="85" rx="28" />${['1 1', '1 -1', '-1 1', '-1 -1'].map(
    (mirror) => svg`<g class="hk-markings" transform="scale(${mirror})">
      <path class="hk-blue-line" d="M25 0h1v42.5h-1zM89 0v4h-4.5A6 6 0 0 1 83 0M15 0A15 15 0 0 1 0 15v-.3A14.7 14.7 0 0 0 14.7 0" />
      <path d="M89 0v36.75M89 3h3.33V0${trapezoid ? 'M89 11l11 3' : ''}" /><circle cx="69" cy="22" r="15" />
      <g stroke-width="1"><circle cx="69" cy="22" r=".5" /><circle cx="20" cy="22" r=".5" /><path d="M0 0v42.5" /></g>
    </g>`,
  )}`;
