import { LEAGUE_IDS, type LeagueId } from '../src/model/league.js';

/** The switches at the top of every page, and each one's choices with their labels. The first is the default. */
export const SWITCHES = {
  league: Object.fromEntries(LEAGUE_IDS.map((id) => [id, id.toUpperCase()])) as Record<LeagueId, string>,
  data: { sample: 'Sample', live: 'Live' },
  theme: { auto: 'Auto', light: 'Light', dark: 'Dark' },
  language: { en: 'English', fr: 'Français' },
};

export type Switch = keyof typeof SWITCHES;
export type Choices = { [Name in Switch]: keyof (typeof SWITCHES)[Name] };
export const SWITCH_NAMES = Object.keys(SWITCHES) as Switch[];

/** A page's address. It holds all that the reader has chosen, so any view of the demo can be linked to. */
export class Visit {
  readonly choices: Choices;
  readonly #usual: Choices;

  constructor(
    readonly url: URL,
    live: boolean,
  ) {
    this.#usual = { league: 'nhl', data: live ? 'live' : 'sample', theme: 'auto', language: 'en' };
    const given = [...url.searchParams].filter(
      ([name, value]) => Object.hasOwn(SWITCHES, name) && Object.hasOwn(SWITCHES[name as Switch], value),
    );
    this.choices = { ...this.#usual, ...Object.fromEntries(given) };
  }

  /** Another page, with the switches as they are. */
  linkTo(path: string): string {
    return this.#link(path, new URLSearchParams(), this.choices);
  }

  /** This page, with one switch moved. */
  switched(name: Switch, value: string): string {
    return this.#link(this.url.pathname, new URLSearchParams(this.url.search), { ...this.choices, [name]: value });
  }

  #link(path: string, query: URLSearchParams, choices: Choices): string {
    for (const name of SWITCH_NAMES) {
      if (choices[name] === this.#usual[name]) query.delete(name);
      else query.set(name, choices[name]);
    }
    return query.size > 0 ? `${path}?${query}` : path;
  }
}
