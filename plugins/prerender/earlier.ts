// What an earlier build left in a page.
import { SEED_VERSION, type Seed } from '../../components/base/seed.js';
import type { Place } from './find.js';
import type { Page } from './page.js';

/** A minifier may have taken the quotes away. */
const SEED = /<script\b[^<>]*\bclass="?hk-data\b[^<>]*>([^<]*)<\/script>/g;

export const contentOf = (page: Page, { end, close }: Place): string => page.units.slice(end, close ?? end);

export const wasPrerendered = (page: Page, place: Place): boolean => contentOf(page, place).search(SEED) >= 0;

function readSeed(text: string): Partial<Seed> | null {
  try {
    return JSON.parse(text) as Partial<Seed> | null;
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

/** The data with which a page answers a question, if it does. */
export function seededData({ units }: Page, path: string): unknown {
  const seeds = [...units.matchAll(SEED)].map(([, text = '']) => readSeed(text));
  return seeds.find((seed) => seed?.version === SEED_VERSION && seed.path === path)?.answer?.data;
}
