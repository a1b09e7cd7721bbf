import { rateTeams } from '../../analytics/models/team-ratings.js';
import type { Day } from '../../model/day.js';
import { badInput, HockeyError, type ErrorCode } from '../../model/errors.js';
import { FRESH } from '../../model/freshness.js';
import type { Season } from '../../model/season.js';
import type { Standing, Standings } from '../../model/standings.js';
import { fold } from '../../model/text.js';
import { defineQuery, type Source } from '../query.js';
import type { RatedStanding, StandingsResult } from '../results.js';
import { readDate, todayOf } from '../values/date.js';
import { readSeason } from '../values/season.js';
import { readFlag, readList } from '../values/simple.js';
import { isClub, readTeams } from '../values/team.js';
import { HELP } from './help.js';

const SHORT_NAMES = new Map(
  Object.entries({ est: 'east', ouest: 'west', atlantique: 'atlantic', pacifique: 'pacific', centrale: 'central' }),
);

const LASTING_FAULTS: ErrorCode[] = ['not-found', 'unsupported', 'shape'];

/** Null for the latest table, which is also what a day still to come would show. */
async function readWhen(source: Source, params: { date?: string; season?: string }): Promise<Day | Season | null> {
  if (params.date === undefined) {
    if (params.season === undefined) return null;
    const season = await readSeason(source, params.season);
    // Playoffs have no table of their own: they are seeded by the regular season's.
    const regular = { startYear: season.startYear, type: 'regular' } as const;
    return season.type === 'playoffs' ? source.league.season(source.feeds, regular) : season;
  }
  if (params.season !== undefined) throw badInput('season', params.season, 'cannot go with date. Give one of them.');
  const day = readDate('date', params.date, todayOf(source));
  return day === 'latest' || day >= todayOf(source) ? null : day;
}

/** Conferences and divisions by name or by its start, such as `East` or `Metro`. */
function readGroups(source: Source, value: string | undefined, rows: Standing[]): string[] {
  if (value === undefined || rows.length === 0) return [];
  const names = [...new Set(rows.flatMap((row) => [row.conference, row.division]))].filter((name) => name !== null);
  const bare = (name: string): string => fold(name).replace(/division|conference|association/g, '');
  return readList('group', value, source.limits.listItems).map((typed) => {
    const word = SHORT_NAMES.get(bare(typed)) ?? bare(typed);
    const exact = names.filter((name) => fold(name) === fold(typed));
    const same = exact.length > 0 ? exact : names.filter((name) => bare(name) === word);
    const [name, other] = same.length > 0 ? same : names.filter((name) => word && bare(name).startsWith(word));
    if (name && !other) return name;
    const advice = names.length > 0 ? `Use one of ${names.sort().join(', ')}.` : 'This league has none.';
    throw badInput('group', typed, `is not one conference or division. ${advice}`);
  });
}

async function withRatings(source: Source, { season, date, rows }: Standings): Promise<RatedStanding[]> {
  if (rows.length === 0) return rows;
  const { league, feeds } = source;
  const key = season
    ? { id: season.id, type: season.type }
    : { date: date ?? todayOf(source), type: 'regular' as const };
  const games = await league.seasonSchedule(feeds, await league.season(feeds, key), null).catch((error: unknown) => {
    // A fault that may pass stays an error, which is asked again sooner than a table would be.
    if (!(error instanceof HockeyError) || !LASTING_FAULTS.includes(error.code)) throw error;
    feeds.warn(`Left out the ratings: ${error.message}`);
    return [];
  });
  const counted = games.filter((game) => game.type === (season?.type ?? 'regular') && game.date <= (date ?? game.date));
  const ratings = new Map(rateTeams(counted).map(({ team, elo }) => [team, Math.round(elo)]));
  return rows.map((row) => ({ ...row, rating: ratings.get(row.team.abbrev) }));
}

export const standings = defineQuery({
  summary: 'The standings now, on a day, or at the end of a season',
  params: {
    date: HELP.date,
    season: HELP.season,
    team: `${HELP.teams}, to highlight`,
    group: 'a conference or division, or a comma list',
    ratings: "true adds each team's Elo rating",
  },
  async load(context, params): Promise<StandingsResult> {
    const { league, feeds } = context;
    const rated = readFlag('ratings', params.ratings);
    const when = await readWhen(context, params);
    const clubs = await readTeams(context, params.team, when);
    const table = await league.standings(feeds, when);
    const chosen = table.rows.filter(({ team }) => clubs.some((club) => isClub(team, club)));
    return {
      league: league.facts,
      ...table,
      teams: chosen.map(({ team }) => team.abbrev),
      groups: readGroups(context, params.group, table.rows),
      rows: rated ? await withRatings(context, table) : table.rows,
    };
  },
  freshness: ({ date }, now) => (date && now - Date.parse(date) > 3 * 86_400_000 ? FRESH.settled : FRESH.slow),
});
