/** The aggregator's usual tables, as functions of one game or many. */
import type { MergedGame } from '../../model/merged-game.js';
import { Aggregator, IceTimeAggregator, type StatRow, type TimeRow } from './aggregator.js';
import type { TableOptions } from './options.js';

export type Games = MergedGame | Iterable<MergedGame>;

function total<Row>(table: { add(game: MergedGame): unknown; rows(): Row[] }, games: Games): Row[] {
  for (const game of (Symbol.iterator in Object(games) ? games : [games]) as Iterable<MergedGame>) table.add(game);
  return table.rows();
}

/** Ice time by strength. With `with` or `against`, the time shared with teammates or opponents. */
export const iceTime = (games: Games, options: TableOptions = {}): TimeRow[] =>
  total(new IceTimeAggregator(options), games);

/** Each player's own numbers, and the team's while they were on the ice. */
export const onIceStats = (games: Games, options: TableOptions = {}): StatRow[] =>
  total(new Aggregator(options), games);

/** Forward lines, or with `unit` defence pairs, whole units or any so many skaters. */
export const lineStats = (games: Games, options: TableOptions = {}): StatRow[] =>
  onIceStats(games, { ...options, unit: options.unit ?? 'forwards' });

export const teamStats = (games: Games, options: Omit<TableOptions, 'unit'> = {}): StatRow[] =>
  onIceStats(games, { ...options, unit: 'team' });
