import { isGoalieStats, type GoalieStats, type SkaterStats, type Stats } from '../model/player.js';

type Numbers<Line> = Record<keyof Line, number | null>;

/** Null if any line lacks the value: a partial sum would pass for a whole one. */
function sum<Line>(lines: readonly Line[], value: (line: Line) => number | null): number | null {
  const values = lines.map(value).filter((each) => each !== null);
  return values.length === lines.length ? values.reduce((total, each) => total + each, 0) : null;
}

const times = (a: number | null, b: number | null): number | null => (a === null || b === null ? null : a * b);
const over = (a: number | null, b: number | null): number | null => (a === null || !b ? null : a / b);

function sums<Line extends Numbers<Line>>(lines: readonly [Line, ...Line[]]): Line {
  const keys = Object.keys(lines[0]) as (keyof Line)[];
  return Object.fromEntries(keys.map((key) => [key, sum(lines, (line) => line[key])])) as Line;
}

function skaterTotals(lines: [SkaterStats, ...SkaterStats[]]): SkaterStats {
  const total = sums(lines);
  const toi = over(
    sum(lines, (line) => times(line.toi, line.gp)),
    total.gp,
  );
  return { ...total, shootingPct: over(total.g, total.shots), toi: toi && Math.round(toi) };
}

function goalieTotals(lines: [GoalieStats, ...GoalieStats[]]): GoalieStats {
  const total = sums(lines);
  const saves = total.saves ?? sum(lines, (line) => times(line.savePct, line.shotsAgainst));
  return { ...total, savePct: over(saves, total.shotsAgainst), gaa: over(times(total.ga, 3600), total.seconds) };
}

/** One line for a season that a player split between teams, with its rates worked out again. Null for no lines. */
export function seasonTotals(lines: readonly Stats[]): Stats | null {
  if (lines.length < 2) return lines[0] ?? null;
  const [goalie, ...goalies] = lines.filter(isGoalieStats);
  if (goalie) return goalieTotals([goalie, ...goalies]);
  return skaterTotals(lines as [SkaterStats, ...SkaterStats[]]);
}
