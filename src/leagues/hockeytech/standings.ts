import type { Day } from '../../model/day.js';
import type { Season } from '../../model/season.js';
import type { Standings } from '../../model/standings.js';
import { ranked } from './ranks.js';
import { lineFrom, resultsByTeam, withSplits } from './results.js';
import { firstDay, lastDay, refOf } from './season-list.js';
import { gamesOfSeason } from './season-schedule.js';
import { seasons } from './seasons.js';
import { ruleIn } from './settings.js';
import { type Line, standingsTable } from './standings-table.js';
import { withoutSoleGroup } from './team.js';
import { clubsOf, withConferences } from './teams.js';
import { type Client, optional, read, today } from './view.js';

/** The league's table, with the logos and groups that it lacks. */
async function officialLines(client: Client, season: Season): Promise<Line[]> {
  const [lines, known] = await Promise.all([
    read(client, standingsTable, { season: season.id }),
    optional(client, 'logos', (extra) => clubsOf(extra, season.id)),
  ]);
  const found = lines.map(({ team }) => known?.find((club) => club.id === team.id) ?? team);
  const clubs = await withConferences(client, season, withoutSoleGroup(found));
  return lines.map((line, index) => ({ ...line, team: clubs[index] ?? line.team }));
}

function tableOf({ site }: Client, season: Season, date: Day | null, lines: Line[]): Standings {
  const playoffs = season.type === 'regular' ? ruleIn(site.playoffs, season.startYear) : null;
  // One tie gives the table a column, in which the other teams have none.
  const counted = lines.some((line) => line.t) ? lines.map((line) => ({ t: 0, ...line })) : lines;
  return { season: refOf(season), date, rows: ranked(site, season.startYear, counted), playoffs };
}

/** The table as the league has it now. Its feed has no home and away records, so those come from the results. */
async function seasonTable(client: Client, season: Season): Promise<Standings> {
  const [lines, games] = await Promise.all([
    officialLines(client, season),
    optional(client, 'home and away records', (extra) => gamesOfSeason(extra, season)),
  ]);
  const results = resultsByTeam(games ?? []);
  const split = lines.map((line) => withSplits(line, results.get(line.team.id) ?? []));
  const day = today(client);
  return tableOf(client, season, day <= lastDay(season) ? day : season.end, split);
}

/** The feed has no table for a past day, so it is worked out from the results up to then. */
async function tableOn(client: Client, season: Season, day: Day): Promise<Standings> {
  const [official, games] = await Promise.all([officialLines(client, season), gamesOfSeason(client, season)]);
  const results = resultsByTeam(games.filter((game) => game.date <= day));
  const resultsOf = (line: Line): Parameters<typeof withSplits>[1] => results.get(line.team.id) ?? [];
  const unchanged = official.every((line) => line.gp === resultsOf(line).length);
  const lines = official.map((line) =>
    unchanged ? withSplits(line, resultsOf(line)) : lineFrom(line.team, resultsOf(line), client.site.facts.points),
  );
  return tableOf(client, season, day, lines);
}

export async function standings(client: Client, when: Day | Season | null): Promise<Standings> {
  if (when !== null && typeof when !== 'string') return seasonTable(client, when);
  const now = today(client);
  const day = when ?? now;
  const [season, before] = (await seasons(client)).filter((each) => each.type === 'regular' && firstDay(each) <= day);
  if (!season) return { season: null, date: when, rows: [], playoffs: null };
  if (day < now && day < lastDay(season)) return tableOn(client, season, day);

  const table = await seasonTable(client, season);
  // A season opens on paper some days before its first game.
  return when === null && before && table.rows.every((row) => row.gp === 0) ? seasonTable(client, before) : table;
}
