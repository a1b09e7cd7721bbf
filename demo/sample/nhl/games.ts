import { addDays, type Day } from '../../../src/model/day.js';
import type { Side } from '../../../src/model/game.js';
import type { Club } from '../sim/clubs.js';
import { times } from '../sim/lists.js';
import type { Fixture, Season } from '../sim/season.js';
import { playsIn, tableOf } from '../sim/table.js';
import { allFixtures, gameOf, hasBegun, type World } from '../sim/world.js';
import { gameId, gameType, header, listing, seasonId, text } from './common.js';
import { goalsOf } from './summary.js';

const before = (fixtures: Fixture[], day: Day): Day | undefined => fixtures.findLast((game) => game.day < day)?.day;
const after = (fixtures: Fixture[], day: Day): Day | undefined => fixtures.find((game) => game.day > day)?.day;

function recordOf(world: World, club: Club): string | undefined {
  const games = world.current.games.filter((game) => game.day < world.today);
  return tableOf([club], games, world.rules).map(({ w, l, otl }) => `${w}-${l}-${otl}`)[0];
}

/** Here the nickname is still `name`, and only a game that has not begun has records. */
function scoreRow(world: World, fixture: Fixture): object {
  const game = gameOf(world, fixture);
  const more = (side: Side): object => ({
    name: text(fixture[side].nickname),
    commonName: undefined,
    ...(!hasBegun(game) && { record: recordOf(world, fixture[side]) }),
  });
  return { ...header(game, more), ...(hasBegun(game) && { period: game.period, goals: goalsOf(game, String) }) };
}

export function score(world: World, day: Day): object {
  const fixtures = allFixtures(world);
  return {
    prevDate: before(fixtures, day),
    currentDate: day,
    nextDate: after(fixtures, day),
    games: fixtures.filter((game) => game.day === day).map((game) => scoreRow(world, game)),
  };
}

export function week(world: World, from: Day): object {
  const fixtures = allFixtures(world);
  const gameWeek = times(7, (offset) => {
    const date = addDays(from, offset);
    const games = fixtures.filter((game) => game.day === date).map((game) => listing(gameOf(world, game)));
    return { date, numberOfGames: games.length, games };
  });
  const last = before(fixtures, from);
  return {
    previousStartDate: last && addDays(last, -6),
    nextStartDate: after(fixtures, addDays(from, 6)),
    gameWeek,
    regularSeasonStartDate: world.current.firstDay,
    regularSeasonEndDate: world.current.lastDay,
  };
}

export const clubSeason = (world: World, club: Club, season: Season): object => ({
  currentSeason: seasonId(season),
  games: allFixtures(world)
    .filter((game) => game.season === season && playsIn(club, game))
    .map((game) => listing(gameOf(world, game))),
});

const STATE_IDS = { scheduled: 1, postponed: 1, live: 3, final: 7 };
const eastern = new Intl.DateTimeFormat('sv', {
  timeZone: 'America/New_York',
  dateStyle: 'short',
  timeStyle: 'medium',
});

/** A season's games as the statistics host lists them. `type` narrows them to one game type. */
export const seasonGames = (world: World, season: Season | undefined, type: string | undefined): object[] =>
  allFixtures(world)
    .filter((game) => game.season === season && (!type || Number(type) === gameType(game.series)))
    .map((fixture) => gameOf(world, fixture))
    .map(({ fixture, start, status, period, score }) => ({
      id: gameId(fixture),
      season: seasonId(fixture.season),
      gameType: gameType(fixture.series),
      gameDate: fixture.day,
      easternStartTime: eastern.format(start).replace(' ', 'T'),
      gameStateId: STATE_IDS[status],
      gameScheduleStateId: status === 'postponed' ? 3 : 1,
      period,
      homeTeamId: fixture.home.id,
      homeScore: score.home,
      visitingTeamId: fixture.away.id,
      visitingScore: score.away,
    }));
