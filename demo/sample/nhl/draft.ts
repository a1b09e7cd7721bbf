import type { Player } from '../sim/clubs.js';
import { once } from '../sim/lists.js';
import type { Season } from '../sim/season.js';
import type { World } from '../sim/world.js';
import { names } from './common.js';
import { filterValue } from './stats.js';

interface Pick {
  player: Player;
  year: number;
  round: number;
  pickInRound: number;
  overallPick: number;
}

const PICKS_A_ROUND = 8;
const draftYearOf = (player: Player): number => Number(player.born.slice(0, 4)) + 18;

/** Players went at eighteen, the most skilful first, to the clubs that still have them. A fifth went undrafted. */
const picksOf = once((season: Season): Pick[] => {
  const drafted = season.clubs.flatMap((club) => club.players).filter((player) => player.number % 5 !== 1);
  const taken = new Map<number, number>();
  return drafted
    .sort((a, b) => b.skill - a.skill)
    .map((player) => {
      const year = draftYearOf(player);
      const before = taken.get(year) ?? 0;
      taken.set(year, before + 1);
      const [round, pickInRound] = [Math.floor(before / PICKS_A_ROUND) + 1, (before % PICKS_A_ROUND) + 1];
      return { player, year, round, pickInRound, overallPick: before + 1 };
    });
});

export function draftDetails(world: World, player: Player): object | undefined {
  const pick = picksOf(world.current).find((other) => other.player === player);
  return pick && { ...pick, player: undefined, teamAbbrev: player.club.abbrev };
}

export const draftPicks = (world: World, year: number, round: number | null): object => ({
  draftYear: year,
  picks: picksOf(world.current)
    .filter((pick) => pick.year === year && (round === null || pick.round === round))
    .map(({ player, ...pick }) => ({
      ...{ ...pick, ...names(player), teamAbbrev: player.club.abbrev, positionCode: player.position },
      ...{ height: player.inches, weight: player.pounds },
    })),
});

export function draftRecords(world: World, query: URLSearchParams): object[] {
  const allows = (name: string, value: number): boolean => Number(filterValue(query, name) ?? value) === value;
  return picksOf(world.current)
    .filter(({ year, player }) => allows('draftYear', year) && allows('draftedByTeamId', player.club.id))
    .map(({ player, year, round, pickInRound, overallPick }) => ({
      ...{ draftYear: year, roundNumber: round, pickInRound, overallPickNumber: overallPick },
      ...{ playerId: player.id, firstName: player.first, lastName: player.last, triCode: player.club.abbrev },
      ...{ position: player.position, birthDate: player.born, birthPlace: player.birthplace },
      ...{ height: player.inches, weight: player.pounds, shootsCatches: player.hand },
    }));
}
