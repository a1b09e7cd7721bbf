import { html, nothing, type TemplateResult } from 'lit';
import type { Series } from '../../src/model/bracket.js';
import type { Context } from '../base/context.js';
import { dayText, dotted, instantText } from '../base/format.js';
import { logo, teamText } from '../base/team.js';

function entrant(series: Series, place: 'top' | 'bottom', c: Context): TemplateResult {
  const { team, seed, wins } = series[place];
  if (!team) return html`<div class="hk-side hk-undecided">${c.t('To be decided', 'À déterminer')}</div>`;
  const won = series.winner === place;
  const outcome = series.winner ? (won ? ' hk-winner' : ' hk-loser') : '';
  const unit = c.t(wins === 1 ? 'win' : 'wins', wins > 1 ? 'victoires' : 'victoire');
  return html`<div class="hk-side${outcome}" data-team=${team.abbrev}>
    ${logo(team, c)}
    <span class="hk-team" title=${teamText(team, 'name', c)}>
      <span class="hk-name hk-series-name">${teamText(team, team.nickname ? 'nickname' : 'place', c)}</span>
      <span class="hk-name hk-series-code" aria-hidden="true">${team.abbrev}</span>
      ${seed ? html`<span class="hk-muted hk-seed">${seed}</span>` : nothing}
    </span>
    ${
      series.top.team && series.bottom.team
        ? html`<span class="hk-score" data-stat="w">${wins}</span>
            <span class="hk-sr">${unit}${won ? c.t(', winner', ', vainqueur') : ''}</span>`
        : nothing
    }
  </div>`;
}

function nextGame({ nextGame: game }: Series, c: Context): unknown {
  if (!game) return nothing;
  const { number, date, start, live } = game;
  const name = number ? c.t('Game ', 'Match ') + number : !live && c.t('Next', 'Prochain');
  if (live) {
    return html`<p class="hk-next" data-status="live"><span class="hk-status">${dotted(name, c.t('Live', 'En direct'))}</span></p>`;
  }
  const day = { month: 'short', day: 'numeric' } as const;
  const when = start ? instantText(start, c, { ...day, hour: 'numeric', minute: '2-digit' }) : dayText(date, c, day);
  return html`<p class="hk-next" data-status="scheduled">
    <span class="hk-muted">${name} · <time datetime=${start ?? date}>${when}</time></span>
  </p>`;
}

/** Two teams, their wins and their next game. */
export const seriesCard = (series: Series, c: Context): TemplateResult =>
  html`<div class="hk-series" data-series=${series.id}>
    ${entrant(series, 'top', c)} ${entrant(series, 'bottom', c)} ${nextGame(series, c)}
  </div>`;
