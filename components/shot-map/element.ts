import type { ShotsResult } from '../../src/core/results.js';
import { FLAG, STATE, type Text } from '../base/attributes.js';
import { HockeyElement } from '../base/element.js';
import { lazy, type Presenter } from '../base/presenter.js';
import type { Chosen, MapOptions } from './options.js';
import { presenter } from './view.js';

let loaded: typeof import('./fuller.js') | undefined;
const fuller = lazy(async () => (loaded = await import('./fuller.js')));

/**
 * Where a game's shots were taken, on a rink of true dimensions.
 *
 * @tag shot-map
 */
export class ShotMap extends HockeyElement<ShotsResult, MapOptions> {
  static override properties = {
    game: {},
    team: {},
    date: {},
    player: {},
    period: {},
    strength: {},
    results: {},
    view: {},
    rink: {},
    controls: FLAG,
    chosen: STATE,
  };

  /** The game's id, or the address of the league's page for it. */
  game?: Text;
  /** In place of `game`: this team's latest game, or its game on `date`. */
  team?: Text;
  /** With `team`, the game day. */
  date?: Text;
  /** Only this player's shots: a name, an id, or the address of the league's page. */
  player?: Text;
  /** Only these periods, such as `2`, `1st, 3rd`, `2OT`, or `OT` for all of overtime. */
  period?: Text;
  /** Only these strengths, as the shooter sees them: `5v5`, `5 on 4`, `ev`, `pp`, `sh`, or `en` for either net empty. */
  strength?: Text;
  /** Only these results: a comma list of `goal`, `saved`, `missed` and `blocked`, or `on goal` or `unblocked`. */
  results?: Text;
  /**
   * `heat` shows where attempts were densest, with the goals on top.
   * @values shots, heat
   */
  view?: Text;
  /**
   * `half` has both teams shoot at one net. A shot from the far half is drawn on the centre line.
   * @values full, half
   */
  rink?: Text;
  /** Lets the reader choose the team or player, period, strength, results and view. */
  controls?: boolean;
  protected chosen?: Chosen;

  protected readonly query = 'shots';

  protected params(): Record<string, unknown> {
    const { game, team, date, player } = this;
    return { game, team, date, player };
  }

  protected options(): MapOptions {
    // The attributes that need the fuller map are read by it, and so are checked once it has loaded.
    return { ...this.chosen, ...loaded?.read(this), choose: (chosen) => (this.chosen = { ...this.chosen, ...chosen }) };
  }

  presenter(): Presenter<ShotsResult, MapOptions> | Promise<Presenter<ShotsResult, MapOptions>> {
    const { player, period, strength, results, view, rink, controls } = this;
    return player || period || strength || results || view || rink || controls ? fuller() : presenter;
  }
}
