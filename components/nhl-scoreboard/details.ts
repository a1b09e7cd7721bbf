// The scoreboard with `details`. Pages that do without them never load this.
import { html, nothing } from 'lit';
import type { GameDetails, Place, ScoresResult } from '../../src/core/results.js';
import type { Game } from '../../src/model/game.js';
import type { Context } from '../base/context.js';
import { ordinal } from '../base/format.js';
import { leagueLink } from '../base/game.js';
import goalStyles from '../base/goal-list.css';
import { goalList } from '../base/goal-list.js';
import type { Presenter } from '../base/presenter.js';
import statStyles from '../base/team-stats.css';
import { comparison, teamStats, type Compared } from '../base/team-stats.js';
import styles from './details.css';
import { presenter as plain, view, type ScoreboardOptions } from './view.js';

function places(game: Game, { before, after }: GameDetails, c: Context): unknown {
  const { t } = c;
  const row = (stat: string, label: string, write: (place: Place) => string | null): Compared => ({
    stat,
    label,
    // What the game did not change is written once.
    text: (side) =>
      [...new Set([before, after].map((at) => at && write(at[side])))].filter(Boolean).join(' → ') || null,
  });
  const rank = (key: Extract<keyof Place, `${string}Rank`>, label: string): Compared =>
    row(key, label, (place) => (place[key] ? ordinal(place[key], c) : null));
  const letters = { W: t('W', 'V'), L: t('L', 'D'), OT: t('OT', 'DP'), T: t('T', 'N') };
  const caption =
    before && after
      ? t('Before → after', 'Avant → après')
      : before && game.home.score !== null
        ? t('Before the game', 'Avant le match')
        : t('Standings', 'Classement');
  return comparison(game, caption, [
    row('streak', t('Streak', 'Séquence'), ({ streak }) => streak && letters[streak.type] + streak.count),
    rank('divisionRank', 'Division'),
    rank('conferenceRank', t('Conference', 'Association')),
    rank('leagueRank', t('League', 'Ligue')),
    row('fromPlayoffSpot', t('Points from a playoff spot', 'Écart avec les séries'), ({ fromPlayoffSpot: points }) =>
      points === null ? null : (points > 0 ? '+' : points < 0 ? '−' : '') + Math.abs(points),
    ),
  ]);
}

function panel(game: Game, details: GameDetails | undefined, c: ScoreboardOptions & Context): unknown {
  const { id, away, home } = game;
  const onToggle = ({ target }: Event): void => c.toggle(id, (target as HTMLDetailsElement).open);
  // A game's place in the list can change, so the panel is opened by id.
  return html`<details class="hk-more" ?open=${c.opened.has(id)} @toggle=${onToggle}>
    <summary>${c.t('Details', 'Détails')}<span class="hk-sr">, ${away.team.abbrev} ${c.t('at', 'à')} ${home.team.abbrev}</span></summary>
    <div class="hk-more-parts">
      ${home.score === null ? nothing : [goalList(game, c), teamStats(game, details?.stats ?? null, c)]}
      ${details && places(game, details, c)}
    </div>
    <p class="hk-more-links">
      <span class="hk-venue">${game.venue}</span> ${leagueLink(game.url, c.t('Game page', 'Page du match'))}
      ${leagueLink(game.recapUrl, c.t('Recap', 'Résumé'))}
    </p>
  </details>`;
}

export const presenter: Presenter<ScoresResult, ScoreboardOptions> = {
  ...plain,
  styles: [...plain.styles, goalStyles, statStyles, styles],
  // Even a game to come has ranks and streaks, which tell earlier results.
  view: (data, c) => view(data, c, (game) => (c.masked ? nothing : panel(game, data.details?.[game.id], c))),
};
