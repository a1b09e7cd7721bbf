/** What the play-by-play's CHANGE rows give when there is no shift export. */
import { SIDES } from '../../../model/game.js';
import { groupBy, obtain } from '../../group.js';
import { sweaterOf, type ExportedGame } from './game.js';
import type { EventRow } from './rows.js';

/** Shifts as `ExportedGame` keeps them, from the lists of who is on the ice after each change. */
export function shiftsFromChanges(rows: readonly EventRow[]): number[] {
  const numbers: number[] = [];
  for (const [period, own] of groupBy(rows, (row) => row.period)) {
    const since = new Map<number, number>();
    const keepOnly = (present: number[], seconds: number): void => {
      for (const [id, start] of since) {
        if (present.includes(id)) continue;
        if (seconds > start) numbers.push(id, period, start, seconds);
        since.delete(id);
      }
      for (const id of present) if (!since.has(id)) since.set(id, seconds);
    };
    for (const { code, onIce, seconds } of own)
      if (code === 'CHANGE') keepOnly([...onIce.home, ...onIce.away], seconds);
    keepOnly([], own.at(-1)?.seconds ?? 0);
  }
  return numbers;
}

/** A change names sweaters, and the lists name players: the two that always come on together are one person. */
export function matchSweaters(game: ExportedGame, rows: readonly EventRow[]): void {
  for (const side of SIDES) {
    const byId = new Map<number, number[]>();
    const bySweater = new Map<number | null, number[]>();
    let before: number[] = [];
    rows.forEach(({ code, side: whose, onIce, arrivals }, index) => {
      if (code !== 'CHANGE' || whose !== side) return;
      for (const id of onIce[side]) if (!before.includes(id)) obtain(byId, id, () => []).push(index);
      for (const text of arrivals.split(/[,;]/)) obtain(bySweater, sweaterOf(text), () => []).push(index);
      before = onIce[side];
    });
    const sweaters = groupBy(bySweater, ([, changes]) => changes.join());
    for (const player of game.players.values()) {
      const [match, other] = sweaters.get(byId.get(player.id)?.join() ?? '') ?? [];
      if (match && !other) player.number ??= match[0];
    }
  }
}
