import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import type { GameLine, Player, SeasonLine } from '../../model/player.js';
import { readShape } from '../schema.js';
import { day, flag, id, maybeDay, maybeId, maybeNumber, maybeRows, maybeText, readList, text } from './fields.js';
import { firstDay, refOf, seasonOf } from './season-list.js';
import { counts } from './seasons.js';
import { gameStatsOf, statsOf } from './stat-lines.js';
import { teamName } from './team.js';
import type { Reading, View } from './view.js';

export type Career = Pick<Player, 'seasons' | 'career'>;

const lineSchema = z.looseObject({
  season_id: maybeId,
  season_name: text,
  max_start_date: maybeDay,
  playoff: maybeNumber,
  team_name: maybeText,
});

/** The feed lists seasons newest first, and then their total, in which ids and percentages are summed too. */
export function careerOf(regular: unknown[], playoffs: unknown[], reading: Reading): Career {
  const isTotal = (row: { season_name: string }): boolean => /^total$/i.test(row.season_name);
  const regularRows = readList(lineSchema, regular, reading);
  const rows = [...regularRows, ...readList(lineSchema, playoffs, reading)].filter((row) => !isTotal(row));
  const lines = rows.flatMap((row) => {
    const fields = { title: row.season_name, start: row.max_start_date, playoff: row.playoff };
    const season = row.season_id === null ? null : seasonOf({ id: row.season_id, ...fields });
    return season && counts(season) ? { season, team: teamName(row.team_name), stats: statsOf(row) } : [];
  });
  const seasons: SeasonLine[] = lines
    .filter(({ stats }) => stats.gp !== 0)
    .reverse()
    .sort((a, b) => firstDay(a.season).localeCompare(firstDay(b.season)))
    .map((line) => ({ ...line, season: refOf(line.season) }));
  const total = regularRows.find(isTotal) ?? (regularRows.length === 1 ? regularRows[0] : undefined);
  const career = total ? statsOf(total) : null;
  return { seasons, career: career?.gp ? career : null };
}

/** For a player with no games there is an empty map, which PHP prints as `[]`. */
const asMap = (content: unknown): unknown => (Array.isArray(content) && content.length === 0 ? {} : content);

const careerSchema = z.object({ regular: maybeRows, playoff: maybeRows });

export const playerSeasons: View<{ player: number }, Career> = {
  name: 'player-seasons',
  feed: 'modulekit',
  query: ({ player }) => ({ view: 'player', category: 'seasonstats', player_id: player }),
  parse(content, reading) {
    const { regular, playoff } = readShape(careerSchema, asMap(content), reading.what);
    return careerOf(regular, playoff, reading);
  },
  freshness: () => FRESH.slow,
};

const logSchema = z.object({ games: maybeRows });
const gameSchema = z.looseObject({
  id,
  date_played: day,
  home: flag,
  home_team_code: maybeText,
  visiting_team_code: maybeText,
});

export const newestGameFirst = (games: GameLine[]): GameLine[] =>
  games.toSorted((a, b) => b.date.localeCompare(a.date));

export const playerGames: View<{ player: number; season: number }, GameLine[]> = {
  name: 'game-log',
  feed: 'modulekit',
  query: ({ player, season }) => ({ view: 'player', category: 'gamebygame', player_id: player, season_id: season }),
  parse: (content, reading) =>
    newestGameFirst(
      readList(gameSchema, readShape(logSchema, asMap(content), reading.what).games, reading).map((row) => ({
        gameId: row.id,
        date: row.date_played,
        opponent: (row.home ? row.visiting_team_code : row.home_team_code)?.toUpperCase() ?? null,
        home: row.home,
        stats: gameStatsOf(row),
      })),
    ),
  freshness: () => FRESH.slow,
};
