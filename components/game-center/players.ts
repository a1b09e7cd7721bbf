// The tables of players: each one's own line, and the team's numbers with each on the ice.
import { html, nothing, type TemplateResult } from 'lit';
import type { OnIceRow } from '../../src/core/queries/game-center-result.js';
import { SIDES, type BoxPlayer, type Side } from '../../src/model/game.js';
import type { Person, Stats } from '../../src/model/player.js';
import { secondsToClock } from '../../src/model/text.js';
import type { Context } from '../base/context.js';
import { decimal } from '../base/format.js';
import { statColumns } from '../base/stats.js';
import { glossary, published, sorted, table, type Column, type RowHooks } from '../base/table.js';
import { teamText } from '../base/team.js';
import type { Center, CenterContext } from './options.js';

const rankOf = ({ position }: Person): number => ['D', 'G'].indexOf(position ?? '');

/** Forwards, then defence, then goalies. */
export const byPosition = (a: Person, b: Person): number => rankOf(a) - rankOf(b);

export const playerColumn = ({ t }: Context): Column<Pick<Person, 'name' | 'number'>> => ({
  key: 'name',
  name: t('Player', 'Joueur'),
  value: ({ name }) => name.replace(/^\S+ /, ''),
  text: ({ name, number }) => html`<span class="hk-sweater hk-muted">${number}</span> ${name}`,
  ascending: true,
});

const hooksOf =
  ({ game }: Center, side: Side) =>
  ({ id }: { id: number | null }): RowHooks => ({ team: game[side].team.abbrev, player: id });

const bothTeams = (one: (side: Side) => unknown): TemplateResult =>
  html`<div class="hk-both">${SIDES.map((side) => html`<div>${one(side)}</div>`)}</div>`;

export function lineups(data: Center, c: CenterContext): unknown {
  const { game, players } = data;
  if (players.length === 0) return null;
  // A player with no line, such as a backup goalie, shows dashes.
  const rows = players.map((player) => ({ ...player, stats: player.stats ?? ({} as Stats) })).sort(byPosition);
  const [skaters = [], goalies = []] = [false, true].map((inNet) =>
    rows.filter(({ position }) => (position === 'G') === inNet),
  );
  type Row = BoxPlayer & { stats: Stats };
  const position: Column<Row> = {
    key: 'position',
    name: 'Pos: Position',
    value: (row) =>
      row.position && c.t(row.position, row.position.replace('LW', 'AG').replace('RW', 'AD').replace('F', 'A')),
    ascending: true,
  };
  const iceTime = (column: Column<Row>): Column<Row> =>
    column.key === 'toi' ? { ...column, name: c.t('TOI: Time on ice', 'TG: Temps de glace') } : column;
  const skating = published<Row>(
    [playerColumn(c), position, ...statColumns(['g', 'a', 'plusMinus', 'shots', 'pim', 'toi'], c).map(iceTime)],
    skaters,
  );
  const tending = published<Row>(
    [playerColumn(c), ...statColumns(['shotsAgainst', 'saves', 'savePct', 'seconds'], c)],
    goalies,
  );
  const sorting = {
    sort: c.lineupSort,
    onSort: (lineupSort?: CenterContext['lineupSort']) => c.choose({ lineupSort }),
  };
  return html`${bothTeams((side) => {
    const { team } = game[side];
    const [own = [], inNet = []] = [skaters, goalies].map((group) => group.filter((row) => row.side === side));
    return [
      own.length > 0
        ? table(teamText(team, 'name', c), skating, sorted(own, skating, c.lineupSort), hooksOf(data, side), sorting)
        : nothing,
      inNet.length > 0
        ? table(`${team.abbrev} · ${c.t('Goalies', 'Gardiens')}`, tending, inNet, hooksOf(data, side))
        : nothing,
    ];
  })}${glossary([...skating, ...tending], c)}`;
}

function onIceColumns(c: Context): Column<OnIceRow>[] {
  const { t } = c;
  type Stat = 'cf' | 'ca' | 'sf' | 'sa' | 'gf' | 'ga' | 'xgf' | 'xga';
  const count = (key: Stat, name: string): Column<OnIceRow> => ({
    key,
    name,
    value: (row) => row[key],
    text: (row) => decimal(row[key], key.startsWith('x') ? 2 : 0, c),
    ascending: key.endsWith('a'),
  });
  const share = (own: Stat, against: Stat, name: string): Column<OnIceRow> => {
    const value = (row: OnIceRow): number | null => {
      const both = (row[own] ?? 0) + (row[against] ?? 0);
      return both ? (100 * (row[own] ?? 0)) / both : null;
    };
    return { key: `${own}Pct`, name, value, text: (row) => decimal(value(row), 1, c) };
  };
  return [
    playerColumn(c),
    {
      key: 'toi',
      name: t('TOI: Time on ice', 'TG: Temps de glace'),
      value: ({ seconds }) => seconds,
      text: ({ seconds }) => secondsToClock(seconds ?? 0),
    },
    count('cf', t('CF: Shot attempts for', 'CP: Tentatives de tir pour')),
    count('ca', t('CA: Shot attempts against', 'CC: Tentatives de tir contre')),
    share('cf', 'ca', t('CF%: Share of shot attempts', '%CP: Part des tentatives de tir')),
    count('sf', t('SF: Shots for', 'TP: Tirs pour')),
    count('sa', t('SA: Shots against', 'TC: Tirs contre')),
    count('gf', t('GF: Goals for', 'BP: Buts pour')),
    count('ga', t('GA: Goals against', 'BC: Buts contre')),
    count('xgf', t('xGF: Expected goals for', 'BAP: Buts attendus pour')),
    count('xga', t('xGA: Expected goals against', 'BAC: Buts attendus contre')),
    share('xgf', 'xga', t('xGF%: Share of expected goals', '%BAP: Part des buts attendus')),
  ];
}

export function onIce(data: Center, c: CenterContext): unknown {
  const { game, onIce: tables } = data;
  if (!tables) return null;
  const names = { '5v5': c.t('5 on 5', '5 contre 5'), all: c.t('All situations', 'Toutes situations') };
  const offered = (['5v5', 'all'] as const).filter((strength) => tables[strength].length > 0);
  const strength = offered.find((offer) => offer === c.strength) ?? offered[0] ?? 'all';
  const columns = published(onIceColumns(c), tables.all);
  const sorting = { sort: c.onIceSort, onSort: (onIceSort?: CenterContext['onIceSort']) => c.choose({ onIceSort }) };
  return html`<div class="hk-strengths">
      ${offered.map((offer) => html`<button type="button" class="hk-button" aria-pressed=${offer === strength} @click=${() => c.choose({ strength: offer })}>${names[offer]}</button>`)}
    </div>
    ${SIDES.map((side) => {
      const rows = sorted(
        tables[strength].filter((row) => row.side === side),
        columns,
        c.onIceSort,
      );
      return table(
        `${teamText(game[side].team, 'name', c)} · ${names[strength]}`,
        columns,
        rows,
        hooksOf(data, side),
        sorting,
      );
    })}${glossary(columns, c)}`;
}
