/** Scoring rates are goals over time spent in each state. Nothing is fitted to who won. */
import {
  PHASES,
  type ScoringRates,
  WIDEST_LEAD,
  advantageOf,
  chasesWithEmptyNet,
  leadColumn,
  phaseOf,
} from '../../src/analytics/models/scoring-rates.js';
import { type GameState, winModel } from '../../src/analytics/models/win-probability.js';
import { secondsPlayed, stateAt, stretchesOf } from '../../src/analytics/models/win-timeline.js';
import { SIDES, type Side, otherSide } from '../../src/model/game.js';
import type { PlayByPlay } from '../../src/model/play.js';
import { spanOf } from './games.js';
import { type Forecast, decilesByChance, decilesByRank, describeBins, logLoss } from './metrics.js';

type Strength = Exclude<keyof ScoringRates, 'trainedOn' | 'homeShare' | 'usual'>;

/** Each rate starts from this many hours at the league's average, which steadies the states seldom seen. */
const PRIOR_HOURS = { usual: 2, strength: 0.2 };

/** The state during each second of a game: index 0 is the first second. */
function statesOf(pbp: PlayByPlay): GameState[] {
  const stretches = stretchesOf(pbp.plays);
  const end = secondsPlayed(pbp);
  return stretches.flatMap((stretch, index) =>
    Array.from({ length: (stretches[index + 1]?.from ?? end) - stretch.from }, (_, offset) =>
      stateAt(stretch, stretch.from + offset + 1, pbp.game.type === 'playoffs'),
    ),
  );
}

function strengthOf(
  { situation, secondsLeft, overtime, playoffs, situationSeconds }: GameState,
  side: Side,
  lead: number,
): Strength {
  const advantage = situation && situationSeconds !== 0 ? advantageOf(situation, side) : 0;
  if (situation && chasesWithEmptyNet(situation, side, lead, secondsLeft)) return 'extraAttacker';
  if (situation && chasesWithEmptyNet(situation, otherSide(side), -lead, secondsLeft)) return 'atEmptyNet';
  if (advantage > 0) return advantage > 1 ? 'twoMore' : 'oneMore';
  if (advantage < 0) return 'shortHanded';
  return overtime && !playoffs ? 'threeOnThree' : 'even';
}

/** Keys are a strength, a side, or the index of a cell of `usual`. */
type Tallies = Map<Strength | Side | number, { goals: number; hours: number }>;

const COLUMNS = 2 * WIDEST_LEAD + 1;

function count(tallies: Tallies, state: GameState, side: Side, goals: number, hours: number): void {
  const lead = side === 'home' ? state.homeLead : -state.homeLead;
  const cell = state.overtime ? [] : [phaseOf(state.secondsLeft) * COLUMNS + leadColumn(lead)];
  for (const key of [side, strengthOf(state, side, lead), ...cell]) {
    const tally = tallies.get(key) ?? { goals: 0, hours: 0 };
    tally.goals += goals;
    tally.hours += hours;
    tallies.set(key, tally);
  }
}

function tally(games: readonly PlayByPlay[]): Tallies {
  const tallies: Tallies = new Map();
  for (const pbp of games) {
    const states = statesOf(pbp);
    for (const state of states) for (const side of SIDES) count(tallies, state, side, 0, 1 / 3600);
    for (const { type, periodType, side, gameSeconds } of pbp.plays) {
      const state = states[gameSeconds - 1];
      if (type === 'goal' && periodType !== 'shootout' && side && state) count(tallies, state, side, 1, 0);
    }
  }
  return tallies;
}

export function fitScoringRates(games: readonly PlayByPlay[]): ScoringRates {
  const tallies = tally(games);
  const of = (key: Strength | Side | number): { goals: number; hours: number } =>
    tallies.get(key) ?? { goals: 0, hours: 0 };
  const goals = of('home').goals + of('away').goals;
  const average = goals / (2 * of('home').hours);
  const rate = (key: Strength | number, prior = PRIOR_HOURS.strength): number =>
    (of(key).goals + prior * average) / (of(key).hours + prior);
  return {
    trainedOn: spanOf(games),
    homeShare: of('home').goals / goals,
    usual: PHASES.map((_, phase) =>
      Array.from({ length: COLUMNS }, (_, column) => rate(phase * COLUMNS + column, PRIOR_HOURS.usual)),
    ),
    even: rate('even'),
    oneMore: rate('oneMore'),
    twoMore: rate('twoMore'),
    shortHanded: rate('shortHanded'),
    extraAttacker: rate('extraAttacker'),
    atEmptyNet: rate('atEmptyNet'),
    threeOnThree: rate('threeOnThree'),
  };
}

/** The home team's chance in the middle of every minute played. */
function winForecasts(rates: ScoringRates, games: readonly PlayByPlay[]): Forecast[] {
  const model = winModel(rates);
  return games.flatMap((pbp) =>
    statesOf(pbp)
      .filter((_, second) => second % 60 === 29)
      .map((state) => ({ chance: model(state), happened: pbp.game.winner === 'home' })),
  );
}

export function reportWinProbability(rates: ScoringRates, games: readonly PlayByPlay[]): string {
  const rows = winForecasts(rates, games);
  return (
    `${rows.length} minutes, log loss ${logLoss(rows).toFixed(4)}\n` +
    `  expected/won % by band of 10 points: ${describeBins(decilesByChance(rows))}\n` +
    `  expected/won % by tenth: ${describeBins(decilesByRank(rows))}`
  );
}
