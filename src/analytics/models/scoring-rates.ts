/** The states of a game that win probability tells apart, shared by the model and its training. */
import { type Side, otherSide } from '../../model/game.js';
import { PERIOD_SECONDS, type Situation } from '../../model/play.js';
import type { TrainedOn } from './network.js';

/** One team's goals an hour, at a neutral venue. */
export interface ScoringRates {
  trainedOn: TrainedOn;
  /** The home team's share of all goals. */
  homeShare: number;
  /** In regulation at any strength: a row for each of `PHASES`, a column for each lead from -3 to 3. */
  usual: number[][];
  even: number;
  oneMore: number;
  twoMore: number;
  shortHanded: number;
  extraAttacker: number;
  atEmptyNet: number;
  threeOnThree: number;
}

export const REGULATION_SECONDS = 3 * PERIOD_SECONDS;
/** Overtime outside the playoffs, in all six leagues. */
export const SHORT_OVERTIME_SECONDS = 300;

/** Seconds left when each phase ends. They shorten as goalies are pulled and tied teams settle for a point. */
export const PHASES = [2400, 1200, 600, 300, 180, 120, 60, 0];
export const WIDEST_LEAD = 3;

/** Earlier than this, an empty net is a delayed penalty and lasts only seconds. */
const CHASE_SECONDS = 600;

export const phaseOf = (secondsLeft: number): number => PHASES.findIndex((end) => secondsLeft > end || end === 0);
export const leadColumn = (lead: number): number => Math.max(-WIDEST_LEAD, Math.min(WIDEST_LEAD, lead)) + WIDEST_LEAD;

export const usualRate = (rates: ScoringRates, lead: number, secondsLeft: number): number =>
  rates.usual[phaseOf(secondsLeft)]?.[leadColumn(lead)] ?? rates.even;

const playersOf = (situation: Situation, side: Side): number =>
  side === 'home'
    ? situation.homeSkaters + Number(situation.homeGoalie)
    : situation.awaySkaters + Number(situation.awayGoalie);

/** How many more players a side has, goalies included, so that pulling one is no power play. */
export const advantageOf = (situation: Situation, side: Side): number =>
  playersOf(situation, side) - playersOf(situation, otherSide(side));

export const chasesWithEmptyNet = (situation: Situation, side: Side, lead: number, secondsLeft: number): boolean =>
  lead < 0 && secondsLeft <= CHASE_SECONDS && !(side === 'home' ? situation.homeGoalie : situation.awayGoalie);
