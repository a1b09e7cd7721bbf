import { type Game, otherSide, type Side } from '../../model/game.js';
import { type Play, type PlayType, type ShotResult, type Situation, strengthOf, type Zone } from '../../model/play.js';
import { BLUE_LINE_X, shotGeometry } from '../../model/rink.js';
import { sideOf } from './box-score.js';
import { placer, type Point } from './canvas.js';
import { type GameEvent, gameSecondsOf } from './event.js';
import { periodOf } from './game.js';
import { Manpower } from './manpower.js';
import type { Site } from './settings.js';

/** A goal and its shot are entered apart, and their times can differ by a correction. */
const SAME_MOMENT_SECONDS = 60;

interface Row {
  event: GameEvent;
  /** The other rows that the feed has for the same attempt. */
  twins: GameEvent[];
}

function twinsOf(event: GameEvent, free: Set<GameEvent>): GameEvent[] {
  const apart = (other: GameEvent): number => Math.abs(gameSecondsOf(other) - gameSecondsOf(event));
  const kinds = event.kind === 'goal' ? ['shot', 'penalty-shot'] : ['shot'];
  return kinds.flatMap((kind) => {
    const candidates = [...free].filter((other) => other.kind === kind && other.side === event.side);
    const same = (other: GameEvent): boolean => apart(other) === 0 && other.player?.id === event.player?.id;
    const scoring = candidates.filter((other) => event.scored && other.scored && apart(other) <= SAME_MOMENT_SECONDS);
    const twin = scoring.sort((a, b) => apart(a) - apart(b))[0] ?? candidates.find(same);
    if (twin) free.delete(twin);
    return twin ?? [];
  });
}

/** One row for each thing that happened. A goal takes from its shot the goalie, the type and any missing place. */
function merged(events: GameEvent[]): Row[] {
  const free = new Set(events);
  const twins = new Map<GameEvent, GameEvent[]>();
  for (const kind of ['goal', 'penalty-shot']) {
    for (const event of events) if (event.kind === kind && free.has(event)) twins.set(event, twinsOf(event, free));
  }
  return [...free].map((event) => {
    const own = twins.get(event) ?? [];
    const [shot] = own;
    if (!shot) return { event, twins: own };
    const { x, y } = event.x || event.y ? event : shot;
    const penaltyShot = event.penaltyShot || own.some((twin) => twin.penaltyShot);
    return { event: { ...event, x, y, penaltyShot, goalie: shot.goalie, shotType: shot.shotType }, twins: own };
  });
}

const TYPES: Record<GameEvent['kind'], PlayType> = {
  goal: 'goal',
  shot: 'shot',
  block: 'block',
  'penalty-shot': 'shot',
  shootout: 'shot',
  faceoff: 'faceoff',
  hit: 'hit',
  penalty: 'penalty',
  goalie: 'goalie-change',
  other: 'other',
};

const RESULTS: Partial<Record<PlayType, ShotResult>> = { goal: 'goal', shot: 'saved', block: 'blocked' };

function typeOf({ kind, scored, detail }: GameEvent): PlayType {
  if (kind === 'shootout' && scored) return 'goal';
  return kind === 'other' && detail === 'timeout' ? 'stoppage' : TYPES[kind];
}

const zoneOf = (x: number): Zone => (x >= BLUE_LINE_X ? 'offensive' : x <= -BLUE_LINE_X ? 'defensive' : 'neutral');

/** One shooter against one goalie, as the NHL's feed has it. */
const duelOf = (side: Side | null): Situation => ({
  homeSkaters: Number(side === 'home'),
  awaySkaters: Number(side === 'away'),
  homeGoalie: true,
  awayGoalie: true,
});

function onIceAt(goal: GameEvent, situation: Situation, manpower: Manpower): Pick<Play, 'onIce'> {
  if (goal.kind !== 'goal' || goal.penaltyShot || goal.plus.length === 0 || goal.minus.length === 0) return {};
  const idsOf = (side: Side): number[] => {
    const skaters = (side === goal.side ? goal.plus : goal.minus).map((player) => player.id);
    const goalie = situation[`${side}Goalie`] && manpower.goalie(side);
    return [...new Set(goalie ? [...skaters, goalie] : skaters)];
  };
  return { onIce: { home: idsOf('home'), away: idsOf('away') } };
}

function toPlay(event: GameEvent, game: Game, place: Point | null, manpower: Manpower, before?: Play): Play {
  const { side, period, seconds, penaltyShot } = event;
  const inPlay = event.kind !== 'shootout';
  const type = typeOf(event);
  const result = RESULTS[type] ?? null;
  const atLarge = manpower.at(event);
  const situation = penaltyShot || !inPlay ? duelOf(side) : atLarge;
  const emptyNet = result && side && !situation[`${otherSide(side)}Goalie`];
  // All-star games have rules of their own, so only their goals tell the strength.
  const known = game.type !== 'other' || event.kind === 'goal';
  const geometry = result && place && shotGeometry(place.x, place.y);
  const scored = event.kind === 'goal' ? side : null;
  return {
    id: event.id,
    type,
    period,
    periodType: inPlay ? periodOf(period).type : 'shootout',
    seconds,
    gameSeconds: inPlay ? gameSecondsOf(event) : (before?.gameSeconds ?? 0),
    side,
    team: side && game[side].team.abbrev,
    result,
    x: place?.x ?? null,
    y: place?.y ?? null,
    distance: geometry?.distance ?? null,
    angle: geometry?.angle ?? null,
    zone: side && place && zoneOf(place.x),
    shotType: event.shotType,
    playerId: event.player?.id ?? null,
    otherPlayerId: event.other?.id ?? null,
    assistIds: event.assists.map((player) => player.id),
    goalieId: (result && side && !emptyNet && manpower.goalie(otherSide(side))) || null,
    situation: known ? situation : null,
    strength: known ? strengthOf(situation, side ?? 'home') : null,
    emptyNet,
    penaltyShot,
    homeScore: (before?.homeScore ?? 0) + (scored === 'home' ? 1 : 0),
    awayScore: (before?.awayScore ?? 0) + (scored === 'away' ? 1 : 0),
    penaltyMinutes: event.minutes,
    detail: event.detail,
    ...onIceAt(event, situation, manpower),
  };
}

/** The shot behind a goal has no `result`, so that nothing counts the attempt twice. */
function shotBehind(goal: Play, before: Play | undefined): Play {
  const score = { homeScore: before?.homeScore ?? 0, awayScore: before?.awayScore ?? 0 };
  return { ...goal, ...score, id: null, type: 'shot', result: null, assistIds: [], detail: 'goal' };
}

export function toPlays(site: Site, game: Game, listed: readonly GameEvent[], keepGoalShots = false): Play[] {
  const rows = merged(listed.map((event) => ({ ...event, side: sideOf(game, event) })));
  const events = rows.map((row) => row.event);
  const placeOf = placer(events);
  const manpower = new Manpower(site, game, events);
  const plays: Play[] = [];
  for (const { event, twins } of rows) {
    const before = plays.at(-1);
    const play = toPlay(event, game, placeOf(event), manpower, before);
    if (keepGoalShots && event.kind === 'goal' && twins.length > 0) plays.push(shotBehind(play, before));
    plays.push(play);
  }
  return plays;
}
