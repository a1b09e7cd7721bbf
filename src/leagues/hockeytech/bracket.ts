import * as z from 'zod/mini';
import type { Bracket, Series } from '../../model/bracket.js';
import { FRESH } from '../../model/freshness.js';
import type { Game, SeriesStatus } from '../../model/game.js';
import type { Season } from '../../model/season.js';
import type { Team } from '../../model/team.js';
import { readShape } from '../schema.js';
import { day, flag, id, maybeId, maybeNumber, maybeRows, maybeText, readList, rows, text } from './fields.js';
import { statusOf } from './game.js';
import { refOf } from './season-list.js';
import { ruleIn, type Site } from './settings.js';
import { teamOf } from './team.js';
import { maybeInstant } from './time.js';
import { type Client, read, type Reading, type View } from './view.js';

/** PHP prints an empty map as `[]`. */
const bodySchema = z.object({ teams: z.catch(z.record(z.string(), z.unknown()), {}), rounds: z.nullable(rows) });
const teamSchema = z.object({ id, team_code: maybeText, name: maybeText, city: maybeText, logo: maybeText });
const roundSchema = z.object({ round: id, round_name: maybeText, matchups: maybeRows });
const matchupSchema = z.object({
  series_letter: text,
  feeder_series1: maybeText,
  feeder_series2: maybeText,
  team1: maybeId,
  team2: maybeId,
  team1_wins: maybeNumber,
  team2_wins: maybeNumber,
  winner: maybeId,
  games: maybeRows,
});
const gameSchema = z.object({
  game_id: id,
  date_time: day,
  GameDateISO8601: maybeInstant,
  time_tbd: flag,
  status: maybeId,
  game_status: maybeText,
  home_team: maybeId,
  visiting_team: maybeId,
  home_goal_count: maybeNumber,
  visiting_goal_count: maybeNumber,
});

interface Matchup extends Pick<Series, 'id' | 'top' | 'bottom' | 'feeders'> {
  /** The feed has a field for it, which it leaves empty. */
  winnerId: number | null;
  games: (Pick<Game, 'id' | 'date' | 'start' | 'status'> & { winnerId: number | null })[];
}

export interface ListedRound {
  number: number;
  name: string | null;
  matchups: Matchup[];
}

/** This feed has no nicknames, but most names are the city and then the nickname. */
const nicknameOf = ({ name, city }: z.infer<typeof teamSchema>): string | null =>
  city && name?.startsWith(`${city} `) ? name.slice(city.length + 1) : null;

function matchupOf(row: z.infer<typeof matchupSchema>, teams: Map<number | null, Team>, reading: Reading): Matchup {
  const games = readList(gameSchema, row.games, reading).map((game) => {
    const status = statusOf(game.status, game.game_status);
    const lead = status === 'final' ? (game.home_goal_count ?? 0) - (game.visiting_goal_count ?? 0) : 0;
    const winnerId = lead > 0 ? game.home_team : lead < 0 ? game.visiting_team : null;
    const start = game.time_tbd ? null : game.GameDateISO8601;
    return { id: game.game_id, date: game.date_time, start, status, winnerId };
  });
  const sideOf = (team: number | null, listed: number | null): Series['top'] => ({
    team: teams.get(team) ?? null,
    seed: null,
    // The feed's tally may wait for a result to be official.
    wins: Math.max(listed ?? 0, games.filter((game) => team && game.winnerId === team).length),
  });
  const feeders = [row.feeder_series1, row.feeder_series2].flatMap((from) => (from && from !== 'N/A' ? [from] : []));
  return {
    id: row.series_letter,
    ...(feeders.length > 0 && { feeders }),
    top: sideOf(row.team1, row.team1_wins),
    bottom: sideOf(row.team2, row.team2_wins),
    winnerId: row.winner,
    games: games
      .filter(({ status }) => status !== 'postponed' && status !== 'cancelled')
      .sort((a, b) => a.date.localeCompare(b.date)),
  };
}

export const brackets: View<{ season: number }, ListedRound[]> = {
  name: 'bracket',
  feed: 'modulekit',
  query: ({ season }) => ({ view: 'brackets', season_id: season }),
  parse(content, reading) {
    if (Array.isArray(content) && content.length === 0) return [];
    const body = readShape(bodySchema, content, reading.what);
    const listed = readList(teamSchema, Object.values(body.teams), reading).filter((row) => row.team_code !== 'TBD');
    const teams = new Map(
      listed.map((row) => [row.id, teamOf(reading.site, { ...row, code: row.team_code, nickname: nicknameOf(row) })]),
    );
    return readList(roundSchema, body.rounds ?? [], reading).map((round) => ({
      number: round.round,
      name: round.round_name?.replace(/ presented by .*/i, '') ?? null,
      matchups: readList(matchupSchema, round.matchups, reading).map((row) => matchupOf(row, teams, reading)),
    }));
  },
  freshness(rounds, now) {
    const games = rounds.flatMap((round) => round.matchups.flatMap((matchup) => matchup.games));
    const near = games.some((game) => game.status === 'live' || Math.abs(now - Date.parse(game.start ?? '')) < 144e5);
    return near ? FRESH.soon : FRESH.slow;
  },
};

/** The feed does not say how long a series is. Our rule is dropped for a round in which someone has won more. */
function winsNeededIn(site: Site, season: Season, round: ListedRound): number | null {
  const needed = ruleIn(site.seriesWins, season.startYear)?.[round.number - 1] ?? null;
  return needed && round.matchups.every(({ top, bottom }) => Math.max(top.wins, bottom.wins) <= needed) ? needed : null;
}

function seriesOf(
  { id, top, bottom, winnerId, games, feeders }: Matchup,
  winsNeeded: number | null,
  gone: Set<unknown>,
): Series {
  const leader = top.wins > bottom.wins ? 'top' : bottom.wins > top.wins ? 'bottom' : null;
  const ahead = leader === 'top' ? top : bottom;
  // No series is longer than a best-of-seven.
  const over =
    ahead.wins >= (winsNeeded ?? 4) || (ahead.team && (ahead.team.id === winnerId || gone.has(ahead.team.id)));
  const winner = over ? leader : null;
  const index = winner ? -1 : games.findIndex((game) => game.status !== 'final');
  const next = games[index];
  const nextGame = next && { id: next.id, number: index + 1, date: next.date, start: next.start };
  return {
    id,
    top,
    bottom,
    winsNeeded,
    winner,
    ...(feeders && { feeders }),
    nextGame: nextGame ? { ...nextGame, live: next.status === 'live' } : null,
  };
}

export async function bracket(client: Client, season: Season): Promise<Bracket> {
  const listed = await read(client, brackets, { season: season.id });
  const teamsIn = (rounds: ListedRound[]): (number | null)[] =>
    rounds.flatMap((round) =>
      round.matchups.flatMap(({ top, bottom }) => [top, bottom].flatMap(({ team }) => (team ? [team.id] : []))),
    );
  const rounds = listed.map((round, index) => {
    const goneOn = new Set(teamsIn(listed.slice(index + 1)));
    const winsNeeded = winsNeededIn(client.site, season, round);
    return {
      number: round.number,
      name: round.name,
      series: round.matchups.map((row) => seriesOf(row, winsNeeded, goneOn)),
    };
  });
  return { season: refOf(season), rounds: teamsIn(listed).length > 0 ? rounds : [] };
}

/** The series as it stands with a game. The game's own result counts, since the bracket may be the older feed. */
export function seriesStatus(site: Site, season: Season, rounds: ListedRound[], game: Game): SeriesStatus | null {
  for (const round of rounds) {
    for (const { games } of round.matchups) {
      const index = games.findIndex((listed) => listed.id === game.id);
      if (index < 0) continue;
      const winners = [
        ...games.slice(0, index).map((earlier) => earlier.winnerId),
        game.winner && game[game.winner].team.id,
      ];
      const wins = ({ id }: Team): number => winners.filter((winner) => id !== null && winner === id).length;
      return {
        round: round.number,
        gameNumber: index + 1,
        winsNeeded: winsNeededIn(site, season, round),
        homeWins: wins(game.home.team),
        awayWins: wins(game.away.team),
      };
    }
  }
  return null;
}
