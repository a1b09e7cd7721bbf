import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import type { DraftedAt, GameLine, Player } from '../../model/player.js';
import { httpsOnly } from '../../model/text.js';
import { readShape } from '../schema.js';
import { type Career, careerOf, newestGameFirst } from './career.js';
import { cells, day, id, idOf, maybeRows, maybeText, readList, tableRows, text, textOf } from './fields.js';
import { personRow, profileOf } from './person.js';
import { type Cells, gameStatsOf } from './stat-lines.js';
import { teamOf } from './team.js';
import { fieldOf, notFound, type Reading, type View } from './view.js';

export type Profile = Omit<Player, keyof Career | 'lastGames'>;

/** The list also has the league's own draft. */
function draftOf(drafts: unknown): DraftedAt | null {
  const picks = (Array.isArray(drafts) ? drafts : []).flatMap((row: unknown) => {
    const year = idOf(fieldOf(row, 'draft_year'));
    if (year === null || fieldOf(row, 'draft_league') !== 'NHL') return [];
    const [round = null, overall = null] = ['draft_round', 'draft_rank'].map((name) => idOf(fieldOf(row, name)));
    return { year, round, overall, team: textOf(fieldOf(row, 'draft_team')) };
  });
  return picks.sort((a, b) => b.year - a.year)[0] ?? null;
}

function readProfile(row: Cells, player: number, { site, what }: Reading): Profile {
  const name = textOf(row.most_recent_team_name);
  const team = { id: idOf(row.most_recent_team_id), code: textOf(row.most_recent_team_code), name };
  return {
    ...profileOf(readShape(personRow, { ...row, player_id: player }, what)),
    team: name ? teamOf(site, team) : null,
    headshot: httpsOnly(textOf(row.primary_image)),
    url: site.pages.player + player,
    draft: draftOf(row.draft),
  };
}

export const playerProfile: View<{ player: number }, Profile> = {
  name: 'player',
  feed: 'modulekit',
  query: ({ player }) => ({ view: 'player', category: 'profile', player_id: player }),
  parse: (content, reading, { player }) => readProfile(readShape(cells, content, reading.what), player, reading),
  freshness: () => FRESH.settled,
};

const pageSchema = z.object({ info: cells, seasons: maybeRows, careerStats: maybeRows, gameByGame: maybeRows });
const seasonSchema = z.object({ id, name: text });
const gameSchema = z.looseObject({
  prop: z.object({ game: z.object({ gameLink: id }) }),
  date_played: day,
  game: maybeText,
});

/** A game reads `BRI @ PRO`, and the player's team is the one that is in every game. */
function gamesOf(table: unknown, reading: Reading): GameLine[] {
  const dated = tableRows(table, reading).filter((row) => fieldOf(row.prop, 'game'));
  const rows = readList(gameSchema, dated, reading);
  const pairs = rows.map((row) => row.game?.toUpperCase().split(' @ ') ?? []);
  const [own, ambiguous] = pairs[0]?.filter((code) => pairs.every((pair) => pair.includes(code))) ?? [];
  const lines = rows.map((row, index) => {
    const [away = null, home = null] = pairs[index] ?? [];
    const atHome = own && !ambiguous ? own === home : null;
    const opponent = atHome === null ? null : atHome ? away : home;
    return { gameId: row.prop.game.gameLink, date: row.date_played, opponent, home: atHome, stats: gameStatsOf(row) };
  });
  return newestGameFirst(lines);
}

/** The player's page on the league's site. It has one season's games, and knows teams only by name. */
export const playerPage: View<{ player: number; season?: number }, { player: Profile & Career; games: GameLine[] }> = {
  name: 'player-page',
  feed: 'statviewfeed',
  query: ({ player, season }) => ({
    view: 'player',
    player_id: player,
    season_id: season ?? null,
    statsType: 'standard',
  }),
  parse(content, reading, { player }) {
    const { info, ...page } = readShape(pageSchema, content, reading.what);
    if (!textOf(info.lastName)) throw notFound(reading.site, `player ${player}`);
    const row = {
      ...info,
      first_name: info.firstName,
      last_name: info.lastName,
      jersey_number: info.jerseyNumber,
      most_recent_team_name: info.teamName,
      primary_image: info.profileImage,
      draft: info.drafts,
    };
    const ids = new Map<unknown, number>(
      readList(seasonSchema, page.seasons, reading).map(({ id, name }) => [name, id]),
    );
    const lines = tableRows(page.careerStats, reading);
    const under = (title: RegExp): Cells[] =>
      lines
        .filter((line) => title.test(String(line.section)))
        .map((line) => ({ ...line, season_id: ids.get(line.season_name) }));
    return {
      player: { ...readProfile(row, player, reading), ...careerOf(under(/regular/i), under(/playoff/i), reading) },
      games: gamesOf(page.gameByGame, reading),
    };
  },
  freshness: () => FRESH.slow,
};
