import type { Day } from '../../../src/model/day.js';
import { clinchOf, playoffDays, playoffsOf, winnerOf, winsIn, type Seed } from '../sim/playoffs.js';
import type { Season } from '../sim/season.js';
import { ratio } from '../sim/stats.js';
import { rankIn, streakOf, tableOf, totalsOf, wildcardRace, type Result } from '../sim/table.js';
import { finished, fixturesOf, type World } from '../sim/world.js';
import { roundName, seasonId, team, text } from './common.js';

function split(world: World, prefix: string, results: Result[]): object {
  const { gp, w, l, otl, pts } = totalsOf(results, world.rules);
  const fields = { GamesPlayed: gp, Wins: w, Losses: l, OtLosses: otl, Ties: 0, Points: pts };
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [prefix + name, value]));
}

/** Like the league's, the list is empty between seasons. */
export function standings(world: World, date: Day): object {
  const season = [world.previous, world.current].find((one) => one.firstDay <= date && date <= playoffDays(one).end);
  if (!season) return { wildCardIndicator: true, standings: [] };
  const games = finished(world, season.games).filter((game) => game.day <= date);
  const table = tableOf(world.clubs, games, world.rules);
  const rows = table.map((row, index) => ({
    seasonId: seasonId(season),
    date,
    gameTypeId: 2,
    teamAbbrev: text(row.club.abbrev),
    teamName: text(row.club.name),
    teamCommonName: text(row.club.nickname),
    placeName: text(row.club.place),
    conferenceName: row.club.conference,
    divisionName: row.club.division,
    clinchIndicator: games.length === season.games.length ? clinchOf(season, table, row) : undefined,
    leagueSequence: index + 1,
    conferenceSequence: rankIn(table, row, 'conference'),
    divisionSequence: rankIn(table, row, 'division'),
    wildcardSequence: wildcardRace(table, row.club.conference).indexOf(row) + 1,
    ...{ gamesPlayed: row.gp, wins: row.w, losses: row.l, otLosses: row.otl, ties: 0, points: row.pts },
    pointPctg: ratio(row.pts, row.gp * 2),
    regulationWins: row.rw,
    regulationPlusOtWins: row.w - row.sow,
    ...{ goalFor: row.gf, goalAgainst: row.ga, goalDifferential: row.gf - row.ga },
    ...split(
      world,
      'home',
      row.results.filter((result) => result.home),
    ),
    ...split(
      world,
      'road',
      row.results.filter((result) => !result.home),
    ),
    ...split(world, 'l10', row.results.slice(-10)),
    streakCode: streakOf(row)?.code,
    streakCount: streakOf(row)?.count,
  }));
  return { wildCardIndicator: true, standings: rows };
}

export const standingsSeasons = (world: World): object => ({
  currentDate: world.today,
  seasons: [world.previous, world.current].map((season) => ({
    id: seasonId(season),
    standingsStart: season.firstDay,
    standingsEnd: season === world.current ? world.today : season.lastDay,
    ...{ conferencesInUse: true, divisionsInUse: true, wildcardInUse: true, tiesInUse: false },
    ...{ pointForOTlossInUse: true, regulationWinsInUse: true, rowInUse: true },
  })),
});

export const seasons = (world: World): object[] =>
  [world.previous, world.current].map((season) => ({
    id: seasonId(season),
    startDate: `${season.firstDay}T19:00:00`,
    regularSeasonEndDate: `${season.lastDay}T19:00:00`,
    endDate: `${playoffDays(season).end}T19:00:00`,
    preseasonStartdate: null,
    totalPlayoffGames: fixturesOf(world, season, true).length,
    ...{ conferencesInUse: 1, divisionsInUse: 1, wildcardInUse: 1, tiesInUse: 0, pointForOTLossInUse: 1 },
  }));

export function bracket(world: World, season: Season): object {
  const seedTeam = ({ club }: Seed): object => ({ ...team(club), name: text(club.name) });
  const series = (season === world.previous ? playoffsOf(season) : []).map((series) => ({
    ...roundName(series.round),
    seriesLetter: series.letter,
    playoffRound: series.round,
    topSeedRankAbbrev: series.top.label,
    topSeedWins: winsIn(series, series.top.club),
    topSeedTeam: seedTeam(series.top),
    bottomSeedRankAbbrev: series.bottom.label,
    bottomSeedWins: winsIn(series, series.bottom.club),
    bottomSeedTeam: seedTeam(series.bottom),
    winningTeamId: winnerOf(series).club.id,
  }));
  return { series };
}
