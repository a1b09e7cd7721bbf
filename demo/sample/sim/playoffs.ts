import { addDays, type Day } from '../../../src/model/day.js';
import { RULES, type Club, type Rules } from './clubs.js';
import { nth, once, times } from './lists.js';
import { outlineGame } from './outline.js';
import { Random } from './random.js';
import type { Fixture, Season } from './season.js';
import { rankIn, tableOf, wildcardRace, type Row } from './table.js';

export interface Seed {
  club: Club;
  /** Place in the league, and the name of the place that it qualified in. */
  rank: number;
  label: string;
}

export interface Series {
  letter: string;
  round: number;
  top: Seed;
  bottom: Seed;
  games: Fixture[];
}

/** Days from the start of one round to the next. */
const ROUND_DAYS = 14;
const TOP_SEED_HOSTS = [true, true, false, false, true, false, true];

/** The days set aside for a season's playoffs. */
export const playoffDays = ({ lastDay, rules }: Season): { start: Day; end: Day } => ({
  start: addDays(lastDay, 2),
  end: addDays(lastDay, 1 + Math.log2(rules.playoffSpots) * ROUND_DAYS),
});

/** Places in bracket order, where neighbours meet: 1, 4, 2, 3. */
const bracketOrder = (size: number): number[] =>
  size === 1 ? [0] : bracketOrder(size / 2).flatMap((place) => [place, size - 1 - place]);

function qualifiers(table: Row[], conference: string, rules: Rules): Seed[] {
  const rows = table.filter((row) => row.club.conference === conference);
  const seed = (row: Row, label: string): Seed => ({ club: row.club, rank: table.indexOf(row) + 1, label });
  if (rules !== RULES.nhl) {
    return bracketOrder(rules.playoffSpots / rules.conferences).map((place) => seed(nth(rows, place), `${place + 1}`));
  }
  const leaders = rows.filter((row) => rankIn(table, row, 'division') === 1);
  return leaders.flatMap((leader, index) => {
    const division = rows.filter((row) => row.club.division === leader.club.division);
    const wildcard = seed(nth(wildcardRace(table, conference), 1 - index), `WC${2 - index}`);
    return [seed(leader, 'D1'), wildcard, seed(nth(division, 1), 'D2'), seed(nth(division, 2), 'D3')];
  });
}

/** A club's wins in a series' first `games` games. */
export const winsIn = (series: Series, club: Club, games = Infinity): number =>
  series.games.slice(0, games).filter((game) => game[game.outline.winner] === club).length;

export const winnerOf = (series: Series): Seed =>
  winsIn(series, series.top.club) > winsIn(series, series.bottom.club) ? series.top : series.bottom;

function playSeries(season: Season, series: Series, place: number): Series {
  const { top, bottom, round, games } = series;
  while (winsIn(series, winnerOf(series).club) < season.rules.winsNeeded) {
    const number = round * 100 + (place + 1) * 10 + games.length + 1;
    const key = `${season.key}/playoffs/${number}`;
    const [home, away] = TOP_SEED_HOSTS[games.length] ? [top.club, bottom.club] : [bottom.club, top.club];
    const ending = new Random(key).chance(0.2) ? 'OT' : 'REG';
    const day = addDays(playoffDays(season).start, (round - 1) * ROUND_DAYS + games.length * 2 + (place % 2));
    const outline = outlineGame(key, { home, away }, { ending, playoff: true });
    games.push({ key, season, number, day, slot: place, home, away, outline, series });
  }
  return series;
}

/** Every series that follows a season, played out. */
export const playoffsOf = once((season: Season): Series[] => {
  const table = tableOf(season.clubs, season.games, season.rules);
  const conferences = [...new Set(season.clubs.map((club) => club.conference))];
  const all: Series[] = [];
  let alive = conferences.flatMap((conference) => qualifiers(table, conference, season.rules));
  for (let round = 1; alive.length > 1; round++) {
    const played = times(alive.length / 2, (place) => {
      const pair = alive.slice(place * 2, place * 2 + 2).sort((a, b) => a.rank - b.rank);
      const letter = String.fromCharCode(65 + all.length + place);
      return playSeries(season, { letter, round, top: nth(pair, 0), bottom: nth(pair, 1), games: [] }, place);
    });
    all.push(...played);
    alive = played.map(winnerOf);
  }
  return all;
});

/** The mark beside a club in a season's final table. */
export function clinchOf(season: Season, table: Row[], row: Row): string {
  if (!playoffsOf(season).some(({ top, bottom }) => top.club === row.club || bottom.club === row.club)) return 'e';
  if (row === table[0]) return 'p';
  return rankIn(table, row, 'conference') === 1 ? 'z' : rankIn(table, row, 'division') === 1 ? 'y' : 'x';
}
