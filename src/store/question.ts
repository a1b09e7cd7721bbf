import type { Params } from '../core/answer.js';

/** What a tag asks, whatever the source. */
export interface Question {
  league: string;
  query: string;
  params: Params;
}

/** Where to ask: a relay, or with `proxy` a pass-through. With neither, it is the relay that served the script. */
export interface Whom {
  endpoint?: string;
  proxy?: string;
}

/** Drops what is unset and puts the rest in order, so that equal questions share a request and a cached answer. */
export function questionOf(league: unknown, query: string, values: Record<string, unknown>): Question {
  const text = (value: unknown): string => String(value === false ? '' : (value ?? '')).trim();
  const given = Object.keys(values)
    .sort()
    .map((name) => [name, text(values[name])] as const);
  const params = Object.fromEntries(given.filter(([, value]) => value));
  // A league of dots alone would be a step in the path.
  return { league: text(league).toLowerCase().replaceAll('.', '') || 'nhl', query, params };
}

/** The question's address on a relay. */
export function pathOf({ league, query, params }: Question): string {
  const search = String(new URLSearchParams(params));
  return `v1/${String(new URLSearchParams({ '': league })).slice(1)}/${query}${search && '?'}${search}`;
}
