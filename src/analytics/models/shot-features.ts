/** A chance as a network's inputs, each of about unit size. After any change here, train the weights again. */
import { PERIOD_SECONDS, type PlayType } from '../../model/play.js';
import { BLUE_LINE_X, GOAL_LINE_X } from '../../model/rink.js';
import { type Chance, type Earlier, MOMENT_SECONDS, RUN_OF_PLAY, UNBLOCKED } from './chances.js';

export interface FeatureSet {
  /** The plays that a feed must carry. */
  known: ReadonlySet<PlayType>;
  inputs(chance: Chance): number[];
}

const HALF_NET = 3;

const flag = (value: boolean): number => (value ? 1 : 0);
const clamp = (value: number, limit: number): number => Math.max(-limit, Math.min(limit, value));
/** 1 at once, fading to about a third after `seconds`. */
const fading = (ago: number, seconds: number): number => Math.exp(-ago / seconds);
/** About 0 at a middling distance. Multiplied into a flag, it lets that flag's worth depend on the range. */
const range = ({ distance }: Chance): number => Math.log(1 + Math.min(distance, 190)) - 3.3;
const bearing = ({ x, y }: { x: number; y: number }): number => Math.atan2(y, GOAL_LINE_X - x);
const isOwnAttempt = ({ own, type }: Earlier): boolean => own && (UNBLOCKED.has(type) || type === 'block');

function place(chance: Chance): number[] {
  const { x, y, distance, angle } = chance;
  const openNet = Math.max(0, bearing({ x, y: Math.abs(y) + HALF_NET }) - bearing({ x, y: Math.abs(y) - HALF_NET }));
  return [
    Math.min(distance, 190) / 30 - 1,
    range(chance),
    3 * Math.exp(-distance / 5),
    Math.max(-10, Math.min(15, GOAL_LINE_X - x)) / 6 - 2,
    flag(angle > 60),
    Math.min(angle, 120) / 30 - 1,
    Math.min(Math.abs(y), 42) / 15 - 1,
    Math.log(0.02 + openNet) + 1.8,
    flag(x > GOAL_LINE_X),
    flag(x < BLUE_LINE_X),
  ];
}

function gameState(chance: Chance): number[] {
  const { byDefence, lead, period, gameSeconds } = chance;
  const late = period === 3 ? fading(Math.max(0, 3 * PERIOD_SECONDS - gameSeconds), 150) : 0;
  return [
    flag(byDefence),
    flag(byDefence) * range(chance),
    clamp(lead, 3) / 2,
    lead > 0 ? 2 * late : 0,
    lead < 0 ? 2 * late : 0,
    flag(period > 3),
  ];
}

/** A missing type counts as a wrist shot: in the NHL's feed nearly every shot without one is a goal. */
function release(chance: Chance): number[] {
  const { shotType } = chance;
  const kinds = [shotType === 'slap', shotType === 'backhand', shotType === 'tip-in' || shotType === 'deflected'];
  return [
    ...kinds.map(flag),
    ...kinds.map((kind) => 2 * flag(kind) * range(chance)),
    flag(shotType === 'snap'),
    flag(shotType === 'deflected'),
    flag(shotType === 'wrap-around'),
    flag(shotType === 'poke' || shotType === 'bat'),
  ];
}

/** The empty net comes from the situation, because `goalieId` and `emptyNet` are filled in by outcome. */
function manpower(chance: Chance): number[] {
  const { situation, situationAge, side, penaltyShot } = chance;
  const other = side === 'home' ? 'away' : 'home';
  const known = penaltyShot ? null : situation;
  const own = known?.[`${side}Skaters`] ?? 5;
  const against = known?.[`${other}Skaters`] ?? 5;
  const advantage = clamp(own - against, 2);
  const emptyNet = flag(known?.[`${other}Goalie`] === false);
  return [
    Math.max(0, advantage),
    Math.max(0, -advantage),
    clamp(5 - Math.max(own, against), 2) / 2,
    flag(advantage > 0) * range(chance),
    2 * emptyNet,
    emptyNet * range(chance),
    flag(known?.[`${side}Goalie`] === false),
    advantage > 0 ? Math.min(situationAge, 120) / 60 : 0,
    fading(situationAge, 10),
    3 * flag(penaltyShot),
    flag(side === 'home'),
  ];
}

/** Giveaways and takeaways get no input of their own: from 2024-25 the league counts them very differently. */
function lastPlay(chance: Chance): number[] {
  const { x, y } = chance;
  const last = chance.earlier[0] ?? { type: 'other', ago: 60, own: false, sameShooter: false, x: 0, y: 0 };
  const travel = Math.hypot(x - last.x, y - last.y);
  const recent = fading(last.ago, 8);
  return [
    Math.log(1 + Math.min(last.ago, 90)) - 2.4,
    2 * flag(last.ago <= MOMENT_SECONDS && last.own && last.type === 'shot'),
    fading(last.ago, 3),
    (recent * clamp(last.x, 100)) / 50,
    clamp(last.x, 100) / 70,
    Math.log(1 + travel) - 3.7,
    Math.log(1 + travel / (1 + last.ago)) - 1.5,
    (recent * Math.abs(y - last.y)) / 20,
    2 * fading(last.ago, 6) * flag(y * last.y < 0),
    flag(last.type === 'hit'),
    recent * flag(last.own),
    recent * flag(last.type === 'faceoff'),
    recent * flag(last.type === 'shot' && last.own),
    recent * flag(last.type === 'miss' && last.own),
    recent * flag(last.type === 'block' && last.own),
    recent * flag(isOwnAttempt({ ...last, own: !last.own })),
    recent * flag(last.sameShooter),
  ];
}

function buildUp(chance: Chance): number[] {
  const { earlier } = chance;
  const attempts = earlier.filter(isOwnAttempt);
  const shot = attempts.find((play) => play.type !== 'block');
  const rebound = shot ? fading(shot.ago, 4) : 0;
  const faceoff = earlier.find((play) => play.type === 'faceoff');
  const sinceFaceoff = Math.min(faceoff?.ago ?? 180, 180);
  const outside = earlier.find((play) => play.x < BLUE_LINE_X);
  return [
    shot ? 2 * rebound * Math.min(Math.abs(bearing(chance) - bearing(shot)), 2) : 0,
    shot ? (rebound * Math.hypot(GOAL_LINE_X - shot.x, shot.y)) / 25 : 0,
    attempts.reduce((sum, play) => sum + fading(play.ago, 20), 0),
    Math.log(1 + sinceFaceoff) - 3.6,
    faceoff && faceoff.x > BLUE_LINE_X ? 2 * fading(sinceFaceoff, 15) : 0,
    faceoff ? 2 * fading(sinceFaceoff, 15) * (faceoff.own ? 1 : -1) : 0,
    2 * fading(sinceFaceoff, 6),
    earlier.length / 5 - 1,
    outside ? 2 * fading(outside.ago, 8) : 0,
    flag(chance.period === 2),
    fading(PERIOD_SECONDS - 1 - ((Math.max(1, chance.gameSeconds) - 1) % PERIOD_SECONDS), 5),
  ];
}

/** Everything that the NHL records. */
export const FULL: FeatureSet = {
  known: RUN_OF_PLAY,
  inputs: (chance) =>
    place(chance).concat(gameState(chance), release(chance), manpower(chance), lastPlay(chance), buildUp(chance)),
};

/**
 * For feeds that list only shots on goal. They give the strength and the empty net for goals alone, so neither is
 * used; and their clocks are typed in, so a rebound is a plain yes or no.
 */
export const ON_GOAL: FeatureSet = {
  known: new Set(['goal', 'shot']),
  inputs(chance) {
    const last = chance.earlier[0];
    return place(chance).concat(gameState(chance), flag(last?.own === true && last.ago <= MOMENT_SECONDS));
  },
};
