import type { Bio, GoalieStats, SkaterStats, Stats } from '../../model/player.js';
import { dayOf, numberOf, secondsOf, textOf } from './fields.js';

/** Ten views carry the same facts under different names; each is looked for under all of them. */
export type Cells = Readonly<Record<string, unknown>>;

const firstCell = <Value>(row: Cells, convert: (value: unknown) => Value | null, names: string[]): Value | null =>
  names.map((name) => convert(row[name])).find((value) => value !== null) ?? null;

const number = (row: Cells, ...names: string[]): number | null => firstCell(row, numberOf, names);
const words = (row: Cells, ...names: string[]): string | null => firstCell(row, textOf, names);

const sum = (a: number | null, b: number | null): number | null => (a === null || b === null ? null : a + b);
const ratio = (part: number | null, whole: number | null): number | null =>
  part === null || !whole ? null : part / whole;

function skaterStats(row: Cells): SkaterStats {
  const [gp, g, a] = [number(row, 'games_played'), number(row, 'goals'), number(row, 'assists')];
  const listedShots = number(row, 'shots');
  // Seasons in which shots were not kept have goals from no shots.
  const shots = listedShots === 0 && g ? null : listedShots;
  const ppg = number(row, 'power_play_goals', 'pp');
  const shg = number(row, 'short_handed_goals', 'sh');
  const iceTime = number(row, 'ice_time') || firstCell(row, secondsOf, ['ice_time_minutes_seconds', 'toi']);
  return {
    gp,
    g,
    a,
    pts: number(row, 'points') ?? sum(g, a),
    plusMinus: number(row, 'plus_minus', 'plusminus', 'plusMinus'),
    // Game logs leave the minutes empty for a game with none.
    pim: row.penalty_minutes === '' ? 0 : number(row, 'penalty_minutes', 'penaltyMinutes', 'pim'),
    shots,
    shootingPct: ratio(g, shots),
    ppg,
    ppp: sum(ppg, number(row, 'power_play_assists')),
    shg,
    shp: sum(shg, number(row, 'short_handed_assists')),
    gwg: number(row, 'game_winning_goals', 'game_winning_goal', 'gw'),
    // Leagues that keep no ice time send 0.
    toi: Math.round(ratio(iceTime, gp) ?? 0) || null,
  };
}

/** `minutes_played` is `1083` in one league and `844:58` in the next. */
function secondsPlayed(row: Cells): number | null {
  const minutes = number(row, 'minutes_played');
  const clock = firstCell(row, secondsOf, ['minutes_played', 'minutes', 'timeOnIce']);
  return number(row, 'seconds_played', 'seconds') ?? clock ?? (minutes === null ? null : minutes * 60);
}

function goalieStats(row: Cells): GoalieStats {
  const [ga, saves] = [number(row, 'goals_against', 'goalsAgainst'), number(row, 'saves')];
  const shotsAgainst = number(row, 'shots_against', 'shotsAgainst') ?? sum(saves, ga);
  const seconds = secondsPlayed(row);
  const overtime = number(row, 'ot_losses', 'ot_loss');
  return {
    gp: number(row, 'games_played'),
    w: number(row, 'wins', 'win'),
    l: number(row, 'losses', 'loss'),
    otl: sum(overtime, number(row, 'shootout_losses', 'shootout_loss') ?? 0),
    gaa: seconds === 0 ? null : (number(row, 'goals_against_average') ?? ratio(ga && ga * 3600, seconds)),
    savePct: ratio(saves, shotsAgainst),
    shutouts: number(row, 'shutouts', 'shutout'),
    shotsAgainst,
    saves,
    ga,
    seconds,
  };
}

export const isGoalieRow = (row: Cells): boolean => 'saves' in row;

export const statsOf = (row: Cells, goalie = isGoalieRow(row)): Stats => (goalie ? goalieStats(row) : skaterStats(row));

export const gameStatsOf = (row: Cells, goalie?: boolean): Stats => statsOf({ ...row, games_played: 1 }, goalie);

/** `6-1`, `5'11"`, or `6.01` with the inches after the point. */
function inchesOf(value: unknown): number | null {
  const [, feet, inches] = /^([4-7])(?:\s?['’.-]\s?(\d\d?)?)?\D{0,2}$/.exec(textOf(value) ?? '') ?? [];
  return feet && Number(inches ?? 0) < 12 ? Number(feet) * 12 + Number(inches ?? 0) : null;
}

/** Every player has both `shoots` and `catches`, and one of them is a default. */
export function bioOf(row: Cells, goalie: boolean): Bio {
  const born = ['birthtown', 'birthprov', 'birthcntry'].flatMap((name) => words(row, name) ?? []).join(', ');
  const hand = goalie ? words(row, 'catches', 'shoots') : words(row, 'shoots');
  return {
    birthDate: firstCell(row, dayOf, ['rawbirthdate', 'birthdate', 'birthDate']),
    birthPlace: born || words(row, 'birthplace', 'birthPlace'),
    heightInches: firstCell(row, inchesOf, ['height_hyphenated', 'height']),
    // The PWHL publishes no weights, and sends 0.
    weightPounds: number(row, 'weight', 'w') || null,
    hand: hand === 'L' || hand === 'R' ? hand : null,
  };
}
