import type { Tally } from '../sim/box.js';
import { fullName, type Club, type Player } from '../sim/clubs.js';
import type { Season } from '../sim/season.js';
import { goalsAgainstAverage, ratio, savePct, statsOf } from '../sim/stats.js';
import type { World } from '../sim/world.js';
import { findSeason, gameType, names, seasonId } from './common.js';

const isGoalie = ([player]: [Player, Tally]): boolean => player.position === 'G';

/** What a club's statistics and the league's reports call by the same names. */
const shared = (player: Player, tally: Tally): object => ({
  ...{ playerId: player.id, gamesPlayed: tally.gp, penaltyMinutes: tally.pim },
  ...{ goals: tally.g, assists: tally.a, points: tally.g + tally.a },
  ...(player.position === 'G'
    ? {
        ...{ gamesStarted: tally.gp, wins: tally.w, losses: tally.l, shutouts: tally.shutouts },
        ...{ shotsAgainst: tally.shotsAgainst, saves: tally.shotsAgainst - tally.ga, goalsAgainst: tally.ga },
        ...{ goalsAgainstAverage: goalsAgainstAverage(tally), timeOnIce: tally.seconds },
      }
    : { positionCode: player.position, plusMinus: tally.plusMinus, gameWinningGoals: tally.gwg, shots: tally.shots }),
});

export function clubStats(world: World, club: Club, season: Season, playoffs: boolean): object {
  const rows = statsOf(world, [club], season, playoffs);
  const skaters = rows
    .filter((row) => !isGoalie(row))
    .map(([player, tally]) => ({
      ...{ ...shared(player, tally), ...names(player) },
      ...{ powerPlayGoals: tally.ppg, shorthandedGoals: tally.shg, overtimeGoals: tally.otg },
      ...{ shootingPctg: ratio(tally.g, tally.shots), avgTimeOnIcePerGame: ratio(tally.seconds, tally.gp) },
    }));
  const goalies = rows.filter(isGoalie).map(([player, tally]) => ({
    ...{ ...shared(player, tally), ...names(player) },
    ...{ overtimeLosses: tally.otl, savePercentage: savePct(tally) },
  }));
  return { season: String(seasonId(season)), gameType: gameType(playoffs), skaters, goalies };
}

const summary = (player: Player, tally: Tally): object => ({
  teamAbbrevs: player.club.abbrev,
  ...(player.position === 'G'
    ? { otLosses: tally.otl, savePct: savePct(tally) }
    : {
        ...{ ppGoals: tally.ppg, ppPoints: tally.ppg + tally.ppa, shGoals: tally.shg, shPoints: tally.shg + tally.sha },
        ...{ shootingPct: ratio(tally.g, tally.shots), timeOnIcePerGame: ratio(tally.seconds, tally.gp) },
      }),
});

const bios = (player: Player): object => ({
  ...{ currentTeamAbbrev: player.club.abbrev, birthDate: player.born, birthCity: player.birthplace },
  ...{ height: player.inches, weight: player.pounds },
});

/** A number in a filter such as `seasonId=20242025 and gameTypeId=2`. */
export const filterValue = (query: URLSearchParams, name: string): string | undefined =>
  new RegExp(`${name}\\s*[<>]?=\\s*(\\d+)`).exec(query.get('cayenneExp') ?? '')?.[1];

/** One page of the league's `summary` or `bios` report on skaters or goalies. A limit of -1 gives every row. */
export function report(world: World, group: string, kind: string, query: URLSearchParams): object {
  const season = findSeason(world, filterValue(query, 'seasonId'));
  const rows = (season ? statsOf(world, world.clubs, season, filterValue(query, 'gameTypeId') === '3') : [])
    .filter((row) => isGoalie(row) === (group === 'goalie'))
    .map(([player, tally]) => ({
      ...{ [`${group}FullName`]: fullName(player), lastName: player.last, shootsCatches: player.hand },
      ...shared(player, tally),
      ...(kind === 'bios' ? bios(player) : summary(player, tally)),
    }));
  const [start, limit] = [Number(query.get('start')), Number(query.get('limit') ?? 50)];
  return { data: rows.slice(start, limit < 0 ? undefined : start + Math.min(limit, 100)), total: rows.length };
}
