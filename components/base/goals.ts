import { SIDES, type Game, type Goal, type Side } from '../../src/model/game.js';
import type { Team } from '../../src/model/team.js';
import type { Context } from './context.js';
import { teamText } from './team.js';

/** The `detail` of `hockey-goal`. */
export interface GoalDetail {
  game: Game;
  side: Side;
  team: Team;
  /** Null when the feed has the new score but not yet the scorer. */
  goal: Goal | null;
}

function gamesIn(data: unknown): Game[] {
  const { games, game } = data as { games?: Game[]; game?: Game | null };
  return games ?? (game ? [game] : []);
}

/** The goals scored between two answers to one question. */
export const goalsBetween = (before: unknown, after: unknown): GoalDetail[] =>
  gamesIn(after).flatMap((game) => {
    const old = gamesIn(before).find(({ id }) => id === game.id);
    // Winning a shootout adds to the score, but is no goal.
    if (!old || old.status === 'final' || game.period?.type === 'shootout') return [];
    return SIDES.flatMap((side) => {
      const { team, score } = game[side];
      const had = old[side].score ?? 0;
      const goals = game.goals?.filter((goal) => goal.side === side);
      const length = Math.min((score ?? 0) - had, 20);
      return Array.from({ length }, (_, index) => ({ game, side, team, goal: goals?.[had + index] ?? null }));
    });
  });

export function announcementOf({ game, team, goal }: GoalDetail, c: Context): string {
  const score = SIDES.map((side) => `${teamText(game[side].team, 'nickname', c)} ${game[side].score}`).join(', ');
  return `${c.t('Goal', 'But')}, ${teamText(team, 'name', c)}${goal ? `, ${goal.scorer.name}` : ''}. ${score}.`;
}
