import { LitElement, type PropertyDeclarations } from 'lit';
import { questionOf, type Question } from '../../src/store/question.js';
import { choiceOf, integerOf, textOf, type Text } from './attributes.js';
import type { Presenter } from './presenter.js';

export const THEMES = ['auto', 'light', 'dark'] as const;

/** What a tag's attributes say, once read and checked. */
export interface Reading<Options> {
  question: Question;
  options: Options;
  every: number | null;
  delay: number;
  logos: boolean;
  hidesSpoilers: boolean;
  theme: (typeof THEMES)[number];
}

/** The attributes that every tag takes. A tag adds its own, the question that they make, and a presenter. */
export abstract class Tag<Data, Options> extends LitElement {
  static override properties: PropertyDeclarations = {
    league: {},
    refresh: {},
    logos: {},
    spoilers: {},
    delay: {},
    timeZone: { attribute: 'time-zone' },
    theme: {},
    endpoint: {},
    proxy: {},
  };

  /**
   * The league; the NHL by default.
   * @values nhl, ahl, pwhl, ohl, whl, qmjhl
   */
  league?: Text;
  /** Seconds between refreshes, or `off`. By default about 15 during a game, and minutes otherwise. */
  refresh?: Text;
  /**
   * `off` shows badges in place of logos and photos, and loads no picture.
   * @values on, off
   */
  logos?: Text;
  /**
   * `hide` keeps results back until the reader presses a button.
   * @values show, hide
   */
  spoilers?: Text;
  /** Seconds for which each update is held back, to match a stream that runs late. */
  delay?: Text;
  /** The zone of start times, such as `America/Toronto`; the reader's by default. Inherited. */
  timeZone?: Text;
  /**
   * `auto` takes the page's colours; the others bring their own. Inherited.
   * @values auto, light, dark
   */
  theme?: Text;
  /** The address of a relay; by default, the one that served the script. Inherited. */
  endpoint?: Text;
  /** The address of a pass-through, with which the scraper runs in the page. Inherited. */
  proxy?: Text;

  /** The name of the query that the tag asks. */
  protected abstract readonly query: string;
  /** The query's parameters, as they were typed. */
  protected abstract params(): Record<string, unknown>;
  /** What the view needs beyond the data. It may throw a `bad-input` error. */
  protected abstract options(): Options;
  /** A promise keeps the view and its styles out of pages that lack the tag. */
  abstract presenter(): Presenter<Data, Options> | Promise<Presenter<Data, Options>>;

  /** Reads the tag's own attributes, with or without a page. */
  read(): Reading<Options> {
    const off = /^(off|0|false|no)$/i.test(textOf(this.refresh));
    return {
      question: questionOf(this.league, this.query, this.params()),
      options: this.options(),
      every: off ? Infinity : integerOf('refresh', this.refresh, 1, 86_400),
      delay: integerOf('delay', this.delay, 0, 86_400) ?? 0,
      logos: choiceOf('logos', this.logos, ['on', 'off']) === 'on',
      hidesSpoilers: choiceOf('spoilers', this.spoilers, ['show', 'hide']) === 'hide',
      theme: choiceOf('theme', this.theme, THEMES),
    };
  }
}
