import { realId, type GameRecord } from '../../model/merged-game.js';
import { Lineup } from '../lineup.js';
import type { PlayerLabels } from '../tables/labels.js';

/** How a game's players appear in a row. */
export function peopleOf({ players }: Pick<GameRecord, 'players'>): (id: number) => PlayerLabels {
  const lineup = new Lineup(players);
  return (id) => {
    const { name = '', number = null, position = null } = lineup.byId(id) ?? {};
    return { playerId: realId(id), name, number, position };
  };
}
