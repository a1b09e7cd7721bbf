import { html, svg, type TemplateResult } from 'lit';
import type { ShiftChart, Span } from '../../src/core/queries/game-center-result.js';
import { SIDES, type Side } from '../../src/model/game.js';
import { secondsToClock } from '../../src/model/text.js';
import type { Context } from '../base/context.js';
import { table, type Column } from '../base/table.js';
import { teamText } from '../base/team.js';
import type { Center } from './options.js';
import { hooksOf, iceTimeName, playerColumn, surnameOf, unitOf } from './players.js';
import { figures, goalDots, lengthOf, level, painted, percent, periodsOf, secondsOf, timeAxis } from './plot.js';

type Skater = ShiftChart['players'][number];

const timeOf = ({ shifts }: Skater, from = 0, to = Infinity): number =>
  shifts.reduce((sum, [start, end]) => sum + Math.max(0, Math.min(end, to) - Math.max(start, from)), 0);

const bars = (spans: Span[], y: number, height: number): string =>
  spans.map(([start, end]) => `M${start} ${y}H${end}v${height}H${start}z`).join('');

/** A surname, with an initial where two teammates share it. */
function labelOf(name: string, teammates: Skater[]): string {
  const surname = surnameOf(name);
  return teammates.filter((other) => surnameOf(other.name) === surname).length > 1 ? `${name[0]}. ${surname}` : surname;
}

function chart(data: Center, { powerPlays }: ShiftChart, side: Side, players: Skater[], c: Context): TemplateResult {
  const { game } = data;
  const team = teamText(game[side].team, 'name', c);
  const goalLines = game.goals?.map((goal) => {
    const x = percent(secondsOf(goal), lengthOf(data));
    return painted(game, goal.side, svg`<line class="hk-plot-line" x1=${x} x2=${x} y2="100%" />`);
  });
  const shaded = SIDES.map((whose) =>
    painted(game, whose, svg`<path class="hk-plot-area" d=${bars(powerPlays[whose], 0, players.length)} />`),
  );
  const rows = players.map(
    (player, index) =>
      svg`<path class="hk-shift-bars" d=${bars(player.shifts, index + 0.2, 0.6)}><title>${player.name}, ${secondsToClock(timeOf(player))}</title></path>`,
  );
  // Rules part the forwards, the defence and the goalies.
  const units = [1, 2].map((unit) => level(players.filter((player) => unitOf(player) >= unit).length / players.length));
  return html`<div class="hk-shifts">
    <b class="hk-shifts-team">${team}</b>
    <div aria-hidden="true">${players.map(({ name }) => html`<div class="hk-shifts-name">${labelOf(name, players)}</div>`)}</div>
    <div class="hk-plot">
      <svg role="img" aria-label="${c.t('Shift chart', 'Présences')}, ${team}">
        ${timeAxis(data, c)}${units}
        <svg viewBox="0 0 ${lengthOf(data)} ${players.length}" preserveAspectRatio="none">${shaded}${painted(game, side, rows)}</svg>
        ${goalLines}${goalDots(data, c, () => 1)}
      </svg>
    </div>
  </div>`;
}

function columnsOf(data: Center, c: Context): Column<Skater>[] {
  const time = (key: string, name: string, value: (player: Skater) => number): Column<Skater> => ({
    key,
    name,
    value,
    text: (player) => secondsToClock(value(player)),
  });
  const begun = periodsOf(data, c).filter(({ start }) => start < (data.played ?? 0));
  return [
    playerColumn(c),
    { key: 'shifts', name: c.t('Shifts', 'Présences'), value: ({ shifts }) => shifts.length },
    time('toi', iceTimeName(c), (player) => timeOf(player)),
    time(
      'average',
      c.t('Avg: Average shift', 'Moy.: Présence moyenne'),
      (player) => timeOf(player) / player.shifts.length,
    ),
    ...begun.map(({ name, start, end }, index) => ({
      ...time(`p${index + 1}`, name, (player) => timeOf(player, start, end)),
      drop: 1,
    })),
  ];
}

export function shiftChart(data: Center, c: Context): unknown {
  const { game, shifts } = data;
  if (!shifts) return null;
  const playersOf = (side: Side): Skater[] =>
    shifts.players
      .filter((player) => player.side === side)
      .sort((a, b) => unitOf(a) - unitOf(b) || timeOf(b) - timeOf(a));
  const sides = SIDES.filter((side) => playersOf(side).length > 0);
  const tables = sides.map((side) =>
    table(teamText(game[side].team, 'name', c), columnsOf(data, c), playersOf(side), hooksOf(data, side)),
  );
  return html`${sides.map((side) => chart(data, shifts, side, playersOf(side), c))}
    <p class="hk-foot">
      ${c.t('Lines are goals, dashed for the visitors. Shading is a power play, in the colour of the team that has it.', 'Les traits sont les buts, pointillés pour les visiteurs. Un fond marque un avantage numérique, à la couleur de l’équipe qui en profite.')}
    </p>
    ${figures(c, tables)}`;
}
