import type { GameCenterResult } from '../../src/core/queries/game-center-result.js';
import { STATE, type Text } from '../base/attributes.js';
import { HockeyElement } from '../base/element.js';
import { lazy, type Presenter } from '../base/presenter.js';
import type { CenterOptions, Chosen } from './options.js';

const presenter = lazy(() => import('./view.js'));

/**
 * One game in full: its box score, and the charts that its league's feeds allow.
 *
 * @tag game-center
 */
export class GameCenter extends HockeyElement<GameCenterResult, CenterOptions> {
  static override properties = { game: {}, team: {}, date: {}, sections: {}, chosen: STATE };

  /** The game's id, or the address of the league's page for it. */
  game?: Text;
  /** In place of `game`: this team's latest game, or its game on `date`. */
  team?: Text;
  /** With `team`, the game day. */
  date?: Text;
  /**
   * What shows under the score, in order: a comma list of `line-score`, `stats`, `goals`, `penalties`, `xg`,
   * `win-probability`, `shifts`, `on-ice` and `lineups`. All by default.
   */
  sections?: Text;
  protected chosen?: Chosen;

  protected readonly query = 'game-center';

  protected params(): Record<string, unknown> {
    const { game, team, date, sections } = this;
    return { game, team, date, sections };
  }

  protected options(): CenterOptions {
    return { ...this.chosen, choose: (chosen) => (this.chosen = { ...this.chosen, ...chosen }) };
  }

  presenter(): Promise<Presenter<GameCenterResult, CenterOptions>> {
    return presenter();
  }
}
