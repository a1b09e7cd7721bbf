import type { Shot } from '../../src/core/results.js';
import type { ShotResult } from '../../src/model/play.js';
import type { Context } from '../base/context.js';
import type { Filters } from './filters.js';
import type { Place } from './rink.js';

/** What the reader has chosen that no attribute holds. */
export interface Chosen {
  /** The shot whose details show, by its place in the game's list. */
  active?: number;
  /** A team or a player's id, or neither for everyone. It holds only for the game and `player` named by `of`. */
  shooter?: { of: string; value: string };
}

/** What the attributes of the fuller map say. */
export interface Extras extends Filters {
  view: 'shots' | 'heat';
  half: boolean;
  controls: boolean;
  /** Changes an attribute. */
  set(name: string, value: string): void;
}

export interface MapOptions extends Chosen, Partial<Extras> {
  choose(chosen: Chosen): void;
}

export interface MapContext extends MapOptions, Context {
  /** The shots that pass the filters. */
  kept?: Shot[];
  /** Where a shot is drawn, and what is in view, on other than the full rink. */
  place?: (shot: Shot) => Place;
  viewBox?: string;
  /** The results that the filters leave. */
  legend?: ShotResult[];
  /** The filters in words. */
  filtered?: string;
  /** Draws these shots as a whole, so that only the goals among them need markers. */
  layer?: (shots: Shot[]) => unknown;
}

export type FullerContext = MapContext & Extras;
