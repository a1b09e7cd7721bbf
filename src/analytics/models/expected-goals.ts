import type { LeagueId } from '../../model/league.js';
import type { PlayByPlay } from '../../model/play.js';
import { chancesOf } from './chances.js';
import { checkGame } from './check.js';
import { XG_WEIGHTS } from './expected-goals-weights.js';
import { type Network, type TrainedOn, predict } from './network.js';
import { FULL, ON_GOAL } from './shot-features.js';

/** Whose shots the model was trained on, whatever league it is asked about. */
export const XG_LEAGUE = 'nhl' satisfies LeagueId;

export interface XgWeights {
  trainedOn: TrainedOn;
  /** The chance that an unblocked shot scores. */
  full: Network;
  /** The chance that a shot on goal scores, for feeds that list no misses. */
  onGoal: Network;
}

type Plays = Pick<PlayByPlay, 'plays' | 'players' | 'published'>;

export function expectedGoalsBy(weights: XgWeights, pbp: Plays): (number | null)[] {
  checkGame(pbp, 'plays', 'a play-by-play, such as that of `await scraper.playByPlay(id)`');
  const values: (number | null)[] = pbp.plays.map(() => null);
  // Where only goals are listed, or only goals have a place, a sum of expected goals would just count them.
  if (!pbp.published.shots || !pbp.published.coordinates) return values;
  const [features, network] = pbp.published.misses ? [FULL, weights.full] : [ON_GOAL, weights.onGoal];
  for (const chance of chancesOf(pbp, features.known)) values[chance.index] = predict(network, features.inputs(chance));
  return values;
}

/**
 * The chance that each play scores, aligned with `plays`, which must be the whole game so far, in order.
 * Null for anything but an unblocked shot with coordinates outside the shootout.
 */
export const expectedGoals = (pbp: Plays): (number | null)[] => expectedGoalsBy(XG_WEIGHTS, pbp);
