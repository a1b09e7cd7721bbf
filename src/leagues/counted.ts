/** The parts of a box score that any league's plays give, for when its own totals cannot be had. */
import type { Game, Penalty, Period, PeriodLine, Side, TeamGameStats } from '../model/game.js';
import { otherSide } from '../model/game.js';
import type { Play, PlayByPlay, PlayType } from '../model/play.js';

export const bySide = <Value>(value: (side: Side) => Value): Record<Side, Value> => ({
  away: value('away'),
  home: value('home'),
});

type ShotsIn = (period: number) => Record<Side, number> | null;

export function periodLines(game: Game, shotsIn: ShotsIn): PeriodLine[] {
  const goals = game.goals ?? [];
  const last = game.period ?? goals.at(-1)?.period;
  return Array.from({ length: last?.number ?? 0 }, (_, index) => {
    const number = index + 1;
    const period: Period = last?.number === number ? last : { number, type: number > 3 ? 'overtime' : 'regulation' };
    // A shootout counts as one goal for its winner.
    if (period.type === 'shootout')
      return { period, goals: bySide((side) => Number(game.winner === side)), shots: null };
    const scored = goals.filter((goal) => goal.period.number === number);
    return {
      period,
      goals: bySide((side) => scored.filter((goal) => goal.side === side).length),
      shots: shotsIn(number),
    };
  });
}

export function countedShots({ plays, published }: PlayByPlay, period: number): Record<Side, number> | null {
  const shots = plays.filter((play) => play.period === period && (play.type === 'shot' || play.type === 'goal'));
  return published.shots ? bySide((side) => shots.filter((play) => play.side === side).length) : null;
}

export function penaltiesIn({ plays, players }: PlayByPlay): Penalty[] {
  return plays.flatMap(({ type, side, period, periodType, seconds, playerId, detail, penaltyMinutes }) => {
    if (type !== 'penalty' || !side) return [];
    const player = players.find(({ id }) => id === playerId)?.name ?? null;
    const when = { period: { number: period, type: periodType }, seconds };
    return { side, ...when, player, playerId, infraction: detail, minutes: penaltyMinutes };
  });
}

/** The plays do not tell how many power plays there were. */
export function countedStats({ game, plays, published }: PlayByPlay): Record<Side, TeamGameStats> {
  const of = (type: PlayType, side: Side): Play[] => plays.filter((play) => play.type === type && play.side === side);
  const draws = of('faceoff', 'home').length + of('faceoff', 'away').length;
  const goals = game.goals ?? [];
  // A feed with hits need not have turnovers, but one that has missed shots has both.
  const turnovers = published.hits && published.misses;
  return bySide((side) => ({
    shots: game[side].shots,
    faceoffPct: draws > 0 ? of('faceoff', side).length / draws : null,
    powerPlayGoals: goals.some((goal) => goal.strength === null)
      ? null
      : goals.filter((goal) => goal.side === side && goal.strength === 'pp').length,
    powerPlays: null,
    pim: of('penalty', side).reduce((sum, play) => sum + (play.penaltyMinutes ?? 0), 0),
    hits: published.hits ? of('hit', side).length : null,
    blocks: published.blocks
      ? of('block', otherSide(side)).filter((play) => play.detail !== 'teammate-blocked').length
      : null,
    giveaways: turnovers ? of('giveaway', side).length : null,
    takeaways: turnovers ? of('takeaway', side).length : null,
  }));
}
