import { html, nothing, type TemplateResult } from 'lit';
import { hasStarted, SIDES, type BoxPlayer, type Side } from '../../src/model/game.js';
import type { Stats } from '../../src/model/player.js';
import type { Context } from '../base/context.js';
import { statColumns } from '../base/stats.js';
import { glossary, published, sorted, table, type Column, type Sorting } from '../base/table.js';
import { teamText } from '../base/team.js';
import type { Center, CenterContext } from './options.js';
import { hooksOf, iceTimeName, playerColumn, unitOf } from './players.js';

type Row = BoxPlayer & { stats: Stats };

const FRENCH_POSITIONS: Record<string, string> = { LW: 'AG', RW: 'AD', F: 'A' };

const skaterColumns = (c: Context): Column<Row>[] => [
  playerColumn(c),
  {
    key: 'position',
    name: 'Pos: Position',
    value: ({ position }) => position && c.t(position, FRENCH_POSITIONS[position] ?? position),
    ascending: true,
  },
  ...statColumns(['g', 'a', 'plusMinus', 'shots', 'pim', 'toi'], c).map((column) =>
    column.key === 'toi' ? { ...column, name: iceTimeName(c) } : column,
  ),
];

const goalieColumns = (c: Context): Column<Row>[] => [
  playerColumn(c),
  ...statColumns(['shotsAgainst', 'saves', 'savePct', 'seconds'], c),
];

export function lineups(data: Center, c: CenterContext): unknown {
  const { game, players } = data;
  if (players.length === 0) return null;
  // A player with no line, such as a backup goalie, comes last and shows dashes.
  const rows = players
    .toSorted((a, b) => unitOf(a) - unitOf(b) || Number(!a.stats) - Number(!b.stats))
    .map((player) => ({ ...player, stats: player.stats ?? ({} as Stats) }));
  const skaters = rows.filter(({ position }) => position !== 'G');
  const goalies = rows.filter(({ position }) => position === 'G');
  const skating = published(skaterColumns(c), skaters);
  const tending = published(goalieColumns(c), goalies);
  const sorting: Sorting = { sort: c.lineupSort, onSort: (lineupSort) => c.choose({ lineupSort }) };

  const lineup = (side: Side): TemplateResult => {
    const { team } = game[side];
    const draw = (caption: string, columns: Column<Row>[], group: Row[], order?: Sorting): unknown => {
      const own = group.filter((row) => row.side === side);
      return own.length > 0
        ? table(caption, columns, sorted(own, columns, order?.sort), hooksOf(data, side), order)
        : nothing;
    };
    return html`<div>
      ${draw(teamText(team, 'name', c), skating, skaters, sorting)}
      ${draw(`${team.abbrev} · ${c.t('Goalies', 'Gardiens')}`, tending, goalies)}
    </div>`;
  };
  const bare = hasStarted(game) && players.every(({ stats }) => !stats);
  return html`<div class="hk-both">${SIDES.map(lineup)}</div>
    ${bare ? html`<p class="hk-foot">${c.t('Players’ statistics are not available.', 'Les statistiques des joueurs ne sont pas disponibles.')}</p>` : nothing}
    ${glossary([...skating, ...tending], c)}`;
}
