import type { Play } from '../../model/play.js';
import { GOAL_LINE_X } from '../../model/rink.js';

/** The box in front of the net, in feet, as chickenstats draws it. */
const DEPTH = 20;
const HALF_WIDTH = 9;

/** Null for all but unblocked shots with a place. */
export function isHighDanger({ result, periodType, x, y }: Play): boolean | null {
  if (result === null || result === 'blocked' || periodType === 'shootout' || x === null || y === null) return null;
  return x > GOAL_LINE_X - DEPTH && x <= GOAL_LINE_X && Math.abs(y) <= HALF_WIDTH;
}
