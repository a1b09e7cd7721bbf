import { html, nothing, type TemplateResult } from 'lit';
import type { ShotsResult } from '../../src/core/results.js';
import { SIDES, type Game } from '../../src/model/game.js';
import { teamText } from '../base/team.js';
import type { FullerContext } from './options.js';
import { RESULTS } from './rink.js';
import { isPublished } from './view.js';
import { periodName, resultText } from './words.js';

type Choice = [value: string, label: string];

const questionOf = ({ game, playerId }: ShotsResult): string => `${game?.id} ${playerId}`;

/** A side, a player's id, or '' for everyone: the reader's choice, or else the `player` attribute's. */
export const shooterOf = (data: ShotsResult, { shooter, controls }: FullerContext): string =>
  controls && shooter?.of === questionOf(data) ? shooter.value : String(data.playerId ?? '');

const options = (choices: Choice[], current: string): TemplateResult[] =>
  choices.map(([value, label]) => html`<option value=${value} ?selected=${value === current}>${label}</option>`);

const field = (name: string, label: string, content: unknown): TemplateResult =>
  html`<label><span class="hk-label">${label}</span><select class="hk-button" name=${name}>${content}</select></label>`;

/** A list that only an attribute can make, such as two periods, is offered as it stands. */
function menu(name: string, label: string, kept: string[], choices: Choice[]): TemplateResult {
  const current = kept.join();
  const labelOf = (item: string): string => choices.find(([value]) => value === item)?.[1] ?? item;
  const own: Choice[] = choices.some(([value]) => value === current) ? [] : [[current, kept.map(labelOf).join(', ')]];
  return field(name, label, options([...choices, ...own], current));
}

function shooters(data: ShotsResult, game: Game, c: FullerContext): TemplateResult {
  const current = shooterOf(data, c);
  const groups = SIDES.map((side) => {
    const players = data.players.filter((player) => player.side === side).sort((a, b) => a.name.localeCompare(b.name));
    const team: Choice = [side, teamText(game[side].team, 'name', c)];
    return html`<optgroup label=${game[side].team.abbrev}>
      ${options([team, ...players.map(({ id, name }): Choice => [`${id}`, name])], current)}
    </optgroup>`;
  });
  return field('player', c.t('Shooter', 'Tireur'), [
    options([['', c.t('Both teams', 'Les deux équipes')]], current),
    groups,
  ]);
}

export function controls(data: ShotsResult, game: Game, c: FullerContext): TemplateResult {
  const { t } = c;
  const { shots } = data;
  const change = (event: Event): void => {
    const { name, value } = event.target as HTMLSelectElement;
    // A menu that the reader has touched ignores its `selected` attributes until its form is reset.
    (event.currentTarget as HTMLFormElement).reset();
    if (name === 'player') c.choose({ shooter: { of: questionOf(data), value } });
    else c.set(name, value);
  };
  const periods = [...new Set([1, 2, 3, ...shots.map(({ period }) => period)])];
  const strengths: Choice[] = [
    ['', t('All', 'Toutes')],
    ['5v5', t('5 on 5', '5 contre 5')],
    ['ev', t('Even strength', 'Forces égales')],
    ['pp', t('Power play', 'Avantage numérique')],
    ['sh', t('Short-handed', 'Désavantage numérique')],
    ['en', t('Empty net', 'Filet désert')],
  ];
  const results: Choice[] = [
    ['', t('All', 'Tous')],
    ['goal,saved', t('On goal', 'Au but')],
    ['goal,saved,missed', t('Unblocked', 'Non bloqués')],
    ...RESULTS.map((result): Choice => [result, resultText(result, c)]),
  ];
  const known = (value: string): boolean => value.split(',').every((result) => isPublished(data, result));
  return html`<form class="hk-shot-filters" autocomplete="off" @change=${change}>
    ${shooters(data, game, c)}
    ${menu('period', t('Period', 'Période'), c.period, [['', t('All', 'Toutes')], ...periods.map((number): Choice => [`${number}`, periodName(number, c)])])}
    ${shots.some(({ strength }) => strength) || c.strength.length > 0 ? menu('strength', t('Strength', 'Situation'), c.strength, strengths) : nothing}
    ${menu(
      'results',
      t('Result', 'Résultat'),
      c.results,
      results.filter(([value]) => known(value)),
    )}
    ${
      shots.some(({ x }) => x !== null)
        ? menu(
            'view',
            t('View', 'Affichage'),
            [c.view],
            [
              ['shots', t('Shots', 'Tirs')],
              ['heat', t('Heat', 'Densité')],
            ],
          )
        : nothing
    }
  </form>`;
}
