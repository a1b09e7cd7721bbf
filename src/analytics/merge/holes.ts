/** What the plays prove to be missing from a game's shifts. */
import { SIDES, type Side } from '../../model/game.js';
import type { GameRecord } from '../../model/merged-game.js';
import type { PlayType, Shift } from '../../model/play.js';
import { Lineup } from '../lineup.js';

export interface Hole {
  side: Side;
  period: number;
  /** Absent when the whole team has no shift in the period. */
  playerId?: number;
}

/** A penalty may be taken from the bench, and these plays cannot be made from there. */
const MADE_ON_ICE = new Set<PlayType>(['goal', 'shot', 'miss', 'block', 'faceoff', 'hit']);

/** The teams with no shift in a period that was played, and the players with none in a period where they made a play. */
export function holesIn({ game, players, plays }: GameRecord, shifts: readonly Shift[]): Hole[] {
  const lineup = new Lineup(players);
  const listed = new Set<string>();
  for (const { team, playerId, number, period } of shifts) {
    const side = SIDES.find((each) => game[each].team.abbrev === team);
    const player = lineup.byId(playerId) ?? (side && lineup.bySweater(side, number));
    if (player) listed.add(`${period} ${player.side}`).add(`${period} ${player.id}`);
  }

  const played = plays.filter((play) => play.periodType !== 'shootout' && play.seconds > 0);
  const holes: Hole[] = [];
  for (const period of new Set([1, ...played.map((play) => play.period)])) {
    for (const side of SIDES) if (!listed.has(`${period} ${side}`)) holes.push({ side, period });
  }
  for (const { type, period, playerId } of played) {
    const player = MADE_ON_ICE.has(type) ? lineup.byId(playerId) : undefined;
    if (!player || !listed.has(`${period} ${player.side}`) || listed.has(`${period} ${player.id}`)) continue;
    listed.add(`${period} ${player.id}`);
    holes.push({ side: player.side, period, playerId: player.id });
  }
  return holes;
}
