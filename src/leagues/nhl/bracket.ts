import * as z from 'zod/mini';
import type { Bracket, Round, Series, SeriesSide } from '../../model/bracket.js';
import { FRESH } from '../../model/freshness.js';
import { type Game, SIDES } from '../../model/game.js';
import type { Season } from '../../model/season.js';
import type { Team } from '../../model/team.js';
import type { Feeds, Resource } from '../resource.js';
import { lenient, readRows } from '../schema.js';
import { namedTeamOf, teamFields } from './clubs.js';
import { english, maybeLocalized, maybeNumber, maybeString, readBody, rows } from './fields.js';
import { seasonRef, unlessMissing, webUrl } from './fields.js';
import { schedule } from './schedule.js';

const WHAT = 'NHL playoff bracket';

// Here `name` is the whole name.
const teamSchema = z.object({ ...teamFields, placeNameWithPreposition: maybeLocalized });
type SeededTeam = z.infer<typeof teamSchema>;

const seriesSchema = z.object({
  seriesLetter: z.string(),
  seriesTitle: maybeString,
  playoffRound: z.int(),
  winningTeamId: maybeNumber,
  topSeedTeam: lenient(teamSchema),
  topSeedRankAbbrev: maybeString,
  topSeedWins: maybeNumber,
  bottomSeedTeam: lenient(teamSchema),
  bottomSeedRankAbbrev: maybeString,
  bottomSeedWins: maybeNumber,
});
type FeedSeries = z.infer<typeof seriesSchema>;

/** Every series has been a best-of-seven since the 1987 playoffs, but for the qualifying round of 2020 (round 0). */
const winsNeededIn = (year: number, round: number): number | null => (year < 1987 ? null : round === 0 ? 3 : 4);

const seededTeam = (team: SeededTeam, year: number): Team =>
  namedTeamOf({ ...team, placeName: team.placeName ?? english(team.placeNameWithPreposition) }, team.name, year - 1);

/** The bracket has been fixed since the 2022 playoffs, and its series keep their letters. */
const FIXED_SINCE = 2022;
const FEEDERS = new Map(Object.entries({ I: 'AB', J: 'CD', K: 'EF', L: 'GH', M: 'IJ', N: 'KL', O: 'MN' }));

function seriesOf(row: FeedSeries, year: number): Series {
  const side = (team: SeededTeam | null, seed: string | null, wins: number | null): SeriesSide => ({
    team: team?.abbrev && team.abbrev !== 'TBD' ? seededTeam(team, year) : null,
    seed,
    wins: wins ?? 0,
  });
  const top = side(row.topSeedTeam, row.topSeedRankAbbrev, row.topSeedWins);
  const bottom = side(row.bottomSeedTeam, row.bottomSeedRankAbbrev, row.bottomSeedWins);
  const winsNeeded = winsNeededIn(year, row.playoffRound);
  const won = ({ team, wins }: SeriesSide): boolean =>
    row.winningTeamId ? team?.id === row.winningTeamId : wins === winsNeeded;
  const winner = won(top) ? 'top' : won(bottom) ? 'bottom' : null;
  const feeders = year >= FIXED_SINCE && FEEDERS.get(row.seriesLetter);
  return {
    id: row.seriesLetter,
    top,
    bottom,
    winsNeeded,
    winner,
    ...(feeders && { feeders: [...feeders] }),
    nextGame: null,
  };
}

/** `year` is the one in which the playoffs are played. */
export const playoffBracket: Resource<{ year: number }, Round[]> = {
  name: 'nhl/bracket',
  url: ({ year }) => webUrl('playoff-bracket', year),
  parse(body, { args, warn }) {
    const listed = readRows(seriesSchema, readBody(z.object({ series: rows }), body, WHAT).series, WHAT, warn);
    const numbers = [...new Set(listed.map((row) => row.playoffRound))].sort((a, b) => a - b);
    const rounds = numbers.map((number) => {
      const inRound = listed.filter((row) => row.playoffRound === number);
      return { number, name: inRound[0]?.seriesTitle ?? null, series: inRound.map((row) => seriesOf(row, args.year)) };
    });
    return rounds.some((round) => round.series.some(({ top, bottom }) => top.team ?? bottom.team)) ? rounds : [];
  },
  freshness: (rounds) => (rounds.at(-1)?.series.every((series) => series.winner) ? FRESH.settled : FRESH.slow),
};

const isUnderWay = ({ top, bottom, winner }: Series): boolean => !winner && top.team !== null && bottom.team !== null;

function withNextGame(series: Series, coming: Game[]): Series {
  const teams = [series.top.team?.abbrev, series.bottom.team?.abbrev];
  const game = coming.find((candidate) => SIDES.every((side) => teams.includes(candidate[side].team.abbrev)));
  if (!game || !isUnderWay(series)) return series;
  // The last digit of a playoff game's id is its number in the series.
  const number = game.series?.gameNumber ?? game.id % 10;
  return {
    ...series,
    nextGame: { id: game.id, number, date: game.date, start: game.start, live: game.status === 'live' },
  };
}

export async function bracket(feeds: Feeds, season: Season): Promise<Bracket> {
  const rounds = (await unlessMissing(feeds.read(playoffBracket, { year: season.startYear + 1 }))) ?? [];
  const week = rounds.some((round) => round.series.some(isUnderWay))
    ? await feeds.optional('the next games', (extra) => schedule(extra, null, 7))
    : null;
  const coming = (week?.games ?? []).filter(
    ({ type, status, season: id }) => type === 'playoffs' && id === season.id && ['scheduled', 'live'].includes(status),
  );
  return {
    season: seasonRef(season.id, 'playoffs'),
    rounds: rounds.map((round) => ({ ...round, series: round.series.map((series) => withNextGame(series, coming)) })),
  };
}
