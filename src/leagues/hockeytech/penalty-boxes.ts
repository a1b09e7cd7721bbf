import { otherSide, type Side, SIDES } from '../../model/game.js';
import type { GameEvent } from './event.js';

const MINOR_SECONDS = 120;
const MAJOR_MINUTES = 5;
/** A third penalty waits until one of these has ended. */
const MOST_SERVED = 2;

interface Sentence {
  secondsLeft: number;
  /** Whether a goal can end it. */
  minor: boolean;
}

const minutesOf = (penalties: GameEvent[]): number => penalties.reduce((sum, { minutes }) => sum + (minutes ?? 0), 0);

/** The first `minutes` of a team's penalties. One player's two minors run one after the other. */
function sentencesOf(penalties: GameEvent[], minutes: number, minor: boolean): Sentence[] {
  const byPlayer = new Map<unknown, number>();
  let left = minutes;
  for (const penalty of penalties) {
    const served = Math.min(left, penalty.minutes ?? 0);
    const offender = penalty.player?.id ?? penalty;
    if (served > 0) byPlayer.set(offender, (byPlayer.get(offender) ?? 0) + served);
    left -= served;
  }
  return [...byPlayer.values()].map((total) => ({ secondsLeft: total * 60, minor }));
}

/** The penalties that leave each team short-handed, as a game's clock runs. */
export class PenaltyBoxes {
  readonly #boxes: Record<Side, Sentence[]> = { home: [], away: [] };
  #time = 0;

  /** How many skaters a team is short. */
  short(side: Side): number {
    return this.#serving(side).length;
  }

  /** Runs the clock to a time in game seconds. */
  serveUntil(time: number): void {
    for (const side of SIDES) {
      let left = time - this.#time;
      while (left > 0 && this.short(side) > 0) {
        const step = Math.min(left, ...this.#serving(side).map((sentence) => sentence.secondsLeft));
        this.#shorten(side, this.#serving(side), step);
        left -= step;
      }
    }
    this.#time = Math.max(this.#time, time);
  }

  /** The calls of one stoppage. Equal penalties cancel out, but one minor each at full strength makes it four on four. */
  add(called: GameEvent[]): void {
    const timed = called.filter(({ minutes }) => minutes === 2 || minutes === 4 || minutes === MAJOR_MINUTES);
    const mutual = new Set(timed.map((penalty) => penalty.side)).size > 1;
    // The foul behind a penalty shot is listed as a minor that gives no power play.
    if (!mutual && !timed.some((penalty) => penalty.powerPlay || penalty.minutes === MAJOR_MINUTES)) return;
    const fullStrength = SIDES.every((side) => this.short(side) === 0) && timed.every(({ period }) => period <= 3);
    const fourOnFour = fullStrength && mutual && minutesOf(timed) === 4;
    for (const minor of [true, false]) {
      const against = (side: Side): GameEvent[] =>
        timed.filter((penalty) => penalty.side === side && (penalty.minutes !== MAJOR_MINUTES) === minor);
      for (const side of SIDES) {
        const cancelled = fourOnFour ? 0 : minutesOf(against(otherSide(side)));
        this.#boxes[side].push(...sentencesOf(against(side), minutesOf(against(side)) - cancelled, minor));
      }
    }
  }

  /** A goal ends the minor with the least time left; of a double minor, only the half being served. */
  release(side: Side): void {
    const inThisMinor = ({ secondsLeft }: Sentence): number => secondsLeft % MINOR_SECONDS || MINOR_SECONDS;
    const minors = this.#serving(side).filter((sentence) => sentence.minor);
    const [ending] = minors.sort((a, b) => inThisMinor(a) - inThisMinor(b));
    if (ending) this.#shorten(side, [ending], inThisMinor(ending));
  }

  #serving(side: Side): Sentence[] {
    return this.#boxes[side].slice(0, MOST_SERVED);
  }

  #shorten(side: Side, sentences: Sentence[], seconds: number): void {
    for (const sentence of sentences) sentence.secondsLeft -= seconds;
    this.#boxes[side] = this.#boxes[side].filter((sentence) => sentence.secondsLeft > 0);
  }
}
