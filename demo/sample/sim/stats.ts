import type { Side } from '../../../src/model/game.js';
import { fold } from '../../../src/model/text.js';
import { boxOf, total, type Box, type Tally } from './box.js';
import { fullName, type Club, type Player } from './clubs.js';
import { bySide, sum } from './lists.js';
import { playoffsOf } from './playoffs.js';
import type { Play } from './plays.js';
import type { Fixture, Season } from './season.js';
import { playsIn } from './table.js';
import { finished, fixturesOf, type World } from './world.js';

export interface Appearance {
  fixture: Fixture;
  line: Tally;
}

/** A player's regular season or playoffs. */
export interface Campaign {
  season: Season;
  playoffs: boolean;
  /** Oldest first. */
  log: Appearance[];
}

const playersOf = (world: World): Player[] => world.clubs.flatMap((club) => club.players);

export const findPlayer = (world: World, id: unknown): Player | undefined =>
  playersOf(world).find((player) => player.id === Number(id));

export function searchPlayers(world: World, name: string): Player[] {
  const words = name.split(/[\s*]+/).map(fold);
  return playersOf(world).filter((player) => words.every((word) => fold(fullName(player)).includes(word)));
}

function logOf(player: Player, games: Fixture[]): Appearance[] {
  return games.flatMap((fixture) => {
    const line = playsIn(player.club, fixture) && boxOf(fixture, Infinity).lines.get(player);
    return line ? [{ fixture, line }] : [];
  });
}

export const totalOf = (log: Appearance[]): Tally => total(log.map(({ line }) => line));

/** Oldest first; none for a rookie. */
export const campaignsOf = (world: World, player: Player): Campaign[] =>
  [world.previous, world.current]
    .flatMap((season) => [false, true].map((playoffs) => ({ season, playoffs })))
    .map((part) => ({ ...part, log: logOf(player, finished(world, fixturesOf(world, part.season, part.playoffs))) }))
    .filter(({ log }) => log.length > 0);

/** The totals of everyone in these clubs who has played. */
export function statsOf(world: World, clubs: Club[], season: Season, playoffs: boolean): [Player, Tally][] {
  const games = finished(world, fixturesOf(world, season, playoffs));
  return clubs.flatMap((club) => {
    const own = games.filter((game) => playsIn(club, game));
    const rows = club.players.map((player): [Player, Tally] => [player, totalOf(logOf(player, own))]);
    return rows.filter(([, tally]) => tally.gp > 0);
  });
}

/** A player's goals or assists in the season or playoffs, up to and including one goal. */
export function toDate(fixture: Fixture, box: Box, goal: Play, player: Player): number {
  const scored = goal.player === player;
  const games = fixture.series ? playoffsOf(fixture.season).flatMap((series) => series.games) : fixture.season.games;
  const before = games.filter((game) => playsIn(player.club, game) && game.day < fixture.day);
  const tonight = box.goals.filter((other) => other.at <= goal.at);
  return (
    sum(logOf(player, before), ({ line }) => (scored ? line.g : line.a)) +
    sum(tonight, (other) => Number(scored ? other.player === player : other.assists.includes(player)))
  );
}

export const scoreAfter = (box: Box, { at }: Play): Record<Side, number> =>
  bySide((side) => box.goals.filter((goal) => goal.side === side && goal.at <= at).length);

export const teamTally = (fixture: Fixture, box: Box, side: Side): Tally =>
  total(fixture[side].players.flatMap((player) => box.lines.get(player) ?? []));

export const ratio = (part: number, whole: number): number => (whole ? Number((part / whole).toFixed(6)) : 0);
export const savePct = (tally: Tally): number => ratio(tally.shotsAgainst - tally.ga, tally.shotsAgainst);
export const goalsAgainstAverage = (tally: Tally): number => ratio(tally.ga * 3600, tally.seconds);

/** `07:05`. */
export const clock = (seconds: number): string =>
  [Math.floor(seconds / 60), Math.floor(seconds % 60)].map((part) => String(part).padStart(2, '0')).join(':');
