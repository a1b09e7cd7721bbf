import type { ScoresResult } from '../../src/core/results.js';
import { choiceOf, FLAG, textOf, type Text } from '../base/attributes.js';
import { HockeyElement } from '../base/element.js';
import { lazy, type Presenter } from '../base/presenter.js';
import { presenter, type ScoreboardOptions } from './view.js';

const detailed = lazy(() => import('./details.js'));

/**
 * A day's scores, kept live. Goals are announced to screen readers.
 *
 * @tag nhl-scoreboard
 */
export class NhlScoreboard extends HockeyElement<ScoresResult, ScoreboardOptions> {
  static override properties = { date: {}, team: {}, layout: {}, details: FLAG, controls: FLAG };

  /** The game day. By default today, where last night's games stay until the morning. */
  date?: Text;
  /** Only the games of this team, or of a comma list. With `date="latest"`, its last game. */
  team?: Text;
  /**
   * `cards` fill the width in rows. `strip` is one compact row that scrolls sideways.
   * @values cards, strip
   */
  layout?: Text;
  /** Gives each game a panel with its goals, team statistics, the standings before and after, and the league's links. */
  details?: boolean;
  /** Shows buttons for the previous and next game day. */
  controls?: boolean;

  protected readonly query = 'scores';
  readonly #opened = new Set<number>();

  protected params(): Record<string, unknown> {
    const { date, team, details } = this;
    return { date, team, details, brief: !details };
  }

  protected options(): ScoreboardOptions {
    return {
      strip: choiceOf('layout', this.layout, ['cards', 'strip']) === 'strip',
      opened: this.#opened,
      toggle: (id, open) => {
        this.#opened[open ? 'add' : 'delete'](id);
        this.requestUpdate();
      },
      controls: !!this.controls,
      date: textOf(this.date),
      go: (day) => this.setAttribute('date', day),
    };
  }

  presenter(): Presenter<ScoresResult, ScoreboardOptions> | Promise<Presenter<ScoresResult, ScoreboardOptions>> {
    return this.details ? detailed() : presenter;
  }
}
