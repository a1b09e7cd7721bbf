import { html, nothing, type TemplateResult } from 'lit';
import type { GameCenterResult, Section } from '../../src/core/queries/game-center-result.js';
import { hasStarted, type Game } from '../../src/model/game.js';
import type { Context } from '../base/context.js';
import { dayText, dotted, SHORT_DAY } from '../base/format.js';
import gameStyles from '../base/game.css';
import { gameSide, gameStatus, leagueLink, seriesText } from '../base/game.js';
import listStyles from '../base/goal-list.css';
import { goalList } from '../base/goal-list.js';
import { announcementOf, goalsBetween } from '../base/goals.js';
import type { Presenter } from '../base/presenter.js';
import tableStyles from '../base/table.css';
import statsStyles from '../base/team-stats.css';
import teamStyles from '../base/team.css';
import { recordText } from '../base/team.js';
import { lineups } from './lineups.js';
import { onIce } from './on-ice.js';
import type { Center, CenterContext, CenterOptions } from './options.js';
import plotStyles from './plot.css';
import { winChart, xgRace } from './races.js';
import { shiftChart } from './shifts.js';
import styles from './styles.css';
import { lineScore, penaltyList, totals } from './summary.js';

/** Each section's English and French name, and its content: null when there is none. */
const PARTS: Record<Section, [string, string, (data: Center, c: CenterContext) => unknown]> = {
  'line-score': ['Line score', 'Par période', lineScore],
  goals: ['Scoring', 'Buts', ({ game }, c) => goalList(game, c)],
  penalties: ['Penalties', 'Punitions', penaltyList],
  stats: ['Team statistics', 'Statistiques des équipes', totals],
  xg: ['Expected goals', 'Buts attendus', xgRace],
  'win-probability': ['Win probability', 'Probabilité de victoire', winChart],
  shifts: ['Shifts', 'Présences', shiftChart],
  'on-ice': ['On-ice numbers', 'Statistiques sur la glace', onIce],
  lineups: ['Lineups', 'Formations', lineups],
};

function heading(game: Game, c: Context): TemplateResult {
  const side = (which: 'home' | 'away'): TemplateResult => {
    const { record } = game[which];
    return gameSide(
      game,
      which,
      c,
      record && !c.masked ? html`<span class="hk-muted">${recordText(record)}</span>` : nothing,
    );
  };
  return html`<div class="hk-faceoff">
    ${side('away')}${side('home')}
    <div class="hk-faceoff-state">${gameStatus(game, c)} <span class="hk-muted">${seriesText(game, c)}</span></div>
  </div>`;
}

const preview = ({ broadcasts }: Game, { t }: Context): TemplateResult =>
  html`<p class="hk-notice">
    <strong>${t('The game has not started.', 'Le match n’a pas commencé.')}</strong>
    ${broadcasts.length > 0 ? t('Broadcast: ', 'Diffusion : ') + broadcasts.join(', ') : nothing}
  </p>`;

function sections(data: Center, c: CenterContext): TemplateResult {
  const { game, unavailable } = data;
  const { t } = c;
  const begun = hasStarted(game);
  const parts = data.sections
    .filter((section) => begun || section === 'lineups')
    .map((section) => {
      const [english, french, draw] = PARTS[section];
      return { section, name: t(english, french), content: draw(data, c) };
    });
  const note = (words: string, failed: boolean): unknown => {
    const names = parts
      .filter(({ section, content }) => !content && unavailable.includes(section) === failed)
      .map(({ name }) => name.toLowerCase());
    return begun && names.length > 0 ? html`<p class="hk-foot hk-absent">${words} ${names.join(', ')}.</p>` : nothing;
  };
  // A section with no content keeps its place in the list, so that its arrival leaves the others' open panels alone.
  return html`${game.status === 'scheduled' ? preview(game, c) : nothing}
    <div class="hk-sections">
      ${parts.map(({ section, name, content }) =>
        content
          ? html`<div class="hk-section" data-section=${section} role="group" aria-label=${name}>
              <div class="hk-section-name">${name}</div>
              ${content}
            </div>`
          : nothing,
      )}
    </div>
    ${note(game.status === 'live' ? t('Not published so far:', 'Pas encore publié :') : t('Not published for this game:', 'Non publié pour ce match :'), false)}
    ${note(t('Unavailable right now:', 'Indisponible pour le moment :'), true)}
    <p class="hk-foot hk-game-links">${leagueLink(game.url, t('Game page', 'Page du match'))} ${leagueLink(game.recapUrl, t('Recap', 'Résumé'))}</p>`;
}

function view(data: GameCenterResult, c: CenterContext): TemplateResult {
  const { game } = data;
  if (!game) return html`<p class="hk-notice">${c.t('No game on that day.', 'Aucun match ce jour-là.')}</p>`;
  return html`<div class="hk-game hk-center" data-game=${game.id} data-status=${game.status}>
    ${heading(game, c)}${c.masked ? nothing : sections({ ...data, game }, c)}
  </div>`;
}

const bar = ({ game, league }: GameCenterResult, c: Context): unknown =>
  game &&
  html`<div class="hk-bar">
    <span class="hk-title">${game.date ? dayText(game.date, c, { ...SHORT_DAY, year: 'numeric' }) : league.name}</span>
    <span class="hk-muted">${dotted(game.type === 'preseason' && c.t('Preseason', 'Présaison'), game.venue)}</span>
  </div>`;

export const presenter: Presenter<GameCenterResult, CenterOptions> = {
  styles: [teamStyles, gameStyles, listStyles, tableStyles, statsStyles, styles, plotStyles],
  view,
  bar,
  isEmpty: ({ game }) => !game,
  masks: true,
  goals: goalsBetween,
  announce: announcementOf,
};
