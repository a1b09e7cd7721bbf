// Which tables a view has, and who is in each.
import type { RatedStanding, StandingsResult } from '../../src/core/results.js';
import type { PlayoffFormat, Standing } from '../../src/model/standings.js';
import type { Context } from '../base/context.js';

export const VIEWS = ['division', 'conference', 'league', 'wildcard', 'power'] as const;
export type View = (typeof VIEWS)[number];

export interface Ranked extends RatedStanding {
  rank: number;
}

/** The feeds name their groups in English only. */
const FRENCH = new Map<unknown, string>([
  ['Eastern', 'Est'],
  ['Western', 'Ouest'],
  ['Atlantic', 'Atlantique'],
  ['Metropolitan', 'Métropolitaine'],
  ['Central', 'Centrale'],
  ['Pacific', 'Pacifique'],
]);

const within = (rank: number | null, spots = 0): boolean => !!rank && rank <= spots;

export function holdsSpot(row: Standing, format: PlayoffFormat): boolean {
  if (format.kind === 'wildcard')
    return within(row.divisionRank, format.perDivision) || within(row.wildcardRank, format.wildcards);
  const { scope, spots } = format;
  return within(row[`${scope}Rank`], typeof spots === 'number' ? spots : spots[row[scope as 'division'] as string]);
}

/** The view's tables with their captions, in order. Ranks are counted before `groups` leaves anyone out. */
export function tablesOf(data: StandingsResult, asked: View, { t, french }: Context): [string, Ranked[]][] {
  const { rows, playoffs, groups } = data;
  // With no wild card, the race is wherever the playoff spots are counted.
  const wanted = asked === 'wildcard' && playoffs?.kind !== asked ? (playoffs?.scope ?? 'conference') : asked;
  const view = ([wanted, asked === 'power' ? 'league' : 'division', 'conference', 'league'] as const).find((each) =>
    rows.some((row) => row[each === 'power' ? 'rating' : (`${each}Rank` as const)]),
  ) as View;
  const named = (name: string | null): string | null => (french && FRENCH.get(name)) || name;
  const rankOf = (row: RatedStanding): number =>
    view === 'power' ? -(row.rating ?? 0) : (row[`${view}Rank`] ?? row.divisionRank ?? row.leagueRank);

  const tables: Record<string, Ranked[]> = {};
  for (const row of [...rows].sort((a, b) => rankOf(a) - rankOf(b))) {
    const conference = named(row.conference);
    // What comes before the bar only orders the tables: by conference, with the wild card after the divisions.
    const key = {
      division: `${conference} |${named(row.division)}`,
      conference: `|${conference}`,
      league: `|${data.league.name}`,
      power: t('|Power ranking', '|Classement Elo'),
      wildcard: `${conference}|${conference} · ${t('Wild card', 'Équipes repêchées')}`,
    }[view === 'wildcard' && !row.wildcardRank ? 'division' : view];
    const table = (tables[key] ??= []);
    table.push({ ...row, rank: table.length + 1 });
  }
  return Object.keys(tables)
    .sort()
    .map((key) => [
      key.replace(/.*\|/, ''),
      (tables[key] as Ranked[]).filter(
        (row) => !groups[0] || groups.some((name) => name === row.division || name === row.conference),
      ),
    ]);
}
