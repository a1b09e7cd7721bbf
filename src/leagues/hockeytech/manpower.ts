import { otherSide, type Side, SIDES } from '../../model/game.js';
import { PERIOD_SECONDS, type Situation } from '../../model/play.js';
import type { GameEvent } from './event.js';

const MINOR = 120;
/** A third penalty waits until one of these has ended. */
const MOST_SERVED = 2;

export interface Rules {
  /** Three a side, as in a regular season. */
  shortOvertime: boolean;
  /** A short-handed goal ends the scorers' minor penalty. */
  jailbreak: boolean;
}

interface Sentence {
  secondsLeft: number;
  /** Whether a goal can end it. */
  minor: boolean;
}

export const gameSecondsOf = ({ period, seconds }: GameEvent): number => (period - 1) * PERIOD_SECONDS + seconds;

/**
 * Follows the penalty boxes and the nets through a game. The feed states the strength only at goals, by listing who
 * was on the ice, so for other events it is worked out by the rule book.
 */
export class Manpower {
  readonly #rules: Rules;
  readonly #penalties: GameEvent[];
  readonly #boxes: Record<Side, Sentence[]> = { home: [], away: [] };
  /** A goalie's id, null for an empty net, undefined until the feed names one. */
  readonly goalies: Record<Side, number | null | undefined> = { home: undefined, away: undefined };
  #time = 0;

  constructor(events: readonly GameEvent[], rules: Rules) {
    this.#rules = rules;
    this.#penalties = events.filter((event) => event.kind === 'penalty' && event.side);
  }

  /** The strength at an event. Call it once for each event, in order. */
  at(event: GameEvent): Situation {
    this.#advance(event);
    const { kind, side } = event;
    if (side && kind === 'goalie') this.#changeGoalie(side, event);
    if (side && event.goalie && !event.emptyNet) this.goalies[otherSide(side)] = event.goalie.id;
    const situation = (kind === 'goal' && this.#listed(event)) || this.#derived(event);
    if (side && kind === 'goal' && !event.penaltyShot) this.#release(side, event);
    return situation;
  }

  #changeGoalie(side: Side, { player, other }: GameEvent): void {
    // A swap can come as two events, the arrival first.
    if (player || !other || (this.goalies[side] ?? other.id) === other.id) this.goalies[side] = player?.id ?? null;
  }

  /** Of the events in the second of a call, only the faceoff comes after it. */
  #advance(event: GameEvent): void {
    const now = gameSecondsOf(event);
    for (let next = this.#penalties[0]; next; next = this.#penalties[0]) {
      const called = gameSecondsOf(next);
      if (called > now || (called === now && event.kind !== 'faceoff')) break;
      this.#serveUntil(called);
      const together = this.#penalties.filter((penalty) => gameSecondsOf(penalty) === called).length;
      this.#sentence(this.#penalties.splice(0, together));
    }
    // A goal in a penalty's last second is still on the power play.
    this.#serveUntil(event.kind === 'faceoff' ? now : now - 0.5);
  }

  #serveUntil(time: number): void {
    for (const side of SIDES) {
      for (let left = time - this.#time; left > 0 && this.#boxes[side].length > 0;) {
        const serving = this.#boxes[side].slice(0, MOST_SERVED);
        const step = Math.min(left, ...serving.map((sentence) => sentence.secondsLeft));
        for (const sentence of serving) sentence.secondsLeft -= step;
        this.#boxes[side] = this.#boxes[side].filter((sentence) => sentence.secondsLeft > 0);
        left -= step;
      }
    }
    this.#time = Math.max(this.#time, time);
  }

  /** Equal penalties on both sides cancel out, except that one minor each at full strength makes it four on four. */
  #sentence(called: GameEvent[]): void {
    const timed = called.filter(({ minutes }) => minutes === 2 || minutes === 4 || minutes === 5);
    const [first, second] = timed;
    const full = SIDES.every((side) => this.#boxes[side].length === 0) && (first?.period ?? 0) <= 3;
    const fourOnFour =
      full && timed.length === 2 && first?.side !== second?.side && timed.every(({ minutes }) => minutes === 2);
    const against = (side: Side, minor: boolean): GameEvent[] =>
      timed.filter((penalty) => penalty.side === side && (penalty.minutes !== 5) === minor);
    const minutesOf = (penalties: GameEvent[]): number =>
      penalties.reduce((sum, { minutes }) => sum + (minutes ?? 0), 0);
    for (const side of SIDES) {
      for (const minor of [true, false]) {
        const own = against(side, minor);
        let excess = minutesOf(own) - (fourOnFour ? 0 : minutesOf(against(otherSide(side), minor)));
        let last: [GameEvent, Sentence] | undefined;
        for (const penalty of own.toSorted((a, b) => (a.player?.id ?? 0) - (b.player?.id ?? 0))) {
          const minutes = Math.min(excess, penalty.minutes ?? 0);
          if (minutes <= 0) break;
          excess -= minutes;
          // One player's two minors run one after the other.
          if (last && penalty.player && last[0].player?.id === penalty.player.id) last[1].secondsLeft += minutes * 60;
          else this.#boxes[side].push((last = [penalty, { secondsLeft: minutes * 60, minor }])[1]);
        }
      }
    }
  }

  #release(scorers: Side, { powerPlay, shortHanded }: GameEvent): void {
    const side = powerPlay ? otherSide(scorers) : shortHanded && this.#rules.jailbreak ? scorers : null;
    if (!side) return;
    const inThisMinor = ({ secondsLeft }: Sentence): number => secondsLeft % MINOR || MINOR;
    const minors = this.#boxes[side].slice(0, MOST_SERVED).filter((sentence) => sentence.minor);
    const [ending] = minors.sort((a, b) => inThisMinor(a) - inThisMinor(b));
    if (ending) ending.secondsLeft -= inThisMinor(ending);
    this.#boxes[side] = this.#boxes[side].filter((sentence) => sentence.secondsLeft > 0);
  }

  #inNet(side: Side, event: GameEvent): boolean {
    return event.kind === 'goal' && event.side !== side ? !event.emptyNet : this.goalies[side] !== null;
  }

  #derived(event: GameEvent): Situation {
    const short = (side: Side): number => Math.min(this.#boxes[side].length, MOST_SERVED);
    // At three a side a penalty gives the other team a skater more.
    const threes = event.period > 3 && this.#rules.shortOvertime;
    const skaters = (side: Side): number =>
      (threes ? 3 + Math.max(0, short(otherSide(side)) - short(side)) : 5 - short(side)) +
      Number(!this.#inNet(side, event));
    return this.#situation(event, skaters);
  }

  /** Null where the lists of a goal are missing or cannot be right. */
  #listed(goal: GameEvent): Situation | null {
    const skaters = (side: Side): number => (side === goal.side ? goal.plus : goal.minus).length;
    if (SIDES.some((side) => skaters(side) < 3 || skaters(side) > 6)) return null;
    return this.#situation(goal, skaters);
  }

  #situation(event: GameEvent, skaters: (side: Side) => number): Situation {
    const goalie = (side: Side): boolean => skaters(side) < 6 && this.#inNet(side, event);
    return {
      homeSkaters: skaters('home'),
      awaySkaters: skaters('away'),
      homeGoalie: goalie('home'),
      awayGoalie: goalie('away'),
    };
  }
}
