import type { StandingsResult } from '../../src/core/results.js';
import { choiceOf, STATE, textOf, type Text } from '../base/attributes.js';
import { HockeyElement } from '../base/element.js';
import type { Presenter } from '../base/presenter.js';
import type { Sort } from '../base/table.js';
import { COLUMN_KEYS } from './columns.js';
import { VIEWS } from './groups.js';
import { presenter, type StandingsOptions } from './view.js';

/**
 * A league's standings, with the playoff line and clinch marks. Readers can sort by any column.
 *
 * @tag nhl-standings
 */
export class NhlStandings extends HockeyElement<StandingsResult, StandingsOptions> {
  static override properties = { view: {}, group: {}, date: {}, season: {}, team: {}, columns: {}, order: STATE };

  /**
   * How teams are grouped; by division by default. `power` ranks them by Elo rating. A league that lacks the
   * grouping gets the nearest one that it has.
   * @values division, conference, league, wildcard, power
   */
  view?: Text;
  /** Only this conference or division, such as `East` or `Metro`, or a comma list. */
  group?: Text;
  /** The standings after this day's games. By default the latest, which in summer are last season's final ones. */
  date?: Text;
  /** The standings at the end of this season, in place of `date`. */
  season?: Text;
  /** The team to highlight, or a comma list. */
  team?: Text;
  /**
   * The columns to show at any width, in order, as a comma list of `rating`, `gp`, `w`, `otw`, `l`, `t`, `otl`,
   * `pts`, `pct`, `rw`, `gf`, `ga`, `diff`, `home`, `away`, `last10` and `streak`. By default, as many as fit.
   */
  columns?: Text;

  protected order?: Sort;
  protected readonly query = 'standings';

  protected params(): Record<string, unknown> {
    const { date, season, team, group } = this;
    const { view, columns } = this.options();
    return { date, season, team, group, ratings: view === 'power' || columns.includes('rating') };
  }

  protected options(): StandingsOptions {
    const keys = textOf(this.columns).match(/[^\s,;]+/g) ?? [];
    return {
      view: choiceOf('view', this.view, VIEWS),
      columns: keys.map((key) => choiceOf('columns', key, COLUMN_KEYS)),
      sort: this.order,
      onSort: (sort) => (this.order = sort),
    };
  }

  presenter(): Presenter<StandingsResult, StandingsOptions> {
    return presenter;
  }
}
