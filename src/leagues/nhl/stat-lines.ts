import * as z from 'zod/mini';
import type { Bio, GoalieStats, SkaterStats, Stats } from '../../model/player.js';
import { clockToSeconds } from '../../model/text.js';
import { dayOf, english, maybeLocalized, maybeNumber, maybeString, numberOf, textOf } from './fields.js';

/** Six feeds carry the same statistics under different names; each is looked for under all of them. */
export type StatRow = Readonly<Record<string, unknown>>;

function first(row: StatRow, ...names: string[]): number | null {
  return names.map((name) => numberOf(row[name])).find((value) => value !== null) ?? null;
}

/** Some feeds give a time as seconds, others as `mm:ss`. */
function time(row: StatRow, ...names: string[]): number | null {
  const value = names.map((name) => row[name]).find((found) => found !== undefined);
  const seconds = numberOf(value) ?? clockToSeconds(textOf(value));
  return seconds === null ? null : Math.round(seconds);
}

const ratio = (part: number | null, whole: number | null): number | null =>
  part === null || !whole ? null : part / whole;

function skaterStats(row: StatRow): SkaterStats {
  const g = first(row, 'goals');
  const shots = first(row, 'shots', 'sog');
  return {
    gp: first(row, 'gamesPlayed'),
    g,
    a: first(row, 'assists'),
    pts: first(row, 'points'),
    plusMinus: first(row, 'plusMinus'),
    pim: first(row, 'pim', 'penaltyMinutes'),
    shots,
    shootingPct: shots ? (first(row, 'shootingPctg', 'shootingPct') ?? ratio(g, shots)) : null,
    ppg: first(row, 'powerPlayGoals', 'ppGoals'),
    ppp: first(row, 'powerPlayPoints', 'ppPoints'),
    shg: first(row, 'shorthandedGoals', 'shGoals'),
    shp: first(row, 'shorthandedPoints', 'shPoints'),
    gwg: first(row, 'gameWinningGoals'),
    // Seasons before ice time was kept have 0:00.
    toi: time(row, 'avgToi', 'avgTimeOnIcePerGame', 'timeOnIcePerGame', 'toi') || null,
  };
}

function goalieStats(row: StatRow): GoalieStats {
  const ga = first(row, 'goalsAgainst');
  // Box scores had only `saveShotsAgainst`, such as `25/30`, until late 2024.
  const faced = /^\d+\/(\d+)$/.exec(textOf(row.saveShotsAgainst) ?? '')?.[1];
  const shotsAgainst = first(row, 'shotsAgainst') ?? (faced ? Number(faced) : null);
  const saves = first(row, 'saves') ?? (shotsAgainst && ga !== null ? shotsAgainst - ga : null);
  const seconds = time(row, 'timeOnIce', 'toi');
  return {
    gp: first(row, 'gamesPlayed'),
    w: first(row, 'wins'),
    l: first(row, 'losses'),
    otl: first(row, 'otLosses', 'overtimeLosses'),
    gaa: first(row, 'goalsAgainstAvg', 'goalsAgainstAverage') ?? ratio(ga && ga * 3600, seconds),
    savePct:
      shotsAgainst === 0 ? null : (first(row, 'savePctg', 'savePercentage', 'savePct') ?? ratio(saves, shotsAgainst)),
    shutouts: first(row, 'shutouts'),
    shotsAgainst,
    saves,
    ga,
    seconds,
  };
}

export const statsOf = (row: StatRow, goalie: boolean): Stats => (goalie ? goalieStats(row) : skaterStats(row));

/** The line of a single game, whose row has a `decision` in place of a record. */
export function gameStatsOf(row: StatRow, goalie: boolean): Stats {
  const decided = (code: string): number => Number(row.decision === code);
  return statsOf({ ...row, gamesPlayed: 1, wins: decided('W'), losses: decided('L'), otLosses: decided('O') }, goalie);
}

/** The second name of each pair is the stats and records hosts'. */
export const bioFields = {
  birthDate: maybeString,
  birthCity: maybeLocalized,
  birthStateProvince: maybeLocalized,
  birthStateProvinceCode: maybeString,
  birthCountry: maybeString,
  birthCountryCode: maybeString,
  heightInInches: maybeNumber,
  height: maybeNumber,
  weightInPounds: maybeNumber,
  weight: maybeNumber,
  shootsCatches: maybeString,
};

export function bioOf(row: z.infer<z.ZodMiniObject<typeof bioFields>>): Bio {
  const region = english(row.birthStateProvince) ?? row.birthStateProvinceCode;
  const place = [english(row.birthCity), region, row.birthCountry ?? row.birthCountryCode];
  return {
    birthDate: dayOf(row.birthDate),
    birthPlace: place.filter(Boolean).join(', ') || null,
    heightInches: row.heightInInches || row.height || null,
    weightPounds: row.weightInPounds || row.weight || null,
    hand: row.shootsCatches === 'L' || row.shootsCatches === 'R' ? row.shootsCatches : null,
  };
}
