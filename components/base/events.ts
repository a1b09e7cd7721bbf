import type { ErrorJson } from '../../src/model/errors.js';
import type { GoalDetail } from './goals.js';

/** What every tag sends. The events bubble, out of shadow roots too. */
export interface HockeyEventMap<Data = unknown> {
  /** New data is on show. `detail.data` is the query's data. */
  'hockey-load': CustomEvent<{ data: Data }>;
  /** A load or a refresh failed. `detail` has a `code` and a `message`. */
  'hockey-error': CustomEvent<ErrorJson>;
  /** A refresh brought a goal. `detail` has `game`, `side`, `team` and `goal`. */
  'hockey-goal': CustomEvent<GoalDetail>;
}
