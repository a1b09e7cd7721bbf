// What the tables of players share.
import { html } from 'lit';
import type { Side } from '../../src/model/game.js';
import type { Person } from '../../src/model/player.js';
import type { Context } from '../base/context.js';
import type { Column, RowHooks } from '../base/table.js';
import type { Center } from './options.js';

/** 0 for a forward, 1 for the defence and 2 for a goalie. */
export const unitOf = ({ position }: Person): number => ['D', 'G'].indexOf(position ?? '') + 1;

export const surnameOf = (name: string): string => name.replace(/^\S+ /, '');

export const iceTimeName = ({ t }: Context): string => t('TOI: Time on ice', 'TG: Temps de glace');

/** A narrow table keeps the given name for screen readers alone. */
export const playerColumn = ({ t }: Context): Column<Pick<Person, 'name' | 'number'>> => ({
  key: 'name',
  name: t('Player', 'Joueur'),
  value: ({ name }) => surnameOf(name),
  text: ({ name, number }) =>
    html`<span class="hk-sweater hk-muted">${number}</span> <span class="hk-given">${/^\S+ /.exec(name)?.[0]}</span>${surnameOf(name)}`,
  ascending: true,
});

/** A player who is known only from a report has a negative id, which means nothing to a page. */
export const hooksOf =
  ({ game }: Center, side: Side) =>
  ({ id }: { id: number | null }): RowHooks => ({ team: game[side].team.abbrev, player: id && id > 0 ? id : null });
