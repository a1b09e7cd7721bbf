import type { Standing } from '../../model/standings.js';
import { ruleIn, type Site } from './settings.js';
import type { Line } from './standings-table.js';
import { plainTeam } from './team.js';

const pctOf = (site: Site, { pts, gp }: Line): number | null =>
  gp > 0 ? pts / (gp * site.facts.points.regulationWin) : null;

/** The league's own order if every line has it. Ours leaves out head-to-head records. */
function inLeagueOrder(site: Site, year: number, lines: Line[]): Line[] {
  const listed = lines.every((line) => line.listed?.league);
  const keysOf = (line: Line): number[] => [
    listed ? -(line.listed?.league ?? 0) : 0,
    ruleIn(site.rankedByPct, year) ? (pctOf(site, line) ?? 0) : 0,
    line.pts,
    -line.gp,
    line.rw ?? 0,
    line.w,
    (line.gf ?? 0) - (line.ga ?? 0),
  ];
  return lines.toSorted((a, b) => {
    const ours = keysOf(a);
    return (
      keysOf(b)
        .map((key, index) => key - (ours[index] ?? 0))
        .find(Boolean) ?? 0
    );
  });
}

/** The lines of the season that starts in `year` as rows, by league rank. */
export function ranked(site: Site, year: number, lines: Line[]): Standing[] {
  const ordered = inLeagueOrder(site, year, lines);
  // A division's own order can differ from the league's, as when one goes by points and the other by their share.
  const byGroup = ordered.toSorted((a, b) => (a.listed?.group ?? 0) - (b.listed?.group ?? 0));
  const rankIn = (list: Line[], line: Line, key: 'conference' | 'division'): number | null =>
    line.team[key] ? list.filter(({ team }) => team[key] === line.team[key]).indexOf(line) + 1 || null : null;

  const format = ruleIn(site.playoffs, year);
  const guaranteed = format?.kind === 'wildcard' ? format.perDivision : Infinity;
  const chasing = ordered.filter((line) => (rankIn(byGroup, line, 'division') ?? 0) > guaranteed);
  return ordered.map((line, index) => {
    const { listed, team, ...figures } = line;
    return {
      team: plainTeam(team),
      conference: team.conference,
      division: team.division,
      ...figures,
      pct: pctOf(site, line),
      leagueRank: index + 1,
      conferenceRank: rankIn(listed && !team.division ? byGroup : ordered, line, 'conference'),
      divisionRank: rankIn(byGroup, line, 'division'),
      wildcardRank: rankIn(chasing, line, 'conference'),
    };
  });
}
