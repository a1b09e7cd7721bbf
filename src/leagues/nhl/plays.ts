import type { Game, Side } from '../../model/game.js';
import type { Play, PlayType, ShotResult, Situation, Zone } from '../../model/play.js';
import { oppositeZone, PERIOD_SECONDS, strengthOf } from '../../model/play.js';
import { BLUE_LINE_X, shotGeometry } from '../../model/rink.js';
import { attackDirections } from './direction.js';
import type { Details, GameEvent } from './events.js';
import { numberOf, textOf } from './fields.js';

const RESULTS: Partial<Record<PlayType, ShotResult>> = {
  goal: 'goal',
  shot: 'saved',
  miss: 'missed',
  block: 'blocked',
};

const ZONES = new Map<unknown, Zone>([
  ['O', 'offensive'],
  ['N', 'neutral'],
  ['D', 'defensive'],
]);

interface Manpower extends Record<Side, string> {
  situation: Situation;
  /** One shooter against one goalie. */
  duel: boolean;
}

/** At most 400 codes are valid, and a game uses about ten. */
const manpowers = new Map<unknown, Manpower>();

/** The code's digits are: away goalie, away skaters, home skaters, home goalie. */
function manpowerOf(code: unknown): Manpower | undefined {
  const known = manpowers.get(code);
  if (known || typeof code !== 'string' || !/^[01]\d\d[01]$/.test(code)) return known;
  // The shooter's own goalie is coded as absent, but no net is empty in the usual sense.
  const duel = code === '0101' || code === '1010';
  const situation = {
    homeSkaters: Number(code[2]),
    awaySkaters: Number(code[1]),
    homeGoalie: duel || code[3] === '1',
    awayGoalie: duel || code[0] === '1',
  };
  const manpower = { situation, duel, home: strengthOf(situation, 'home'), away: strengthOf(situation, 'away') };
  manpowers.set(code, manpower);
  return manpower;
}

/** A block's `zoneCode` is the blocker's, and the play is the shooter's. */
function zoneOf({ type, side, details }: GameEvent, x: number | null): Zone | null {
  const zone = side ? (ZONES.get(details.zoneCode) ?? null) : null;
  if (type !== 'block' || !side) return zone;
  if (x !== null) return x >= BLUE_LINE_X ? 'offensive' : x <= -BLUE_LINE_X ? 'defensive' : 'neutral';
  return oppositeZone(zone);
}

const actorOf = (details: Details): unknown =>
  details.shootingPlayerId ??
  details.winningPlayerId ??
  details.hittingPlayerId ??
  details.playerId ??
  details.scoringPlayerId ??
  details.committedByPlayerId;

const opponentOf = (details: Details): unknown =>
  details.losingPlayerId ?? details.hitteePlayerId ?? details.blockingPlayerId ?? details.drawnByPlayerId;

const assistsOf = (details: Details): number[] =>
  [numberOf(details.assist1PlayerId), numberOf(details.assist2PlayerId)].filter((id) => id !== null);

function netIsEmpty(side: Side | null, situation: Situation | undefined, goalieId: number | null): boolean | null {
  if (goalieId !== null) return false;
  return side && situation ? !(side === 'home' ? situation.awayGoalie : situation.homeGoalie) : null;
}

function toPlay(event: GameEvent, game: Game, direction: number, before: Play | undefined): Play {
  const { feed, details, type, side, period, periodType } = event;
  const seconds = parseInt(feed.timeInPeriod, 10) * 60 + Number(feed.timeInPeriod.slice(-2));
  const inPlay = periodType !== 'shootout';
  const result = RESULTS[type] ?? null;
  const rawX = numberOf(details.xCoord);
  const rawY = numberOf(details.yCoord);
  // Adding 0 turns -0 into 0.
  const x = rawX === null || rawY === null ? null : rawX * direction + 0;
  const y = rawX === null || rawY === null ? null : rawY * direction + 0;
  const geometry = result && x !== null && y !== null ? shotGeometry(x, y) : null;
  const manpower = manpowerOf(feed.situationCode);
  const goalieId = numberOf(details.goalieInNetId);
  const scored = type === 'goal' && inPlay ? side : null;
  return {
    id: numberOf(feed.eventId),
    type,
    period,
    periodType,
    seconds,
    gameSeconds: inPlay ? (period - 1) * PERIOD_SECONDS + seconds : (before?.gameSeconds ?? 0),
    side,
    team: side && game[side].team.abbrev,
    result,
    x,
    y,
    distance: geometry && geometry.distance,
    angle: geometry && geometry.angle,
    zone: zoneOf(event, x),
    shotType: textOf(details.shotType),
    playerId: numberOf(actorOf(details)),
    otherPlayerId: numberOf(opponentOf(details)),
    assistIds: type === 'goal' ? assistsOf(details) : [],
    goalieId,
    situation: manpower?.situation ?? null,
    strength: manpower?.[side ?? 'home'] ?? null,
    emptyNet: result && netIsEmpty(side, manpower?.situation, goalieId),
    penaltyShot: result !== null && inPlay && manpower?.duel === true,
    homeScore: (before?.homeScore ?? 0) + (scored === 'home' ? 1 : 0),
    awayScore: (before?.awayScore ?? 0) + (scored === 'away' ? 1 : 0),
    penaltyMinutes: type === 'penalty' ? numberOf(details.duration) : null,
    detail: type === 'other' ? feed.typeDescKey : textOf(details.descKey ?? details.reason),
  };
}

/** One play for each event, in the same order. */
export function toPlays(events: readonly GameEvent[], game: Game): Play[] {
  const directionOf = attackDirections(events);
  let before: Play | undefined;
  return events.map((event) => (before = toPlay(event, game, directionOf(event), before)));
}
