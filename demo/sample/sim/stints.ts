import { SIDES, type Side } from '../../../src/model/game.js';
import { PERIOD_SECONDS } from '../../../src/model/play.js';
import { ROSTER, type Club, type Player } from './clubs.js';
import { bySide, nth } from './lists.js';
import { REGULATION, type Spell } from './outline.js';
import { Random } from './random.js';
import type { Fixture } from './season.js';

export interface Unit {
  /** The centre comes first. */
  skaters: Player[];
  goalie: Player | null;
}

/** A stretch of game seconds in which nobody comes on or goes off. */
export interface Stint extends Record<Side, Unit> {
  period: number;
  from: number;
  to: number;
  shortHanded: Side | null;
  /** Who is in the penalty box. */
  offender: Player | null;
}

export interface Shift {
  player: Player;
  side: Side;
  period: number;
  from: number;
  to: number;
}

// The order in which a coach sends out lines and pairs: the best ones more often.
const LINE_TURNS = [0, 1, 2, 0, 3, 1, 0, 2, 1, 3, 2];
const PAIR_TURNS = [0, 1, 2, 0, 1, 0, 2, 1];

const covers = (spell: Spell, second: number): boolean => spell.from <= second && second < spell.to;

function skatersOf(club: Club, line: number, pair: number, count: number): Player[] {
  const defence = ROSTER.firstDefender + pair * 2;
  const forwards = club.players.slice(line * 3, line * 3 + Math.min(3, Math.max(2, count - 2)));
  const extra = count === 6 ? [nth(club.players, line === 0 ? 3 : 0)] : [];
  return [...forwards, ...club.players.slice(defence, defence + (count === 3 ? 1 : 2)), ...extra];
}

/** Who is on the ice through a whole game. Every goal and penalty ends a stint. */
export function stintsOf(game: Fixture): Stint[] {
  const random = new Random(`${game.key}/stints`);
  const { end, goals, penalties, emptyNet } = game.outline;
  const goalies = bySide((side) => nth(game[side].players, ROSTER.firstGoalie + Number(random.chance(0.3))));
  const turn = bySide(() => random.int(0, 10));
  const spells = emptyNet ? [...penalties, emptyNet] : penalties;
  const cuts = [end, ...goals.map((goal) => goal.at), ...spells.flatMap((spell) => [spell.from, spell.to])];
  const stints: Stint[] = [];
  for (let from = 0; from < end;) {
    const period = Math.floor(from / PERIOD_SECONDS) + 1;
    const cut = Math.min(period * PERIOD_SECONDS, ...cuts.filter((second) => second > from));
    const to = cut - from < 65 ? cut : from + random.int(32, 52);
    const penalty = penalties.find((spell) => covers(spell, from));
    const last = stints.at(-1);
    const offender = penalty && last ? (last.offender ?? random.pick(last[penalty.side].skaters)) : null;
    const units = bySide((side) => {
      const pulled = emptyNet?.side === side && covers(emptyNet, from);
      const count = from >= REGULATION && !game.series ? 3 : 5 + Number(pulled) - Number(penalty?.side === side);
      turn[side] += 1;
      // The top two lines take the power play; the middle two kill penalties.
      const line = penalty ? (turn[side] % 2) + (penalty.side === side ? 1 : 0) : nth(LINE_TURNS, turn[side]);
      const pair = nth(PAIR_TURNS, turn[side]);
      const due = skatersOf(game[side], line, pair, count);
      const skaters = offender && due.includes(offender) ? skatersOf(game[side], line + 1, (pair + 1) % 3, count) : due;
      return { skaters, goalie: pulled ? null : goalies[side] };
    });
    stints.push({ period, from, to, shortHanded: penalty?.side ?? null, offender, ...units });
    from = to;
  }
  return stints;
}

export const onIce = (unit: Unit): Player[] => (unit.goalie ? [...unit.skaters, unit.goalie] : unit.skaters);

/** Each player's unbroken stays on the ice. */
export function shiftsOf(stints: Stint[]): Shift[] {
  const shifts: Shift[] = [];
  const latest = new Map<Player, Shift>();
  for (const stint of stints) {
    for (const side of SIDES) {
      for (const player of onIce(stint[side])) {
        const last = latest.get(player);
        if (last?.to === stint.from && last.period === stint.period) last.to = stint.to;
        else {
          const shift = { player, side, period: stint.period, from: stint.from, to: stint.to };
          latest.set(player, shift);
          shifts.push(shift);
        }
      }
    }
  }
  return shifts;
}
