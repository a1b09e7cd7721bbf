import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import type { Clinch, Standing, Streak } from '../../model/standings.js';
import type { Club, TeamRecord } from '../../model/team.js';
import { count, maybeNumber, maybeText, readList, tableRows, teamLink, text } from './fields.js';
import type { Site } from './settings.js';
import { clubOf } from './team.js';
import type { View } from './view.js';

/** A team's line before it is ranked among the others. */
export interface Line extends Omit<Standing, `${string}Rank` | 'conference' | 'division' | 'pct'> {
  team: Club;
  /** The feed's own ranks: in the league, and in the part of the table under the team's heading. */
  listed: { league: number | null; group: number | null } | null;
}

const rowSchema = z
  .object({
    prop: z.object({ team_code: teamLink }),
    heading: maybeText,
    team_code: text,
    name: maybeText,
    games_played: count,
    points: count,
    wins: maybeNumber,
    regulation_wins: maybeNumber,
    non_reg_wins: maybeNumber,
    ot_wins: maybeNumber,
    shootout_wins: maybeNumber,
    losses: count,
    non_reg_losses: maybeNumber,
    ot_losses: maybeNumber,
    shootout_losses: maybeNumber,
    goals_for: maybeNumber,
    goals_against: maybeNumber,
    streak: maybeText,
    past_10: maybeText,
    rank: maybeNumber,
    overall_rank: maybeNumber,
  })
  .check(z.refine((row) => (row.wins ?? row.regulation_wins) !== null, { path: ['wins'] }));

/** Codes and names carry clinch marks: `xy - POR`. */
const MARKS = /^([a-z*]{1,4}) ?- /;

/** The leagues' `z` is for the best regular season, which the NHL and our model call `p`. */
const CLINCHES: [string, Clinch][] = [
  ['z', 'p'],
  ['y', 'y'],
  ['x', 'x'],
  ['e', 'e'],
];

/** Wins, losses, overtime losses, shootout losses. A three-point league orders its four numbers otherwise. */
function recordOf(site: Site, record: string | null): TeamRecord | null {
  const parts = /^(\d+)-(\d+)-(\d+)-(\d+)$/.exec(record ?? '')?.map(Number);
  if (!parts || site.facts.points.regulationWin !== site.facts.points.overtimeWin) return null;
  const [, w = 0, l = 0, overtime = 0, shootout = 0] = parts;
  return { w, l, otl: overtime + shootout };
}

/** The feed's streak is a record, such as 3-0-1-0 for four games with a point. Only an unmixed one is a streak of ours. */
function streakOf(record: TeamRecord | null): Streak | null {
  const all: Streak[] = [
    { type: 'W', count: record?.w ?? 0 },
    { type: 'L', count: record?.l ?? 0 },
    { type: 'OT', count: record?.otl ?? 0 },
  ];
  const [only, other] = all.filter((streak) => streak.count > 0);
  return only && !other ? only : null;
}

const sumOfAny = (a: number | null, b: number | null): number | null =>
  (a ?? b) === null ? null : (a ?? 0) + (b ?? 0);

function lineOf(site: Site, row: z.infer<typeof rowSchema>): Line {
  const marks = (MARKS.exec(row.team_code) ?? MARKS.exec(row.name ?? ''))?.[1] ?? '';
  const [code, name] = [row.team_code, row.name].map((label) => label?.replace(MARKS, ''));
  const lateWins = row.non_reg_wins ?? (row.ot_wins === null ? null : row.ot_wins + (row.shootout_wins ?? 0));
  const w = row.wins ?? (row.regulation_wins ?? 0) + (lateWins ?? 0);
  const otl = row.non_reg_losses ?? sumOfAny(row.ot_losses, row.shootout_losses);
  // A table can have a tie and no column for it, as the AHL's did for an abandoned game in 2021.
  const t = row.games_played - w - row.losses - (otl ?? 0);
  return {
    team: clubOf(site, { id: row.prop.team_code.teamLink, code, name }, row.heading),
    gp: row.games_played,
    w,
    l: row.losses,
    otl,
    ...(t > 0 && { t }),
    pts: row.points,
    rw: row.regulation_wins ?? (lateWins === null ? null : w - lateWins),
    gf: row.goals_for,
    ga: row.goals_against,
    home: null,
    away: null,
    last10: recordOf(site, row.past_10),
    streak: streakOf(recordOf(site, row.streak)),
    clinch: CLINCHES.find(([mark]) => marks.includes(mark))?.[1] ?? null,
    listed: { league: row.overall_rank, group: row.rank },
  };
}

export const standingsTable: View<{ season: number }, Line[]> = {
  name: 'standings',
  feed: 'statviewfeed',
  query: ({ season }) => ({
    view: 'teams',
    season,
    groupTeamsBy: 'division',
    context: 'overall',
    special: 'false',
    sort: 'points',
  }),
  parse: (content, reading) =>
    readList(rowSchema, tableRows(content, reading), reading).map((row) => lineOf(reading.site, row)),
  freshness: () => FRESH.slow,
};
