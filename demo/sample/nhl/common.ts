import type { Side } from '../../../src/model/game.js';
import { boxOf } from '../sim/box.js';
import type { Club, Player } from '../sim/clubs.js';
import { nth, sum } from '../sim/lists.js';
import { NETWORKS } from '../sim/names.js';
import { winsIn } from '../sim/playoffs.js';
import type { Fixture, Season } from '../sim/season.js';
import { clock } from '../sim/stats.js';
import { hasBegun, type Game, type World } from '../sim/world.js';

export const text = (value: string): object => ({ default: value });

export const seasonId = ({ startYear }: Season): number => startYear * 10_001 + 1;

export const findSeason = (world: World, id: string | undefined): Season | undefined =>
  [world.previous, world.current].find((season) => String(seasonId(season)) === id);

export const findClub = (world: World, abbrev: string | undefined): Club | undefined =>
  world.clubs.find((club) => club.abbrev === abbrev?.toUpperCase());

export const gameType = (playoffs: unknown): number => (playoffs ? 3 : 2);

/** Numbered from 5001, where no real game is. */
export const gameId = (game: Fixture): number =>
  game.season.startYear * 1_000_000 + gameType(game.series) * 10_000 + 5000 + game.number;

export const names = (player: Player): object => ({ firstName: text(player.first), lastName: text(player.last) });
export const shortName = (player: Player): object => text(`${player.first.charAt(0)}. ${player.last}`);

export const periodDescriptor = (number: number): object => ({
  number,
  periodType: number < 4 ? 'REG' : number === 4 ? 'OT' : 'SO',
  maxRegulationPeriods: 3,
});

export const team = (club: Club): object => ({
  id: club.id,
  abbrev: club.abbrev,
  commonName: text(club.nickname),
  placeName: text(club.place),
});

export const roundName = (round: number): object => ({
  seriesAbbrev: `R${round}`,
  seriesTitle: nth(['1st Round', '2nd Round', 'Conference Finals', 'Final'], round - 1),
});

function seriesStatus(game: Fixture): object | undefined {
  const { series } = game;
  if (!series) return undefined;
  const number = series.games.indexOf(game) + 1;
  return {
    round: series.round,
    ...roundName(series.round),
    seriesLetter: series.letter,
    neededToWin: game.season.rules.winsNeeded,
    topSeedTeamAbbrev: series.top.club.abbrev,
    topSeedWins: winsIn(series, series.top.club, number),
    bottomSeedTeamAbbrev: series.bottom.club.abbrev,
    bottomSeedWins: winsIn(series, series.bottom.club, number),
    gameNumberOfSeries: number,
  };
}

function stateOf({ status, period, left }: Game): string {
  if (status === 'live') return period > 3 || (period === 3 && left < 300) ? 'CRIT' : 'LIVE';
  return status === 'final' ? 'OFF' : 'FUT';
}

/** A game as schedules list it. `more` adds to a team's fields. */
export function listing(game: Game, more: (side: Side) => object = () => ({})): object {
  const { fixture } = game;
  const side = (side: Side): object => ({
    ...team(fixture[side]),
    ...(hasBegun(game) && { score: game.score[side] }),
    ...more(side),
  });
  return {
    id: gameId(fixture),
    season: seasonId(fixture.season),
    gameType: gameType(fixture.series),
    gameDate: fixture.day,
    venue: text(fixture.home.venue),
    startTimeUTC: new Date(game.start).toISOString().replace('.000', ''),
    gameState: stateOf(game),
    gameScheduleState: game.status === 'postponed' ? 'PPD' : 'OK',
    tvBroadcasts: [{ market: 'N', network: nth(NETWORKS, fixture.number) }],
    awayTeam: side('away'),
    homeTeam: side('home'),
    periodDescriptor: periodDescriptor(game.period),
    ...(game.status === 'final' && { gameOutcome: { lastPeriodType: fixture.outline.ending } }),
    seriesStatus: seriesStatus(fixture),
  };
}

/** A listing with the clock and the shots, as scores and the game centre have it. */
export function header(game: Game, more: (side: Side) => object = () => ({})): object {
  if (!hasBegun(game)) return listing(game, more);
  const { shots } = boxOf(game.fixture, game.played);
  return {
    ...listing(game, (side) => ({ sog: sum(shots, (period) => period[side]), ...more(side) })),
    clock: {
      timeRemaining: clock(game.left),
      secondsRemaining: game.left,
      running: game.status === 'live',
      inIntermission: game.intermission,
    },
  };
}
