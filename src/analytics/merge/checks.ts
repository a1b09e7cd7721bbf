/** Faults that are reported and left, because nothing says which source is wrong. */
import { otherSide, SIDES, type Side } from '../../model/game.js';
import type { Stint } from '../../model/merged-game.js';
import type { Shift } from '../../model/play.js';
import { runsOf } from '../group.js';
import type { MergeContext } from './context.js';
import { holesIn } from './holes.js';
import { adjoins, isGoal } from './stints.js';

const FEWEST_SKATERS = 3;
const MOST_PLAYERS = 6;

/** Whether the rules allow the players that a stint lists for a team. */
function isLegal({ onIce, situation }: Stint, side: Side): boolean {
  const players = onIce[side].length;
  const skaters = !situation ? players : side === 'home' ? situation.homeSkaters : situation.awaySkaters;
  return skaters >= FEWEST_SKATERS && players <= MOST_PLAYERS && players - skaters <= 1;
}

export const isSound = (stint: Stint): boolean => isLegal(stint, 'home') && isLegal(stint, 'away');

export function checkStrengths(context: MergeContext, stints: readonly Stint[]): void {
  for (const side of SIDES) {
    const illegal = stints.filter((stint) => !isLegal(stint, side));
    for (const run of runsOf(illegal, adjoins)) {
      const { period, start, onIce } = run[0];
      const seconds = (run.at(-1) as Stint).end - start;
      const what = `the shifts list a lineup that the rules forbid (${onIce[side].length} on the ice) for ${seconds} s.`;
      context.report('impossible-strength', { side, period, start }, what);
    }
  }
}

/** The shifts of a game in progress always lag behind its plays. */
export function checkHoles(context: MergeContext, shifts: readonly Shift[]): void {
  const { record, lineup } = context;
  if (record.game.status !== 'final' || shifts.length === 0) return;
  for (const hole of holesIn({ ...record, players: lineup.players }, shifts)) {
    const what = hole.playerId === undefined ? 'no shifts are listed.' : 'made a play, but has no shift listed.';
    context.report('missing-shifts', hole, what);
  }
}

export function checkScore(context: MergeContext): void {
  const { game, plays } = context.record;
  if (plays.length === 0) return;
  const goals = { home: 0, away: 0 };
  for (const play of plays) if (play.side && isGoal(play)) goals[play.side]++;
  const shootout = game.period?.type === 'shootout' || plays.some((play) => play.periodType === 'shootout');
  for (const side of SIDES) {
    const { score } = game[side];
    // A shootout's winner is given one goal that nobody scored, unless it was held for practice after a decided game.
    const bonus =
      shootout && goals.home === goals.away && score !== null && score > (game[otherSide(side)].score ?? score) ? 1 : 0;
    if (score === null || score === goals[side] + bonus) continue;
    context.report('score-mismatch', { side }, `the score is ${score}, but the plays list ${goals[side]} goals.`);
  }
}
