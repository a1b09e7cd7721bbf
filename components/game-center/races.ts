// The two charts of how a game went: expected goals and win probability.
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { Point } from '../../src/core/queries/game-center-result.js';
import { SIDES, type Side } from '../../src/model/game.js';
import type { Context } from '../base/context.js';
import { decimal } from '../base/format.js';
import { table, type Column } from '../base/table.js';
import { teamText } from '../base/team.js';
import type { Center } from './options.js';
import {
  figures,
  goalDots,
  goalText,
  lengthOf,
  level,
  modelNote,
  painted,
  periodsOf,
  secondsOf,
  timeAxis,
  valueAt,
} from './plot.js';

type Moment = [name: string, seconds: number];

/** Both teams' values after each goal and each period. */
function moments(data: Center, c: Context, caption: string, text: (side: Side, seconds: number) => string): unknown {
  const { game, played } = data;
  const over = game.status === 'final';
  const breaks = periodsOf(data, c).filter(({ end }) => end < (played ?? 0));
  const rows = [
    ...(game.goals ?? []).map((goal): Moment => [goalText(goal, game, c), secondsOf(goal)]),
    ...breaks.map(({ name, end }): Moment => [c.t('End of ', 'Fin : ') + name, end]),
    [over ? 'Final' : c.t('Now', 'Maintenant'), Number.MAX_VALUE] as Moment,
  ].sort((a, b) => a[1] - b[1]);
  const columns: Column<Moment>[] = [
    { key: 'when', name: c.t('When', 'Moment'), value: ([name]) => name },
    ...SIDES.map((side) => ({ key: side, name: game[side].team.abbrev, value: ([, at]: Moment) => text(side, at) })),
  ];
  return figures(
    c,
    table(caption, columns, rows, () => ({})),
  );
}

function key(
  { game }: Center,
  c: Context,
  stat: string,
  sample: unknown,
  text: (side: Side) => string,
): TemplateResult {
  return html`<p class="hk-plot-key">
    ${SIDES.map(
      (side) => html`<span data-team=${game[side].team.abbrev}>
        <svg aria-hidden="true">${painted(game, side, [sample, svg`<circle class="hk-plot-goal" r="4.5" cx="50%" cy="50%" />`])}</svg>
        ${teamText(game[side].team, 'nickname', c)} <b data-stat=${stat}>${text(side)}</b>
      </span>`,
    )}
  </p>`;
}

export function xgRace(data: Center, c: Context): unknown {
  const { game, xg, played } = data;
  if (!xg) return null;
  const text = (side: Side, seconds = Infinity): string => decimal(valueAt(xg[side], seconds), 2, c);
  const most = Math.max(1, ...SIDES.map((side) => valueAt(xg[side], Infinity)));
  const step = Math.ceil(most / 5);
  const levels = Array.from({ length: Math.ceil(most / step) + 1 }, (_, index) => index * step);
  const top = levels.at(-1) ?? 1;
  const line = (side: Side): unknown =>
    svg`<path class="hk-plot-line" d="M0 0${xg[side].map(([at, total]) => `H${at}V${-total}`).join('')}H${played}" />`;
  const name = c.t('Expected goals', 'Buts attendus');
  const label = `${name}, ${SIDES.map((side) => `${game[side].team.abbrev} ${text(side)}`).join(', ')}`;
  return html`${key(data, c, 'xg', svg`<line class="hk-plot-line" x2="100%" y1="50%" y2="50%" />`, text)}
    <div class="hk-plot">
      <svg role="img" aria-label=${label}>
        ${timeAxis(data, c)}${levels.map((value) => level(value / top, `${value}`))}
        <svg viewBox="0 ${-top} ${lengthOf(data)} ${top}" preserveAspectRatio="none" overflow="visible">${SIDES.map((side) => painted(game, side, line(side)))}</svg>
        ${goalDots(data, c, (goal) => valueAt(xg[goal.side], secondsOf(goal)) / top)}
      </svg>
    </div>
    ${modelNote(data, c)}${moments(data, c, name, text)}`;
}

/** The area between the line and an even chance. Each half of the chart crops it, and gives it one team's colour. */
function lead(data: Center, side: Side, line: string, last: Point | undefined): unknown {
  const top = side === 'home' ? 0 : 0.5;
  return svg`<svg y="${top * 100}%" height="50%" viewBox="0 ${top - 1} ${lengthOf(data)} 0.5" preserveAspectRatio="none">
    ${painted(data.game, side, svg`<path class="hk-plot-area" d="M0 -0.5L${line} ${last?.[0]} -0.5z" />`)}
  </svg>`;
}

export function winChart(data: Center, c: Context): unknown {
  const { game, winProbability: points } = data;
  if (!points) return null;
  const text = (side: Side, seconds = Infinity): string => {
    const settled = game.status === 'final' && seconds >= (points.at(-1)?.[0] ?? 0);
    // Rounding must not call a game before it is over.
    const home = Math.min(Math.max(Math.round(valueAt(points, seconds) * 100), settled ? 0 : 1), settled ? 100 : 99);
    return (side === 'home' ? home : 100 - home) + c.t('%', '\xa0%');
  };
  const line = points.map(([at, home]) => `${at} ${-home}`).join(' ');
  const name = c.t('Win probability', 'Probabilité de victoire');
  const label = `${name}, ${SIDES.map((side) => `${game[side].team.abbrev} ${text(side)}`).join(', ')}`;
  return html`${key(data, c, 'win-probability', nothing, text)}
    <div class="hk-plot">
      <svg role="img" aria-label=${label}>
        ${timeAxis(data, c)}${level(1, game.home.team.abbrev)}${level(0.5, c.t('50%', '50\xa0%'))}${level(0, game.away.team.abbrev)}
        ${SIDES.map((side) => lead(data, side, line, points.at(-1)))}
        <svg viewBox="0 -1 ${lengthOf(data)} 1" preserveAspectRatio="none" overflow="visible"><path class="hk-plot-line" d="M${line}" /></svg>
        ${goalDots(data, c, (goal) => valueAt(points, secondsOf(goal)))}
      </svg>
    </div>
    ${modelNote(data, c)}${moments(data, c, name, text)}`;
}
