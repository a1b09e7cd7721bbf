import type { Position } from '../../model/player.js';

/**
 * Whom a row is about: the team; each player, goalies too; all the forwards, all the defence or all the skaters who
 * are on the ice together; or every group of so many skaters among them.
 */
export type Unit = 'team' | 'player' | 'forwards' | 'defence' | 'skaters' | 1 | 2 | 3 | 4 | 5 | 6;

export const UNITS: readonly Unit[] = ['team', 'player', 'forwards', 'defence', 'skaters', 1, 2, 3, 4, 5, 6];

/** A player as the aggregator knows them from game to game. */
export interface Member {
  /** Unique within one aggregator. */
  key: string;
  id: number | null;
  name: string;
  number: number | null;
  position: Position | null;
}

export type Group = readonly Member[];

/** Shifts that list more players than this are broken, and their combinations would number thousands. */
const MOST_COMBINED = 8;

function combinations(members: Group, size: number): Group[] {
  if (size === 0) return [[]];
  return members.flatMap((first, index) =>
    combinations(members.slice(index + 1), size - 1).map((rest) => [first, ...rest]),
  );
}

const isSkater = ({ position }: Member): boolean => position !== 'G';

const WHOLE: Record<'forwards' | 'defence' | 'skaters', (member: Member) => boolean> = {
  forwards: ({ position }) => position !== null && position !== 'G' && position !== 'D',
  defence: ({ position }) => position === 'D',
  skaters: isSkater,
};

const NOBODY: Group[] = [[]];

/** The groups of a kind among one team's players on the ice. */
export function groupsOf(unit: Unit, onIce: Group): Group[] {
  if (unit === 'team') return NOBODY;
  if (unit === 'player') return onIce.map((member) => [member]);
  if (typeof unit === 'number') return onIce.length > MOST_COMBINED ? [] : combinations(onIce.filter(isSkater), unit);
  const group = onIce.filter(WHOLE[unit]);
  return group.length > 0 ? [group] : [];
}
