/** A game's analytics, cut down to what a page draws. */
import { expectedGoals } from '../../analytics/models/expected-goals.js';
import { advantageOf } from '../../analytics/models/scoring-rates.js';
import { winProbabilityTimeline } from '../../analytics/models/win-timeline.js';
import { onIceStats } from '../../analytics/tables/index.js';
import type { Side } from '../../model/game.js';
import type { MergedGame } from '../../model/merged-game.js';
import { PERIOD_SECONDS, type PlayByPlay } from '../../model/play.js';
import { ON_ICE_STATS, type GameCharts, type OnIceRow, type Point, type Span } from './game-center-result.js';

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

const spanOf = ({ period, start, end }: { period: number; start: number; end: number }): Span => [
  (period - 1) * PERIOD_SECONDS + start,
  (period - 1) * PERIOD_SECONDS + end,
];

export function xgRace(pbp: PlayByPlay): GameCharts['xg'] {
  if (!pbp.published.shots || !pbp.published.coordinates) return undefined;
  const chances = expectedGoals(pbp);
  const race: Record<Side, Point[]> = { away: [], home: [] };
  pbp.plays.forEach(({ side, gameSeconds }, index) => {
    const chance = chances[index] ?? null;
    // Each shot is rounded as the shot map's is, so that the two tags show one total.
    if (side && chance !== null)
      race[side].push([gameSeconds, rounded((race[side].at(-1)?.[1] ?? 0) + rounded(chance))]);
  });
  return race;
}

export function winChart(pbp: PlayByPlay): GameCharts['winProbability'] {
  const points = winProbabilityTimeline(pbp).map(({ gameSeconds, home }): Point => [gameSeconds, rounded(home)]);
  return points.length > 0 ? points : undefined;
}

function powerPlaysOf({ stints }: MergedGame, side: Side): Span[] {
  const spans: Span[] = [];
  for (const stint of stints) {
    if (!stint.situation || advantageOf(stint.situation, side) <= 0) continue;
    const [start, end] = spanOf(stint);
    const last = spans.at(-1);
    if (last?.[1] === start) last[1] = end;
    else spans.push([start, end]);
  }
  // A line change that is timed a second or two apart is no power play.
  return spans.filter(([start, end]) => end - start > 3);
}

export function shiftChart(merged: MergedGame): GameCharts['shifts'] {
  const players = merged.players
    .map(({ id, name, number, position, side }) => {
      const shifts = merged.shifts.filter(({ playerId }) => playerId === id).map(spanOf);
      return { id, name, number, position, side, shifts };
    })
    .filter(({ shifts }) => shifts.length > 0);
  if (players.length === 0) return undefined;
  return { players, powerPlays: { away: powerPlaysOf(merged, 'away'), home: powerPlaysOf(merged, 'home') } };
}

function onIceRows(merged: MergedGame, strengths: string[]): OnIceRow[] {
  return onIceStats(merged, { by: ['venue'], strengths }).flatMap((row) => {
    const { venue: side, playerId: id = null, name, number = null, position } = row;
    // A feed that says who was on the ice for goals alone makes no table.
    if (!side || !name || position === 'G' || row.sf === null) return [];
    const stats = ON_ICE_STATS.map((stat) => [stat, row[stat] === null ? null : rounded(row[stat])]);
    return { side, id, name, number, ...Object.fromEntries(stats) } as OnIceRow;
  });
}

export function onIceTables(merged: MergedGame): GameCharts['onIce'] {
  const all = onIceRows(merged, []);
  return all.length > 0 ? { '5v5': onIceRows(merged, ['5v5']), all } : undefined;
}
