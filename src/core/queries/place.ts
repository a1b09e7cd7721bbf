import type { Standing, Standings } from '../../model/standings.js';
import type { Team } from '../../model/team.js';
import type { Place } from '../results.js';

export const rowOf = (standings: Standings | null, team: Team): Standing | undefined =>
  standings?.rows.find((row) => (row.team.id !== null && row.team.id === team.id) || row.team.abbrev === team.abbrev);

/** The teams that decide a row's margin: those it must stay ahead of, or of which it must catch one. */
function rivals({ rows, playoffs }: Standings, row: Standing): (Standing | undefined)[] {
  if (!playoffs) return [];
  const peers = (scope: 'league' | 'conference' | 'division'): Standing[] =>
    rows.filter((other) => scope === 'league' || other[scope] === row[scope]);

  if (playoffs.kind === 'top') {
    const { scope, spots } = playoffs;
    const name = scope === 'league' ? null : row[scope];
    const count = typeof spots === 'number' ? spots : Object.entries(spots).find(([group]) => group === name)?.[1];
    const group = peers(scope);
    return count === undefined ? [] : [group[group.indexOf(row) < count ? count : count - 1]];
  }

  const { perDivision, wildcards } = playoffs;
  const chasing = peers('conference').filter((other) => (other.divisionRank ?? 0) > perDivision);
  const inDivision = (rank: number): Standing | undefined =>
    peers('division').find((other) => other.divisionRank === rank);
  const place = chasing.indexOf(row);
  // A division's leaders miss out only if they fall behind in the division and in the wild-card race.
  if (place < 0) return [chasing[wildcards], inDivision(perDivision + 1)];
  return place < wildcards ? [chasing[wildcards]] : [chasing[wildcards - 1], inDivision(perDivision)];
}

export function placeOf(standings: Standings, row: Standing): Place {
  const points = rivals(standings, row).flatMap((rival) => (rival ? [rival.pts] : []));
  const { divisionRank, conferenceRank, leagueRank, streak } = row;
  return {
    divisionRank,
    conferenceRank,
    leagueRank,
    streak,
    fromPlayoffSpot: points.length > 0 ? row.pts - Math.min(...points) : null,
  };
}
