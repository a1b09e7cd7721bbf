/** The aggregator's options, read as people type them. */
import { SPLITS, type Split, type TableOptions } from '../../../analytics/tables/options.js';
import { UNITS, type Unit } from '../../../analytics/tables/units.js';
import { badInput } from '../../../model/errors.js';
import { fold } from '../../../model/text.js';
import { readChoice, readFlag, readList } from '../../values/simple.js';

const GROUPS = 'player, forwards, defence, skaters, or a number for any so many skaters';

export const TIME_PARAMS = {
  by: `a comma list of what splits the rows, or none: ${SPLITS.join(', ')}; strength by default`,
  strength: 'only these strengths, such as 5v5 or 5v4,5v3; or ev, pp, sh, en',
  with: `a row for each group of teammates: ${GROUPS}`,
  against: 'the same for opponents',
};

export const STAT_PARAMS = {
  ...TIME_PARAMS,
  adjusted: 'true adds the counts weighted for score and venue',
  per60: 'true adds rates for 60 minutes',
};

export const UNIT_PARAM = { unit: `whom a row is about: ${GROUPS}` };

export type TableParams = Partial<Record<keyof typeof STAT_PARAMS | 'unit' | 'view', string>>;

const ALIASES = new Map(
  Object.entries({ players: 'player', line: 'forwards', lines: 'forwards', f: 'forwards', d: 'defence' }).concat(
    ['defense', 'pair', 'pairs'].map((word) => [word, 'defence']),
  ),
);

function readUnit(param: string, value: string | undefined): Unit | undefined {
  if (value === undefined) return undefined;
  const word = ALIASES.get(fold(value)) ?? fold(value);
  const unit = UNITS.find((each) => String(each) === word);
  if (unit === undefined) throw badInput(param, value, `is not one of ${UNITS.join(', ')}.`);
  return unit;
}

function readSplits(value: string | undefined): Split[] | undefined {
  if (value === undefined) return undefined;
  const splits = readList('by', value, SPLITS.length).map((word) =>
    readChoice('by', word, [...SPLITS, 'none'] as const),
  );
  return splits.filter((split) => split !== 'none');
}

function readStrengths(value: string | undefined): string[] {
  if (value === undefined || fold(value) === 'all') return [];
  const plain = (text: string): string =>
    text
      .toLowerCase()
      .replace(/\s/g, '')
      .replace(/-?(on|vs)-?/, 'v');
  return readList('strength', value, 40).map(plain);
}

export const readTableOptions = (params: TableParams): TableOptions => ({
  unit: readUnit('unit', params.unit),
  with: readUnit('with', params.with),
  against: readUnit('against', params.against),
  by: readSplits(params.by),
  strengths: readStrengths(params.strength),
  adjusted: readFlag('adjusted', params.adjusted),
  per60: readFlag('per60', params.per60),
});
