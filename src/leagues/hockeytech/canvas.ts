import { otherSide, type Side } from '../../model/game.js';
import { BLUE_LINE_X, roundTenth } from '../../model/rink.js';
import type { GameEvent } from './event.js';

/** Every league's scorers tap a picture of this size, origin at the top left, that stands for 200 by 85 feet. */
const CANVAS = { width: 600, height: 300 };

export interface Point {
  x: number;
  y: number;
}

/** A faceoff's coordinates are a code for its dot, some 15 feet off. */
function dotNear({ x, y }: Point): Point {
  if (Math.abs(x) < 5) return { x: 0, y: 0 };
  return { x: Math.sign(x) * (Math.abs(x) > 45 ? 69 : 20), y: Math.sign(y) * 22 };
}

/** Feet from centre ice as drawn, y upwards. The picture's corner is where events with no place are put. */
function feetOf({ kind, x, y }: GameEvent): Point | null {
  if (x === null || y === null || (x <= 0 && y <= 0)) return null;
  const clamp = (value: number, most: number): number => Math.min(Math.max(value, 0), most) / most - 0.5;
  const point = { x: clamp(x, CANVAS.width) * 200, y: -clamp(y, CANVAS.height) * 85 };
  return kind === 'faceoff' ? dotNear(point) : point;
}

/** The home team shoots at the left of the picture and the visitors at the right, as a rule in every period. */
const USUAL: Record<Side, number> = { home: -1, away: 1 };

/** Shots enough to show that a team was drawn at the wrong end; one could be a clearance that reached the net. */
const CLEAR_MARGIN = 2;

const isAttempt = ({ kind }: GameEvent): boolean => kind === 'goal' || kind === 'shot' || kind === 'block';

/** For each period and team, the shots at its usual end less those at the other. A goal counts double. */
function countVotes(events: readonly GameEvent[]): Map<string, number> {
  const votes = new Map<string, number>();
  for (const event of events) {
    const { kind, side, period, emptyNet } = event;
    const x = feetOf(event)?.x ?? 0;
    if (!side || emptyNet || Math.abs(x) < BLUE_LINE_X || !isAttempt(event)) continue;
    const vote = Math.sign(x) * USUAL[side] * (kind === 'goal' ? CLEAR_MARGIN : 1);
    votes.set(`${period} ${side}`, (votes.get(`${period} ${side}`) ?? 0) + vote);
  }
  return votes;
}

/** The factor, 1 or -1, that turns a team's events in a period. Some scorers change ends with the teams. */
function directions(events: readonly GameEvent[]): (period: number, side: Side) => number {
  const votes = countVotes(events);
  const everTurned = [...votes.values()].some((vote) => vote <= -CLEAR_MARGIN);
  return (period, side) => {
    const own = votes.get(`${period} ${side}`) ?? 0;
    const vote = Math.abs(own) > CLEAR_MARGIN ? own : own + (votes.get(`${period} ${otherSide(side)}`) ?? 0);
    return vote <= -CLEAR_MARGIN || (vote < 0 && everTurned) ? -USUAL[side] : USUAL[side];
  };
}

/**
 * Attempts that are still in the shooter's own zone, and so were drawn at the wrong end. A clearance does reach a
 * goalie now and then, but it is no goal, block or quality chance, and does not come twice running.
 */
function misdrawn(attempts: GameEvent[], xOf: (event: GameEvent) => number): Set<GameEvent> {
  const deep = attempts.map((event) => !event.emptyNet && xOf(event) <= -BLUE_LINE_X);
  const unlikely = (event: GameEvent, index: number): unknown =>
    event.kind !== 'shot' || event.chance || deep[index - 1] || deep[index + 1];
  return new Set(attempts.filter((event, index) => deep[index] && unlikely(event, index)));
}

/** Gives each event's place in feet, turned so that its team attacks +x. */
export function placer(events: readonly GameEvent[]): (event: GameEvent) => Point | null {
  const usual = directions(events);
  const directionOf = (event: GameEvent): number => usual(event.period, event.side ?? 'home');
  const turned = misdrawn(events.filter(isAttempt), (event) => (feetOf(event)?.x ?? 0) * directionOf(event));
  return (event) => {
    const point = feetOf(event);
    const direction = turned.has(event) ? -directionOf(event) : directionOf(event);
    return point && { x: roundTenth(point.x * direction), y: roundTenth(point.y * direction) };
  };
}
