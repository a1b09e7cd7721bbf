import { html, nothing, type TemplateResult } from 'lit';
import type { PlayerResult } from '../../src/core/results.js';
import { isGoalieStats, type GameLine, type Player, type Stats } from '../../src/model/player.js';
import { httpsOnly } from '../../src/model/text.js';
import type { Context } from '../base/context.js';
import { dayText, dotted, seasonText } from '../base/format.js';
import { heightText, positionText } from '../base/person.js';
import type { Presenter } from '../base/presenter.js';
import { statColumns, type StatChoice } from '../base/stats.js';
import tableStyles from '../base/table.css';
import { glossary, published, table, type Column } from '../base/table.js';
import { paint, teamText } from '../base/team.js';
import styles from './styles.css';

/** A row of one of the card's tables. `line` is its `data-line`. */
export interface Line {
  label: unknown;
  stats: Stats;
  line?: string;
}

/** Draws a table of seasons or, given `choices`, of something else. With no lines there is no table. */
export type Draw = (caption: string, heading: string, lines: Line[], choices?: StatChoice[]) => unknown;

// prettier-ignore
const SKATER: StatChoice[] = [
  'gp', 'g', 'a', 'pts', 'plusMinus', ['pim', 1], ['ppg', 2], ['ppp', 3], ['shg', 3], ['gwg', 2], ['shots', 1],
  ['shootingPct', 2], ['toi', 2],
];
// prettier-ignore
const GOALIE: StatChoice[] = [
  'gp', 'w', 'l', 'otl', 'gaa', 'savePct', ['shutouts', 1], ['shotsAgainst', 2], ['ga', 2], ['seconds', 2],
];

function heading({ player }: PlayerResult, c: Context): TemplateResult {
  const { name, team, number } = player;
  const photo = c.image(player.headshot);
  return html`<div class="hk-bar hk-player" data-team=${team?.abbrev ?? nothing}>
    <div class="hk-portrait">
      <svg class="hk-paint" color=${paint(team)} viewBox="0 0 20 20" aria-hidden="true"><path d=${photo ? nothing : 'M10 4a3.5 4 0 1 0 .01 0M2 20a8 7 0 0 1 16 0'} /></svg>
      ${photo && html`<img src=${photo} alt="" loading="lazy" referrerpolicy="no-referrer" />`}
    </div>
    <div class="hk-title">
      <a class="hk-link" href=${httpsOnly(player.url) ?? nothing} rel="noopener">${name}</a>
      <p class="hk-muted">${dotted(number !== null && `#${number}`, positionText(player.position, c), team && teamText(team, 'name', c))}</p>
    </div>
  </div>`;
}

function biography(player: Player, c: Context): TemplateResult {
  const { t } = c;
  const { birthDate, weightPounds, hand, draft } = player;
  const facts = [
    [t('Born', 'Naissance'), dotted(birthDate && dayText(birthDate, c, { dateStyle: 'medium' }), player.birthPlace)],
    [t('Size', 'Gabarit'), dotted(heightText(player.heightInches), weightPounds && `${weightPounds} lb`)],
    [
      player.position === 'G' ? t('Catches', 'Attrape') : t('Shoots', 'Lance'),
      hand && (hand === 'L' ? t('Left', 'Gauche') : t('Right', 'Droite')),
    ],
    [
      t('NHL draft', 'Repêchage LNH'),
      draft &&
        dotted(
          draft.year,
          draft.team,
          draft.round && t('Round ', 'Tour ') + draft.round,
          draft.overall && t('Pick ', 'Choix ') + draft.overall,
        ),
    ],
  ];
  return html`<dl class="hk-bio">${facts.map(([name, value]) =>
    value ? html`<div><dt class="hk-label">${name}</dt><dd>${value}</dd></div>` : nothing,
  )}</dl>`;
}

/** The card, with what `more` draws after its own tables. */
export function card(
  { league, player, featured }: PlayerResult,
  c: Context,
  more?: (draw: Draw) => unknown,
): TemplateResult {
  const { t } = c;
  const { career, lastGames } = player;
  const used: Column<Line>[] = [];
  const draw: Draw = (caption, name, lines, choices) => {
    if (!lines[0]) return nothing;
    const figures = published(statColumns(choices ?? (isGoalieStats(lines[0].stats) ? GOALIE : SKATER), c), lines);
    used.push(...figures);
    return table<Line>(
      caption,
      [{ key: '', name, value: () => 0, text: ({ label }) => label }, ...figures],
      lines,
      (line) => line,
    );
  };
  // Under an earlier season's line, today's games need their year.
  const seasonEnd = featured ? `${parseInt(featured.season.name) + 1}-08` : '';
  const gameLine = ({ date, home, opponent, stats }: GameLine): Line => ({
    label:
      dayText(date, c, { month: 'short', day: 'numeric', year: date > seasonEnd ? 'numeric' : undefined }) +
      (opponent ? ` ${home === false ? '@' : t('vs', 'c.')}\xa0${opponent}` : ''),
    stats,
  });
  const totals = [
    featured && { label: seasonText(featured.season, c), stats: featured.stats, line: 'season' },
    career && { label: t('Career', 'Carrière'), stats: career, line: 'career' },
  ].filter((line) => line !== null);

  const results = !c.masked && [
    draw(t('Statistics', 'Statistiques'), t('Season', 'Saison'), totals),
    featured
      ? nothing
      : html`<p class="hk-notice">${career || player.seasons[0] ? t('No games in that season.', 'Aucune partie cette saison-là.') : t(`No ${league.name} games yet.`, `Aucune partie jouée (${league.name}).`)}</p>`,
    draw(
      t('Last games', 'Dernières parties'),
      'Date',
      lastGames.map(gameLine),
      // A skater has none of a goalie's statistics, and the other way round.
      [
        'g',
        'a',
        'pts',
        'plusMinus',
        ['pim', 1],
        ['shots', 1],
        'toi',
        'w',
        'l',
        'otl',
        'shotsAgainst',
        'ga',
        'savePct',
        ['seconds', 1],
      ],
    ),
    more?.(draw),
    used[0] && glossary(used, c),
  ];
  return html`<div data-player=${player.id} data-team=${player.team?.abbrev ?? nothing}>${biography(player, c)}${results || nothing}</div>`;
}

export const presenter: Presenter<PlayerResult, object> = {
  styles: [tableStyles, styles],
  heading,
  view: card,
  isEmpty: () => false,
  masks: true,
};
