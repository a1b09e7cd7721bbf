import { type Game, otherSide, type Side, SIDES } from '../../model/game.js';
import { PERIOD_SECONDS, type Situation } from '../../model/play.js';
import { type GameEvent, gameSecondsOf } from './event.js';
import { PenaltyBoxes } from './penalty-boxes.js';
import type { Site } from './settings.js';

/** From here to the end of regulation a goalie may leave the net for good. */
const LATE_SECONDS = 3 * PERIOD_SECONDS - 360;

/** Skaters a side in overtime. The regular season went from four to three in 2015-16. */
const overtimeSkaters = ({ type, date }: Game): number => (type === 'playoffs' ? 5 : date && date < '2015-07' ? 4 : 3);

/**
 * Follows the penalty boxes and the nets through a game. The feed states the strength only at goals, by listing who
 * was on the ice, so for other events it is worked out by the rule book.
 */
export class Manpower {
  readonly #events: readonly GameEvent[];
  readonly #jailbreak: boolean;
  readonly #overtimeSkaters: number;
  readonly #boxes = new PenaltyBoxes();
  /** Those not yet in the boxes. */
  #penalties: GameEvent[];
  readonly #goalies: Record<Side, number | null> = { home: null, away: null };
  /** The period in which a net was left empty. */
  readonly #pulledIn: Record<Side, number | null> = { home: null, away: null };

  /** `events` are in order and have their sides. */
  constructor(site: Site, game: Game, events: readonly GameEvent[]) {
    this.#events = events;
    this.#jailbreak = site.jailbreak;
    this.#overtimeSkaters = overtimeSkaters(game);
    this.#penalties = events.filter((event) => event.kind === 'penalty' && event.side);
  }

  /** The goalie who is in a net, or was last. */
  goalie(side: Side): number | null {
    return this.#goalies[side];
  }

  /** The strength at an event. Call it once for each event, in order. */
  at(event: GameEvent): Situation {
    this.#advance(event);
    const { kind, side } = event;
    if (side && kind === 'goalie') this.#changeGoalie(side, event);
    if (side && event.goalie && !event.emptyNet) this.#putInNet(otherSide(side), event.goalie.id);
    const situation = this.#listed(event) ?? this.#derived(event);
    if (side && kind === 'goal' && !event.penaltyShot) {
      if (event.powerPlay) this.#boxes.release(otherSide(side));
      if (event.shortHanded && this.#jailbreak) this.#boxes.release(side);
    }
    return situation;
  }

  #putInNet(side: Side, goalie: number): void {
    this.#goalies[side] = goalie;
    this.#pulledIn[side] = null;
  }

  #changeGoalie(side: Side, event: GameEvent): void {
    if (event.player) return this.#putInNet(side, event.player.id);
    // A swap can come as two events, the arrival first.
    if (event.other && event.other.id !== (this.#goalies[side] ?? event.other.id)) return;
    // Older games have a goalie leave on a delayed penalty and never return.
    const later = this.#events.slice(this.#events.indexOf(event) + 1);
    const returns = later.find((other) => other.kind === 'goalie' && other.side === side)?.player;
    if (returns || gameSecondsOf(event) >= LATE_SECONDS) this.#pulledIn[side] = event.period;
  }

  /** Of the events in the second in which a penalty begins or ends, only the faceoff comes after it. */
  #advance(event: GameEvent): void {
    const now = gameSecondsOf(event) - (event.kind === 'faceoff' ? 0 : 0.5);
    for (let [next] = this.#penalties; next && gameSecondsOf(next) <= now; [next] = this.#penalties) {
      const called = gameSecondsOf(next);
      this.#boxes.serveUntil(called);
      this.#boxes.add(this.#penalties.filter((penalty) => gameSecondsOf(penalty) === called));
      this.#penalties = this.#penalties.filter((penalty) => gameSecondsOf(penalty) !== called);
    }
    this.#boxes.serveUntil(now);
  }

  #inNet(side: Side, event: GameEvent): boolean {
    return event.kind === 'goal' && event.side !== side ? !event.emptyNet : this.#pulledIn[side] !== event.period;
  }

  #derived(event: GameEvent): Situation {
    const full = event.period > 3 ? this.#overtimeSkaters : 5;
    return this.#situation(event, (side) => {
      const [own, theirs] = [full - this.#boxes.short(side), full - this.#boxes.short(otherSide(side))];
      // No team plays with fewer than three: the other gets a skater more instead.
      return own + Math.max(0, 3 - Math.min(own, theirs)) + Number(!this.#inNet(side, event));
    });
  }

  /** Null unless the event lists who was on the ice, in numbers that can be right. */
  #listed(event: GameEvent): Situation | null {
    const skaters = (side: Side): number => (side === event.side ? event.plus : event.minus).length;
    return SIDES.every((side) => skaters(side) >= 3 && skaters(side) <= 6) ? this.#situation(event, skaters) : null;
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
