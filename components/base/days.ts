// What the tags that list a day's games share: the heading with its buttons, and the note for a day with none.
import { html, nothing, type TemplateResult } from 'lit';
import { addDays, daysBetween, type Day } from '../../src/model/day.js';
import type { Game, GameDays } from '../../src/model/game.js';
import { dateFormat, type Context } from './context.js';
import { dayText, SHORT_DAY } from './format.js';

export interface DayOptions {
  controls: boolean;
  /** The `date` attribute. It runs ahead of the data while another day loads. */
  date: string;
  go(from: Day, to: Day): void;
}

const titleOf = (from: Day, to: Day, c: Context): string =>
  from === to
    ? dayText(from, c, { ...SHORT_DAY, year: 'numeric' })
    : dateFormat(c.locale, { dateStyle: 'medium', timeZone: 'UTC' }).formatRange(new Date(from), new Date(to));

export function dayBar(days: GameDays, c: DayOptions & Context): TemplateResult {
  const length = daysBetween(days.from, days.to) + 1;
  const from = /^\d{4}-\d\d-\d\d$/.test(c.date) && Date.parse(c.date) ? c.date : days.from;
  const single = length === 1;
  const step = (sign: number, nearest: Day | null, label: string): TemplateResult => {
    const day = (single && from === days.from && nearest) || addDays(from, sign * length);
    return html`<button type="button" class="hk-button hk-step" aria-label=${label} @click=${() => c.go(day, addDays(day, length - 1))}>
      <svg viewBox="-6 -6 12 12" aria-hidden="true"><path d="M${-1.5 * sign}-4l${4 * sign} 4 ${-4 * sign} 4" /></svg>
    </button>`;
  };
  return html`<div class="hk-bar">
    <span class="hk-title" aria-live=${c.controls ? 'polite' : nothing}>${titleOf(from, addDays(from, length - 1), c)}</span>
    ${
      c.controls
        ? [
            step(
              -1,
              days.previous,
              single ? c.t('Previous day', 'Jour précédent') : c.t('Previous days', 'Jours précédents'),
            ),
            step(1, days.next, single ? c.t('Next day', 'Jour suivant') : c.t('Next days', 'Jours suivants')),
          ]
        : nothing
    }
  </div>`;
}

export const noGames = ({ next }: GameDays, c: Context): TemplateResult =>
  html`<p class="hk-notice">
    <strong>${c.t('No games scheduled.', 'Aucun match au calendrier.')}</strong>
    ${next && `${c.t('Next game day:', 'Prochaine journée :')} ${dayText(next, c)}.`}
  </p>`;

/** Says once which zone the start times are in. */
export function zoneNote({ games }: { games: Pick<Game, 'status' | 'start'>[] }, c: Context): unknown {
  const start = games.find((game) => game.status === 'scheduled' && game.start)?.start;
  if (!start) return nothing;
  const parts = dateFormat(c.locale, { timeZone: c.timeZone, timeZoneName: 'longGeneric' }).formatToParts(
    new Date(start),
  );
  return html`<p class="hk-foot">${c.t('All times ', 'Horaire : ')}${parts.find((part) => part.type === 'timeZoneName')?.value}</p>`;
}
