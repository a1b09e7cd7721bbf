import { XG_LEAGUE } from '../../../analytics/models/expected-goals.js';
import { FRESH, gamesFreshness } from '../../../model/freshness.js';
import type { LeagueId } from '../../../model/league.js';
import type { GameFacts, MergedGame } from '../../../model/merged-game.js';
import { loadMergedGame } from '../../merged-game.js';
import type { Query, Source } from '../../query.js';
import type { FromLeague } from '../../results.js';
import { readGame } from '../../values/ids.js';
import { named } from '../../values/named.js';
import { readTeams } from '../../values/team.js';
import { HELP } from '../help.js';
import { ratings } from './ratings.js';
import { report } from './report.js';
import { GAME_TABLES, type GameTable } from './tables.js';

/** Room for every pair of opponents at every strength. Larger tables are for the command and the library. */
const MOST_ROWS = 5000;

export interface MergedResult extends FromLeague, MergedGame {
  /** Whose shots the expected-goals model was trained on. */
  xgLeague: LeagueId;
}

export interface TableResult extends Pick<MergedResult, 'league' | 'xgLeague' | 'game' | 'repairs'> {
  rows: object[];
}

/** Shifts are published about once a minute, so nothing made from them is polled like a score. */
function freshness({ game: { status, date } }: { game: GameFacts }, now: number): number {
  return Math.max(FRESH.soon, date ? gamesFreshness([{ status, date, start: null }], now) : 0);
}

async function load({ league, feeds }: Source, game = ''): Promise<MergedResult> {
  const merged = await named('game', game, loadMergedGame(league, feeds, readGame(league, game)));
  return { league: league.facts, xgLeague: XG_LEAGUE, ...merged };
}

export const mergedGame: Query<'game', MergedResult> = {
  summary: "A game's plays and shifts joined, with the repairs that were made",
  params: { game: HELP.game },
  load: (context, { game }) => load(context, game),
  freshness,
};

const tableQuery = (table: GameTable): Query<string, TableResult> => ({
  summary: table.summary,
  params: { game: HELP.game, team: `only the rows of ${HELP.teams}`, ...table.params },
  async load(context, params) {
    // Opened once before any request, so that a wrong value costs the league nothing.
    table.open(params, {});
    const merged = await load(context, params.game);
    const teams = (await readTeams(context, params.team, merged.game.date)).map((club) => club.abbrev);
    const collector = table.open(params, { teams, maxRows: MOST_ROWS });
    collector.add(merged);
    const { league, xgLeague, game, repairs } = merged;
    return { league, xgLeague, game, rows: collector.rows(), repairs };
  },
  freshness,
});

export const analyticsQueries = {
  'merged-game': mergedGame,
  report,
  shifts: tableQuery(GAME_TABLES.shifts),
  toi: tableQuery(GAME_TABLES.toi),
  'on-ice': tableQuery(GAME_TABLES['on-ice']),
  lines: tableQuery(GAME_TABLES.lines),
  'team-stats': tableQuery(GAME_TABLES['team-stats']),
  ratings,
};
