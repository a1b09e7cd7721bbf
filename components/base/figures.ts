// Figures as hockey tables print them.
import type { Context } from './context.js';
import { decimal } from './format.js';

/** A share from 0 to 1: `.915`, and `,915` in French. */
export const share = (value: number | null, c: Context): string => decimal(value, 3, c).replace(/^0/, '');

export const signed = (value: number | null): string => (value && value > 0 ? '+' : '') + value;
