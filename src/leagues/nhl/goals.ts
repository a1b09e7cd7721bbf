import * as z from 'zod/mini';
import { type Credit, type Game, type Goal, type Period, type Side, SIDES } from '../../model/game.js';
import { clockToSeconds } from '../../model/text.js';
import type { Warn } from '../resource.js';
import { lenient } from '../schema.js';
import { english, fullName, type Localized, localized } from './fields.js';
import { maybeLocalized, maybeNumber, maybePeriod, maybeString } from './fields.js';
import { periodDescriptor, periodTypeOf } from './game.js';

const personFields = {
  playerId: maybeNumber,
  name: maybeLocalized,
  firstName: maybeLocalized,
  lastName: maybeLocalized,
};

/** `period` was replaced by `periodDescriptor` at the end of 2023. */
export const periodFields = { period: maybePeriod, periodDescriptor };
export type InPeriod = z.infer<z.ZodMiniObject<typeof periodFields>>;

export function periodIn(row: InPeriod, game: Game): Period | null {
  const number = row.periodDescriptor?.number ?? row.period;
  return number ? { number, type: periodTypeOf(number, row.periodDescriptor?.periodType, game.type) } : null;
}

export const sideOf = (abbrev: Localized, game: Game): Side | undefined =>
  SIDES.find((side) => game[side].team.abbrev === english(abbrev)?.toUpperCase());

/** A goal as the score and landing feeds list it. */
const goalSchema = z.object({
  ...personFields,
  ...periodFields,
  teamAbbrev: localized,
  timeInPeriod: z.string(),
  goalsToDate: maybeNumber,
  assists: lenient(z.array(z.object({ ...personFields, assistsToDate: maybeNumber }))),
  strength: maybeString,
  goalModifier: maybeString,
  homeScore: z.number(),
  awayScore: z.number(),
});

const STRENGTHS = ['ev', 'pp', 'sh'] as const;

function creditOf(person: z.infer<z.ZodMiniObject<typeof personFields>>, total: number | null): Credit {
  // `name` has only an initial.
  return { id: person.playerId, name: fullName(person) || (english(person.name) ?? ''), total };
}

function goalOf(row: unknown, game: Game, listedIn: Period | null): Goal | null {
  const goal = goalSchema.safeParse(row).data;
  const period = goal && (periodIn(goal, game) ?? listedIn);
  const seconds = clockToSeconds(goal?.timeInPeriod);
  const side = goal && sideOf(goal.teamAbbrev, game);
  if (!goal || !side || !period || seconds === null) return null;
  return {
    side,
    period,
    seconds,
    scorer: creditOf(goal, goal.goalsToDate),
    assists: goal.assists?.map((assist) => creditOf(assist, assist.assistsToDate)) ?? [],
    strength: STRENGTHS.find((strength) => strength === goal.strength?.toLowerCase()) ?? null,
    // Such as `empty-net` or `awarded-empty-net`.
    emptyNet: goal.goalModifier?.includes('empty-net') ?? false,
    penaltyShot: goal.goalModifier === 'penalty-shot',
    homeScore: goal.homeScore,
    awayScore: goal.awayScore,
  };
}

/**
 * The goals in play; the feeds list a shootout's decider among them. Unreadable goals never cost the game its score.
 * `listedIn` is the period of a list whose goals name none.
 */
export function readGoals(rows: unknown[], game: Game, warn: Warn, listedIn: Period | null = null): Goal[] {
  const goals = rows.map((row) => goalOf(row, game, listedIn)).filter((goal) => goal !== null);
  if (goals.length < rows.length) warn(`Skipped ${rows.length - goals.length} of the goals of NHL game ${game.id}.`);
  return goals.filter((goal) => goal.period.type !== 'shootout');
}
