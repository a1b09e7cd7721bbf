// A team's names, colour and logo. Styles for `logo` and `accent`: team.css.
import { html, nothing, type TemplateResult } from 'lit';
import type { Team, TeamRecord } from '../../src/model/team.js';
import type { Context } from './context.js';

export const teamText = (team: Team, part: 'name' | 'place' | 'nickname', { french }: Context): string =>
  (french && team.fr?.[part]) || team[part] || (french && team.fr?.name) || team.name;

export const recordText = ({ w, l, t, otl }: TeamRecord): string =>
  [w, l, t, otl].filter((count) => typeof count === 'number').join('-');

/**
 * The `color` attribute of an SVG element with the class `hk-paint`, whose styles can then use `var(--_team)`.
 * A style attribute would break under a strict Content-Security-Policy.
 */
export const paint = (team: Team | null): string => team?.color ?? '#7b8591';

/** A team's logo, or a badge with its code. It always stands beside the name, so screen readers skip it. */
export function logo(team: Team, c: Context): TemplateResult {
  const src = c.image((c.dark && team.logoDark) || team.logo);
  const code = team.abbrev.slice(0, 3);
  return src
    ? html`<img class="hk-logo" src=${src} alt="" data-code=${code} loading="lazy" referrerpolicy="no-referrer" />`
    : html`<svg class="hk-logo hk-badge" viewBox="-16 -16 32 32" aria-hidden="true">
        <circle class="hk-paint" color=${paint(team)} r="15" />
        <text y="3.6">${code || nothing}</text>
      </svg>`;
}

/** A block of a team's colour, which the tag's styles size and place. */
export const accent = (team: Team | null): TemplateResult =>
  html`<svg class="hk-accent hk-paint" color=${paint(team)} aria-hidden="true"></svg>`;
