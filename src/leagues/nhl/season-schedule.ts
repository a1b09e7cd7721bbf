import * as z from 'zod/mini';
import { FRESH, gamesFreshness } from '../../model/freshness.js';
import type { Game, Side } from '../../model/game.js';
import type { Season } from '../../model/season.js';
import type { Club, Team } from '../../model/team.js';
import type { Feeds, Resource } from '../resource.js';
import { readRows } from '../schema.js';
import { abbrevIn, clubById } from './clubs.js';
import { cayenne, comingYear, day, gameTypeCode, maybeNumber, maybePeriod, maybeString, readBody } from './fields.js';
import { readList, rows, seasonId, STATS_API, TIME_ZONE, today, unlessMissing, webUrl } from './fields.js';
import { type FeedGame, gameSchema, normalizeGame } from './game.js';
import { orElse, weekByWeek } from './fallbacks.js';
import { listFreshness } from './scores.js';
import { newClubs } from './teams.js';

const WHAT = 'NHL club schedule';

/** Nothing but the row itself says on which day it belongs. */
const clubGame = gameSchema.check(z.refine((row) => !!(row.gameDate ?? row.startTimeUTC), { path: ['gameDate'] }));

/** A club's games of every type. `season` may be `now`. */
export const clubSchedule: Resource<{ team: string; season: number | 'now' }, Game[]> = {
  name: 'nhl/club-schedule',
  url: ({ team, season }) => webUrl('club-schedule-season', team, season),
  parse: (body, { warn }) =>
    readRows(clubGame, readBody(z.object({ games: rows }), body, WHAT).games, WHAT, warn).map((row) =>
      normalizeGame(row),
    ),
  freshness: (games, now, { season }) => listFreshness(games, now, season),
};

const rowSchema = z.object({
  id: z.int(),
  season: z.int(),
  gameType: z.int(),
  gameDate: day,
  easternStartTime: maybeString,
  gameStateId: z.int(),
  gameScheduleStateId: maybeNumber,
  period: maybePeriod,
  homeTeamId: z.int(),
  visitingTeamId: z.int(),
  homeScore: maybeNumber,
  visitingScore: maybeNumber,
});

/** The stats host numbers the states that api-web names. */
const GAME_STATES = ['', 'FUT', 'PRE', 'LIVE', 'CRIT', 'OVER', 'FINAL', 'OFF'];
const SCHEDULE_STATES = ['', 'OK', 'TBD', 'PPD', 'SUSP', 'CNCL'];

const HOUR_MS = 3_600_000;
let easternHour: Intl.DateTimeFormat | undefined;

/** A New York time with no offset, as an instant: four hours later in summer, five in winter. */
function fromEastern(local: string | null): string | null {
  const wall = new Date(`${local}Z`);
  if (Number.isNaN(wall.getTime())) return null;
  easternHour ??= new Intl.DateTimeFormat('en-US', { timeZone: TIME_ZONE, hour: 'numeric', hourCycle: 'h23' });
  const summer = Number(easternHour.format(wall.getTime() + 4 * HOUR_MS)) === wall.getUTCHours();
  return new Date(wall.getTime() + (summer ? 4 : 5) * HOUR_MS).toISOString();
}

function listedGame(row: z.infer<typeof rowSchema>): Game {
  const side = (id: number, score: number | null): FeedGame['homeTeam'] => ({
    ...{ id, abbrev: clubById(id)?.abbrev ?? String(id), score, sog: null, record: null },
    ...{ name: null, commonName: null, placeName: null, logo: null, darkLogo: null },
  });
  return normalizeGame({
    ...row,
    startTimeUTC: fromEastern(row.easternStartTime),
    gameState: GAME_STATES[row.gameStateId] ?? '',
    gameScheduleState: SCHEDULE_STATES[row.gameScheduleStateId ?? 0] ?? null,
    homeTeam: side(row.homeTeamId, row.homeScore),
    awayTeam: side(row.visitingTeamId, row.visitingScore),
    ...{ periodDescriptor: null, gameOutcome: null, clock: null, venue: null, tvBroadcasts: null },
    ...{ seriesStatus: null, gameCenterLink: null, threeMinRecap: null },
  });
}

/** The list keeps the games that a short series never needed. A playoff game's id is its series' and one digit. */
function withoutUnneeded(games: Game[]): Game[] {
  const seriesOf = (game: Game): number => Math.floor(game.id / 10);
  const decided = new Set<number>();
  const wins = new Map<string, number>();
  for (const game of games) {
    if (game.type !== 'playoffs' || !game.winner) continue;
    const key = `${seriesOf(game)} ${game[game.winner].team.id}`;
    wins.set(key, (wins.get(key) ?? 0) + 1);
    if (wins.get(key) === 4) decided.add(seriesOf(game));
  }
  return games.filter((game) => game.status === 'final' || !decided.has(seriesOf(game)));
}

/** Every game of a season in one answer, with results but no venues or broadcasters. */
export const seasonGames: Resource<{ season: number; gameType?: number }, Game[]> = {
  name: 'nhl/season-games',
  url: ({ season, gameType }) => `${STATS_API}/game?${cayenne({ season, gameType })}`,
  parse: (body, { warn }) => withoutUnneeded(readList(rowSchema, body, 'NHL games', warn).map(listedGame)),
  // Too large to follow live.
  freshness: (games, now) => Math.max(FRESH.slow, gamesFreshness(games, now)),
};

/** That list names teams by id alone, so one that our table lacks is looked up. */
async function withNewClubs(feeds: Feeds, games: Game[]): Promise<Game[]> {
  if (games.every((game) => clubById(game.home.team.id) && clubById(game.away.team.id))) return games;
  const added = new Map<number | null, Club>((await newClubs(feeds)).map((club) => [club.id, club]));
  const named = (team: Team, club = added.get(team.id)): Team =>
    club ? { ...team, abbrev: club.abbrev, name: club.name } : team;
  const side = (game: Game, which: Side): Game[Side] => ({ ...game[which], team: named(game[which].team) });
  return games.map((game) => ({ ...game, home: side(game, 'home'), away: side(game, 'away') }));
}

async function clubGames(feeds: Feeds, club: Club, season: Season | null): Promise<Game[]> {
  const team = abbrevIn(club, season?.startYear ?? null);
  if (season) {
    const games = await feeds.read(clubSchedule, { team, season: season.id });
    return games.filter((game) => game.type === season.type);
  }
  const current = await unlessMissing(feeds.read(clubSchedule, { team, season: 'now' }));
  return current ?? feeds.read(clubSchedule, { team, season: seasonId(comingYear(today(feeds))) });
}

function leagueGames(feeds: Feeds, season: Season | null): Promise<Game[]> {
  const id = season?.id ?? seasonId(comingYear(today(feeds)));
  const args = { season: id, ...(season && { gameType: gameTypeCode(season.type) }) };
  return orElse(
    feeds,
    async () => withNewClubs(feeds, await feeds.read(seasonGames, args)),
    () => weekByWeek(feeds, id, season),
  );
}

const sortKey = (game: Game): string => `${game.date} ${game.start ?? 'later'} ${game.id}`;

export async function seasonSchedule(feeds: Feeds, season: Season | null, club: Club | null): Promise<Game[]> {
  const games = await (club ? clubGames(feeds, club, season) : leagueGames(feeds, season));
  return games.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
}
