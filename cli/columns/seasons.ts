import type { SeasonRef } from '../../src/model/season.js';

/** `2024-25` or `2024-25 playoffs`, as it would be typed. */
export const seasonLabel = ({ name, type }: SeasonRef): string => (type === 'regular' ? name : `${name} ${type}`);
