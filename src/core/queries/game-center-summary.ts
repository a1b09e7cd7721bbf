/** A game's box score: the league's own, or else what its plays add up to. */
import { kindOf } from '../../analytics/tables/options.js';
import { countedShots, countedStats, penaltiesIn, periodLines } from '../../leagues/counted.js';
import { isNotFound } from '../../model/errors.js';
import type { Credit, Game, GameSummary, Goal } from '../../model/game.js';
import type { PlayByPlay } from '../../model/play.js';
import type { Source } from '../query.js';

const STRENGTHS = ['ev', 'pp', 'sh'] as const;

function goalsIn({ plays, players }: PlayByPlay): Goal[] {
  const credit = (id: number | null): Credit => {
    return { id, name: players.find((player) => player.id === id)?.name ?? '', total: null };
  };
  return plays.flatMap((play) => {
    const { side, seconds, penaltyShot, homeScore, awayScore } = play;
    if (play.type !== 'goal' || play.periodType === 'shootout' || !side) return [];
    const kind = play.strength && kindOf(play.strength);
    return {
      side,
      period: { number: play.period, type: play.periodType },
      seconds,
      scorer: credit(play.playerId),
      assists: play.assistIds.map(credit),
      strength: STRENGTHS.find((strength) => strength === kind) ?? null,
      emptyNet: play.emptyNet === true,
      penaltyShot,
      homeScore,
      awayScore,
    };
  });
}

/** It has no lineups, since the plays name only those who took part in one. */
function summaryOfPlays(pbp: PlayByPlay): GameSummary {
  const game = { ...pbp.game, goals: goalsIn(pbp) };
  const periods = periodLines(game, (period) => countedShots(pbp, period));
  return { game, periods, penalties: penaltiesIn(pbp), stats: countedStats({ ...pbp, game }), players: [] };
}

/** A few summaries of finished games stop after a period or two. */
function lacksGoals({ status, goals, period, home, away }: Game): boolean {
  const scored = (home.score ?? 0) + (away.score ?? 0) - Number(period?.type === 'shootout');
  return status === 'final' && (goals?.length ?? 0) < scored;
}

export async function loadSummary({ league, feeds }: Source, id: number): Promise<GameSummary> {
  let summary: GameSummary;
  try {
    summary = await league.gameSummary(feeds, id);
  } catch (error) {
    if (!isNotFound(error)) throw error;
    return summaryOfPlays(await league.playByPlay(feeds, id));
  }
  if (!lacksGoals(summary.game)) return summary;
  const pbp = await feeds.optional('the missing goals', (extra) => league.playByPlay(extra, id));
  const counted = pbp && summaryOfPlays(pbp);
  return counted && !lacksGoals(counted.game)
    ? { ...counted, stats: summary.stats, players: summary.players }
    : summary;
}
