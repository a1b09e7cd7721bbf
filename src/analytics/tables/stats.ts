/** Every number that the aggregator keeps, as data: what it is called, what it counts and what a feed must carry. */
import type { MergedPlay } from '../../model/merged-game.js';
import { oppositeZone, type PlayType, type Zone } from '../../model/play.js';
import { homeZoneOf } from '../merge/plays.js';
import { scoreVenueWeight, type Measure } from './weights.js';

/** What a game's source must record for a number to be known. */
export const NEEDS = [
  'goals',
  'shots',
  'fenwick',
  'corsi',
  'blocks',
  'xg',
  'placedShots',
  'placedFenwick',
  'faceoffs',
  'hits',
  'turnovers',
  'penalties',
  'minutes',
] as const;
export type Need = (typeof NEEDS)[number];

type Count = (play: MergedPlay) => number;

/** A count of a team's plays, kept for it and against its opponent. */
export interface Pair {
  own: string;
  against: string;
  need: Need;
  count: Count;
  /** Whether the table gives the team's share too. */
  share?: boolean;
}

const is =
  (type: PlayType): Count =>
  (play) =>
    Number(play.type === type);
const corsi: Count = (play) => Number(play.result !== null);
const fenwick: Count = (play) => Number(play.result !== null && play.result !== 'blocked');
const shots: Count = (play) => Number(play.result === 'goal' || play.result === 'saved');
const goals = is('goal');
const xg: Count = (play) => play.xg ?? 0;
const dangerous =
  (count: Count): Count =>
  (play) =>
    play.highDanger ? count(play) : 0;
const minutes: Count = (play) => play.penaltyMinutes ?? 0;

function faceoffsIn(zone: Zone): Count {
  return (play) =>
    Number(play.type === 'faceoff' && homeZoneOf(play) === (play.side === 'away' ? oppositeZone(zone) : zone));
}

function adjusted(measure: Measure, count: Count): Count {
  return (play) =>
    count(play) * (play.side && play.strength === '5v5' ? scoreVenueWeight(measure, play.side, play.homeLead) : 1);
}

export const ON_ICE = [
  { own: 'cf', against: 'ca', need: 'corsi', count: corsi, share: true },
  { own: 'ff', against: 'fa', need: 'fenwick', count: fenwick, share: true },
  { own: 'sf', against: 'sa', need: 'shots', count: shots, share: true },
  { own: 'gf', against: 'ga', need: 'goals', count: goals, share: true },
  { own: 'xgf', against: 'xga', need: 'xg', count: xg, share: true },
  { own: 'hdcf', against: 'hdca', need: 'placedFenwick', count: dangerous(fenwick), share: true },
  { own: 'hdsf', against: 'hdsa', need: 'placedShots', count: dangerous(shots) },
  { own: 'hdgf', against: 'hdga', need: 'placedShots', count: dangerous(goals) },
  { own: 'penTaken', against: 'penDrawn', need: 'penalties', count: is('penalty') },
  { own: 'pimTaken', against: 'pimDrawn', need: 'minutes', count: minutes },
  { own: 'fow', against: 'fol', need: 'faceoffs', count: is('faceoff') },
  // One team's offensive zone is the other's defensive zone, whoever wins the draw.
  { own: 'ozf', against: 'dzf', need: 'faceoffs', count: faceoffsIn('offensive') },
  { own: 'nzf', against: 'nzf', need: 'faceoffs', count: faceoffsIn('neutral') },
  { own: 'dzf', against: 'ozf', need: 'faceoffs', count: faceoffsIn('defensive') },
] as const satisfies Pair[];

export const ADJUSTED = [
  { own: 'cfAdj', against: 'caAdj', need: 'corsi', count: adjusted('corsi', corsi), share: true },
  { own: 'ffAdj', against: 'faAdj', need: 'fenwick', count: adjusted('fenwick', fenwick), share: true },
  { own: 'sfAdj', against: 'saAdj', need: 'shots', count: adjusted('shots', shots), share: true },
  { own: 'gfAdj', against: 'gaAdj', need: 'goals', count: adjusted('goals', goals), share: true },
  { own: 'xgfAdj', against: 'xgaAdj', need: 'xg', count: adjusted('xg', xg), share: true },
] as const satisfies Pair[];

/** A count of what one player did. */
export interface Deed {
  name: string;
  need: Need;
  count: Count;
  who(play: MergedPlay): number | null | undefined;
}

const actor = (play: MergedPlay): number | null => play.playerId;
const other = (play: MergedPlay): number | null => play.otherPlayerId;
const blocker = (play: MergedPlay): number | null => (play.detail === 'teammate-blocked' ? null : play.otherPlayerId);

export const INDIVIDUAL = [
  { name: 'g', need: 'goals', count: goals, who: actor },
  { name: 'a1', need: 'goals', count: goals, who: (play) => play.assistIds[0] },
  { name: 'a2', need: 'goals', count: goals, who: (play) => play.assistIds[1] },
  { name: 'icf', need: 'corsi', count: corsi, who: actor },
  { name: 'iff', need: 'fenwick', count: fenwick, who: actor },
  { name: 'isf', need: 'shots', count: shots, who: actor },
  { name: 'ixg', need: 'xg', count: xg, who: actor },
  { name: 'ihdcf', need: 'placedFenwick', count: dangerous(fenwick), who: actor },
  { name: 'iPenTaken', need: 'penalties', count: is('penalty'), who: actor },
  { name: 'iPenDrawn', need: 'penalties', count: is('penalty'), who: other },
  { name: 'iPim', need: 'minutes', count: minutes, who: actor },
  { name: 'iFow', need: 'faceoffs', count: is('faceoff'), who: actor },
  { name: 'iFol', need: 'faceoffs', count: is('faceoff'), who: other },
  { name: 'hits', need: 'hits', count: is('hit'), who: actor },
  { name: 'blocks', need: 'blocks', count: is('block'), who: blocker },
  { name: 'giveaways', need: 'turnovers', count: is('giveaway'), who: actor },
  { name: 'takeaways', need: 'turnovers', count: is('takeaway'), who: actor },
] as const satisfies Deed[];

type Names<Pairs extends readonly Pair[]> = Pairs[number]['own' | 'against'];
type Shares<Pairs extends readonly Pair[]> = `${Extract<Pairs[number], { share: true }>['own']}Pct`;
type Counted = Names<typeof ON_ICE> | Names<typeof ADJUSTED> | (typeof INDIVIDUAL)[number]['name'];

/** Null is a number that the source does not record. */
export type StatValues = Record<Names<typeof ON_ICE> | Shares<typeof ON_ICE>, number | null> &
  Partial<Record<Counted | Shares<typeof ADJUSTED> | `${Counted}Per60`, number | null>>;
