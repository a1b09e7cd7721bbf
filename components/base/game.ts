// The parts of a game that every tag draws alike, with the hooks that site owners style and script against.
import { html, nothing, type TemplateResult } from 'lit';
import type { Game, Period, Side } from '../../src/model/game.js';
import { httpsOnly } from '../../src/model/text.js';
import type { Context } from './context.js';
import { DASH, ordinal, startText } from './format.js';
import { logo, teamText } from './team.js';

/** `2nd`, `OT`, `2OT` or `SO`. */
export function periodText({ number, type }: Period, c: Context): string {
  if (type === 'regulation') return ordinal(number, c);
  return type === 'shootout' ? c.t('SO', 'TB') : (number > 4 ? number - 3 : '') + c.t('OT', 'Prol.');
}

function liveText({ period, clock, intermission }: Game, c: Context): string {
  if (c.masked || !period) return c.t('Live', 'En direct');
  const name = periodText(period, c);
  if (!intermission) return clock && period.type !== 'shootout' ? `${name} ${clock}` : name;
  return c.t(
    `${name} intermission`,
    period.type === 'regulation' ? `${name.replace('re', 'er')} entracte` : `Entracte, ${name}`,
  );
}

function statusText(game: Game, c: Context): unknown {
  const { status, period, start, date } = game;
  if (status === 'live') return liveText(game, c);
  if (status === 'final')
    return period && period.type !== 'regulation' && !c.masked ? `Final/${periodText(period, c)}` : 'Final';
  if (status === 'scheduled') {
    return start ? html`<time datetime=${start}>${startText(start, date, c)}</time>` : c.t('Time TBD', 'À déterminer');
  }
  return {
    postponed: c.t('Postponed', 'Reporté'),
    cancelled: c.t('Cancelled', 'Annulé'),
    suspended: c.t('Suspended', 'Suspendu'),
  }[status];
}

/** The start time, the period and clock, or how the game ended. */
export const gameStatus = (game: Game, c: Context): TemplateResult =>
  html`<span class="hk-status">${statusText(game, c)}</span>`;

/** One team's line: logo, name and score. `note` goes beside the name, and `extra` before the score. */
export function gameSide(game: Game, side: Side, c: Context, note?: unknown, extra?: unknown): TemplateResult {
  const { team, score } = game[side];
  const winner = c.masked ? null : game.winner;
  const outcome = winner ? (winner === side ? ' hk-winner' : ' hk-loser') : '';
  return html`<div class="hk-side${outcome}" data-side=${side} data-team=${team.abbrev}>
    ${logo(team, c)}
    <span class="hk-team">
      <span class="hk-name" title=${teamText(team, 'name', c)}>${teamText(team, 'nickname', c)}</span> ${note}
    </span>
    ${extra} ${score === null || c.masked ? nothing : html`<span class="hk-score" data-score>${score}</span>`}
    ${winner === side ? html`<span class="hk-sr">${c.t('winner', 'vainqueur')}</span>` : nothing}
  </div>`;
}

/** `Game 5 · TOR leads 3–1`. Even the number of a late game tells how the series has gone. */
export function seriesText({ series, home, away }: Game, { t, masked }: Context): string {
  if (!series || masked) return '';
  const { gameNumber, homeWins, awayWins, winsNeeded } = series;
  const most = Math.max(homeWins, awayWins);
  const tally = `${most}${DASH}${Math.min(homeWins, awayWins)}`;
  const verb = most === winsNeeded ? t('wins', 'gagne') : t('leads', 'mène');
  const state =
    homeWins === awayWins ? t('Tied', 'Égalité') : `${(homeWins > awayWins ? home : away).team.abbrev} ${verb}`;
  return [gameNumber && t('Game ', 'Match ') + gameNumber, most && `${state} ${tally}`].filter(Boolean).join(' · ');
}

/** A link to one of the league's pages, or nothing. */
export const leagueLink = (url: string | null, text: string): unknown =>
  url && httpsOnly(url) ? html`<a class="hk-link" href=${url} rel="noopener">${text}</a>` : nothing;
