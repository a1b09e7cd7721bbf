import type { GameFacts, GameSources, MergedGame } from '../../model/merged-game.js';
import type { Play } from '../../model/play.js';
import { expectedGoals } from '../models/expected-goals.js';
import { withReportedOnIce } from '../sources/report-pairs.js';
import { settleChanges } from './changes.js';
import { checkHoles, checkScore, checkStrengths, isSound } from './checks.js';
import { MergeContext } from './context.js';
import { missingGoalies } from './goalies.js';
import { mergePlays } from './plays.js';
import { inOrder, repairShifts } from './shifts.js';
import { stintAt, stintsOf } from './stints.js';

/** Joins one game's plays and shifts. The sources are left as they are, and every repair is listed in the result. */
export function mergeGame<Facts extends GameFacts>(sources: GameSources<Facts>): MergedGame<Facts> {
  const { record, report, xg = expectedGoals(record) } = sources;
  const context = new MergeContext(record);
  let shifts = repairShifts(context, sources.shifts ?? []);
  let stints = stintsOf(context, shifts);
  const goalies = missingGoalies(context, shifts, stints);
  if (goalies.length > 0) {
    shifts = [...shifts, ...goalies].sort(inOrder);
    stints = stintsOf(context, shifts);
  }
  const settled = settleChanges(context, stints);
  checkStrengths(
    context,
    stints.filter((stint) => !settled.has(stint)),
  );
  checkHoles(context, sources.shifts ?? []);
  checkScore(context);
  const isUncovered = (play: Play): boolean => {
    const stint = stintAt(stints, play);
    return !stint?.situation || !isSound(stint);
  };
  const plays = report ? withReportedOnIce(record.plays, report, context.lineup, isUncovered) : record.plays;
  return {
    game: record.game,
    players: context.lineup.players,
    plays: mergePlays(context, plays, stints, xg),
    published: record.published,
    shifts,
    stints,
    repairs: context.repairs,
  };
}
