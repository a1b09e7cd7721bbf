import type { Shot, ShotsResult } from '../../src/core/results.js';
import type { ShotResult } from '../../src/model/play.js';
import { secondsToClock } from '../../src/model/text.js';
import type { Context } from '../base/context.js';
import { decimal } from '../base/format.js';

export const resultText = (result: ShotResult, { t }: Context): string =>
  ({
    goal: t('Goal', 'But'),
    saved: t('Saved', 'Arrêté'),
    missed: t('Missed', 'Raté'),
    blocked: t('Blocked', 'Bloqué'),
  })[result];

/** Not the base's `periodText`, whose ordinals would take this tag over its budget. */
export const periodName = (number: number, { t }: Context): string =>
  number < 4 ? `P${number}` : (number > 4 ? number - 3 : '') + t('OT', 'Prol.');

const FRENCH_TYPES = new Map([
  ['wrist', 'poignets'],
  ['snap', 'frappé court'],
  ['slap', 'frappé'],
  ['backhand', 'revers'],
  ['tip-in', 'dévié'],
  ['deflected', 'dévié'],
]);

/** A rare kind of shot keeps the feed's word. */
const typeText = (type: string, { t }: Context): string => t(type, FRENCH_TYPES.get(type) ?? type);

export const factNames = ({ t }: Context): string[] =>
  t('Time,Team,Player,Result,Distance,Strength,xG', 'Temps,Équipe,Joueur,Résultat,Distance,Situation,BA').split(',');

/** What is known of a shot, in the order of `factNames`. */
export const factsOf = (shot: Shot, { game, players, league }: ShotsResult, c: Context): unknown[] => [
  `${periodName(shot.period, c)} ${secondsToClock(shot.seconds)}`,
  game?.[shot.side].team.abbrev,
  players.find(({ id }) => id === shot.playerId)?.name,
  resultText(shot.result, c) + (shot.shotType ? ` (${typeText(shot.shotType, c)})` : ''),
  shot.distance !== null &&
    decimal(shot.distance, 0, c) +
      c.t(' ft', ' pi') +
      (shot.result === 'blocked' && league.blocksAtBlocker ? c.t(' (place of the block)', ' (lieu du blocage)') : ''),
  shot.strength,
  shot.xg !== null && decimal(shot.xg, 2, c),
];
