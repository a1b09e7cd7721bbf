import { html, type TemplateResult } from 'lit';
import type { Game, Side, TeamGameStats } from '../../src/model/game.js';
import type { Context } from './context.js';
import { DASH } from './format.js';
import { paint } from './team.js';

export interface Compared {
  /** The cells' `data-stat`. */
  stat: string;
  label: string;
  /** Null where the league does not publish it. A row that is null on both sides is left out. */
  text(side: Side): string | number | null | undefined;
  /** The length of a side's bar. */
  size?(side: Side): number | null;
}

function bars({ away, home }: Game, { size }: Compared): unknown {
  const [left, right] = [size?.('away') ?? NaN, size?.('home') ?? NaN];
  if (!(left + right > 0)) return '';
  // The gap keeps two teams of one colour apart.
  const share = Math.round((98 * left) / (left + right));
  return html`<svg class="hk-versus-bars" aria-hidden="true">
    <rect class="hk-paint" data-team=${away.team.abbrev} color=${paint(away.team)} width="${share}%" height="4" />
    <rect class="hk-paint" data-team=${home.team.abbrev} color=${paint(home.team)} x="${share + 2}%" width="${98 - share}%" height="4" />
  </svg>`;
}

/** The two teams' figures on either side of their labels, the visitors' first. */
export function comparison(game: Game, caption: string, rows: Compared[]): unknown {
  const known = rows.filter(({ text }) => (text('away') ?? text('home') ?? null) !== null);
  const cell = ({ stat, text }: Compared, side: Side): TemplateResult =>
    html`<td data-stat=${stat}>${text(side) ?? DASH}</td>`;
  if (known.length === 0) return '';
  return html`<table class="hk-versus" aria-label=${caption}>
    <thead>
      <tr>
        <th scope="col">${game.away.team.abbrev}</th>
        <th scope="col" class="hk-label">${caption}</th>
        <th scope="col">${game.home.team.abbrev}</th>
      </tr>
    </thead>
    <tbody>
      ${known.map(
        (row) =>
          html`<tr>
            ${cell(row, 'away')}
            <th scope="row">${row.label}${bars(game, row)}</th>
            ${cell(row, 'home')}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** A game's team totals, then any `more` rows. It tells how the game went, so it is not for a masked view. */
export function teamStats(
  game: Game,
  stats: Record<Side, TeamGameStats> | null,
  { t }: Context,
  more: Compared[] = [],
): unknown {
  const row = (stat: keyof TeamGameStats, label: string, write?: (value: number, side: Side) => string): Compared => {
    const size = (side: Side): number | null => stats?.[side][stat] ?? null;
    const text = (side: Side): string | number | null => {
      const value = size(side);
      return value !== null && write ? write(value, side) : value;
    };
    return { stat, label, size, text };
  };
  const chancesKnown = (stats?.away.powerPlays ?? stats?.home.powerPlays ?? null) !== null;
  return (
    comparison(game, t('Team statistics', 'Statistiques'), [
      row('shots', t('Shots', 'Tirs')),
      row('faceoffPct', t('Faceoffs won', 'Mises au jeu'), (share) => Math.round(share * 100) + t('%', '\xa0%')),
      row(
        'powerPlayGoals',
        chancesKnown ? t('Power play', 'Avantage numérique') : t('Power-play goals', 'Buts en avantage numérique'),
        (goals, side) => (chancesKnown ? `${goals}/${stats?.[side].powerPlays ?? DASH}` : `${goals}`),
      ),
      row('pim', t('Penalty minutes', 'Minutes de punition')),
      row('hits', t('Hits', 'Mises en échec')),
      row('blocks', t('Blocked shots', 'Tirs bloqués')),
      row('giveaways', t('Giveaways', 'Revirements')),
      row('takeaways', t('Takeaways', 'Rondelles soutirées')),
      ...more,
    ]) ||
    html`<p class="hk-foot">${t('Team statistics are not available.', 'Les statistiques ne sont pas disponibles.')}</p>`
  );
}
