/** The keys that say whose numbers a row holds, and from when. */
import { otherSide, type Side } from '../../model/game.js';
import type { GameFacts } from '../../model/merged-game.js';
import type { Position } from '../../model/player.js';
import type { GameType } from '../../model/season.js';
import { compareText } from '../group.js';
import type { Settings } from './options.js';
import type { Group, Unit } from './units.js';

/** The state of a game as one side sees it. */
export interface Moment {
  side: Side;
  period: number;
  strength: string | null;
  lead: number | null;
}

export interface SplitLabels {
  season?: number | null;
  gameType?: GameType;
  gameId?: number;
  date?: string | null;
  team: string;
  opponent?: string;
  venue?: Side;
  period?: number;
  /** Null where the source does not say. When rows are not split by it: `all`, or the strengths kept. */
  strength: string | null;
  /** Goals by which the row's team led. */
  lead?: number | null;
}

type One<Role extends string> = Record<`${Role}Id`, number | null> & Record<`${Role}Name`, string>;
type Many<Role extends string> = Record<`${Role}Ids`, number[] | null> & Record<`${Role}Names`, string[]>;
type Others<Role extends string> = Partial<One<Role> & Many<Role>>;

export interface PlayerLabels {
  playerId: number | null;
  name: string;
  number: number | null;
  position: Position | null;
}

export interface GroupLabels {
  /** Null where the source has no ids. */
  playerIds: number[] | null;
  names: string[];
}

export type RowLabels = SplitLabels & Partial<PlayerLabels & GroupLabels> & Others<'with'> & Others<'against'>;

export function splitLabels(
  settings: Settings,
  game: GameFacts,
  { side, period, strength, lead }: Moment,
): SplitLabels {
  const { by, strengths, against } = settings;
  const byGame = by.includes('game');
  return {
    ...(by.includes('season') && { season: game.season, gameType: game.type }),
    ...(byGame && { gameId: game.id, date: game.date }),
    team: game[side].team.abbrev,
    ...((byGame || by.includes('opponent') || against !== 'team') && { opponent: game[otherSide(side)].team.abbrev }),
    ...((byGame || by.includes('venue')) && { venue: side }),
    ...(by.includes('period') && { period }),
    strength: by.includes('strength') ? strength : strengths.join(',') || 'all',
    ...(by.includes('score') && { lead }),
  };
}

function listed(group: Group): [number[] | null, string[]] {
  const members = group.toSorted((a, b) => compareText(a.name, b.name));
  const ids = members.flatMap(({ id }) => id ?? []);
  return [ids.length === members.length ? ids : null, members.map(({ name }) => name)];
}

export function unitLabels(unit: Unit, group: Group): Partial<PlayerLabels & GroupLabels> {
  const [first] = group;
  if (!first) return {};
  if (unit === 'player')
    return { playerId: first.id, name: first.name, number: first.number, position: first.position };
  const [playerIds, names] = listed(group);
  return { playerIds, names };
}

export function otherLabels<Role extends 'with' | 'against'>(role: Role, unit: Unit, group: Group): Others<Role> {
  if (unit === 'team') return {};
  const [ids, names] = listed(group);
  const labels =
    unit === 'player'
      ? { [`${role}Id`]: ids?.[0] ?? null, [`${role}Name`]: names[0] }
      : { [`${role}Ids`]: ids, [`${role}Names`]: names };
  return labels as Others<Role>;
}
