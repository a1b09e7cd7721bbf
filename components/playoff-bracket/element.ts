import type { BracketResult } from '../../src/core/results.js';
import type { Text } from '../base/attributes.js';
import { HockeyElement } from '../base/element.js';
import { lazy, type Presenter } from '../base/presenter.js';

const presenter = lazy(() => import('./view.js'));

/**
 * The playoffs: rounds, series scores and each series' next game. It is a bracket where there is room, and a list of
 * rounds on a phone.
 *
 * @tag playoff-bracket
 */
export class PlayoffBracket extends HockeyElement<BracketResult, object> {
  static override properties = { season: {} };

  /** The season, such as `2024-25`, or `2025` for that spring. By default the latest playoffs. */
  season?: Text;

  protected readonly query = 'bracket';

  protected params(): Record<string, unknown> {
    return { season: this.season };
  }

  protected options(): object {
    return {};
  }

  presenter(): Promise<Presenter<BracketResult, object>> {
    return presenter();
  }
}
