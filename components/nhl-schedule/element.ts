import type { ScheduleResult } from '../../src/core/results.js';
import { FLAG, textOf, type Text } from '../base/attributes.js';
import type { DayOptions } from '../base/days.js';
import { HockeyElement } from '../base/element.js';
import type { Presenter } from '../base/presenter.js';
import { presenter } from './view.js';

/**
 * The games of a day, a range of days or a team's season.
 *
 * @tag nhl-schedule
 */
export class NhlSchedule extends HockeyElement<ScheduleResult, DayOptions> {
  static override properties = { date: {}, end: {}, days: {}, team: {}, season: {}, limit: {}, controls: FLAG };

  /** The game day, or the first of a range. By default today, or with `team` alone its whole season. */
  date?: Text;
  /** The last day of a range. */
  end?: Text;
  /** The length of a range, in place of `end`. */
  days?: Text;
  /** Only the games of this team, or of a comma list. */
  team?: Text;
  /** A whole season, in place of `date`. */
  season?: Text;
  /** At most this many games. With `team` alone, its next ones. */
  limit?: Text;
  /** Shows buttons for the previous and next day or range. */
  controls?: boolean;

  protected readonly query = 'schedule';

  protected params(): Record<string, unknown> {
    const { date, end, days, team, season, limit } = this;
    return { date, end, days, team, season, limit };
  }

  protected options(): DayOptions {
    return {
      controls: !!this.controls,
      date: textOf(this.date),
      go: (from, to) => {
        this.setAttribute('date', from);
        if (textOf(this.end)) this.setAttribute('end', to);
      },
    };
  }

  presenter(): Presenter<ScheduleResult, DayOptions> {
    return presenter;
  }
}
