import { html, nothing, type TemplateResult } from 'lit';
import type { ScoresResult } from '../../src/core/results.js';
import { SIDES, type Game, type Side } from '../../src/model/game.js';
import type { Context } from '../base/context.js';
import { dayBar, noGames, zoneNote, type DayOptions } from '../base/days.js';
import { dotted } from '../base/format.js';
import gameStyles from '../base/game.css';
import { gameSide, gameStatus, seriesText } from '../base/game.js';
import { announcementOf, goalsBetween } from '../base/goals.js';
import type { Presenter } from '../base/presenter.js';
import teamStyles from '../base/team.css';
import { recordText } from '../base/team.js';
import styles from './styles.css';

export interface ScoreboardOptions extends DayOptions {
  strip: boolean;
  /** Ids of the games whose panels the reader has opened. */
  opened: ReadonlySet<number>;
  toggle(id: number, open: boolean): void;
}

function card(game: Game, c: ScoreboardOptions & Context, panel: unknown): TemplateResult {
  const note = dotted(
    game.type === 'preseason' && c.t('Preseason', 'Présaison'),
    seriesText(game, c) ||
      (!c.strip && (game.status === 'scheduled' || game.status === 'live') && game.broadcasts.join(', ')),
  );
  const side = (name: Side): TemplateResult => {
    const { record, shots } = game[name];
    const figures = dotted(
      record && recordText(record),
      shots !== null && `${shots} ${c.t('SOG', shots > 1 ? 'tirs' : 'tir')}`,
    );
    return gameSide(
      game,
      name,
      c,
      c.masked || c.strip ? nothing : html`<span class="hk-muted hk-side-facts">${figures}</span>`,
    );
  };
  return html`<li class="hk-game hk-tile" data-game=${game.id} data-status=${game.status}>
    <div class="hk-tile-top">${gameStatus(game, c)} <span class="hk-muted">${note}</span></div>
    ${SIDES.map(side)} ${panel}
  </li>`;
}

/** `panel` draws what goes at the foot of a game. A strip scrolls, so the keyboard must be able to reach it. */
export const view = (
  data: ScoresResult,
  c: ScoreboardOptions & Context,
  panel?: (game: Game) => unknown,
): TemplateResult =>
  data.games.length === 0
    ? noGames(data, c)
    : html`<ul class=${c.strip ? 'hk-strip' : 'hk-tiles'} tabindex=${c.strip ? 0 : nothing} aria-label=${c.t('Scores', 'Pointages')}>
          ${data.games.map((game) => card(game, c, panel?.(game)))}
        </ul>
        ${zoneNote(data, c)}`;

export const presenter: Presenter<ScoresResult, ScoreboardOptions> = {
  styles: [teamStyles, gameStyles, styles],
  view,
  bar: dayBar,
  isEmpty: ({ games }) => games.length === 0,
  masks: true,
  goals: goalsBetween,
  announce: announcementOf,
};
