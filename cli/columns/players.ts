import {
  isGoalieStats,
  type Bio,
  type GoalieStats,
  type Person,
  type SkaterStats,
  type Stats,
} from '../../src/model/player.js';
import { fields, within, type Columns } from '../output/table.js';

export const PERSON: Columns<Person> = {
  playerId: (person) => person.id,
  ...fields<Person>('name', 'number', 'position'),
};

export const BIO = fields<Bio>('birthDate', 'birthPlace', 'heightInches', 'weightPounds', 'hand');

const SKATER_KEYS = [
  'gp',
  'g',
  'a',
  'pts',
  'plusMinus',
  'pim',
  'shots',
  'shootingPct',
  'ppg',
  'ppp',
  'shg',
  'shp',
  'gwg',
  'toi',
] as const;
const GOALIE_KEYS = [
  'gp',
  'w',
  'l',
  'otl',
  'gaa',
  'savePct',
  'shutouts',
  'shotsAgainst',
  'saves',
  'ga',
  'seconds',
] as const;

/** What a terminal has room for. */
export const STAT_SHOW = {
  skaters: ['gp', 'g', 'a', 'pts', 'plusMinus', 'pim', 'shots', 'ppg'],
  goalies: ['gp', 'w', 'l', 'otl', 'gaa', 'savePct', 'shutouts'],
};

export const STAT_DECIMALS = { shootingPct: 3, savePct: 3, gaa: 2, toi: 0 };

type Line = { stats: Stats | null };

export const STATS: Record<keyof typeof STAT_SHOW, Columns<Line>> = {
  skaters: within(
    ({ stats }: Line) => (stats && !isGoalieStats(stats) ? stats : null),
    fields<SkaterStats>(...SKATER_KEYS),
  ),
  goalies: within(
    ({ stats }: Line) => (stats && isGoalieStats(stats) ? stats : null),
    fields<GoalieStats>(...GOALIE_KEYS),
  ),
};
