// What the charts share. They are as wide as their container, so text and dots are placed in percentages, and only
// lines are stretched.
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { Point } from '../../src/core/queries/game-center-result.js';
import type { Game, Goal, Side } from '../../src/model/game.js';
import { PERIOD_SECONDS } from '../../src/model/play.js';
import { secondsToClock } from '../../src/model/text.js';
import type { Context } from '../base/context.js';
import { DASH } from '../base/format.js';
import { periodText } from '../base/game.js';
import { paint } from '../base/team.js';
import type { Center } from './options.js';

export interface Stretch {
  name: string;
  start: number;
  end: number;
}

/** The time axis is a whole game's even while it is being played. */
export const lengthOf = ({ played }: Center): number => Math.max(3 * PERIOD_SECONDS, played ?? 0);

export function periodsOf(data: Center, c: Context): Stretch[] {
  const length = lengthOf(data);
  return Array.from({ length: Math.ceil(length / PERIOD_SECONDS) }, (_, index) => ({
    name: periodText({ number: index + 1, type: index < 3 ? 'regulation' : 'overtime' }, c),
    start: index * PERIOD_SECONDS,
    end: Math.min(length, (index + 1) * PERIOD_SECONDS),
  }));
}

export const percent = (part: number, whole = 1): string => `${+((100 * part) / whole).toFixed(2)}%`;

export const secondsOf = ({ period, seconds }: Goal): number => (period.number - 1) * PERIOD_SECONDS + seconds;

/** The last value at or before a moment. */
export const valueAt = (points: Point[], seconds: number): number => points.findLast(([at]) => at <= seconds)?.[1] ?? 0;

export const goalText = (goal: Goal, game: Game, c: Context): string =>
  `${periodText(goal.period, c)} ${secondsToClock(goal.seconds)} · ${game[goal.side].team.abbrev} · ${goal.scorer.name} (${goal.awayScore}${DASH}${goal.homeScore})`;

/** Marks in a team's colour. As on the shot map the visitors' are hollow or dashed, so that like colours do no harm. */
export function painted(game: Game, side: Side, marks: unknown): SVGTemplateResult {
  const { team } = game[side];
  return svg`<g class="hk-paint hk-plot-${side}" color=${paint(team)} data-team=${team.abbrev}>${marks}</g>`;
}

/** A dot for each goal. `height` runs from 0 at the foot of the chart to 1 at its top. */
export const goalDots = (data: Center, c: Context, height: (goal: Goal) => number): unknown =>
  data.game.goals?.map((goal) =>
    painted(
      data.game,
      goal.side,
      svg`<circle class="hk-plot-goal" r="4.5" cx=${percent(secondsOf(goal), lengthOf(data))} cy=${percent(1 - height(goal))}><title>${goalText(goal, data.game, c)}</title></circle>`,
    ),
  );

/** The lines between periods, and their names underneath. */
export function timeAxis(data: Center, c: Context): SVGTemplateResult[] {
  const at = (seconds: number): string => percent(seconds, lengthOf(data));
  return periodsOf(data, c).map(({ name, start, end }) => {
    // A short overtime has no room for its name but at the very end.
    const short = end - start < lengthOf(data) / 12;
    return svg`<line class="hk-plot-rule" x1=${at(end)} x2=${at(end)} y2="100%" />
      <text x=${at(short ? end : (start + end) / 2)} y="100%" dx=${short ? '0.5em' : 0} dy="1.3em" text-anchor=${short ? 'end' : 'middle'}>${name}</text>`;
  });
}

export const level = (height: number, name = ''): SVGTemplateResult =>
  svg`<line class="hk-plot-rule" x2="100%" y1=${percent(1 - height)} y2=${percent(1 - height)} />
    <text y=${percent(1 - height)} dx="-0.5em" dy="0.35em" text-anchor="end">${name}</text>`;

export const modelNote = ({ league, modelLeague }: Center, { t }: Context): unknown =>
  league.id === modelLeague
    ? nothing
    : html`<p class="hk-foot">${t('Estimated with the NHL’s model.', 'Estimé avec le modèle de la LNH.')}</p>`;

/** A chart's text equivalent. */
export const figures = (c: Context, tables: unknown): TemplateResult =>
  html`<details class="hk-figures">
    <summary class="hk-foot">${c.t('Show as a table', 'Afficher en tableau')}</summary>
    ${tables}
  </details>`;
