import { badInput } from '../../model/errors.js';
import { UNITS, type Unit } from './units.js';

export const SPLITS = [
  'season',
  'game',
  'period',
  'strength',
  'score',
  'venue',
  'opponent',
  'teammates',
  'opposition',
] as const;
export type Split = (typeof SPLITS)[number];

export interface TableOptions {
  /** `player` unless set. */
  unit?: Unit;
  /** A row for each such group of teammates, or of opponents, with whom the unit shared the ice. */
  with?: Unit;
  against?: Unit;
  /** `['strength']` unless set. `teammates` and `opposition` stand for `with` and `against` of `player`. */
  by?: readonly Split[];
  /** Keeps only these, as the row's team sees them: `5v4`, `6*v5`, or `ev`, `pp`, `sh` and `en` for a kind. */
  strengths?: readonly string[];
  /** Keeps only the rows of these teams, by abbreviation. */
  teams?: readonly string[];
  /** Adds the counts weighted for score and venue. */
  adjusted?: boolean;
  /** Adds each count's rate for 60 minutes. */
  per60?: boolean;
  /** Past this many rows a `limit` error is thrown, before memory runs out. */
  maxRows?: number;
}

export type Settings = Required<TableOptions>;

const MAX_ROWS = 500_000;
const STRENGTH = /^(\d+)(\*?)v(\d+)(\*?)$/;
const KINDS = ['ev', 'pp', 'sh', 'en'];

/** `en` is any strength with an empty net, and the other three have both goalies in. A penalty shot is none. */
export function kindOf(strength: string): string | null {
  const [, own, ownEmpty, other, otherEmpty] = STRENGTH.exec(strength) ?? [];
  if (own === '0' || other === '0') return null;
  if (ownEmpty || otherEmpty) return 'en';
  return own === other ? 'ev' : Number(own) > Number(other) ? 'pp' : 'sh';
}

export const keepsStrength = ({ strengths }: Settings, strength: string | null): boolean =>
  strengths.length === 0 ||
  (strength !== null && strengths.some((kept) => kept === strength || kept === kindOf(strength)));

function oneOf<Value>(param: string, value: Value, choices: readonly Value[]): Value {
  if (!choices.includes(value)) throw badInput(param, String(value), `is not one of ${choices.join(', ')}.`);
  return value;
}

function checkStrength(strength: string): string {
  if (STRENGTH.test(strength) || KINDS.includes(strength)) return strength;
  throw badInput('strength', strength, `is not a strength. Write it like 5v5, 5v4 or 6*v5, or as ${KINDS.join(', ')}.`);
}

/** JavaScript lets one value stand where a list should. */
const listOf = <Item extends string>(value: Item | readonly Item[]): Item[] => [value].flat() as Item[];

export function settingsOf(options: TableOptions): Settings {
  const by = listOf(options.by ?? ['strength']).map((split) => oneOf('by', split, SPLITS));
  const settings = {
    unit: oneOf('unit', options.unit ?? 'player', UNITS),
    with: oneOf('with', options.with ?? (by.includes('teammates') ? 'player' : 'team'), UNITS),
    against: oneOf('against', options.against ?? (by.includes('opposition') ? 'player' : 'team'), UNITS),
    by,
    strengths: listOf(options.strengths ?? []).map(checkStrength),
    teams: listOf(options.teams ?? []),
    adjusted: options.adjusted ?? false,
    per60: options.per60 ?? false,
    maxRows: options.maxRows ?? MAX_ROWS,
  };
  for (const name of Object.keys(options)) oneOf('option', name, Object.keys(settings));
  return settings;
}
