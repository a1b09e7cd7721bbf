import type { Club } from '../sim/clubs.js';
import { CONFERENCES, DIVISIONS } from '../sim/names.js';
import { clinchOf, playoffDays } from '../sim/playoffs.js';
import { rankIn, tableOf, type Row } from '../sim/table.js';
import { finished, fixturesOf, type World } from '../sim/world.js';
import { asText, divisionName, partId, partName, partsOf, type Part } from './common.js';

const spanOf = ({ season, playoffs }: Part): { start: string; end: string } =>
  playoffs ? playoffDays(season) : { start: season.firstDay, end: season.lastDay };

export const seasons = (world: World): object[] =>
  partsOf(world).map((part) =>
    asText({
      ...{ season_id: partId(part), season_name: partName(part), career: 1, playoff: Number(part.playoffs) },
      ...{ start_date: spanOf(part).start, end_date: spanOf(part).end },
    }),
  );

const divisionId = (club: Club): number => DIVISIONS.indexOf(club.division) + 1;
const conferenceId = (club: Club): number => CONFERENCES.indexOf(club.conference) + 1;

const team = (club: Club): object =>
  asText({ id: club.id, name: club.name, nickname: club.nickname, division_id: divisionId(club) });

export const teams = (world: World): object[] =>
  world.clubs.map((club) => ({
    ...team(club),
    code: club.abbrev,
    city: club.place,
    division_long_name: divisionName(club),
  }));

const oneOfEach = (clubs: Club[], group: 'conference' | 'division'): Club[] => [
  ...new Map(clubs.map((club) => [club[group], club])).values(),
];

export const bootstrap = (world: World): object => ({
  current_season_id: String(partId({ season: world.current, playoffs: false })),
  seasons: partsOf(world).map((part) =>
    asText({ id: partId(part), name: partName(part), start_date: spanOf(part).start }),
  ),
  conferences: oneOfEach(world.clubs, 'conference').map((club) =>
    asText({ conference_id: conferenceId(club), conference_name: `${club.conference} Conference` }),
  ),
  divisions: oneOfEach(world.clubs, 'division').map((club) =>
    asText({ id: divisionId(club), name: divisionName(club), conference_id: conferenceId(club) }),
  ),
  teams: [{ id: -1, name: 'All Teams' }, ...world.clubs.map((club) => ({ ...team(club), team_code: club.abbrev }))],
});

/** A three-point league has no column for all wins. */
const record = (world: World, row: Row): object =>
  world.rules.regulationWin === 3
    ? { non_reg_wins: row.w - row.rw, non_reg_losses: row.otl }
    : { wins: row.w, ot_losses: row.otl - row.sol, shootout_losses: row.sol };

/** HockeyTech's `z` is the NHL's `p`, and it has no mark for a conference's winner. */
const MARKS: Record<string, string> = { p: 'z', z: 'y' };

export function standings(world: World, { season, playoffs }: Part): object[] {
  const games = finished(world, fixturesOf(world, season, playoffs));
  const table = tableOf(world.clubs, games, world.rules);
  function entry(row: Row): object {
    const clinch = season === world.previous && !playoffs ? clinchOf(season, table, row) : '';
    const mark = clinch && `${MARKS[clinch] ?? clinch} - `;
    return {
      prop: { team_code: { teamLink: String(row.club.id) } },
      row: asText({
        ...{ team_code: mark + row.club.abbrev, name: mark + row.club.name, games_played: row.gp, points: row.pts },
        ...{ regulation_wins: row.rw, losses: row.l, ...record(world, row), goals_for: row.gf, goals_against: row.ga },
        ...{ overall_rank: table.indexOf(row) + 1, rank: rankIn(table, row, 'division') },
      }),
    };
  }
  const sections = oneOfEach(world.clubs, 'division').map((club) => ({
    title: '',
    headers: { name: { properties: { label: divisionName(club) } } },
    data: table.filter((row) => row.club.division === club.division).map(entry),
  }));
  return [{ sections }];
}
