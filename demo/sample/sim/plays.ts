import { otherSide, SIDES, type Side } from '../../../src/model/game.js';
import { PERIOD_SECONDS, type PlayType } from '../../../src/model/play.js';
import type { Player } from './clubs.js';
import { nth } from './lists.js';
import { Random } from './random.js';
import type { Fixture } from './season.js';
import type { Stint } from './stints.js';

export interface Play {
  type: PlayType;
  /** Game seconds. */
  at: number;
  stint: Stint;
  side: Side;
  /** The shooter, faceoff winner, hitter or offender; `other` is the opponent involved. */
  player: Player;
  other: Player | null;
  assists: Player[];
  /** Feet from centre ice, with `side` attacking +x. */
  x: number;
  y: number;
  /** The kind of shot or the infraction. */
  detail: string;
}

export interface Attempt {
  side: Side;
  player: Player;
  scored: boolean;
}

/** How often each kind of play turns up between whistles, out of their total. */
const MIX = Object.entries({ shot: 53, miss: 28, block: 30, hit: 42, giveaway: 18, takeaway: 12 }).flatMap(
  ([type, count]) => Array<PlayType>(count).fill(type as PlayType),
);
const CLOSE_SHOTS = ['wrist', 'wrist', 'snap', 'backhand', 'tip-in'];
const LONG_SHOTS = ['wrist', 'wrist', 'snap', 'slap'];
const INFRACTIONS = ['tripping', 'hooking', 'slashing', 'holding', 'interference', 'high-sticking', 'roughing'];
const GOAL_LINE = 89;

export const isAttempt = (type: PlayType): boolean => ['goal', 'shot', 'miss', 'block'].includes(type);
export const isOnGoal = (play: Play): boolean => play.type === 'goal' || play.type === 'shot';
export const secondsIntoPeriod = (at: number, period: number): number => at - (period - 1) * PERIOD_SECONDS;

function playAt(random: Random, stint: Stint, at: number, type: PlayType, side: Side): Play {
  const { skaters, goalie } = stint[otherSide(side)];
  const player = random.weighted(stint[side].skaters, (skater) => skater.skill ** (type === 'goal' ? 1.4 : 0.5));
  const play = { type, at, stint, side, player, other: random.pick(skaters), assists: [], x: 0, y: 0, detail: '' };
  if (!isAttempt(type)) return { ...play, x: random.int(-85, 85), y: random.pick([-1, 1]) * random.int(20, 38) };
  // Goals and blocks happen near the net; defenders shoot from the point.
  const near = type === 'goal' || type === 'block';
  const [least, most] = !goalie ? [30, 120] : player.position === 'D' && !near ? [35, 62] : [6, near ? 42 : 50];
  const distance = least + (most - least) * random.next() ** (near ? 1.7 : 1.15);
  const angle = (random.next() + random.next() - 1) * 1.4;
  play.x = Math.round(GOAL_LINE - distance * Math.cos(angle));
  play.y = Math.round(Math.max(-0.95, Math.min(0.95, (distance * Math.sin(angle)) / 40)) * 40);
  play.detail = random.pick(distance < 20 ? CLOSE_SHOTS : LONG_SHOTS);
  return { ...play, other: type === 'block' ? play.other : goalie };
}

function faceoff(random: Random, stint: Stint, centreIce: boolean): Play {
  const side = random.pick(SIDES);
  const [player, other] = [nth(stint[side].skaters, 0), nth(stint[otherSide(side)].skaters, 0)];
  const [x, y] = centreIce ? [0, 0] : [random.pick([-69, -69, -20, 20, 69, 69]), random.pick([-22, 22])];
  return { type: 'faceoff', at: stint.from, stint, side, player, other, assists: [], x, y, detail: '' };
}

function goal(random: Random, stint: Stint, side: Side): Play {
  const play = playAt(random, stint, stint.to, 'goal', side);
  for (let count = random.pick([0, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2]); count > 0; count--) {
    const mates = stint[side].skaters.filter((mate) => mate !== play.player && !play.assists.includes(mate));
    play.assists.push(random.weighted(mates, (mate) => mate.skill));
  }
  return play;
}

const penalty = (random: Random, stint: Stint, side: Side, player: Player): Play => ({
  ...playAt(random, stint, stint.to, 'penalty', side),
  player,
  detail: random.pick(INFRACTIONS),
});

function runOfPlay(random: Random, stint: Stint, homeShare: number): Play[] {
  const plays: Play[] = [];
  const share = stint.shortHanded ? (stint.shortHanded === 'home' ? 0.15 : 0.85) : homeShare;
  for (let at = stint.from + random.int(2, 22); at < stint.to; at += random.int(2, 36)) {
    const [type, side] = [random.pick(MIX), random.chance(share) ? ('home' as const) : ('away' as const)];
    // A shot on an empty net would be a goal, and the outline has all of those.
    const openNet = type === 'shot' && !stint[otherSide(side)].goalie;
    plays.push(playAt(random, stint, at, openNet ? 'miss' : type, side));
  }
  return plays;
}

/** A whole game's plays in order, the shootout aside. */
export function playsOf(game: Fixture, stints: Stint[]): Play[] {
  const random = new Random(`${game.key}/plays`);
  const homeShare = 0.51 + (game.home.strength - game.away.strength) / 2;
  const plays: Play[] = [];
  for (const [index, stint] of stints.entries()) {
    const last = plays.at(-1)?.type;
    const centreIce = stint.from % PERIOD_SECONDS === 0 || last === 'goal';
    if (centreIce || last === 'penalty' || random.chance(0.55)) plays.push(faceoff(random, stint, centreIce));
    plays.push(...runOfPlay(random, stint, homeShare));
    const scored = game.outline.goals.find(({ at }) => at === stint.to);
    const next = stint.offender ? undefined : stints[index + 1];
    if (scored) plays.push(goal(random, stint, scored.side));
    if (next?.shortHanded && next.offender) plays.push(penalty(random, stint, next.shortHanded, next.offender));
  }
  return plays;
}

/** Three rounds, level until the winner scores in the last. */
export function shootoutOf(game: Fixture): Attempt[] {
  const { ending, winner } = game.outline;
  if (ending !== 'SO') return [];
  return [0, 1, 2].flatMap((round) =>
    SIDES.map((side) => ({
      side,
      player: nth(game[side].players, round),
      scored: round === game.number % 2 || (round === 2 && side === winner),
    })),
  );
}
