/** The lead as a Markov chain: each side scores at a rate that depends on the score, the clock and the strength. */
import { type Side, otherSide } from '../../model/game.js';
import { PERIOD_SECONDS, type Situation } from '../../model/play.js';
import { badInput } from '../../model/errors.js';
import { checkNumber } from './check.js';
import {
  REGULATION_SECONDS,
  SHORT_OVERTIME_SECONDS,
  type ScoringRates,
  advantageOf,
  chasesWithEmptyNet,
  usualRate,
} from './scoring-rates.js';
import { SCORING_RATES } from './win-probability-weights.js';

export interface GameState {
  /** Negative when the visitors lead. */
  homeLead: number;
  /** In regulation (3600 at the start) or, with `overtime`, in the overtime period. */
  secondsLeft: number;
  overtime?: boolean;
  /** Overtime goes on until a goal, with no shootout. */
  playoffs?: boolean;
  /** Even strength when it is not known. */
  situation?: Situation | null;
  /** How much longer a power play or an empty net will last; a minute when it is not known. */
  situationSeconds?: number;
}

/** The home team's chance of winning, in overtime or a shootout included. */
export type WinModel = (state: GameState) => number;

/** Goals a second. */
type Rates = Record<Side, number>;

/** A lead of this many is taken as safe. */
const SAFE_LEAD = 8;
const LEADS = 2 * SAFE_LEAD + 1;

function venueRates(rates: ScoringRates, rateOf: (side: Side) => number): Rates {
  return {
    home: (rateOf('home') * 2 * rates.homeShare) / 3600,
    away: (rateOf('away') * 2 * (1 - rates.homeShare)) / 3600,
  };
}

function ratesIn(rates: ScoringRates, { homeLead, secondsLeft, overtime, playoffs, situation }: GameState): Rates {
  return venueRates(rates, (side) => {
    const lead = side === 'home' ? homeLead : -homeLead;
    let rate = usualRate(rates, lead, secondsLeft);
    if (overtime) rate = playoffs ? rates.even : rates.threeOnThree;
    if (!situation) return rate;
    if (chasesWithEmptyNet(situation, side, lead, secondsLeft)) rate = rates.extraAttacker;
    if (chasesWithEmptyNet(situation, otherSide(side), -lead, secondsLeft)) rate = rates.atEmptyNet;
    const advantage = advantageOf(situation, side);
    if (advantage > 0) return rate + (advantage > 1 ? rates.twoMore : rates.oneMore) - rates.even;
    return advantage < 0 ? (rate * rates.shortHanded) / rates.even : rate;
  });
}

/** The home team's chance over a stretch that the first goal ends, given its chances after each way it can end. */
function race({ home, away }: Rates, seconds: number, ifHome: number, ifAway: number, ifNeither: number): number {
  const quiet = Math.exp(-(home + away) * seconds);
  return quiet * ifNeither + ((1 - quiet) * (home * ifHome + away * ifAway)) / (home + away);
}

function inOvertime(rates: ScoringRates, state: GameState, lasts: number): number {
  if (state.homeLead !== 0) return Number(state.homeLead > 0);
  const left = state.playoffs ? Infinity : state.secondsLeft;
  const seconds = Math.min(lasts, left);
  // The shootout is taken as a coin toss.
  const afterwards = race(ratesIn(rates, { ...state, situation: null }), left - seconds, 1, 0, 0.5);
  return race(ratesIn(rates, state), seconds, 1, 0, afterwards);
}

type Lookup = (homeLead: number, secondsLeft: number) => number;

/** Works back from the final horn, a second at a time, to the chance for every lead at every second. */
function solveRegulation(rates: ScoringRates, playoffs: boolean): Lookup {
  const ifTied = inOvertime(rates, { homeLead: 0, secondsLeft: SHORT_OVERTIME_SECONDS, overtime: true, playoffs }, 0);
  const table = new Float64Array((REGULATION_SECONDS + 1) * LEADS);
  const lookup: Lookup = (lead, left) =>
    Math.abs(lead) >= SAFE_LEAD ? Number(lead > 0) : (table[Math.ceil(left) * LEADS + lead + SAFE_LEAD] as number);
  for (let left = 0; left <= REGULATION_SECONDS; left++) {
    for (let lead = 1 - SAFE_LEAD; lead < SAFE_LEAD; lead++) {
      let chance = lead === 0 ? ifTied : Number(lead > 0);
      if (left > 0) {
        const { home, away } = ratesIn(rates, { homeLead: lead, secondsLeft: left });
        const level = lookup(lead, left - 1);
        chance = level + home * (lookup(lead + 1, left - 1) - level) + away * (lookup(lead - 1, left - 1) - level);
      }
      table[left * LEADS + lead + SAFE_LEAD] = chance;
    }
  }
  return lookup;
}

/** Whether the strength says anything that the score and the clock do not. */
function isSpecial({ situation, homeLead, secondsLeft }: GameState): boolean {
  if (!situation) return false;
  return (
    advantageOf(situation, 'home') !== 0 ||
    chasesWithEmptyNet(situation, 'home', homeLead, secondsLeft) ||
    chasesWithEmptyNet(situation, 'away', -homeLead, secondsLeft)
  );
}

export function winModel(rates: ScoringRates): WinModel {
  const solved = new Map<boolean, Lookup>();
  return (state) => {
    const { homeLead, secondsLeft, overtime = false, playoffs = false, situationSeconds = 60 } = state;
    if (!Number.isInteger(homeLead)) throw badInput('homeLead', String(homeLead), 'is not a whole number of goals');
    checkNumber('secondsLeft', secondsLeft, 0, overtime ? PERIOD_SECONDS : REGULATION_SECONDS);
    checkNumber('situationSeconds', situationSeconds, 0);
    if (overtime) return inOvertime(rates, state, situationSeconds);

    const chance = solved.get(playoffs) ?? solveRegulation(rates, playoffs);
    solved.set(playoffs, chance);
    if (!isSpecial(state)) return chance(homeLead, secondsLeft);
    const seconds = Math.min(situationSeconds, secondsLeft);
    const midway = secondsLeft - seconds / 2;
    const ifNeither = chance(homeLead, secondsLeft - seconds);
    return race(ratesIn(rates, state), seconds, chance(homeLead + 1, midway), chance(homeLead - 1, midway), ifNeither);
  };
}

/** The home team's chance of winning, from 0 to 1, between two NHL teams of unknown quality. */
export const winProbability: WinModel = /* @__PURE__ */ winModel(SCORING_RATES);
