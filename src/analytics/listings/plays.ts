import { SIDES, type Side } from '../../model/game.js';
import { realId, type MergedGame, type MergedPlay } from '../../model/merged-game.js';
import { strengthOf } from '../../model/play.js';
import type { PlayerLabels } from '../tables/labels.js';
import { peopleOf } from './people.js';

type Copied = 'period' | 'seconds' | 'type' | 'x' | 'y' | 'xg' | 'highDanger';

export interface PlayLabels extends Pick<MergedPlay, Copied> {
  gameId: number;
  /** The play's place in the game, from 1. */
  play: number;
  /** Whose play it is. */
  playTeam: string | null;
}

export interface LongRow extends PlayLabels, PlayerLabels {
  team: string;
  /** From the player's side. */
  strength: string | null;
}

type Slot = `${Side}${'Goalie' | `Skater${1 | 2 | 3 | 4 | 5 | 6}`}`;

export type WideRow = PlayLabels &
  Pick<MergedPlay, 'strength' | 'scoreState' | 'zoneStart' | 'playerId'> &
  Record<`${Side}Team`, string> &
  Record<Slot, string | null> &
  Record<`${Slot}Id`, number | null>;

const SKATER_SLOTS = 6;

function labelsOf(
  gameId: number,
  { period, seconds, type, team, x, y, xg, highDanger }: MergedPlay,
  index: number,
): PlayLabels {
  return { gameId, play: index + 1, period, seconds, type, playTeam: team, x, y, xg, highDanger };
}

/** A row for each player on the ice for each play. */
export function onIceLong(merged: MergedGame): LongRow[] {
  const { game } = merged;
  const person = peopleOf(merged);
  return merged.plays.flatMap((play, index) =>
    SIDES.flatMap((side) =>
      (play.onIce?.[side] ?? []).map((id) => ({
        ...labelsOf(game.id, play, index),
        team: game[side].team.abbrev,
        ...person(id),
        strength: play.situation && strengthOf(play.situation, side),
      })),
    ),
  );
}

/** A row for each play, with a name and an id for each place on the ice. Forwards come before the defence. */
export function onIceWide(merged: MergedGame): WideRow[] {
  const { game } = merged;
  const person = peopleOf(merged);
  return merged.plays.map((play, index) => {
    const { strength, scoreState, zoneStart } = play;
    const slots: Record<string, string | number | null> = {};
    const fill = (slot: string, player: PlayerLabels | undefined): void => {
      slots[slot] = player?.name ?? null;
      slots[`${slot}Id`] = player?.playerId ?? null;
    };
    for (const side of SIDES) {
      const present = (play.onIce?.[side] ?? []).map(person);
      const skaters = present.filter(({ position }) => position !== 'G');
      skaters.sort((a, b) => Number(a.position === 'D') - Number(b.position === 'D'));
      slots[`${side}Team`] = game[side].team.abbrev;
      for (let slot = 0; slot < SKATER_SLOTS; slot++) fill(`${side}Skater${slot + 1}`, skaters[slot]);
      fill(
        `${side}Goalie`,
        present.find(({ position }) => position === 'G'),
      );
    }
    return {
      ...labelsOf(game.id, play, index),
      playerId: realId(play.playerId),
      strength,
      scoreState,
      zoneStart,
      ...slots,
    } as WideRow;
  });
}
