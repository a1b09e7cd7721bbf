import * as z from 'zod/mini';
import type { Bio, Person } from '../../model/player.js';
import { id, maybeNumber, maybeText, personName, positionOf } from './fields.js';
import { bioOf, isGoalieRow } from './stat-lines.js';

/** A player's row in a roster, a table or a search. Its other cells are read by name. */
export const personRow = z
  .looseObject({
    player_id: id,
    first_name: maybeText,
    last_name: maybeText,
    name: maybeText,
    jersey_number: maybeNumber,
    tp_jersey_number: maybeNumber,
    team_code: maybeText,
  })
  .check(z.refine((row) => (row.last_name ?? row.name) !== null, { path: ['name'] }));

export type PersonRow = z.infer<typeof personRow>;

export const identityOf = (row: PersonRow): Person => ({
  id: row.player_id,
  // A traded player's row is labelled `Name (total)`.
  name: personName(row.first_name, row.last_name, row.name?.replace(/ \(total\)$/i, '')) ?? '',
  number: row.jersey_number ?? row.tp_jersey_number,
  position: isGoalieRow(row) ? 'G' : positionOf(row.position),
});

export function profileOf(row: PersonRow): Person & Bio {
  const person = identityOf(row);
  return { ...person, ...bioOf(row, person.position === 'G') };
}
