import { choiceOf, textOf, type Text } from '../base/attributes.js';
import type { Sort } from '../base/table.js';

export type ColumnSet = 'basic' | 'bio' | 'special';

/** What the reader has chosen. */
export interface Chosen {
  sort?: Sort;
  search?: string;
  set?: ColumnSet;
  group?: 'skaters' | 'goalies';
  hidesOveragers?: boolean;
  /** Whether to go past `limit`. */
  all?: boolean;
}

export interface StatsOptions {
  /** The `sort` attribute. With no direction, the column's best comes first. */
  order: { key: string; ascending?: boolean } | undefined;
  limit: number | null;
  controls: boolean;
  chosen: Chosen;
  choose(change: Chosen): void;
}

// prettier-ignore
export const SORT_KEYS = [
  'pts', 'gp', 'g', 'a', 'ptsPerGame', 'plusMinus', 'pim', 'shots', 'shootingPct', 'toi', 'ppg', 'ppp', 'shg', 'shp',
  'gwg', 'w', 'l', 'otl', 'gaa', 'savePct', 'shutouts', 'shotsAgainst', 'saves', 'ga', 'seconds', 'name', 'team',
  'league', 'position', 'number', 'birthDate', 'birthPlace', 'height', 'weight', 'hand', 'draftAge',
] as const;

/** `g`, `goals` or `pim asc`. */
export function readOrder(value: Text): StatsOptions['order'] {
  const [, typed, direction] = /^(.*?)(?:[ :](asc|desc)\w*)?$/is.exec(textOf(value)) ?? [];
  if (!typed) return undefined;
  const key = typed.replace(/^(g)oals$|^(a)ssists$|^(w)ins$|^(p)oin(ts)$/i, '$1$2$3$4$5');
  return { key: choiceOf('sort', key, SORT_KEYS), ascending: direction ? /a/i.test(direction) : undefined };
}
