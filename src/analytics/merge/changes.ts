/** Shifts timed by hand leave gaps and overlaps at a change, which would pass for short power plays. */
import { SIDES } from '../../model/game.js';
import type { Stint } from '../../model/merged-game.js';
import { strengthOf, type Play, type Situation } from '../../model/play.js';
import { runsOf } from '../group.js';
import type { MergeContext } from './context.js';
import { adjoins } from './stints.js';

const LONGEST_CHANGE_SECONDS = 30;

const label = (situation: Situation | null): string | null => situation && strengthOf(situation, 'home');

const statedAt = (witnesses: readonly Play[], { period, start }: Stint): Situation | null =>
  witnesses.findLast((play) => play.period === period && play.seconds <= start)?.situation ?? null;

/** The situation that the plays before, during and after a stretch all state, if they agree. */
function statedAround(witnesses: readonly Play[], period: number, start: number, end: number): Situation | null {
  const first = witnesses.findLastIndex((play) => play.period === period && play.seconds <= start);
  const last = witnesses.findIndex((play) => play.period === period && play.seconds >= end);
  const stated = first < 0 || last < 0 ? [] : witnesses.slice(first, last + 1).map((play) => play.situation);
  return new Set(stated.map(label)).size === 1 ? (stated[0] ?? null) : null;
}

/** A game in progress lists a shift only once it has ended, so the last stints lack those who are still on the ice. */
function unfinishedTail({ record }: MergeContext, stints: readonly Stint[], witnesses: readonly Play[]): Stint[] {
  if (record.game.status !== 'live') return [];
  const isShort = (stint: Stint): boolean => {
    const stated = statedAt(witnesses, stint);
    return SIDES.some(
      (side) => stated && stint.onIce[side].length < stated[`${side}Skaters`] + Number(stated[`${side}Goalie`]),
    );
  };
  return stints.slice(stints.findLastIndex((stint) => !isShort(stint)) + 1);
}

/** Gives such stints the strength that the plays state, and returns them. Their players stay as listed. */
export function settleChanges(context: MergeContext, stints: readonly Stint[]): Set<Stint> {
  const witnesses = context.record.plays.filter((play) => play.situation && !play.penaltyShot);
  const settled = new Set(unfinishedTail(context, stints, witnesses));
  for (const stint of settled) stint.situation = statedAt(witnesses, stint);
  const finished = stints.slice(0, stints.length - settled.size);
  for (const run of runsOf(finished, (a, b) => adjoins(a, b) && label(a.situation) === label(b.situation))) {
    const { period, start, situation } = run[0];
    const { end } = run.at(-1) as Stint;
    const stated = end - start <= LONGEST_CHANGE_SECONDS ? statedAround(witnesses, period, start, end) : null;
    if (!stated || label(stated) === label(situation)) continue;
    // A goalie may well leave and return between two plays.
    if (situation && (situation.homeGoalie !== stated.homeGoalie || situation.awayGoalie !== stated.awayGoalie))
      continue;
    const what = `counted ${end - start} s as ${label(stated)}, as the plays say, where the shifts give ${label(situation) ?? 'no strength'}.`;
    context.report('loose-change', { period, start }, what);
    for (const stint of run) settled.add(Object.assign(stint, { situation: stated }));
  }
  return settled;
}
