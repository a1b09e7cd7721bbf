import type { Site } from '../../../src/leagues/hockeytech/settings.js';
import { seasonName } from '../../../src/model/season.js';
import type { Club, Player } from '../sim/clubs.js';
import { nth } from '../sim/lists.js';
import type { Fixture, Season } from '../sim/season.js';
import type { Game, World } from '../sim/world.js';

/** Whether the league's scorers keep a kind of record. */
export type Keeps = (record: Site['records'][number]) => boolean;

/** HockeyTech files the playoffs as a season of their own. */
export interface Part {
  season: Season;
  playoffs: boolean;
}

/** Newest first. This season's playoffs are not listed yet. */
export const partsOf = ({ current, previous }: World): Part[] => [
  { season: current, playoffs: false },
  { season: previous, playoffs: true },
  { season: previous, playoffs: false },
];

export const partId = ({ season, playoffs }: Part): number => 500 + (season.startYear % 100) * 2 + Number(playoffs);
export const partOf = (game: Fixture): Part => ({ season: game.season, playoffs: game.series !== null });
export const partName = ({ season, playoffs }: Part): string =>
  playoffs ? `${season.startYear + 1} Playoffs` : `${seasonName(season.startYear)} Regular Season`;

export const gameId = (game: Fixture): number => partId(partOf(game)) * 10_000 + game.number;

export const divisionName = (club: Club): string => `${club.division} Division`;
export const positionOf = ({ position }: Player): string => position.replace(/[LR]/, '$&W');

export const periodName = (period: number): string => nth(['1st', '2nd', '3rd', 'OT', 'SO'], period - 1);

/** Local time with its offset. Eastern Standard Time stands for every venue's. */
export const isoStart = (game: Game): string =>
  new Date(game.start - 5 * 3_600_000).toISOString().replace('.000Z', '-05:00');

export function statusOf({ status, intermission, fixture }: Game): { code: number; label: string } {
  if (status === 'final') return { code: 4, label: `Final ${fixture.outline.ending}`.replace(' REG', '') };
  if (status === 'live') return intermission ? { code: 10, label: 'Intermission' } : { code: 2, label: 'In Progress' };
  return { code: 1, label: status === 'postponed' ? 'Postponed' : '' };
}

/** modulekit writes its numbers as text. */
export const asText = (row: Record<string, unknown>): object =>
  Object.fromEntries(Object.entries(row).map(([key, value]) => [key, typeof value === 'number' ? `${value}` : value]));
