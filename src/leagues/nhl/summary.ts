import { hasStarted, type BoxPlayer, type Game, type GameSummary, type Goal, type Side } from '../../model/game.js';
import type { PlayByPlay } from '../../model/play.js';
import { countedShots, countedStats, penaltiesIn, periodLines } from '../counted.js';
import type { Feeds } from '../resource.js';
import { boxScore } from './box-score.js';
import { unlessMissing } from './fields.js';
import { landing } from './landing.js';
import { playByPlay } from './play-by-play.js';
import { officialTotals, type Totals } from './team-totals.js';

function officialShots(totals: Totals | null, period: number): Record<Side, number> | null {
  const row = totals?.shots.find((shots) => shots.period === period);
  return row ? { away: row.away, home: row.home } : null;
}

/** The box score has the lines, and the play-by-play the whole names. */
function lineups(dressed: PlayByPlay['players'], lines: BoxPlayer[]): BoxPlayer[] {
  if (lines.length === 0) return dressed.map((player) => ({ ...player, stats: null }));
  return lines.map((line) => ({ ...line, name: dressed.find(({ id }) => id === line.id)?.name ?? line.name }));
}

async function extras(feeds: Feeds, game: Game): Promise<{ totals: Totals | null; lines: BoxPlayer[] }> {
  if (!hasStarted(game)) return { totals: null, lines: [] };
  const [totals, box] = await Promise.all([
    feeds.optional("the teams' totals", (extra) => officialTotals(extra, game)),
    feeds.optional('the box score', (extra) => extra.read(boxScore, { game: game.id })),
  ]);
  return { totals, lines: box?.players ?? [] };
}

/**
 * The plays hide the strength of a penalty-shot goal and of every goal in an old game, and miss a power-play goal
 * scored as the penalty ends. The scorer's list has them all. While the game is on, only a gap is worth the request.
 */
async function withOfficialStrengths(feeds: Feeds, game: Game): Promise<Game> {
  const counted = game.goals ?? [];
  if (!counted.some((goal) => game.status === 'final' || goal.strength === null)) return game;
  const official = await feeds.optional('the scoring summary', (extra) => extra.read(landing, { game: game.id }));
  const scoreAfter = (goal: Goal): string => `${goal.awayScore}-${goal.homeScore}`;
  const strengths = new Map(official?.game.goals?.map((goal) => [scoreAfter(goal), goal.strength]));
  const goals = counted.map((goal) => ({ ...goal, strength: strengths.get(scoreAfter(goal)) ?? goal.strength }));
  return { ...game, goals };
}

async function fromPlays(feeds: Feeds, plays: PlayByPlay): Promise<GameSummary> {
  const [game, { totals, lines }] = await Promise.all([
    withOfficialStrengths(feeds, plays.game),
    extras(feeds, plays.game),
  ]);
  return {
    game,
    // Counted shots come first while the game is on: the totals are refreshed less often than the plays.
    periods: periodLines(game, (period) =>
      game.status === 'live'
        ? countedShots(plays, period)
        : (officialShots(totals, period) ?? countedShots(plays, period)),
    ),
    penalties: penaltiesIn(plays),
    stats: totals?.stats ?? (hasStarted(game) ? countedStats({ ...plays, game }) : null),
    players: lineups(plays.players, lines),
  };
}

async function fromLanding(feeds: Feeds, id: number): Promise<GameSummary> {
  const { game, penalties, totals: inLanding } = await feeds.read(landing, { game: id });
  const { totals, lines } = await extras(feeds, game);
  const periods = periodLines(game, (period) => officialShots(totals ?? inLanding, period));
  return { game, periods, penalties, stats: (totals ?? inLanding)?.stats ?? null, players: lines };
}

/** Built on the play-by-play, which a game's page loads anyway; for a game that has none, on the landing feed. */
export async function gameSummary(feeds: Feeds, id: number): Promise<GameSummary> {
  const plays = await unlessMissing(feeds.read(playByPlay, { game: id }));
  return plays ? fromPlays(feeds, plays) : fromLanding(feeds, id);
}
