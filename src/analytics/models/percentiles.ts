import {
  type GoalieStats,
  type PlayerStats,
  type Position,
  type SkaterStats,
  type Stats,
  isGoalieStats,
} from '../../model/player.js';

export interface Percentile {
  /** A key of the player's stats, counted per game where it is a total. */
  stat: string;
  /** From 0 to 100, higher being better, among the league's regulars at that position. */
  percentile: number;
  /** Standard deviations better than their mean. */
  z: number;
}

/** The share of `population` below `value`, from 0 to 100, counting half of those equal to it. Null if it is empty. */
export function percentileRank(value: number, population: readonly number[]): number | null {
  if (population.length === 0) return null;
  const halves = population.reduce((sum, other) => sum + Math.sign(value - other) + 1, 0);
  return (50 * halves) / population.length;
}

/** Standard deviations of `population` by which `value` is above its mean: 0 if it has no spread, null if empty. */
export function zScore(value: number, population: readonly number[]): number | null {
  if (population.length === 0) return null;
  if (population.every((other) => other === population[0])) return 0;
  const mean = population.reduce((sum, other) => sum + other, 0) / population.length;
  const variance = population.reduce((sum, other) => sum + (other - mean) ** 2, 0) / population.length;
  return (value - mean) / Math.sqrt(variance);
}

interface Measure {
  stat: keyof SkaterStats | keyof GoalieStats;
  perGame?: true;
  lowerIsBetter?: true;
}

const SKATER_MEASURES: readonly Measure[] = [
  { stat: 'g', perGame: true },
  { stat: 'a', perGame: true },
  { stat: 'pts', perGame: true },
  { stat: 'shots', perGame: true },
  { stat: 'shootingPct' },
  { stat: 'ppp', perGame: true },
  { stat: 'plusMinus', perGame: true },
  { stat: 'toi' },
];

const GOALIE_MEASURES: readonly Measure[] = [
  { stat: 'savePct' },
  { stat: 'gaa', lowerIsBetter: true },
  { stat: 'w', perGame: true },
  { stat: 'shutouts', perGame: true },
];

/** A regular has played this share of the games of the group's busiest player, so the rule works all season. */
const REGULAR_SHARE = 0.25;
/** A rank among fewer would mislead. */
const FEWEST_PEERS = 5;

function groupOf(stats: Stats, position: Position | null): 'goalies' | 'defence' | 'forwards' | 'skaters' {
  if (isGoalieStats(stats)) return 'goalies';
  if (position === null) return 'skaters';
  return position === 'D' ? 'defence' : 'forwards';
}

function regularPeers(stats: Stats, position: Position | null, league: readonly PlayerStats[]): Stats[] {
  const group = groupOf(stats, position);
  const peers = league
    .filter((row) => groupOf(row.stats, group === 'skaters' ? null : row.position) === group)
    .map((row) => row.stats);
  const most = peers.reduce((games, peer) => Math.max(games, peer.gp ?? 0), 1);
  return peers.filter((peer) => (peer.gp ?? 0) >= most * REGULAR_SHARE);
}

/** The measure, turned so that more is better. */
function merit(stats: Partial<SkaterStats & GoalieStats>, { stat, perGame, lowerIsBetter }: Measure): number | null {
  const value = stats[stat];
  if (typeof value !== 'number' || !stats.gp) return null;
  return (lowerIsBetter ? -value : value) / (perGame ? stats.gp : 1);
}

/**
 * A season line against the league's regular forwards, defence or goalies (all skaters, for a skater of no known
 * position). A statistic that the player or the league lacks, or in which all are equal, is left out.
 */
export function percentiles(stats: Stats, position: Position | null, league: readonly PlayerStats[]): Percentile[] {
  const peers = regularPeers(stats, position, league);
  return (isGoalieStats(stats) ? GOALIE_MEASURES : SKATER_MEASURES).flatMap((measure) => {
    const value = merit(stats, measure);
    const population = peers.flatMap((peer) => merit(peer, measure) ?? []);
    if (value === null || population.length < FEWEST_PEERS || new Set(population).size === 1) return [];
    const percentile = percentileRank(value, population);
    const z = zScore(value, population);
    return percentile === null || z === null ? [] : [{ stat: measure.stat, percentile, z }];
  });
}
