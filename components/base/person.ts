import type { Position } from '../../src/model/player.js';
import type { Context } from './context.js';

/** `LW`, and `AG` in French. */
export const positionText = (position: Position | null, { french }: Context): string | null =>
  (french && { LW: 'AG', RW: 'AD', F: 'A' }[position as string]) || position;

/** `6′1″`. Hockey measures in feet and pounds in both languages. */
export const heightText = (inches: number | null): string | null =>
  inches ? `${Math.floor(inches / 12)}′${inches % 12}″` : null;
