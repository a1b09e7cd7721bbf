import type { Game } from '../../src/model/game.js';
import { fields, type Columns } from '../output/table.js';

export const GAME: Columns<Game> = {
  gameId: (game) => game.id,
  ...fields<Game>('season', 'type', 'date', 'start', 'status'),
  away: (game) => game.away.team.abbrev,
  awayName: (game) => game.away.team.name,
  awayScore: (game) => game.away.score,
  awayShots: (game) => game.away.shots,
  home: (game) => game.home.team.abbrev,
  homeName: (game) => game.home.team.name,
  homeScore: (game) => game.home.score,
  homeShots: (game) => game.home.shots,
  winner: (game) => game.winner && game[game.winner].team.abbrev,
  period: (game) => game.period?.number,
  periodType: (game) => game.period?.type,
  ...fields<Game>('clock', 'venue', 'broadcasts', 'url'),
};

/** Something that happened in a game, with what a row needs to stand alone. */
export type InGame<Item> = Item & { game: Game; nameOf(playerId: number | null): string | null };

export function inGame<Item>(
  game: Game,
  players: readonly { id: number; name: string }[],
  items: readonly Item[],
): InGame<Item>[] {
  const names = new Map<number | null, string>(players.map(({ id, name }) => [id, name]));
  const nameOf = (playerId: number | null): string | null => names.get(playerId) ?? null;
  return items.map((item) => ({ ...item, game, nameOf }));
}

export const OF_GAME: Columns<{ game: Game }> = { gameId: ({ game }) => game.id, date: ({ game }) => game.date };
