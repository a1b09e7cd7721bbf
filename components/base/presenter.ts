import type { Context } from './context.js';
import type { GoalDetail } from './goals.js';

/** How a tag shows its data. All of it is pure, so a page and the prerenderer draw the same thing. */
export interface Presenter<Data, Options> {
  /** Style sheets beyond the base's, in order. */
  styles: string[];
  view(data: Data, options: Options & Context): unknown;
  /** Whether the tag's state is `empty`. The view is drawn all the same, and says what is missing. */
  isEmpty(data: Data, options: Options & Context): boolean;
  /** Drawn above the view. It stays, on the last data, while another question loads or fails. */
  bar?(data: Data, options: Options & Context): unknown;
  /** In place of `bar`, for a heading that would mislead above an error: it comes and goes with the view. */
  heading?(data: Data, options: Options & Context): unknown;
  /** Whether the view leaves out results when `masked`. Otherwise all of it waits behind the button. */
  masks?: boolean;
  /** For each other question that the view's buttons ask, the parameters that differ. Their answers are prerendered too. */
  alsoAsks?(data: Data, options: Options): Record<string, string>[];
  /** For data with games: the goals between two answers, each of which is sent as `hockey-goal`. */
  goals?(before: Data, after: Data): GoalDetail[];
  /** Tells screen readers of a goal. */
  announce?(goal: GoalDetail, context: Context): string;
}

/** A presenter whose module loads when a page first needs it. */
export function lazy<Loaded>(load: () => Promise<{ presenter: Loaded }>): () => Promise<Loaded> {
  let loading: Promise<Loaded> | undefined;
  return () => (loading ??= load().then(({ presenter }) => presenter));
}
