import type { Side } from '../model/game.js';
import type { Situation } from '../model/play.js';
import type { GamePlayer } from '../model/player.js';

/** The players of one game, found by id or by sweater. Sources that name more of them add to it. */
export class Lineup {
  readonly players: GamePlayer[] = [];
  readonly #byId = new Map<number | null, GamePlayer>();
  readonly #bySweater = { home: new Map<number | null, GamePlayer>(), away: new Map<number | null, GamePlayer>() };
  #lowestId = 0;

  constructor(players: readonly GamePlayer[] = []) {
    for (const player of players) if (!this.#byId.has(player.id)) this.add(player);
  }

  byId(id: number | null): GamePlayer | undefined {
    return this.#byId.get(id);
  }

  bySweater(side: Side, number: number | null): GamePlayer | undefined {
    return this.#bySweater[side].get(number);
  }

  /** A player with no id gets a negative stand-in. */
  add({ id, name, number, position, side }: Omit<GamePlayer, 'id'> & { id?: number | null }): GamePlayer {
    const player = { id: id ?? this.#lowestId - 1, name, number, position, side };
    this.#lowestId = Math.min(this.#lowestId, player.id);
    this.players.push(player);
    this.#byId.set(player.id, player);
    if (number !== null) this.#bySweater[side].set(number, player);
    return player;
  }

  isGoalie(id: number | null): boolean {
    return this.#byId.get(id)?.position === 'G';
  }

  skaterCount(ids: readonly number[]): number {
    let count = 0;
    for (const id of ids) if (!this.isGoalie(id)) count++;
    return count;
  }

  /** Whether a team's goalies can be told from its skaters. A shift report alone gives no positions. */
  hasPositions(side: Side): boolean {
    return this.players.some((player) => player.side === side && player.position !== null);
  }

  /** Null when a team has no skater listed, or no positions. */
  situation({ home, away }: Record<Side, readonly number[]>): Situation | null {
    const homeSkaters = this.skaterCount(home);
    const awaySkaters = this.skaterCount(away);
    if (homeSkaters === 0 || awaySkaters === 0 || !this.hasPositions('home') || !this.hasPositions('away')) return null;
    return { homeSkaters, awaySkaters, homeGoalie: home.length > homeSkaters, awayGoalie: away.length > awaySkaters };
  }
}
