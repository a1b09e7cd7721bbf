import type { GameEvent } from './events.js';
import { numberOf } from './fields.js';

/** Evidence from one period's unblocked shots in the offensive zone. Positive means that home attacks +x. */
interface Tally {
  shots: number;
  /** What `homeTeamDefendingSide` says, over the events that have it. */
  stated: number;
  /** Shots that agree with `homeTeamDefendingSide`, less those that do not. */
  agreement: number;
}

/** One shot with a wrong zone must not overturn what the feed states. */
const OVERRULING_MARGIN = 2;

function statedDirection({ feed }: GameEvent): number {
  return feed.homeTeamDefendingSide === 'left' ? 1 : feed.homeTeamDefendingSide === 'right' ? -1 : 0;
}

/** Blocks have no vote: their zone is the blocker's. A shot with no zone is most likely from the offensive one. */
function vote({ type, side, details }: GameEvent): number {
  if ((details.zoneCode ?? 'O') !== 'O' || !side || (type !== 'shot' && type !== 'miss' && type !== 'goal')) return 0;
  return Math.sign(numberOf(details.xCoord) ?? 0) * (side === 'home' ? 1 : -1);
}

function tallyPeriods(events: readonly GameEvent[]): Map<number, Tally> {
  const tallies = new Map<number, Tally>();
  for (const event of events) {
    if (event.periodType === 'shootout') continue;
    let tally = tallies.get(event.period);
    if (!tally) tallies.set(event.period, (tally = { shots: 0, stated: 0, agreement: 0 }));
    const shot = vote(event);
    const stated = statedDirection(event);
    tally.shots += shot;
    tally.stated += stated;
    tally.agreement += shot * stated;
  }
  return tallies;
}

const parity = (period: number): number => (period % 2 === 1 ? 1 : -1);

/**
 * Gives the factor, 1 or -1, that turns an event's coordinates so that its team attacks +x.
 * `homeTeamDefendingSide` is missing before 2019-20 and backwards in a few periods, so the shots vote as well.
 */
export function attackDirections(events: readonly GameEvent[]): (event: GameEvent) => number {
  const tallies = tallyPeriods(events);
  let oddPeriods = 0;
  for (const [period, tally] of tallies) oddPeriods += tally.shots * parity(period);

  function homeDirection(event: GameEvent): number {
    const tally = tallies.get(event.period);
    // Read event by event, because outdoor games can change ends within a period.
    const stated = statedDirection(event);
    if (stated) return tally && tally.agreement <= -OVERRULING_MARGIN ? -stated : stated;
    return Math.sign(tally?.shots || tally?.stated || oddPeriods * parity(event.period)) || 1;
  }

  return (event) => {
    // In a shootout the only net that matters is the nearer one.
    if (event.periodType === 'shootout') return Math.sign(numberOf(event.details.xCoord) ?? 0) || 1;
    return event.side === 'away' ? -homeDirection(event) : homeDirection(event);
  };
}
