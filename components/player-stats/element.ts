import type { PropertyValues } from 'lit';
import type { StatsResult } from '../../src/core/results.js';
import { FLAG, integerOf, STATE, textOf, type Text } from '../base/attributes.js';
import { HockeyElement } from '../base/element.js';
import { lazy, type Presenter } from '../base/presenter.js';
import { readOrder, type Chosen, type StatsOptions } from './options.js';

const presenter = lazy(() => import('./view.js'));

/**
 * A sortable table of the skaters or goalies of a team, a league or several leagues (`league="ohl,whl,qmjhl"`).
 *
 * @tag player-stats
 * @list league
 */
export class PlayerStats extends HockeyElement<StatsResult, StatsOptions> {
  static override properties = {
    team: {},
    season: {},
    position: {},
    sort: {},
    limit: {},
    draftYear: { attribute: 'draft-year' },
    controls: FLAG,
    chosen: STATE,
  };

  /** Only the players of this team, or of a comma list. */
  team?: Text;
  /** The season, such as `2024-25` or `2024-25 playoffs`; by default the latest. */
  season?: Text;
  /**
   * Who is listed; skaters by default.
   * @values skaters, goalies, forwards, defence, C, LW, RW
   */
  position?: Text;
  /**
   * The `data-stat` of the column to sort by, such as `g`, `savePct` or `height`, with the best first unless `asc`
   * or `desc` follows. By default points, or wins for goalies.
   */
  sort?: Text;
  /** At most this many rows, counted after sorting and searching. */
  limit?: Text;
  /** Only the players of age for that year's NHL draft, with their age on draft day and a switch to hide overagers. */
  draftYear?: Text;
  /** Shows a search box, and buttons for skaters or goalies, for the sets of columns, and for the rows past `limit`. */
  controls?: boolean;

  protected chosen?: Chosen;
  protected readonly query = 'stats';

  /** A new value from the page's author overrules the reader's choice. */
  protected override willUpdate(changed?: PropertyValues): void {
    if (changed?.has('sort')) this.chosen = { ...this.chosen, sort: undefined, set: undefined };
    if (changed?.has('position')) this.chosen = { ...this.chosen, group: undefined };
    super.willUpdate();
  }

  protected params(): Record<string, unknown> {
    const { team, season, position } = this;
    const group = this.chosen?.group;
    // Back among skaters, the reader gets the author's kind of them again. Every word for goalies starts with a g.
    const flipped = group && (group === 'goalies') !== /^g/i.test(textOf(position));
    return { team, season, position: flipped ? group : position, 'draft-year': this.draftYear };
  }

  protected options(): StatsOptions {
    return {
      order: readOrder(this.sort),
      limit: integerOf('limit', this.limit, 1, 10_000),
      controls: !!this.controls,
      chosen: this.chosen ?? {},
      choose: (change) => (this.chosen = { ...this.chosen, ...change }),
    };
  }

  presenter(): Promise<Presenter<StatsResult, StatsOptions>> {
    return presenter();
  }
}
