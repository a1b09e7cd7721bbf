import { addDays, type Day } from '../../model/day.js';
import { FRESH, gamesFreshness } from '../../model/freshness.js';
import { hasStarted, type Game, type GameSide } from '../../model/game.js';
import type { Standings } from '../../model/standings.js';
import { fold } from '../../model/text.js';
import { defineQuery, type Source } from '../query.js';
import type { GameDetails, ScoresResult } from '../results.js';
import { todayOf } from '../values/date.js';
import { readFlag } from '../values/simple.js';
import { narrowDays, readDayAndTeams } from './game-days.js';
import { HELP } from './help.js';
import { placeOf, rowOf } from './place.js';

/** The table after a day's games; for a day still to come, today's. */
function tableOn(source: Source, day: Day): Promise<Standings | null> {
  const today = todayOf(source);
  return source.feeds.optional('the standings', (feeds) => source.league.standings(feeds, day < today ? day : today));
}

const lacksRecord = (game: Game): boolean => game.type === 'regular' && !(game.home.record && game.away.record);

/** Score feeds drop a team's record once its game begins. */
function withRecords(game: Game, table: Standings | null): Game {
  if (!lacksRecord(game) || (table?.season && game.season !== null && table.season.id !== game.season)) return game;
  const filled = (side: GameSide): GameSide => {
    const row = rowOf(table, side.team);
    return side.record || !row
      ? side
      : { ...side, record: { w: row.w, l: row.l, otl: row.otl, ...(row.t ? { t: row.t } : {}) } };
  };
  return { ...game, home: filled(game.home), away: filled(game.away) };
}

/** A plain scoreboard needs goals only to announce them, and they are half of a finished night's bytes. */
const withoutOldGoals = (game: Game, now: number): Game =>
  game.status === 'final' && gamesFreshness([game], now) > FRESH.soon ? { ...game, goals: null } : game;

function placesIn(table: Standings | null, game: Game): GameDetails['before'] {
  const home = rowOf(table, game.home.team);
  const away = rowOf(table, game.away.team);
  const sameSeason = !table?.season || game.season === null || table.season.id === game.season;
  return table && home && away && sameSeason && game.type === 'regular'
    ? { home: placeOf(table, home), away: placeOf(table, away) }
    : null;
}

function detailsOf(
  game: Game,
  stats: GameDetails['stats'],
  before: Standings | null,
  after: Standings | null,
): GameDetails {
  const earlier = placesIn(before, game);
  // Standings lag the night's results, so they count as "after" only once both teams have one more game in them.
  const counted = [game.home, game.away].every(
    ({ team }) => (rowOf(after, team)?.gp ?? 0) > (earlier ? (rowOf(before, team)?.gp ?? 0) : 0),
  );
  return { stats, before: earlier, after: game.status === 'final' && counted ? placesIn(after, game) : null };
}

/** A game with its goals, which some leagues keep in the box score alone, and its team totals. */
async function withBoxScore(
  { league, feeds }: Source,
  game: Game,
): Promise<{ game: Game; stats: GameDetails['stats'] }> {
  if (!hasStarted(game)) return { game, stats: null };
  const [stats, summary] = await Promise.all([
    feeds.optional('team statistics', (door) => league.teamGameStats(door, game)),
    game.goals ? null : feeds.optional('goals', (door) => league.gameSummary(door, game.id)),
  ]);
  return { game: { ...game, goals: game.goals ?? summary?.game.goals ?? null }, stats };
}

export const scores = defineQuery({
  summary: "A day's scores, with goals and live clocks",
  params: {
    date: HELP.date,
    team: HELP.teams,
    details: 'true adds team statistics and standings before and after',
    brief: 'true leaves out the goals of games that ended hours ago',
  },
  urgent: ({ date }) => date === undefined || fold(date) === 'today',
  patience: 1.5,
  async load(context, params): Promise<ScoresResult> {
    const { league, feeds } = context;
    const detailed = readFlag('details', params.details);
    const brief = readFlag('brief', params.brief);
    const { day, clubs } = await readDayAndTeams(context, params);
    const days = await narrowDays(context, await league.scores(feeds, day), clubs);
    const regular = days.games.some((game) => game.type === 'regular');
    const [table, before, boxes] = await Promise.all([
      (detailed ? regular : days.games.some(lacksRecord)) ? tableOn(context, days.from) : null,
      detailed && regular ? tableOn(context, addDays(days.from, -1)) : null,
      Promise.all(days.games.map((game) => (detailed ? withBoxScore(context, game) : { game, stats: null }))),
    ]);
    return {
      league: league.facts,
      ...days,
      games: boxes.map(({ game }) => withRecords(brief ? withoutOldGoals(game, feeds.now()) : game, table)),
      teams: clubs.map((club) => club.abbrev),
      ...(detailed && {
        details: Object.fromEntries(boxes.map(({ game, stats }) => [game.id, detailsOf(game, stats, before, table)])),
      }),
    };
  },
  freshness: ({ games }, now) => gamesFreshness(games, now),
});
