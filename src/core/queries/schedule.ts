import { daysBetween, type Day } from '../../model/day.js';
import { badInput } from '../../model/errors.js';
import { gamesFreshness } from '../../model/freshness.js';
import type { Game } from '../../model/game.js';
import { defineQuery, type Source } from '../query.js';
import type { ScheduleResult } from '../results.js';
import { readDate, todayOf } from '../values/date.js';
import { readSeason } from '../values/season.js';
import { readInteger } from '../values/simple.js';
import { readTeams } from '../values/team.js';
import { clubsSchedule, narrowDays, readDayAndTeams } from './game-days.js';
import { HELP } from './help.js';

type Params = Partial<Record<'date' | 'end' | 'days' | 'team' | 'season', string>>;
type Listing = Omit<ScheduleResult, 'league'>;

const MOST_GAMES = 5000;

/** The next `limit` games, made up with the latest results when fewer remain. */
function upcoming(games: Game[], today: Day, limit: number): Game[] {
  const next = games.findIndex((game) => game.date >= today || game.status === 'live');
  const start = Math.max(0, Math.min(next < 0 ? games.length : next, games.length - limit));
  return games.slice(start, start + limit);
}

async function seasonListing(source: Source, params: Params, limit: number): Promise<Listing> {
  const season = params.season === undefined ? null : await readSeason(source, params.season);
  const clubs = await readTeams(source, params.team, season);
  const all = await (clubs.length > 0
    ? clubsSchedule(source, season, clubs)
    : source.league.seasonSchedule(source.feeds, season, null));
  const today = todayOf(source);
  const games = season ? all.slice(0, limit) : upcoming(all, today, limit);
  const id = all[0]?.season;
  const named =
    season ??
    (id ? await source.feeds.optional("the season's name", (feeds) => source.league.season(feeds, { id })) : null);
  return {
    from: games[0]?.date ?? today,
    to: games.at(-1)?.date ?? today,
    games,
    previous: null,
    next: null,
    teams: clubs.map((club) => club.abbrev),
    season: named && { id: named.id, name: named.name, type: named.type },
  };
}

function lengthOf(source: Source, from: Day, { end, days }: Params): number {
  const most = source.limits.rangeDays;
  if (end === undefined) return days === undefined ? 1 : readInteger('days', days, 1, most);
  if (days !== undefined) throw badInput('days', days, 'cannot go with end. Give one of them.');
  const last = readDate('end', end, todayOf(source));
  const length = daysBetween(from, last === 'latest' ? todayOf(source) : last) + 1;
  if (length < 1) throw badInput('end', end, `is before the first day, ${from}.`);
  if (length > most)
    throw badInput('end', end, `makes a range of ${length} days. The limit is ${most}; use season for more.`);
  return length;
}

async function rangeListing(source: Source, params: Params, limit: number): Promise<Listing> {
  if (params.season !== undefined)
    throw badInput('season', params.season, 'cannot go with date, end or days. Give one or the other.');
  const { day, clubs } = await readDayAndTeams(source, params);
  const from = day ?? (params.end === undefined ? null : todayOf(source));
  const length = lengthOf(source, from ?? todayOf(source), params);
  const days = await narrowDays(source, await source.league.schedule(source.feeds, from, length), clubs);
  return { ...days, games: days.games.slice(0, limit), teams: clubs.map((club) => club.abbrev), season: null };
}

export const schedule = defineQuery({
  summary: "A day's games, a range of days, or a season",
  params: {
    date: HELP.date,
    end: 'the last day of a range',
    days: 'the length of a range',
    team: `${HELP.teams}; with no date, its season`,
    season: HELP.season,
    limit: 'at most this many games; with team alone, its next ones',
  },
  async load(context, params): Promise<ScheduleResult> {
    const limit = params.limit === undefined ? MOST_GAMES : readInteger('limit', params.limit, 1, MOST_GAMES);
    const bySeason = !(params.date ?? params.end ?? params.days) && (params.team ?? params.season);
    const listing = await (bySeason ? seasonListing : rangeListing)(context, params, limit);
    return { league: context.league.facts, ...listing };
  },
  freshness: ({ games }, now) => gamesFreshness(games, now),
});
