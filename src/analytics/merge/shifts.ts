/** General rules that make any source's shifts consistent. Each use of one is reported. */
import { SIDES } from '../../model/game.js';
import type { MergedShift } from '../../model/merged-game.js';
import type { Shift } from '../../model/play.js';
import type { GamePlayer } from '../../model/player.js';
import { fold, secondsToClock } from '../../model/text.js';
import { ascending, groupBy } from '../group.js';
import type { MergeContext } from './context.js';
import { periodLengths } from './periods.js';

const MOST_SKATERS = 5;

export const inOrder = (a: MergedShift, b: MergedShift): number =>
  a.period - b.period || a.start - b.start || a.end - b.end || a.playerId - b.playerId;

function playerOf(context: MergeContext, { team, playerId, number, name, period, start }: Shift): GamePlayer | null {
  const { lineup, record } = context;
  const side = SIDES.find((each) => record.game[each].team.abbrev === team);
  const known = lineup.byId(playerId) ?? (side && playerId === null ? lineup.bySweater(side, number) : undefined);
  if (known) return known;
  // The lineup may give a player another sweater, or another id, than the shifts do.
  const [namesake, second] = record.players.filter(
    (each) => each.side === side && fold(each.name) === fold(name ?? ''),
  );
  if (name && namesake && !second) return namesake;
  if (!side || (playerId === null && number === null)) {
    context.report('unknown-player', { side, period, start }, `dropped a shift of ${name ?? 'nobody'} (${team}).`);
    return null;
  }
  const added = lineup.add({ id: playerId, name: name ?? `#${number ?? playerId}`, number, position: null, side });
  context.report('unknown-player', { side, playerId: added.id }, 'has shifts but is not in the lineup, so was added.');
  return added;
}

/** A skater has left once the team is full without them; anyone has by their next shift or the period's end. */
function likelyEnd({ lineup }: MergeContext, open: MergedShift, closed: readonly MergedShift[]): number {
  const { side, period, playerId, start } = open;
  const goalie = lineup.isGoalie(playerId);
  const peers = closed.filter(
    (shift) => shift.side === side && shift.period === period && lineup.isGoalie(shift.playerId) === goalie,
  );
  const isReplaced = (time: number): boolean => {
    const present = new Set(peers.filter((peer) => peer.start <= time && time < peer.end).map((peer) => peer.playerId));
    return present.has(playerId) || present.size >= (goalie ? 1 : MOST_SKATERS);
  };
  const changes = peers.map((peer) => peer.start).filter((time) => time > start);
  return changes.sort(ascending).find(isReplaced) ?? open.end;
}

/** One player's shifts, in order, with repeats dropped and overlaps joined. */
function withoutOverlaps(context: MergeContext, shifts: MergedShift[]): MergedShift[] {
  const kept: MergedShift[] = [];
  let before: MergedShift | undefined;
  for (const shift of shifts) {
    const last = kept.at(-1);
    if (!last || last.period !== shift.period || last.end <= shift.start) {
      kept.push({ ...shift });
    } else if (before?.start === shift.start && before.end === shift.end) {
      context.report('duplicate-shift', shift, 'dropped a shift that is listed twice.');
    } else {
      context.report('overlapping-shift', shift, `joined a shift to the one from ${secondsToClock(last.start)}.`);
      last.end = Math.max(last.end, shift.end);
    }
    before = shift;
  }
  return kept;
}

export function repairShifts(context: MergeContext, listed: readonly Shift[]): MergedShift[] {
  const lengths = periodLengths(context.record, listed);
  const closed: MergedShift[] = [];
  const open: MergedShift[] = [];
  for (const source of listed) {
    const player = playerOf(context, source);
    if (!player) continue;
    const { period, start, end } = source;
    const length = lengths.get(period) ?? 0;
    const shift = { side: player.side, playerId: player.id, period, start, end: length };
    if (end === start) {
      context.report('zero-length-shift', shift, 'dropped a shift of no length.');
    } else if (!(start >= 0 && start < length)) {
      context.report('shift-outside-period', shift, 'dropped a shift that starts outside its period.');
    } else if (end === null || end < start) {
      // A shift that ran to the horn is sometimes written as ending at 0:00.
      open.push(shift);
    } else {
      if (end > length) context.report('shift-outside-period', shift, "cut a shift off at the period's end.");
      else shift.end = end;
      closed.push(shift);
    }
  }
  for (const shift of open) {
    shift.end = likelyEnd(context, shift, closed);
    context.report('open-shift', shift, `closed a shift with no end at ${secondsToClock(shift.end)}.`);
  }
  const byPlayer = groupBy([...closed, ...open].sort(inOrder), (shift) => shift.playerId);
  return [...byPlayer.values()].flatMap((shifts) => withoutOverlaps(context, shifts)).sort(inOrder);
}
