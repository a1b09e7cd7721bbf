import type { GameRecord } from '../../model/merged-game.js';
import { PERIOD_SECONDS, type Shift } from '../../model/play.js';

const REGULATION_PERIODS = 3;

/** How many seconds each period ran, or has run so far. A shootout has none. */
export function periodLengths({ game, plays }: GameRecord, shifts: readonly Shift[]): Map<number, number> {
  const lengths = new Map<number, number>();
  const reach = (period: number, seconds: number): void => {
    if (seconds <= PERIOD_SECONDS) lengths.set(period, Math.max(lengths.get(period) ?? 0, seconds));
  };
  for (const { period, start, end } of shifts) reach(period, Math.min(end ?? start, PERIOD_SECONDS));
  for (const { period, seconds } of plays) reach(period, seconds);

  for (let period = 1; period <= REGULATION_PERIODS; period++) {
    if (game.status === 'final' || lengths.has(period + 1)) lengths.set(period, PERIOD_SECONDS);
  }
  for (const { type, period, periodType, seconds } of plays) {
    const endsOvertime = periodType === 'overtime' && seconds > 0 && (type === 'goal' || type === 'period-end');
    if (periodType === 'shootout') lengths.set(period, 0);
    else if (endsOvertime) lengths.set(period, Math.min(seconds, lengths.get(period) ?? PERIOD_SECONDS));
  }
  return lengths;
}
