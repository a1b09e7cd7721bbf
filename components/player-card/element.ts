import type { PlayerResult } from '../../src/core/results.js';
import { fold } from '../../src/model/text.js';
import { choiceOf, type Text } from '../base/attributes.js';
import { HockeyElement } from '../base/element.js';
import { lazy, type Presenter } from '../base/presenter.js';
import { presenter } from './view.js';

const full = lazy(() => import('./full.js'));

/**
 * A skater or a goalie: photo, biography, draft, season and career statistics, and the last five games.
 *
 * @tag player-card
 */
export class PlayerCard extends HockeyElement<PlayerResult, object> {
  static override properties = { player: {}, season: {}, layout: {} };

  /** The player's name, id, or the address of the league's page for them. */
  player?: Text;
  /** The season to show beside the career; by default the player's latest. */
  season?: Text;
  /**
   * `full` adds percentile bars, and every season in a chart and a table.
   * @values compact, full
   */
  layout?: Text;

  protected readonly query = 'player';

  protected params(): Record<string, unknown> {
    const { player, season } = this;
    return { player, season, percentiles: choiceOf('layout', this.layout, ['compact', 'full']) === 'full' };
  }

  protected options(): object {
    return {};
  }

  presenter(): Presenter<PlayerResult, object> | Promise<Presenter<PlayerResult, object>> {
    // A wrong layout must not throw here: `params` reports it.
    return fold(`${this.layout}`) === 'full' ? full() : presenter;
  }
}
