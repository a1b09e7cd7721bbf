/** Each unblocked shot as it stood when the puck left the stick. What became of it is not copied in. */
import type { Side } from '../../model/game.js';
import type { Play, PlayByPlay, PlayType, Situation } from '../../model/play.js';
import { shotGeometry } from '../../model/rink.js';

/** An earlier play of the same period, as the shooter sees it. */
export interface Earlier {
  type: PlayType;
  /** Seconds before the shot, and never under `MOMENT_SECONDS`. */
  ago: number;
  own: boolean;
  sameShooter: boolean;
  /** Turned so that the shooter attacks +x. */
  x: number;
  y: number;
}

export interface Chance {
  /** Its place in the list of plays. */
  index: number;
  x: number;
  y: number;
  distance: number;
  angle: number;
  shotType: string | null;
  side: Side;
  byDefence: boolean;
  period: number;
  gameSeconds: number;
  /** The shooting team's lead before the shot. */
  lead: number;
  situation: Situation | null;
  /** Seconds since a play first showed this situation. */
  situationAge: number;
  penaltyShot: boolean;
  /** Newest first, back to the last faceoff or goal. */
  earlier: Earlier[];
}

type Placed = Play & { x: number; y: number };

export const UNBLOCKED: ReadonlySet<PlayType> = new Set(['goal', 'shot', 'miss']);

/**
 * Whistles and penalties are left out on purpose: within one second the NHL tends to list a whistle before a goal
 * but after a save, so a shot that follows one has most likely gone in.
 */
export const RUN_OF_PLAY: ReadonlySet<PlayType> = new Set([
  ...UNBLOCKED,
  'block',
  'faceoff',
  'hit',
  'giveaway',
  'takeaway',
]);

/**
 * Gaps up to this long are all alike. Since 2023-24 the NHL stamps a goal a second or two later than a save from the
 * same place, so a finer clock would tell a rebound that went in from one that did not.
 */
export const MOMENT_SECONDS = 4;

const MOST_EARLIER = 12;

const isPlaced = (play: Play): play is Placed => Number.isFinite(play.x) && Number.isFinite(play.y);

const sameSituation = (a: Situation, b: Situation): boolean =>
  a.homeSkaters === b.homeSkaters &&
  a.awaySkaters === b.awaySkaters &&
  a.homeGoalie === b.homeGoalie &&
  a.awayGoalie === b.awayGoalie;

function earlierPlays(shot: Play, history: readonly Placed[]): Earlier[] {
  const earlier: Earlier[] = [];
  for (const play of history.slice(-MOST_EARLIER).reverse()) {
    if (play.period !== shot.period || play.type === 'goal') break;
    const gap = shot.gameSeconds - play.gameSeconds;
    // A faceoff in the same second is the one after the shot, listed early.
    if (gap < 0 || (gap === 0 && play.type === 'faceoff')) continue;
    const ago = Math.max(gap, MOMENT_SECONDS);
    const own = (play.side ?? 'home') === shot.side;
    const sameShooter = play.playerId !== null && play.playerId === shot.playerId;
    earlier.push({ type: play.type, ago, own, sameShooter, x: own ? play.x : -play.x, y: own ? play.y : -play.y });
    if (play.type === 'faceoff') break;
  }
  return earlier;
}

/** The unblocked shots with a place, outside the shootout. Only plays of the `known` types are looked at. */
export function chancesOf(
  { plays, players }: Pick<PlayByPlay, 'plays' | 'players'>,
  known: ReadonlySet<PlayType>,
): Chance[] {
  const defence = new Set<number | null>(players.filter((player) => player.position === 'D').map(({ id }) => id));
  const chances: Chance[] = [];
  const history: Placed[] = [];
  let homeLead = 0;
  let situation: Situation | null = null;
  let situationSince = 0;
  for (const [index, play] of plays.entries()) {
    if (play.periodType === 'shootout' || !known.has(play.type)) continue;
    if (play.situation && !play.penaltyShot && !(situation && sameSituation(situation, play.situation))) {
      situation = play.situation;
      situationSince = play.gameSeconds;
    }
    if (isPlaced(play) && UNBLOCKED.has(play.type)) {
      const { x, y, shotType, period, gameSeconds, penaltyShot } = play;
      const side = play.side ?? 'home';
      const { distance, angle } = shotGeometry(x, y);
      chances.push({
        index,
        x,
        y,
        distance,
        angle,
        shotType,
        side,
        byDefence: defence.has(play.playerId),
        period,
        gameSeconds,
        lead: side === 'home' ? homeLead : -homeLead,
        situation,
        situationAge: Math.max(0, gameSeconds - situationSince),
        penaltyShot,
        earlier: penaltyShot ? [] : earlierPlays(play, history),
      });
    }
    if (isPlaced(play)) history.push(play);
    // Counted here because a play's own score is the score after it.
    if (play.type === 'goal') homeLead += play.side === 'away' ? -1 : 1;
  }
  return chances;
}
