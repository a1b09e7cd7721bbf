import { otherSide, SIDES, type Side } from '../../model/game.js';
import type { MergedGame } from '../../model/merged-game.js';
import { oppositeZone, PERIOD_SECONDS, strengthOf, type Zone } from '../../model/play.js';
import { homeZoneOf } from '../merge/plays.js';
import type { PlayerLabels } from '../tables/labels.js';
import { peopleOf } from './people.js';

export interface ShiftRow extends PlayerLabels {
  gameId: number;
  team: string;
  period: number;
  /** Seconds into the period. */
  start: number;
  end: number;
  seconds: number;
  /** The zone of the faceoff that began the shift, or `fly`. Null where faceoffs are not recorded. */
  zoneStart: Zone | 'fly' | null;
}

export interface ShiftEvent extends PlayerLabels {
  gameId: number;
  team: string;
  period: number;
  seconds: number;
  gameSeconds: number;
  change: 'on' | 'off';
}

export interface SecondRow extends PlayerLabels {
  gameId: number;
  team: string;
  period: number;
  /** The row is about the second that starts here. */
  seconds: number;
  gameSeconds: number;
  strength: string | null;
}

export interface StrengthRow extends Omit<SecondRow, keyof PlayerLabels> {
  opponent: string;
  /** Sweater numbers, goalies included. */
  onIce: number[];
}

const gameSecondsOf = (period: number, seconds: number): number => (period - 1) * PERIOD_SECONDS + seconds;

/** The repaired shifts. */
export function shiftRows(merged: MergedGame): ShiftRow[] {
  const { game, plays, published } = merged;
  const person = peopleOf(merged);
  const faceoffs = plays.filter((play) => play.type === 'faceoff');
  const homeZones = new Map(faceoffs.map((play) => [`${play.period} ${play.seconds}`, homeZoneOf(play)]));
  const zoneAt = (side: Side, time: string): ShiftRow['zoneStart'] => {
    const zone = homeZones.get(time);
    if (zone === undefined) return published.faceoffs ? 'fly' : null;
    return side === 'home' ? zone : oppositeZone(zone);
  };
  return merged.shifts.map(({ side, playerId, period, start, end }) => ({
    gameId: game.id,
    team: game[side].team.abbrev,
    ...person(playerId),
    period,
    start,
    end,
    seconds: end - start,
    zoneStart: zoneAt(side, `${period} ${start}`),
  }));
}

/** Each step onto and off the ice, in order. Within a second, those who leave come first. */
export function shiftEvents(merged: MergedGame): ShiftEvent[] {
  const events = shiftRows(merged).flatMap(({ gameId, team, playerId, name, number, position, period, start, end }) =>
    (['on', 'off'] as const).map((change) => {
      const seconds = change === 'on' ? start : end;
      return {
        gameId,
        team,
        playerId,
        name,
        number,
        position,
        period,
        seconds,
        gameSeconds: gameSecondsOf(period, seconds),
        change,
      };
    }),
  );
  return events.sort(
    (a, b) => a.period - b.period || a.seconds - b.seconds || Number(a.change === 'on') - Number(b.change === 'on'),
  );
}

type Instant = Omit<SecondRow, keyof PlayerLabels>;

function* instants({ game, stints }: MergedGame): Generator<[Instant, Side, number[]]> {
  for (const { period, start, end, situation, onIce } of stints) {
    for (let seconds = start; seconds < end; seconds++) {
      for (const side of SIDES) {
        const time = { period, seconds, gameSeconds: gameSecondsOf(period, seconds) };
        const strength = situation && strengthOf(situation, side);
        yield [{ gameId: game.id, team: game[side].team.abbrev, ...time, strength }, side, onIce[side]];
      }
    }
  }
}

/** A row for each team in each second: its strength, and the sweaters on the ice. */
export function strengthBySecond(merged: MergedGame): StrengthRow[] {
  const person = peopleOf(merged);
  return Array.from(instants(merged), ([instant, side, ids]) => ({
    ...instant,
    opponent: merged.game[otherSide(side)].team.abbrev,
    onIce: ids.flatMap((id) => person(id).number ?? []),
  }));
}

/** A row for each player on the ice in each second. */
export function onIceBySecond(merged: MergedGame): SecondRow[] {
  const person = peopleOf(merged);
  return [...instants(merged)].flatMap(([instant, , ids]) => ids.map((id) => ({ ...instant, ...person(id) })));
}
