import * as z from 'zod/mini';
import type { PeriodType, Side } from '../../model/game.js';
import type { PlayType } from '../../model/play.js';
import type { GameType } from '../../model/season.js';
import { isPeriod } from './fields.js';
import { periodTypeOf } from './game.js';

/**
 * Only what every event must have is checked here. A season has half a million events, each with a few of some
 * thirty optional fields, so those are checked as they are read, by `numberOf` and `textOf`.
 */
export const eventSchema = z.custom<FeedEvent>((row) => {
  const event = row as Partial<FeedEvent> | null;
  return (
    typeof event?.typeDescKey === 'string' &&
    typeof event.timeInPeriod === 'string' &&
    CLOCK.test(event.timeInPeriod) &&
    isPeriod(event.periodDescriptor?.number ?? event.period)
  );
});

const CLOCK = /^\d\d?:\d\d$/;

export type Details = Readonly<Record<string, unknown>>;

export interface FeedEvent {
  typeDescKey: string;
  timeInPeriod: string;
  periodDescriptor?: { number?: number; periodType?: unknown } | null;
  /** Until the end of 2023. */
  period?: number;
  eventId?: unknown;
  sortOrder?: unknown;
  situationCode?: unknown;
  homeTeamDefendingSide?: unknown;
  details?: Details | null;
}

/** An event with its kind, period and team worked out. */
export interface GameEvent {
  feed: FeedEvent;
  details: Details;
  type: PlayType;
  period: number;
  periodType: PeriodType;
  side: Side | null;
}

export interface EventContext {
  gameType: GameType;
  sideOfTeam: ReadonlyMap<unknown, Side>;
  sideOfPlayer: ReadonlyMap<unknown, Side>;
}

const TYPES = new Map<string, PlayType>([
  ['goal', 'goal'],
  ['shot-on-goal', 'shot'],
  ['missed-shot', 'miss'],
  ['blocked-shot', 'block'],
  ['faceoff', 'faceoff'],
  ['hit', 'hit'],
  ['giveaway', 'giveaway'],
  ['takeaway', 'takeaway'],
  ['penalty', 'penalty'],
  ['delayed-penalty', 'delayed-penalty'],
  ['stoppage', 'stoppage'],
  ['period-start', 'period-start'],
  ['period-end', 'period-end'],
  ['game-end', 'game-end'],
]);

const NO_DETAILS: Details = {};

function readEvent(feed: FeedEvent, { gameType, sideOfTeam, sideOfPlayer }: EventContext): GameEvent {
  const details = feed.details ?? NO_DETAILS;
  const period = feed.periodDescriptor?.number ?? feed.period ?? 1;
  const periodType = periodTypeOf(period, feed.periodDescriptor?.periodType, gameType);
  // A shooter who loses the puck has missed in a shootout; on a penalty shot the league counts no attempt.
  const fumbled = periodType === 'shootout' && feed.typeDescKey === 'failed-shot-attempt';
  const type = fumbled ? 'miss' : (TYPES.get(feed.typeDescKey) ?? 'other');
  // A block's owner was the blocker's team until mid-2024 and is the shooter's since, so the roster decides.
  const shooterSide = type === 'block' ? sideOfPlayer.get(details.shootingPlayerId) : undefined;
  const side = shooterSide ?? sideOfTeam.get(details.eventOwnerTeamId) ?? null;
  return { feed, details, type, period, periodType, side };
}

/** In the order of play, which is that of `sortOrder` and not of `eventId`. */
export function readEvents(feed: FeedEvent[], context: EventContext): GameEvent[] {
  const events = feed.map((event) => readEvent(event, context));
  const ordered = events.every((event) => typeof event.feed.sortOrder === 'number');
  return ordered ? events.sort((a, b) => (a.feed.sortOrder as number) - (b.feed.sortOrder as number)) : events;
}
