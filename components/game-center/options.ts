import type { GameCenterResult } from '../../src/core/queries/game-center-result.js';
import type { Game } from '../../src/model/game.js';
import type { Context } from '../base/context.js';
import type { Sort } from '../base/table.js';

/** What the reader has chosen. Both teams' tables share an order, so that they can be compared. */
export interface Chosen {
  strength?: '5v5' | 'all';
  onIceSort?: Sort;
  lineupSort?: Sort;
}

export interface CenterOptions extends Chosen {
  choose(chosen: Chosen): void;
}

export type CenterContext = CenterOptions & Context;

/** The data, once there is a game. */
export type Center = GameCenterResult & { game: Game };
