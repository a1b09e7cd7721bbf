import type { MergedShift, Stint } from '../../model/merged-game.js';
import type { Play } from '../../model/play.js';
import { ascending, groupBy } from '../group.js';
import type { MergeContext } from './context.js';

export const isGoal = ({ type, periodType, side }: Play): boolean =>
  type === 'goal' && periodType !== 'shootout' && side !== null;

function homeLeadAt(goals: readonly Play[], period: number, seconds: number): number {
  let lead = 0;
  for (const goal of goals) {
    if (goal.period < period || (goal.period === period && goal.seconds <= seconds)) {
      lead += goal.side === 'home' ? 1 : -1;
    }
  }
  return lead;
}

/** Cuts each period at every change and goal. The shifts are in order. */
export function stintsOf({ lineup, record }: MergeContext, shifts: readonly MergedShift[]): Stint[] {
  const goals = record.plays.filter(isGoal);
  const stints: Stint[] = [];
  for (const [period, own] of groupBy(shifts, (shift) => shift.period)) {
    const cuts = new Set(goals.filter((goal) => goal.period === period).map((goal) => goal.seconds));
    for (const { start, end } of own) cuts.add(start).add(end);
    const times = [...cuts].sort(ascending);
    let present: MergedShift[] = [];
    let next = 0;
    times.forEach((start, index) => {
      present = present.filter((shift) => shift.end > start);
      for (let shift = own[next]; shift && shift.start <= start; shift = own[++next]) present.push(shift);
      const end = times[index + 1];
      if (end === undefined || present.length === 0) return;
      const onIce: Stint['onIce'] = { home: [], away: [] };
      for (const { side, playerId } of present.sort((a, b) => a.playerId - b.playerId)) onIce[side].push(playerId);
      const homeLead = record.plays.length > 0 ? homeLeadAt(goals, period, start) : null;
      stints.push({ period, start, end, onIce, situation: lineup.situation(onIce), homeLead });
    });
  }
  return stints;
}

export const adjoins = (before: Stint, stint: Stint): boolean =>
  before.period === stint.period && before.end === stint.start;

/**
 * The stint that a play belongs to. At a change, a faceoff belongs to the players who arrive, and anything else to
 * those who leave.
 */
export function stintAt(stints: readonly Stint[], { type, period, seconds }: Play): Stint | undefined {
  const time = type === 'faceoff' || seconds === 0 ? seconds + 0.5 : seconds - 0.5;
  let low = 0;
  let high = stints.length - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const stint = stints[middle] as Stint;
    const order = period - stint.period || (time < stint.start ? -1 : time > stint.end ? 1 : 0);
    if (order === 0) return stint;
    if (order < 0) high = middle - 1;
    else low = middle + 1;
  }
  return undefined;
}
