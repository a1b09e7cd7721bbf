// A game is outlined first (who scores when, who is penalised) and its plays are woven around that later.
// Scores and standings need only the outline, and a game can be made to end as the schedule wants.
import { otherSide, SIDES, type Side } from '../../../src/model/game.js';
import { PERIOD_SECONDS } from '../../../src/model/play.js';
import type { Club } from './clubs.js';
import { bySide, times } from './lists.js';
import { Random } from './random.js';

export type Ending = 'REG' | 'OT' | 'SO';

/** Times are game seconds. */
export interface Spell {
  side: Side;
  from: number;
  to: number;
}

export interface Outline {
  ending: Ending;
  end: number;
  winner: Side;
  /** With a goal added for winning a shootout. */
  score: Record<Side, number>;
  goals: { side: Side; at: number }[];
  penalties: Spell[];
  emptyNet: Spell | null;
}

export interface Wishes {
  ending: Ending;
  playoff: boolean;
  /** A game second at which someone must score. */
  goalAt?: number;
}

export const REGULATION = 3 * PERIOD_SECONDS;
const SHORT_OVERTIME = 300;
const MINOR = 120;

// Goals fall on seconds that end in 4 and penalties in 7, so neither meets the other or the end of a period.
const moment = (random: Random, from: number, to: number, last: number): number =>
  random.int(Math.ceil(from / 10), Math.floor(to / 10) - 1) * 10 + last;

const lead = (goals: Outline['goals']): number => goals.reduce((by, goal) => by + (goal.side === 'home' ? 1 : -1), 0);

function regulationGoals(random: Random, homeShare: number, wishes: Wishes): Outline['goals'] {
  for (;;) {
    const moments = times(random.int(0, 5) + random.int(1, 5), () => moment(random, 10, REGULATION - 180, 4));
    const goals = [...new Set(wishes.goalAt ? [...moments, wishes.goalAt] : moments)]
      .sort((a, b) => a - b)
      .map((at) => ({ at, side: random.chance(homeShare) ? ('home' as const) : ('away' as const) }));
    if ((lead(goals) === 0) === (wishes.ending !== 'REG')) return goals;
  }
}

function penaltiesAround(random: Random, goals: Outline['goals']): Spell[] {
  const costly = goals
    .filter(() => random.chance(0.2))
    .map((goal) => ({ side: otherSide(goal.side), from: goal.at - random.int(1, 10) * 10 + 3 }));
  const others = times(random.int(4, 9), () => ({ side: random.pick(SIDES), from: moment(random, 30, REGULATION, 7) }));
  const spells: Spell[] = [];
  for (const { side, from } of [...costly, ...others]) {
    const goal = goals.find((goal) => goal.side !== side && goal.at > from);
    const to = Math.min(from + MINOR, goal?.at ?? Infinity);
    const clear = spells.every((other) => other.to < from || other.from > to);
    if (clear && from > 0 && to < REGULATION - 150) spells.push({ side, from, to });
  }
  return spells;
}

export function outlineGame(key: string, clubs: Record<Side, Club>, wishes: Wishes): Outline {
  const random = new Random(key);
  const homeShare = 0.52 + (clubs.home.strength - clubs.away.strength) * 0.6;
  const goals = regulationGoals(random, homeShare, wishes);
  const penalties = penaltiesAround(random, goals);
  const { ending } = wishes;
  const winner = lead(goals) > 0 || (lead(goals) === 0 && random.chance(homeShare)) ? 'home' : 'away';
  let end = ending === 'SO' ? REGULATION + SHORT_OVERTIME : REGULATION;
  let emptyNet: Spell | null = null;
  if (ending === 'OT') {
    end += moment(random, 10, wishes.playoff ? PERIOD_SECONDS : SHORT_OVERTIME, 4);
    goals.push({ side: winner, at: end });
  } else if (ending === 'REG' && Math.abs(lead(goals)) <= 2) {
    const to = random.chance(0.45) ? moment(random, end - 80, end, 4) : end;
    emptyNet = { side: otherSide(winner), from: end - random.int(90, 140), to };
    if (to < end) goals.push({ side: winner, at: to });
  }
  const score = bySide((side) => goals.filter((goal) => goal.side === side).length);
  if (ending === 'SO') score[winner] += 1;
  return { ending, end, winner, score, goals, penalties, emptyNet };
}
