/** The tables made from merged games. The relay fills one with a game, and the command with as many as it is given. */
import { onIceLong, onIceWide } from '../../../analytics/listings/plays.js';
import { onIceBySecond, shiftEvents, shiftRows, strengthBySecond } from '../../../analytics/listings/shifts.js';
import { Aggregator, IceTimeAggregator } from '../../../analytics/tables/aggregator.js';
import type { TableOptions } from '../../../analytics/tables/options.js';
import { badInput, HockeyError } from '../../../model/errors.js';
import type { MergedGame } from '../../../model/merged-game.js';
import { readChoice } from '../../values/simple.js';
import { readTableOptions, STAT_PARAMS, TIME_PARAMS, UNIT_PARAM, type TableParams } from './options.js';

export interface Collector {
  add(game: MergedGame): unknown;
  rows(): object[];
}

export type Scope = Pick<TableOptions, 'teams' | 'maxRows'>;

export interface GameTable {
  summary: string;
  params: Record<string, string>;
  /** Throws at once for a wrong value. */
  open(params: TableParams, scope: Scope): Collector;
}

type Listing = (game: MergedGame) => object[];

/** Rows that are not summed, in the order of the games' ids. A row of no one team is kept for every team. */
export function listing(list: Listing, { teams = [], maxRows = Infinity }: Scope): Collector {
  const games = new Map<number, object[]>();
  const wanted = (row: object): boolean =>
    teams.length === 0 || !('team' in row) || row.team === null || teams.includes(row.team as string);
  return {
    add(game) {
      const rows = list(game).filter(wanted);
      if (rows.length > maxRows) throw new HockeyError('limit', `The table would have more than ${maxRows} rows.`);
      games.set(game.game.id, rows);
    },
    rows: () => [...games].sort(([a], [b]) => a - b).flatMap(([, rows]) => rows),
  };
}

/** An empty table would say that nobody played. */
function needingShifts(collector: Collector): Collector {
  return {
    add(game) {
      if (game.shifts.length === 0) {
        const code = game.game.status === 'final' ? 'unsupported' : 'not-found';
        throw new HockeyError(code, `No shifts are published for game ${game.game.id}.`);
      }
      collector.add(game);
    },
    rows: () => collector.rows(),
  };
}

const SHIFT_VIEWS = {
  shifts: shiftRows,
  events: shiftEvents,
  seconds: onIceBySecond,
  strengths: strengthBySecond,
  repairs: ({ game, repairs }) => repairs.map((repair) => ({ gameId: game.id, ...repair })),
} satisfies Record<string, Listing>;

const shifts: GameTable = {
  summary: "Every player's shifts, repaired",
  params: {
    view: 'shifts; events (each step on and off); seconds (who is on the ice in each); strengths (in each second); repairs',
  },
  open({ view = 'shifts' }, scope) {
    const chosen = readChoice('view', view, Object.keys(SHIFT_VIEWS) as (keyof typeof SHIFT_VIEWS)[]);
    const collector = listing(SHIFT_VIEWS[chosen], scope);
    return chosen === 'repairs' ? collector : needingShifts(collector);
  },
};

const toi: GameTable = {
  summary: 'Ice time by strength, and the time shared with teammates or opponents',
  params: { ...UNIT_PARAM, ...TIME_PARAMS },
  open: (params, scope) => needingShifts(new IceTimeAggregator({ ...readTableOptions(params), ...scope })),
};

const onIce: GameTable = {
  summary: "Each player's own numbers, and the team's with them on the ice",
  params: { view: 'totals; long (a row for each player at each play); wide (a row for each play)', ...STAT_PARAMS },
  open(params, scope) {
    const view = readChoice('view', params.view ?? 'totals', ['totals', 'long', 'wide']);
    if (view === 'totals') return new Aggregator({ ...readTableOptions(params), ...scope });
    for (const name of Object.keys(STAT_PARAMS) as (keyof typeof STAT_PARAMS)[]) {
      if (params[name] !== undefined)
        throw badInput(name, params[name], `is for totals, and cannot go with view="${view}".`);
    }
    return listing(view === 'long' ? onIceLong : onIceWide, scope);
  },
};

const lines: GameTable = {
  summary: 'The numbers of forward lines, defence pairs, or any so many skaters',
  params: { unit: `${UNIT_PARAM.unit}; forwards by default`, ...STAT_PARAMS },
  open: (params, scope) =>
    new Aggregator({ ...readTableOptions({ ...params, unit: params.unit ?? 'forwards' }), ...scope }),
};

const teamStats: GameTable = {
  summary: "Each team's Corsi, Fenwick, shots, goals, chances and expected goals",
  params: STAT_PARAMS,
  open: (params, scope) => new Aggregator({ ...readTableOptions(params), ...scope, unit: 'team' }),
};

export const GAME_TABLES = { shifts, toi, 'on-ice': onIce, lines, 'team-stats': teamStats };
