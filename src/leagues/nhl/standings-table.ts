import * as z from 'zod/mini';
import { addDays, type Day, gameDay } from '../../model/day.js';
import { FRESH } from '../../model/freshness.js';
import type { Clinch, PlayoffFormat, Standing, Standings, Streak } from '../../model/standings.js';
import type { TeamRecord } from '../../model/team.js';
import type { Resource } from '../resource.js';
import { readRows } from '../schema.js';
import { namedTeamOf } from './clubs.js';
import { english, localized, maybeDay, maybeLocalized, maybeNumber, maybeString, readBody, rows } from './fields.js';
import { numberOf, seasonRef, startYearOf, TIME_ZONE, webUrl } from './fields.js';

const WHAT = 'NHL standings';

/** First and last year of each rule. Seasons in the gaps had rules that a line in a table cannot show. */
const PLAYOFF_FORMATS: readonly [number, number, PlayoffFormat][] = [
  [2021, Infinity, { kind: 'wildcard', perDivision: 3, wildcards: 2 }],
  [2020, 2020, { kind: 'top', scope: 'division', spots: 4 }],
  [2013, 2018, { kind: 'wildcard', perDivision: 3, wildcards: 2 }],
  [1993, 2012, { kind: 'top', scope: 'conference', spots: 8 }],
  [1981, 1992, { kind: 'top', scope: 'division', spots: 4 }],
  [1979, 1980, { kind: 'top', scope: 'league', spots: 16 }],
  [1974, 1976, { kind: 'top', scope: 'division', spots: 3 }],
  [1967, 1973, { kind: 'top', scope: 'division', spots: 4 }],
  [1942, 1966, { kind: 'top', scope: 'league', spots: 4 }],
];

const LAST_YEAR_OF_TIES = 2003;
const FIRST_YEAR_OF_OVERTIME_LOSSES = 1999;
const CLINCHES: readonly Clinch[] = ['x', 'y', 'z', 'p', 'e'];
const STREAKS: readonly Streak['type'][] = ['W', 'L', 'OT', 'T'];

// Loose, for the split records: `homeWins`, `roadOtLosses`, `l10Ties` and so on.
const rowSchema = z.looseObject({
  seasonId: z.int(),
  date: maybeDay,
  teamAbbrev: localized,
  teamName: maybeLocalized,
  teamCommonName: maybeLocalized,
  placeName: maybeLocalized,
  teamLogo: maybeString,
  conferenceName: maybeString,
  divisionName: maybeString,
  gamesPlayed: z.number(),
  wins: z.number(),
  losses: z.number(),
  otLosses: maybeNumber,
  ties: maybeNumber,
  points: z.number(),
  pointPctg: maybeNumber,
  regulationWins: maybeNumber,
  goalFor: maybeNumber,
  goalAgainst: maybeNumber,
  streakCode: maybeString,
  streakCount: maybeNumber,
  clinchIndicator: maybeString,
  leagueSequence: z.number(),
  conferenceSequence: maybeNumber,
  divisionSequence: maybeNumber,
  wildcardSequence: maybeNumber,
});
type Row = z.infer<typeof rowSchema>;

/** The feed sends 0 for ties and overtime losses in seasons that had no such thing. */
function recordOf(year: number, w: number, l: number, otl: number | null, t: number | null): TeamRecord {
  const ties = year <= LAST_YEAR_OF_TIES && t !== null;
  return { w, l, otl: year >= FIRST_YEAR_OF_OVERTIME_LOSSES ? otl : null, ...(ties && { t }) };
}

function splitOf(row: Row, year: number, prefix: 'home' | 'road' | 'l10'): TeamRecord | null {
  const count = (field: string): number | null => numberOf(row[prefix + field]);
  const [w, l] = [count('Wins'), count('Losses')];
  return w === null || l === null ? null : recordOf(year, w, l, count('OtLosses'), count('Ties'));
}

function standingOf(row: Row): Standing {
  const year = startYearOf(row.seasonId);
  const abbrev = english(row.teamAbbrev) ?? '';
  const names = { id: null, abbrev, commonName: row.teamCommonName, placeName: row.placeName, logo: row.teamLogo };
  const streak = STREAKS.find((type) => type === row.streakCode);
  return {
    team: namedTeamOf(names, row.teamName, year),
    conference: row.conferenceName,
    division: row.divisionName,
    gp: row.gamesPlayed,
    ...recordOf(year, row.wins, row.losses, row.otLosses, row.ties),
    pts: row.points,
    pct: row.pointPctg,
    rw: row.regulationWins,
    gf: row.goalFor,
    ga: row.goalAgainst,
    home: splitOf(row, year, 'home'),
    away: splitOf(row, year, 'road'),
    last10: splitOf(row, year, 'l10'),
    streak: streak && row.streakCount ? { type: streak, count: row.streakCount } : null,
    clinch: CLINCHES.find((mark) => mark === row.clinchIndicator) ?? null,
    leagueRank: row.leagueSequence,
    // A rank that does not apply is sent as 0.
    conferenceRank: (row.conferenceName && row.conferenceSequence) || null,
    divisionRank: (row.divisionName && row.divisionSequence) || null,
    wildcardRank: row.wildcardSequence || null,
  };
}

/** The standings after a day's games; no rows outside a regular season. `date` may be `now`. */
export const standingsTable: Resource<{ date: Day }, Standings> = {
  name: 'nhl/standings',
  url: ({ date }) => webUrl('standings', date),
  parse(body, { args, warn }) {
    const table = readRows(rowSchema, readBody(z.object({ standings: rows }), body, WHAT).standings, WHAT, warn);
    const [first] = table;
    const year = first ? startYearOf(first.seasonId) : NaN;
    return {
      season: first ? seasonRef(first.seasonId, 'regular') : null,
      date: first?.date ?? maybeDay.parse(args.date),
      rows: table.map(standingOf).sort((a, b) => a.leagueRank - b.leagueRank),
      playoffs: PLAYOFF_FORMATS.find(([from, to]) => from <= year && year <= to)?.[2] ?? null,
    };
  },
  freshness: (_, now, { date }) =>
    date !== 'now' && date < addDays(gameDay(TIME_ZONE, now), -1) ? FRESH.settled : FRESH.slow,
};
