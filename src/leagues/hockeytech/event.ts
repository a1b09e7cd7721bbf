import * as z from 'zod/mini';
import type { Side } from '../../model/game.js';
import { PERIOD_SECONDS } from '../../model/play.js';
import type { Person } from '../../model/player.js';
import { converted, idOf, numberOf, personName, positionOf, textOf } from './fields.js';
import { fieldOf } from './view.js';

/** An event as either play-by-play feed or either summary tells it. */
export interface GameEvent {
  kind: 'goal' | 'shot' | 'block' | 'penalty-shot' | 'shootout' | 'faceoff' | 'hit' | 'penalty' | 'goalie' | 'other';
  id: number | null;
  period: number;
  seconds: number;
  /** Faceoffs name a side; other events name a team. */
  side: Side | null;
  teamId: number | null;
  teamCode: string | null;
  /** The roles are those of `Play`. In a goalie change, `player` comes in and `other` goes out. */
  player: Person | null;
  other: Person | null;
  goalie: Person | null;
  assists: Person[];
  /** Season totals: the scorer's, then each assister's. */
  totals: (number | null)[];
  /** The skaters on the ice for a goal, and against it. */
  plus: Person[];
  minus: Person[];
  /** On the feed's canvas. */
  x: number | null;
  y: number | null;
  /** Whether an attempt went in. */
  scored: boolean;
  /** Whether the scorer rated the attempt a quality chance. */
  chance: boolean;
  /** Of a goal scored on one, or a penalty that gives one. */
  powerPlay: boolean;
  shortHanded: boolean;
  emptyNet: boolean;
  penaltyShot: boolean;
  shotType: string | null;
  minutes: number | null;
  detail: string | null;
}

const BLANK: Omit<GameEvent, 'kind' | 'period' | 'seconds'> = {
  ...{ id: null, side: null, teamId: null, teamCode: null, player: null, other: null, goalie: null },
  ...{ assists: [], totals: [], plus: [], minus: [], x: null, y: null, shotType: null, minutes: null, detail: null },
  ...{ scored: false, chance: false, powerPlay: false, shortHanded: false, emptyNet: false, penaltyShot: false },
};

export const eventOf = (fields: Partial<GameEvent> & Pick<GameEvent, 'kind' | 'period' | 'seconds'>): GameEvent => ({
  ...BLANK,
  ...fields,
});

export const gameSecondsOf = ({ period, seconds }: GameEvent): number => (period - 1) * PERIOD_SECONDS + seconds;

export const inGameOrder = (events: GameEvent[]): GameEvent[] =>
  events.toSorted((a, b) => a.period - b.period || a.seconds - b.seconds);

/** A player as statviewfeed or `gc` spells one. A game names some two thousand, so this goes without a schema. */
export function personOf(value: unknown): Person | null {
  const either = (a: string, b: string): unknown => fieldOf(value, a) ?? fieldOf(value, b);
  const id = idOf(either('player_id', 'id'));
  if (id === null) return null;
  return {
    id,
    name: personName(textOf(either('firstName', 'first_name')), textOf(either('lastName', 'last_name'))) ?? `#${id}`,
    number: numberOf(either('jerseyNumber', 'jersey_number')),
    position: positionOf(either('position_str', 'position')),
  };
}

export const person = converted(personOf);
export const people = converted((list) => (Array.isArray(list) ? list.flatMap((each) => personOf(each) ?? []) : []));

/** `Quality on net`, as against `Non quality on net`. */
export const chance = converted((value) => /^quality/i.test(textOf(value) ?? ''));

const SHOT_TYPES = new Map([
  ['default', null],
  ['tip', 'tip-in'],
]);

export const shotType = converted((value) => {
  const name = textOf(value)?.toLowerCase() ?? null;
  return name && SHOT_TYPES.has(name) ? (SHOT_TYPES.get(name) ?? null) : name;
});

/** A schema for each kind of event by its name in the feed. A kind that we do not know is read by `other`. */
export function byKind(
  schemas: Record<string, z.ZodMiniType<GameEvent>>,
  other: z.ZodMiniType<GameEvent>,
): z.ZodMiniType<GameEvent> {
  const known = new Map<unknown, z.ZodMiniType<GameEvent>>(Object.entries(schemas));
  return z.transform((row, context) => {
    const result = (known.get(fieldOf(row, 'event')) ?? other).safeParse(row);
    if (result.success) return result.data;
    context.issues.push(...result.error.issues.map((issue) => ({ ...issue, input: row }) as z.core.$ZodRawIssue));
    return z.NEVER;
  });
}
