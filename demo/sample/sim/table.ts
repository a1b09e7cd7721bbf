import type { Club, Rules } from './clubs.js';
import { sum } from './lists.js';
import type { Ending } from './outline.js';
import type { Fixture } from './season.js';

/** One game as one club saw it. */
export interface Result {
  home: boolean;
  won: boolean;
  ending: Ending;
  gf: number;
  ga: number;
}

export type Totals = Record<'gp' | 'w' | 'l' | 'otl' | 'rw' | 'sow' | 'sol' | 'pts' | 'gf' | 'ga', number>;

export interface Row extends Totals {
  club: Club;
  results: Result[];
}

export const playsIn = (club: Club, game: Fixture): boolean => game.home === club || game.away === club;

/** `otl` counts shootout losses too. */
export function totalsOf(results: Result[], rules: Rules): Totals {
  const count = (won: boolean, ...endings: Ending[]): number =>
    sum(results, (result) => Number(result.won === won && endings.includes(result.ending)));
  const [rw, extraWins, otl] = [count(true, 'REG'), count(true, 'OT', 'SO'), count(false, 'OT', 'SO')];
  return {
    gp: results.length,
    w: rw + extraWins,
    l: count(false, 'REG'),
    otl,
    rw,
    sow: count(true, 'SO'),
    sol: count(false, 'SO'),
    pts: rw * rules.regulationWin + extraWins * 2 + otl,
    gf: sum(results, (result) => result.gf),
    ga: sum(results, (result) => result.ga),
  };
}

function resultOf(club: Club, game: Fixture): Result {
  const { winner, ending, score } = game.outline;
  const home = game.home === club;
  const [gf, ga] = home ? [score.home, score.away] : [score.away, score.home];
  return { home, won: game[winner] === club, ending, gf, ga };
}

/** The standings that finished games give, best first. */
export const tableOf = (clubs: Club[], games: Fixture[], rules: Rules): Row[] =>
  clubs
    .map((club) => {
      const results = games.filter((game) => playsIn(club, game)).map((game) => resultOf(club, game));
      return { club, results, ...totalsOf(results, rules) };
    })
    .sort((a, b) => b.pts - a.pts || a.gp - b.gp || b.rw - a.rw || b.gf - b.ga - (a.gf - a.ga));

export const rankIn = (table: Row[], row: Row, group: 'conference' | 'division'): number =>
  table.filter((other) => other.club[group] === row.club[group]).indexOf(row) + 1;

/** A conference's clubs outside their divisions' top three. */
export const wildcardRace = (table: Row[], conference: string): Row[] =>
  table.filter((row) => row.club.conference === conference && rankIn(table, row, 'division') > 3);

export function streakOf({ results }: Row): { code: string; count: number } | null {
  const codes = results.map(({ won, ending }) => (won ? 'W' : ending === 'REG' ? 'L' : 'OT'));
  const code = codes.at(-1);
  return code ? { code, count: codes.length - 1 - codes.findLastIndex((other) => other !== code) } : null;
}
