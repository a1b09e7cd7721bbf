import { html, nothing, type TemplateResult } from 'lit';
import type { ScheduleResult } from '../../src/core/results.js';
import { dayIn } from '../../src/model/day.js';
import type { Game } from '../../src/model/game.js';
import type { Context } from '../base/context.js';
import { dayBar, noGames, zoneNote, type DayOptions } from '../base/days.js';
import { dayText, dotted, seasonText, SHORT_DAY } from '../base/format.js';
import gameStyles from '../base/game.css';
import { gameSide, gameStatus, seriesText } from '../base/game.js';
import { goalsBetween } from '../base/goals.js';
import type { Presenter } from '../base/presenter.js';
import teamStyles from '../base/team.css';
import { teamText } from '../base/team.js';
import styles from './styles.css';

/** Whether the games are a season's and not a run of days. A season's name is an extra that may be missing. */
const isSeason = ({ season, teams, from, to }: ScheduleResult, date: string): boolean =>
  !!season || (!date && teams.length > 0 && from !== to);

/** A date that stands over a start time is the reader's, as the time is. */
const onReadersDay = (game: Game, c: Context): Game =>
  game.status === 'scheduled' && game.start ? { ...game, date: dayIn(c.timeZone, Date.parse(game.start)) } : game;

function row(game: Game, dated: boolean, c: Context): TemplateResult {
  const kind = dotted(game.type === 'preseason' && c.t('Preseason', 'Présaison'), seriesText(game, c), game.venue);

  return html`<li class="hk-game hk-fixture" data-game=${game.id} data-status=${game.status}>
    <div class="hk-when">
      ${dated ? html`<span class="hk-muted">${dayText(game.date, c, SHORT_DAY)}</span>` : nothing} ${gameStatus(game, c)}
    </div>
    ${gameSide(game, 'away', c)}
    <span class="hk-at hk-muted">${c.t('at', 'à')}</span>
    ${gameSide(game, 'home', c)}
    <div class="hk-where hk-muted">
      <span class="hk-venue">${kind}</span>
      <span class="hk-broadcasts">${game.broadcasts.join(', ')}</span>
    </div>
  </li>`;
}

function view(data: ScheduleResult, c: DayOptions & Context): TemplateResult {
  if (data.games.length === 0) return noGames(data, c);
  // A team plays once a day at most, so its games go under months and carry their own dates.
  const dated = data.teams.length > 0 && (data.from !== data.to || isSeason(data, c.date));
  const groups = new Map<string, Game[]>();
  for (const game of dated ? data.games.map((each) => onReadersDay(each, c)) : data.games) {
    const name = dayText(
      game.date,
      c,
      dated ? { month: 'long', year: 'numeric' } : { weekday: 'long', month: 'long', day: 'numeric' },
    );
    groups.set(name, [...(groups.get(name) ?? []), game]);
  }
  const headed = dated ? groups.size > 1 : data.from !== data.to || data.season;
  return html`${[...groups].map(
    ([name, games]) =>
      html`${headed ? html`<div class="hk-label hk-day">${name}</div>` : nothing}
        <ul class="hk-fixtures" aria-label=${name}>
          ${games.map((game) => row(game, dated, c))}
        </ul>`,
  )}${zoneNote(data, c)}`;
}

function bar(data: ScheduleResult, c: DayOptions & Context): TemplateResult {
  if (!isSeason(data, c.date)) return dayBar(data, c);
  const sides = data.games.flatMap(({ home, away }) => [home.team, away.team]);
  const names = data.teams
    .map((code) => sides.find(({ abbrev }) => abbrev === code))
    .map((team) => team && teamText(team, 'name', c));
  return html`<div class="hk-bar">
    <span class="hk-title">${dotted(...names) || data.league.name}</span>
    <span class="hk-muted">${data.season && seasonText(data.season, c)}</span>
  </div>`;
}

export const presenter: Presenter<ScheduleResult, DayOptions> = {
  styles: [teamStyles, gameStyles, styles],
  view,
  bar,
  isEmpty: ({ games }) => games.length === 0,
  masks: true,
  goals: goalsBetween,
};
