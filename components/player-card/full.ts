// What `layout="full"` adds to the card.
import { html, nothing, svg } from 'lit';
import type { PlayerResult } from '../../src/core/results.js';
import { isGoalieStats, type SeasonLine } from '../../src/model/player.js';
import type { GameType } from '../../src/model/season.js';
import type { Context } from '../base/context.js';
import { dotted, seasonText } from '../base/format.js';
import type { Presenter } from '../base/presenter.js';
import { statColumns, statOf, type StatKey } from '../base/stats.js';
import { paint } from '../base/team.js';
import styles from './full.css';
import { card, presenter as compact, type Draw } from './view.js';

function percentileBars({ player, featured, percentiles }: PlayerResult, c: Context): unknown {
  const { t } = c;
  if (!featured || !percentiles?.[0]) return nothing;
  const { position } = player;
  const peers = isGoalieStats(featured.stats)
    ? t('goalies', 'gardiens')
    : position === 'D'
      ? t('defence', 'défenseurs')
      : position
        ? t('forwards', 'attaquants')
        : t('skaters', 'patineurs');
  const bars = percentiles.map(({ stat, percentile }) => {
    const name = statColumns([stat as StatKey], c)[0]?.name.split(': ')[1];
    return html`<li data-percentile=${stat}><span>${name}</span>
      <svg class="hk-paint" color=${paint(player.team)} aria-hidden="true"><rect width="${percentile}%" height="100%" /></svg>
      <b>${percentile}</b></li>`;
  });
  return html`<figure class="hk-percentiles">
    <figcaption class="hk-label">${dotted(t('Percentiles', 'Centiles'), seasonText(featured.season, c))}</figcaption>
    <ul>${bars}</ul>
    <p class="hk-foot">${t(`Among the league’s regular ${peers}, per game. 100 is best.`, `Parmi les ${peers} réguliers de la ligue, par partie. 100 est le sommet.`)}</p>
  </figure>`;
}

/** Points, or a goalie's wins, in each regular season. Percentages place everything, so the text keeps its size. */
function chart({ player }: PlayerResult, lines: SeasonLine[], c: Context): unknown {
  const goalie = lines.some(({ stats }) => isGoalieStats(stats));
  const totals = new Map<string, number>();
  for (const { season, stats } of lines) {
    const value = statOf(stats, goalie ? 'w' : 'pts');
    if (value !== null) totals.set(season.name, (totals.get(season.name) ?? 0) + value);
  }
  if (!totals.size) return nothing;

  const title = goalie ? c.t('Wins by season', 'Victoires par saison') : c.t('Points by season', 'Points par saison');
  const most = Math.max(1, ...totals.values());
  const step = 100 / Math.max(totals.size, 6);
  // A long career labels every second or third bar, counted from its best season.
  const every = Math.ceil(totals.size / 10);
  const best = [...totals.values()].indexOf(most);
  const bars = [...totals].map(([name, value], index) => {
    const height = (value / most) * 72;
    const x = `${(index + 0.5) * step}%`;
    const labelled = (index - best) % every === 0;
    return svg`<rect class="hk-paint" color=${paint(player.team)} x="${(index + 0.15) * step}%" y="${86 - height}%" width="${step * 0.7}%" height="${height}%" />
      ${labelled ? svg`<text x=${x} y="${82 - height}%">${value}</text><text x=${x} y="98%">’${name.slice(-2)}</text>` : nothing}`;
  });
  const summary = `${title}. ${[...totals].map((total) => total.join(': ')).join(', ')}`;
  return html`<figure class="hk-trend">
    <figcaption class="hk-label">${title}</figcaption>
    <svg role="img" aria-label=${summary}>${bars}</svg>
  </figure>`;
}

function more(data: PlayerResult, c: Context, draw: Draw): unknown {
  const { t } = c;
  const linesOf = (type: GameType): SeasonLine[] => data.player.seasons.filter(({ season }) => season.type === type);
  const seasons = (caption: string, type: GameType): unknown =>
    draw(
      caption,
      t('Season', 'Saison'),
      linesOf(type).map(({ season, team, stats }) => ({
        label: html`${season.name} <span class="hk-muted hk-stint">${team}</span>`,
        stats,
      })),
    );
  return html`<div class="hk-charts">${percentileBars(data, c)}${chart(data, linesOf('regular'), c)}</div>
    ${data.featured && data.percentiles?.length === 0 ? html`<p class="hk-foot">${t('Percentiles are not available for this season.', 'Les centiles ne sont pas disponibles pour cette saison.')}</p>` : nothing}
    ${seasons(t('Regular season', 'Saison régulière'), 'regular')}${seasons(t('Playoffs', 'Séries'), 'playoffs')}`;
}

export const presenter: Presenter<PlayerResult, object> = {
  ...compact,
  styles: [...compact.styles, styles],
  view: (data, c) => card(data, c, (draw) => more(data, c, draw)),
};
