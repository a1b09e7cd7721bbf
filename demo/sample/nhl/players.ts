import type { Tally } from '../sim/box.js';
import { fullName, type Club, type Player } from '../sim/clubs.js';
import { nth } from '../sim/lists.js';
import type { Season } from '../sim/season.js';
import { campaignsOf, clock, goalsAgainstAverage, ratio, savePct, totalOf, type Appearance } from '../sim/stats.js';
import type { World } from '../sim/world.js';
import { gameId, gameType, names, seasonId, text } from './common.js';
import { draftDetails } from './draft.js';
import { decision } from './summary.js';

const bio = (player: Player): object => ({
  ...names(player),
  sweaterNumber: player.number,
  shootsCatches: player.hand,
  heightInInches: player.inches,
  weightInPounds: player.pounds,
  birthDate: player.born,
  birthCity: text(player.birthplace),
});

function totals(player: Player, tally: Tally): object {
  const both = { gamesPlayed: tally.gp, goals: tally.g, assists: tally.a, pim: tally.pim };
  if (player.position === 'G') {
    return {
      ...both,
      ...{ gamesStarted: tally.gp, wins: tally.w, losses: tally.l, otLosses: tally.otl, shutouts: tally.shutouts },
      ...{ goalsAgainst: tally.ga, shotsAgainst: tally.shotsAgainst, timeOnIce: clock(tally.seconds) },
      ...{ goalsAgainstAvg: goalsAgainstAverage(tally), savePctg: savePct(tally) },
    };
  }
  return {
    ...both,
    ...{ points: tally.g + tally.a, plusMinus: tally.plusMinus, gameWinningGoals: tally.gwg, otGoals: tally.otg },
    ...{ powerPlayGoals: tally.ppg, powerPlayPoints: tally.ppg + tally.ppa },
    ...{ shorthandedGoals: tally.shg, shorthandedPoints: tally.shg + tally.sha },
    ...{ shots: tally.shots, shootingPctg: ratio(tally.g, tally.shots), avgToi: clock(tally.seconds / tally.gp) },
  };
}

function gameRow(player: Player, { fixture, line }: Appearance): object {
  const home = fixture.home === player.club;
  const seasonOnly = ['gamesPlayed', 'wins', 'losses', 'otLosses', 'goalsAgainstAvg', 'timeOnIce', 'avgToi'];
  return {
    gameId: gameId(fixture),
    gameTypeId: gameType(fixture.series),
    gameDate: fixture.day,
    teamAbbrev: player.club.abbrev,
    opponentAbbrev: (home ? fixture.away : fixture.home).abbrev,
    homeRoadFlag: home ? 'H' : 'R',
    ...Object.fromEntries(Object.entries(totals(player, line)).filter(([name]) => !seasonOnly.includes(name))),
    decision: decision(line),
    toi: clock(line.seconds),
  };
}

export function playerLanding(world: World, player: Player): object {
  const campaigns = campaignsOf(world, player);
  const regular = campaigns.filter(({ playoffs }) => !playoffs);
  const career = totals(player, totalOf(regular.flatMap(({ log }) => log)));
  return {
    playerId: player.id,
    isActive: true,
    currentTeamId: player.club.id,
    currentTeamAbbrev: player.club.abbrev,
    fullTeamName: text(player.club.name),
    teamCommonName: text(player.club.nickname),
    teamPlaceNameWithPreposition: text(player.club.place),
    position: player.position,
    ...bio(player),
    draftDetails: draftDetails(world, player),
    ...(regular.length > 0 && {
      featuredStats: {
        season: seasonId(nth(regular, -1).season),
        regularSeason: { subSeason: totals(player, totalOf(nth(regular, -1).log)), career },
      },
      careerTotals: { regularSeason: career },
      last5Games: campaigns
        .flatMap(({ log }) => log)
        .slice(-5)
        .reverse()
        .map((game) => gameRow(player, game)),
    }),
    seasonTotals: campaigns.map(({ season, playoffs, log }) => ({
      ...{ season: seasonId(season), gameTypeId: gameType(playoffs), leagueAbbrev: 'NHL', sequence: 1 },
      teamName: text(player.club.name),
      ...totals(player, totalOf(log)),
    })),
  };
}

export function gameLog(world: World, player: Player, season: Season, playoffs: boolean): object {
  const campaign = campaignsOf(world, player).find((part) => part.season === season && part.playoffs === playoffs);
  const gameLog = (campaign?.log ?? []).map((game) => gameRow(player, game)).reverse();
  return { seasonId: seasonId(season), gameTypeId: gameType(playoffs), gameLog };
}

export function roster(club: Club): object {
  const group = (positions: string): object[] =>
    club.players
      .filter((player) => positions.includes(player.position))
      .map((player) => ({ id: player.id, positionCode: player.position, ...bio(player) }));
  return { forwards: group('CLR'), defensemen: group('D'), goalies: group('G') };
}

export const searchHit = (player: Player): object => ({
  playerId: String(player.id),
  name: fullName(player),
  positionCode: player.position,
  teamId: String(player.club.id),
  teamAbbrev: player.club.abbrev,
  lastTeamAbbrev: player.club.abbrev,
  sweaterNumber: player.number,
  active: true,
});
