import { groupBy } from '../../../src/analytics/group.js';
import type { MergedGame } from '../../../src/model/merged-game.js';

/** What a person should know before trusting a game's rows. */
export function notesOn({ game, repairs, shifts, plays, players }: MergedGame): string[] {
  const notes = repairs.filter(({ kind }) => kind === 'score-mismatch').map(({ message }) => message);
  const kinds = groupBy(
    repairs.filter(({ kind }) => kind !== 'score-mismatch'),
    ({ kind }) => kind,
  );
  if (kinds.size > 0) {
    const counts = [...kinds].map(([kind, own]) => `${own.length} ${kind}`).join(', ');
    notes.push(`its shifts have faults (${counts}). "shifts --view repairs" lists what was done.`);
  }
  if (plays.length === 0) notes.push('it has no plays, so there is nothing to count.');
  else if (shifts.length === 0) notes.push('it has no shifts, so it adds no ice time and is left out of rates.');
  if (shifts.length > 0 && !players.some(({ position }) => position === 'D')) {
    notes.push("its players' positions are unknown, so it has no lines or pairs. A shift export gives them.");
  }
  return notes.map((note) => `Game ${game.id}: ${note}`);
}
