import { otherSide, SIDES, type Side } from '../../../src/model/game.js';
import type { Player } from './clubs.js';
import { bySide, nth, once, sum } from './lists.js';
import { REGULATION } from './outline.js';
import { isOnGoal, playsOf, type Play } from './plays.js';
import type { Fixture } from './season.js';
import { shiftsOf, stintsOf, type Stint } from './stints.js';

// prettier-ignore
const blank = () => ({ // eslint-disable-line @typescript-eslint/explicit-function-return-type -- it defines the type
  gp: 0, seconds: 0, shifts: 0, g: 0, a: 0, plusMinus: 0, pim: 0, shots: 0, ppg: 0, ppa: 0, shg: 0, sha: 0, gwg: 0,
  otg: 0, hits: 0, blocks: 0, giveaways: 0, takeaways: 0, faceoffs: 0, faceoffWins: 0,
  w: 0, l: 0, otl: 0, shutouts: 0, shotsAgainst: 0, ga: 0,
});

/** What is counted, for a skater, a goalie or a team, over one game or many. */
export type Tally = ReturnType<typeof blank>;
const COUNTS = Object.keys(blank()) as (keyof Tally)[];

export function total(tallies: Tally[]): Tally {
  const all = blank();
  for (const count of COUNTS) all[count] = sum(tallies, (tally) => tally[count]);
  return all;
}

export interface Box {
  /** Everyone who has been on the ice. */
  lines: Map<Player, Tally>;
  goals: Play[];
  penalties: Play[];
  /** Shots on goal in each period so far. */
  shots: Record<Side, number>[];
}

export const strengthOf = ({ stint, side }: Play): 'ev' | 'pp' | 'sh' =>
  stint.shortHanded ? (stint.shortHanded === side ? 'sh' : 'pp') : 'ev';

/** What has happened up to a game second. It is woven anew each time, as keeping a season of plays costs too much. */
export function actionOf(game: Fixture, upTo: number): { stints: Stint[]; plays: Play[] } {
  const stints = stintsOf(game);
  const begun = stints.filter((stint) => stint.from < upTo);
  return {
    stints: begun.map((stint) => (stint.to > upTo ? { ...stint, to: upTo } : stint)),
    plays: playsOf(game, stints).filter((play) => play.at <= upTo && play.stint.from < upTo),
  };
}

type LineOf = (player: Player) => Tally;

function countGoal(play: Play, of: LineOf): void {
  const strength = strengthOf(play);
  of(play.player).g++;
  if (play.at > REGULATION) of(play.player).otg++;
  if (play.other) of(play.other).ga++;
  for (const mate of play.assists) of(mate).a++;
  if (strength !== 'ev') {
    of(play.player)[`${strength}g`]++;
    for (const mate of play.assists) of(mate)[`${strength}a`]++;
  }
  if (strength === 'pp') return;
  for (const skater of play.stint[play.side].skaters) of(skater).plusMinus++;
  for (const skater of play.stint[otherSide(play.side)].skaters) of(skater).plusMinus--;
}

function countPlay(play: Play, of: LineOf): void {
  const { type, player, other } = play;
  if (type === 'goal') countGoal(play, of);
  if (isOnGoal(play)) of(player).shots++;
  if (type === 'penalty') of(player).pim += 2;
  if (type === 'hit' || type === 'giveaway' || type === 'takeaway') of(player)[`${type}s`]++;
  if (!other) return;
  if (isOnGoal(play)) of(other).shotsAgainst++;
  if (type === 'block') of(other).blocks++;
  if (type === 'faceoff') {
    of(player).faceoffWins++;
    of(player).faceoffs++;
    of(other).faceoffs++;
  }
}

function countResult({ outline, series }: Fixture, first: Stint, goals: Play[], of: LineOf): void {
  const { winner, ending, score } = outline;
  const decider = goals.filter((goal) => goal.side === winner)[score[otherSide(winner)]];
  if (decider) of(decider.player).gwg++;
  for (const side of SIDES) {
    const { goalie } = first[side];
    if (!goalie) continue;
    of(goalie)[side === winner ? 'w' : ending === 'REG' || series ? 'l' : 'otl']++;
    if (goals.every((goal) => goal.side === side)) of(goalie).shutouts++;
  }
}

function countGame(game: Fixture, upTo: number): Box {
  const { stints, plays } = actionOf(game, upTo);
  const lines = new Map<Player, Tally>();
  const of: LineOf = (player) => {
    let line = lines.get(player);
    if (!line) lines.set(player, (line = Object.assign(blank(), { gp: 1 })));
    return line;
  };
  for (const { player, from, to } of shiftsOf(stints)) {
    of(player).shifts++;
    of(player).seconds += to - from;
  }
  const shots = Array.from({ length: stints.at(-1)?.period ?? 0 }, () => bySide(() => 0));
  for (const play of plays) {
    countPlay(play, of);
    if (isOnGoal(play)) nth(shots, play.stint.period - 1)[play.side]++;
  }
  const goals = plays.filter((play) => play.type === 'goal');
  if (upTo >= game.outline.end) countResult(game, nth(stints, 0), goals, of);
  return { lines, goals, penalties: plays.filter((play) => play.type === 'penalty'), shots };
}

const finalBox = once((game: Fixture) => countGame(game, game.outline.end));

/** The box score at a game second. */
export const boxOf = (game: Fixture, upTo: number): Box =>
  upTo >= game.outline.end ? finalBox(game) : countGame(game, upTo);
