import type { Day } from '../../../src/model/day.js';
import type { Side } from '../../../src/model/game.js';
import { boxOf } from '../sim/box.js';
import { nth, sum } from '../sim/lists.js';
import { NETWORKS } from '../sim/names.js';
import { playoffsOf, winnerOf, winsIn, type Series } from '../sim/playoffs.js';
import type { Fixture } from '../sim/season.js';
import { clock } from '../sim/stats.js';
import { tableOf, type Row } from '../sim/table.js';
import { allFixtures, finished, gameOf, hasBegun, type Game, type World } from '../sim/world.js';
import { asText, divisionName, gameId, isoStart, partId, partOf, periodName, statusOf, type Part } from './common.js';

const gameClock = (game: Game): string => clock(game.intermission ? 0 : game.left);

function scorebarSide(game: Game, side: Side, table: Row[]): [string, unknown][] {
  const club = game.fixture[side];
  const { w, l, otl, sol } = nth(
    table,
    table.findIndex((row) => row.club === club),
  );
  return Object.entries({
    ...{ ID: club.id, Code: club.abbrev, City: club.place, Nickname: club.nickname, LongName: club.name },
    ...{ Goals: game.score[side], Wins: w, RegulationLosses: l, OTLosses: otl - sol, ShootoutLosses: sol },
  }).map(([name, value]) => [(side === 'home' ? 'Home' : 'Visitor') + name, value]);
}

/** `back` and `ahead` count days with games. */
export function scorebar(world: World, back: number, ahead: number): object[] {
  const fixtures = allFixtures(world);
  const days = [...new Set(fixtures.map((game) => game.day))];
  const today = days.indexOf(world.today);
  const shown = days.slice(Math.max(0, today - back), today + ahead + 1);
  const table = tableOf(world.clubs, finished(world, world.current.games), world.rules);
  return fixtures
    .filter((fixture) => shown.includes(fixture.day))
    .map((fixture) => {
      const game = gameOf(world, fixture);
      const { code, label } = statusOf(game);
      return asText({
        ...{ ID: gameId(fixture), SeasonID: partId(partOf(fixture)), game_letter: fixture.series?.letter ?? '' },
        ...{ Date: fixture.day, GameDateISO8601: isoStart(game), venue_name: fixture.home.venue },
        ...{ GameStatus: code, GameStatusStringLong: label, Intermission: Number(game.intermission) },
        ...{ Period: Math.min(game.period, 4), PeriodNameShort: periodName(game.period), GameClock: gameClock(game) },
        ...Object.fromEntries([...scorebarSide(game, 'home', table), ...scorebarSide(game, 'away', table)]),
      });
    });
}

const PREFIXES = { home: 'home', away: 'visiting' };

function scheduleSide(game: Game, side: Side): object {
  const [club, prefix] = [game.fixture[side], PREFIXES[side]];
  return {
    [`${prefix}_team`]: club.id,
    [`${prefix}_team_code`]: club.abbrev,
    [`${prefix}_team_name`]: club.name,
    [`${prefix}_team_city`]: club.place,
    [`${prefix}_team_nickname`]: club.nickname,
    [`${prefix}_goal_count`]: game.score[side],
  };
}

export function scheduleRow(world: World, fixture: Fixture): object {
  const game = gameOf(world, fixture);
  const { code, label } = statusOf(game);
  return asText({
    ...{ game_id: gameId(fixture), season_id: partId(partOf(fixture)), game_letter: fixture.series?.letter ?? '' },
    ...{ date_played: fixture.day, GameDateISO8601: isoStart(game), venue_name: fixture.home.venue },
    ...{ status: code, game_status: label, intermission: Number(game.intermission) },
    ...{ period: Math.min(game.period, 4), game_clock: `00:${gameClock(game)}` },
    shootout: game.period < 5 ? 0 : fixture.outline.winner === 'home' ? 1 : 2,
    broadcasters: { home_video: [{ name: nth(NETWORKS, fixture.number) }] },
    ...scheduleSide(game, 'home'),
    ...scheduleSide(game, 'away'),
  });
}

/** Unlike the season's list, a day's has shots. */
export const gamesByDate = (world: World, day: Day | null): object[] =>
  allFixtures(world)
    .filter((fixture) => fixture.day === day)
    .map((fixture) => {
      const game = gameOf(world, fixture);
      const periods = hasBegun(game) ? boxOf(fixture, game.played).shots : [];
      const shots = (side: Side): number => sum(periods, (period) => period[side]);
      return {
        ...scheduleRow(world, fixture),
        ...asText({ home_shots: shots('home'), visiting_shots: shots('away') }),
      };
    });

export function gamesPerDay(world: World, from: Day, to: Day): object[] {
  const counts = new Map<Day, number>();
  for (const { day } of allFixtures(world)) if (from <= day && day <= to) counts.set(day, (counts.get(day) ?? 0) + 1);
  return [...counts].map(([day, count]) => asText({ date_played: day, numberofgames: count }));
}

const matchup = (world: World, series: Series): object => ({
  ...asText({ series_letter: series.letter, round: series.round, winner: winnerOf(series).club.id }),
  ...asText({ team1: series.top.club.id, team2: series.bottom.club.id }),
  team1_wins: winsIn(series, series.top.club),
  team2_wins: winsIn(series, series.bottom.club),
  games: series.games.map((game) => ({ ...scheduleRow(world, game), date_time: `${game.day} 19:00:00` })),
});

export function brackets(world: World, { season, playoffs }: Part): object {
  const all = playoffs ? playoffsOf(season) : [];
  const rounds = [...new Set(all.map((series) => series.round))];
  const teams = all
    .flatMap(({ top, bottom }) => [top.club, bottom.club])
    .map((club) => [
      club.id,
      asText({
        id: club.id,
        team_code: club.abbrev,
        name: club.name,
        city: club.place,
        division_long_name: divisionName(club),
      }),
    ]);
  return {
    teams: Object.fromEntries(teams),
    rounds: rounds.map((round) => ({
      round: String(round),
      round_name: round === rounds.length ? 'Final' : `Round ${round}`,
      matchups: all.filter((series) => series.round === round).map((series) => matchup(world, series)),
    })),
  };
}
