import { narrowDays, readDayAndTeams } from '../../src/core/queries/game-days.js';
import { HELP } from '../../src/core/queries/help.js';
import { defineQuery, type Source } from '../../src/core/query.js';
import { addDays, dayIn } from '../../src/model/day.js';
import { gamesFreshness } from '../../src/model/freshness.js';
import { hasStarted, SIDES, type Game } from '../../src/model/game.js';
import type { Club } from '../../src/model/team.js';
import { GAME } from '../columns/games.js';
import { tabulate, type Columns } from '../output/table.js';
import { queryCommand } from '../query-command.js';
import { readHighlights, type Highlights } from '../scores/highlights.js';
import { goalParts, type Night } from '../scores/night.js';
import { slackMessage } from '../scores/slack.js';
import { scoresText } from '../scores/text.js';

/** Some leagues name the scorers only in each game's box score. */
async function withGoals({ league, feeds }: Source, game: Game): Promise<Game> {
  if (game.goals || !hasStarted(game)) return game;
  const summary = await feeds.optional(`the goals of game ${game.id}`, (door) => league.gameSummary(door, game.id));
  return { ...game, goals: summary?.game.goals ?? null };
}

const lastNight = defineQuery({
  summary: "Last night's games with their scorers, or any day's",
  params: { date: `${HELP.date}; by default last night`, team: HELP.teams },
  async load(context, { date, team }): Promise<Omit<Night, 'highlights'> & { knownClubs: readonly Club[] }> {
    const { league, feeds } = context;
    // By the calendar: at one in the morning, `yesterday` as a game day would be the night before last.
    const night = date ?? addDays(dayIn(league.facts.timeZone, feeds.now()), -1);
    const { day, clubs } = await readDayAndTeams(context, { date: night, team });
    const days = await narrowDays(context, await league.scores(feeds, day), clubs);
    const games = await Promise.all(days.games.map((game) => withGoals(context, game)));
    return { ...days, games, league: league.facts, knownClubs: league.knownClubs };
  },
  freshness: ({ games }, now) => gamesFreshness(games, now),
});

const columnsWith = (highlights: Highlights): Columns<Game> => ({
  ...GAME,
  goals: (game) => game.goals?.map((goal) => goalParts(game, goal, highlights, (text) => text).join(' ')),
  highlighted: (game) =>
    SIDES.some((side) => highlights.team(game[side].team)) ||
    (game.goals ?? []).some(({ scorer, assists }) => [scorer, ...assists].some(highlights.player)),
});

export const addScores = queryCommand({
  name: 'scores',
  query: lastNight,
  words: ['team', 'date'],
  formats: ['slack'],
  examples: [
    'scores',
    'scores today --highlight "Leafs,Connor McDavid"',
    'pwhl scores latest',
    'scores 2025-03-14 -f slack',
  ],
  configure: (command) => command.option('--highlight <names>', 'teams or players to mark, as a comma list'),
  table(data, { highlight }) {
    const startYear = Number(addDays(data.from, -182).slice(0, 4));
    const night = { ...data, highlights: readHighlights(highlight, data.knownClubs, startYear) };
    return {
      ...tabulate(data.games, columnsWith(night.highlights)),
      views: { table: (screen) => scoresText(night, screen), slack: () => slackMessage(night) },
    };
  },
});
