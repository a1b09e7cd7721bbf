// The feeds name infractions in English, and the NHL's as codes such as `ps-hooking-on-breakaway`.
import { fold } from '../../src/model/text.js';

/** A word that stands in an infraction's name, once folded, and its French. The first that fits counts. */
const FRENCH: [pattern: RegExp, words: string][] = [
  [/gamemisconduct/, 'extrême inconduite'],
  [/misconduct/, 'inconduite'],
  [/match/, 'punition de match'],
  [/unsportsmanlike/, 'conduite antisportive'],
  [/abus/, 'abus envers un officiel'],
  [/boarding/, 'donner de la bande'],
  [/charging/, 'assaut'],
  [/closinghand/, 'fermer la main sur la rondelle'],
  [/crosscheck/, 'double-échec'],
  [/delay/, 'retarder le match'],
  [/elbow/, 'donner du coude'],
  [/embellish|diving/, 'plongeon'],
  [/fighting/, 'bataille'],
  [/frombehind/, 'mise en échec par-derrière'],
  [/(check|checking|hit)to(the)?head/, 'coup à la tête'],
  [/bodycheck/, 'mise en échec illégale'],
  [/highstick/, 'bâton élevé'],
  [/holdingthestick/, 'retenir le bâton'],
  [/holding/, 'retenir'],
  [/hooking/, 'accrocher'],
  [/instigat/, 'instigateur'],
  [/interferencegoal|goal(ie|tender)interference/, 'obstruction sur le gardien'],
  [/interference/, 'obstruction'],
  [/kneeing/, 'donner du genou'],
  [/roughing/, 'rudesse'],
  [/slash/, 'cingler'],
  [/spearing/, 'darder'],
  [/toomany/, 'trop de joueurs sur la glace'],
  [/tripping/, 'faire trébucher'],
];

export const inFrench = (infraction: string): string | undefined =>
  FRENCH.find(([pattern]) => pattern.test(fold(infraction)))?.[1];

export const isPenaltyShot = (infraction: string): boolean => /^ps[- ]/i.test(infraction);

/** `delaying-game-puck-over-glass` as `delay of game, puck over glass`. */
export const inEnglish = (infraction: string): string =>
  infraction
    .replace(/^ps[- ]/i, '')
    .replace(/(?<=\w)(?<!high|cross|face|butt)-(?=[a-z])/gi, ' ')
    .replace(/^delaying game/, 'delay of game')
    .replace(/(?<=^delay of game|^interference|^roughing|^instigator) (?=[a-z])| (?=double minor)/, ', ');
