import { html, type TemplateResult } from 'lit';
import type { Credit, Game, Goal } from '../../src/model/game.js';
import type { Context } from './context.js';
import { DASH } from './format.js';
import { periodText } from './game.js';
import { accent, teamText } from './team.js';

type Moment = Pick<Goal, 'side' | 'period' | 'seconds'>;

/** Goals or penalties under their periods, each with its team and time. `what` draws the rest of a row. */
export function playList<Play extends Moment>(
  game: Game,
  plays: Play[],
  c: Context,
  what: (play: Play) => unknown,
): TemplateResult[] {
  const row = (play: Play): TemplateResult => {
    const { team } = game[play.side];
    const time = `${Math.floor(play.seconds / 60)}:${String(play.seconds % 60).padStart(2, '0')}`;
    return html`<li class="hk-play" data-team=${team.abbrev}>
      ${accent(team)}
      <span class="hk-play-when"><b>${team.abbrev}</b> <span class="hk-muted">${time}</span></span>
      ${what(play)}
    </li>`;
  };
  return [...new Map(plays.map(({ period }) => [period.number, period])).values()].map(
    (period) =>
      html`<div class="hk-label hk-period">
          ${periodText(period, c)}${period.type === 'regulation' ? c.t(' period', ' période') : ''}
        </div>
        <ol>
          ${plays.filter((play) => play.period.number === period.number).map(row)}
        </ol>`,
  );
}

const totalOf = ({ total }: Credit): string => (total ? `\xa0(${total})` : '');

function goalText(goal: Goal, { t }: Context): TemplateResult {
  const mark = (applies: boolean, code: string, words: string): unknown =>
    applies ? html` <abbr class="hk-goal-mark" title=${words}>${code}</abbr>` : '';
  const assists = goal.assists.map(
    (credit, index, { length }) => html`<span>${credit.name}${totalOf(credit)}${index < length - 1 ? ',' : ''}</span> `,
  );
  return html`<span class="hk-play-what">
      <b class="hk-scorer">${goal.scorer.name}</b>${totalOf(goal.scorer)}${[
        mark(goal.strength === 'pp', t('PPG', 'AN'), t('Power-play goal', 'Avantage numérique')),
        mark(goal.strength === 'sh', t('SHG', 'DN'), t('Short-handed goal', 'Désavantage numérique')),
        mark(goal.emptyNet, t('EN', 'FD'), t('Empty net', 'Filet désert')),
        mark(goal.penaltyShot, t('PS', 'TP'), t('Penalty shot', 'Tir de pénalité')),
      ]}
      <span class="hk-muted hk-assists">${assists.length > 0 ? assists : t('Unassisted', 'Sans aide')}</span>
    </span>
    <span class="hk-running">${goal.awayScore}${DASH}${goal.homeScore}</span>`;
}

/** The goals of a game that has begun. It tells the result, so it is not for a masked view. */
export function goalList(game: Game, c: Context): TemplateResult {
  const { goals, winner, home, away } = game;
  const shootoutWinner = game.period?.type === 'shootout' && winner && teamText(game[winner].team, 'name', c);
  const scored = (home.score ?? 0) + (away.score ?? 0) - (shootoutWinner ? 1 : 0);
  const notes = [
    // A feed may have the score before it has the scorer, or the box score may have failed.
    (goals?.length ?? 0) < scored && c.t('Not every scorer is available.', 'Des marqueurs ne sont pas disponibles.'),
    !scored && c.t('No goals.', 'Aucun but.'),
    shootoutWinner && c.t('Shootout won by ', 'Tirs de barrage : victoire de ') + shootoutWinner + '.',
  ];
  return html`<div class="hk-goals">
    ${playList(game, goals ?? [], c, (goal) => goalText(goal, c))}
    ${notes.map((note) => (note ? html`<p class="hk-foot">${note}</p>` : ''))}
  </div>`;
}
