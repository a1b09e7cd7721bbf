import { rateTeams } from '../../../src/analytics/models/team-ratings.js';
import { ratings, readRatingOptions } from '../../../src/core/queries/analytics/ratings.js';
import { badInput } from '../../../src/model/errors.js';
import type { Game, GameSide, Side } from '../../../src/model/game.js';
import type { MergedGame } from '../../../src/model/merged-game.js';
import { sortWords } from '../../arguments.js';
import { dataCommand } from '../../data-command.js';
import { tableOfRows, type Table } from '../../output/table.js';
import { addParamOptions, paramsOf } from '../../query-command.js';
import { addFileOptions, gamesIn, partWords } from './files.js';

const DECIMALS = { elo: 0, glicko: 0, glickoDeviation: 0, glickoVolatility: 4, trueSkill: 2, trueSkillSigma: 2 };
const COLUMNS = ['team', 'gp', ...Object.keys(DECIMALS)];

/** An exported game as a result. Its score leaves out the shootout, whose goals then name the winner. */
function resultOf({ game, plays }: MergedGame): Game {
  const goals = (side: Side): number => plays.filter((play) => play.type === 'goal' && play.side === side).length;
  const sideOf = (side: Side): GameSide => {
    const { abbrev } = game[side].team;
    const team = {
      id: null,
      abbrev,
      name: abbrev,
      place: null,
      nickname: null,
      logo: null,
      logoDark: null,
      color: null,
    };
    return { team, score: game[side].score, shots: null, record: null };
  };
  const margin = (game.home.score ?? 0) - (game.away.score ?? 0) || goals('home') - goals('away');
  return {
    ...{ ...game, date: game.date ?? '', home: sideOf('home'), away: sideOf('away') },
    winner: margin === 0 ? null : margin > 0 ? 'home' : 'away',
    ...{ start: null, clock: null, intermission: false, venue: null, broadcasts: [], series: null, goals: null },
    ...{ url: null, recapUrl: null },
  };
}

const tableOf = (rows: ReturnType<typeof rateTeams>): Table => ({
  ...tableOfRows(rows),
  columns: COLUMNS,
  decimals: DECIMALS,
});

export const addRatings = dataCommand({
  name: 'ratings',
  group: 'Analytics:',
  summary: ratings.summary,
  examples: ['ratings', 'pwhl ratings 2024-25', 'ratings --date 2025-01-01 --k 12', 'ratings season-pbp.csv'],
  configure(command) {
    addParamOptions(
      command.argument('[season...]', "as --season, or Evolving-Hockey's play-by-play files"),
      ratings,
      {},
    );
    addFileOptions(command);
  },
  async run(session, words, options) {
    const { files, others } = partWords(words);
    const params = paramsOf(ratings, options);
    for (const [name, value] of Object.entries(sortWords(others, ['season', 'date'])) as [
      'season' | 'date',
      string,
    ][]) {
      if (name in params) throw badInput(name, value, `cannot go with --${name}. Give it once.`);
      params[name] = value;
    }
    if (files.length === 0) return tableOf((await session.ask(ratings, params)).rows);

    const chooser = (['season', 'date'] as const).find((name) => name in params);
    if (chooser) throw badInput(chooser, params[chooser] ?? '', 'cannot go with files. Give one or the other.');
    const games: Game[] = [];
    for await (const merged of gamesIn(session, files, options)) {
      const { id, date } = merged.game;
      if (merged.plays.length === 0 || !date)
        throw badInput('game', String(id), 'needs its plays and its date to be rated.');
      games.push(resultOf(merged));
    }
    return tableOf(rateTeams(games, readRatingOptions(params.k)));
  },
});
