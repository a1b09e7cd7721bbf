/** Tells a goalie whom the shifts forgot from one who was pulled. */
import { SIDES, type Side } from '../../model/game.js';
import type { MergedShift, Stint } from '../../model/merged-game.js';
import type { Play } from '../../model/play.js';
import { secondsToClock } from '../../model/text.js';
import { runsOf } from '../group.js';
import type { MergeContext } from './context.js';
import { adjoins } from './stints.js';

/** Six skaters for less than this are a sloppy change and not an extra attacker. */
const EXTRA_ATTACKER_SECONDS = 10;
/** A shorter absence is a delayed penalty or a race to the bench, whatever the plays say. */
const SHORTEST_GAP_SECONDS = 30;
/** With no play to say either way: a short-handed team's extra attacker lasts no longer than a minor penalty. */
const UNWITNESSED_GAP_SECONDS = 120;

type Gap = Omit<MergedShift, 'playerId'>;

const spanOf = (side: Side, run: [Stint, ...Stint[]]): Gap => ({
  side,
  period: run[0].period,
  start: run[0].start,
  end: (run.at(-1) as Stint).end,
});

/** The stretches in which a team has neither a goalie nor an extra attacker. */
function gapsOf({ lineup }: MergeContext, stints: readonly Stint[], side: Side): Gap[] {
  const netless = stints.filter(
    ({ onIce }) => onIce[side].length > 0 && lineup.skaterCount(onIce[side]) === onIce[side].length,
  );
  const hasSix = (stint: Stint): boolean => stint.onIce[side].length >= 6;
  const unexplained = runsOf(netless, (a, b) => adjoins(a, b) && hasSix(a) === hasSix(b)).filter((run) => {
    const { start, end } = spanOf(side, run);
    return !hasSix(run[0]) || end - start < EXTRA_ATTACKER_SECONDS;
  });
  return runsOf(unexplained.flat(), adjoins).map((run) => spanOf(side, run));
}

/** 1 for a play that shows a goalie in the side's net, -1 for one that shows it empty. */
function testimony(play: Play, side: Side): number {
  const against = play.result !== null && play.side !== side;
  if (against && play.emptyNet) return -1;
  if (play.situation) return play.situation[`${side}Goalie`] ? 1 : -1;
  return against && play.goalieId !== null ? 1 : 0;
}

function isForgotten({ side, start, end }: Gap, plays: readonly Play[]): boolean {
  const verdict = plays.reduce((sum, play) => sum + testimony(play, side), 0);
  return (
    end - start >= SHORTEST_GAP_SECONDS && (verdict > 0 || (verdict === 0 && end - start > UNWITNESSED_GAP_SECONDS))
  );
}

function goalieIn({ lineup }: MergeContext, play: Play, side: Side): number | undefined {
  const named = [play.goalieId, ...(play.onIce?.[side] ?? [])];
  return named.find((id) => lineup.isGoalie(id) && lineup.byId(id)?.side === side) ?? undefined;
}

/** For a gap whose own plays name nobody: the goalie of the shift before, or of any other, or of any play. */
function likelyGoalie(context: MergeContext, gap: Gap, shifts: readonly MergedShift[]): number {
  const { lineup, record } = context;
  const { side, period, start } = gap;
  const own = shifts.filter((shift) => shift.side === side && lineup.isGoalie(shift.playerId));
  const before = own.findLast((shift) => shift.period < period || (shift.period === period && shift.start < start));
  const dressed = lineup.players.filter((player) => player.side === side && player.position === 'G');
  return (
    (before ?? own[0])?.playerId ??
    record.plays.map((play) => goalieIn(context, play, side)).find((id) => id !== undefined) ??
    (dressed.length === 1 ? dressed[0]?.id : undefined) ??
    lineup.add({ name: 'Unknown goalie', number: null, position: 'G', side }).id
  );
}

/** A goalie stays until the last play that names them before another is named. */
function fill(context: MergeContext, gap: Gap, plays: readonly Play[], shifts: readonly MergedShift[]): MergedShift[] {
  const sightings = plays.flatMap((play) => {
    const playerId = goalieIn(context, play, gap.side);
    return playerId === undefined ? [] : { playerId, seconds: play.seconds };
  });
  if (sightings.length === 0) return [{ ...gap, playerId: likelyGoalie(context, gap, shifts) }];
  let start = gap.start;
  return runsOf(sightings, (a, b) => a.playerId === b.playerId).flatMap((run, index, runs) => {
    const end = index === runs.length - 1 ? gap.end : (run.at(-1) ?? run[0]).seconds;
    if (end <= start) return [];
    const shift = { ...gap, playerId: run[0].playerId, start, end };
    start = end;
    return shift;
  });
}

/** The goalies' shifts that the source left out. */
export function missingGoalies(
  context: MergeContext,
  shifts: readonly MergedShift[],
  stints: readonly Stint[],
): MergedShift[] {
  const added: MergedShift[] = [];
  for (const side of SIDES.filter((each) => context.lineup.hasPositions(each))) {
    for (const gap of gapsOf(context, stints, side)) {
      const plays = context.record.plays.filter(
        ({ period, seconds, penaltyShot }) =>
          period === gap.period && seconds > gap.start && seconds < gap.end && !penaltyShot,
      );
      if (isForgotten(gap, plays)) added.push(...fill(context, gap, plays, shifts));
    }
  }
  for (const shift of added) {
    context.report(
      'missing-goalie',
      shift,
      `put in net until ${secondsToClock(shift.end)}, since no goalie is listed.`,
    );
  }
  return added;
}
