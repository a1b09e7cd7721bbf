import { badInput } from '../../model/errors.js';
import type { Params } from '../answer.js';
import type { QUERIES, QueryName } from '../queries/index.js';
import type { Query } from '../query.js';
import type { RawFeed } from './raw.js';

/** What can be scraped. */
export type ScrapeType = QueryName;

/** A game's id, or the address of the league's page for it. */
export type GameRef = number | string;

type ParamsOf<Type extends ScrapeType> = keyof (typeof QUERIES)[Type]['params'] & string;

type CamelCase<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

type Text = string | number;

type ValueOf<Name> = Name extends
  'details' | 'ratings' | 'percentiles' | 'records' | 'adjusted' | 'per60' | 'keep-goal-shots'
  ? boolean
  : Name extends 'date' | 'end' | 'position'
    ? string
    : Name extends 'game' | 'player' | 'season' | 'days' | 'limit' | 'year' | 'round' | 'event' | 'draft-year'
      ? Text
      : Name extends 'team' | 'group'
        ? Text | readonly Text[]
        : Text | boolean | readonly Text[];

/** A query's parameters in camel case. Values are read as people type them: `Leafs`, `2024-25`, `yesterday`. */
export type ScrapeOptions<Type extends ScrapeType> = {
  [Name in ParamsOf<Type> as CamelCase<Name>]?: ValueOf<Name>;
};

/** The types that are about one game, and so can be asked of many. */
export type GameScrapeType = { [Type in ScrapeType]: 'game' extends ParamsOf<Type> ? Type : never }[ScrapeType];

export interface RawOption<Raw extends boolean> {
  /** Gives the league's own answers in place of the model. */
  raw?: Raw;
}

/** `warnings` names the rows that were skipped and the extras that could not be had. */
export type ScrapeResult<Type extends ScrapeType, Raw extends boolean = false> = Raw extends true
  ? RawFeed[]
  : Awaited<ReturnType<(typeof QUERIES)[Type]['load']>> & { warnings: string[] };

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

function textOf(name: string, value: unknown): string {
  // An empty list would read as no value, and so as the whole league.
  if (Array.isArray(value) && value.length === 0) throw badInput(name, '', 'is an empty list. Leave it out for all.');
  if (Array.isArray(value)) return value.map((item) => textOf(name, item)).join(',');
  if (value instanceof Date)
    throw badInput(name, String(value), "is an instant, whose day depends on a zone. Write '2025-03-14'.");
  if (['string', 'number', 'boolean', 'bigint'].includes(typeof value)) return String(value);
  throw badInput(name, typeof value, 'is not text, a number, a boolean or a list of them.');
}

export function paramsFrom(query: Query, options: object): Params {
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
  return Object.fromEntries(
    given.map(([name, value]) => {
      if (Object.hasOwn(query.params, kebabCase(name))) return [kebabCase(name), textOf(name, value)];
      const known = [...Object.keys(query.params).map(camelCase), 'raw'].join(', ');
      throw badInput(name, String(value), `is not an option here. Use ${known}.`);
    }),
  );
}
