import type { Answer } from '../../src/core/answer.js';

/** Pages keep their prerendered data for years. A change to what views expect of it needs a new version and a migration here. */
export const SEED_VERSION = 1;

/** An answer that the prerenderer leaves inside a tag, as `<script type="application/json" class="hk-data">`. */
export interface Seed {
  version: typeof SEED_VERSION;
  /** The question that it answers, as `pathOf` writes it. */
  path: string;
  answer: Answer;
}

/** Data that a publishing tool has mangled, or of a later version, is no seed: the markup then serves as a fallback. */
export function seedsIn(tag: Element): Seed[] {
  try {
    return [...tag.querySelectorAll('script.hk-data')]
      .map((script) => JSON.parse(script.textContent) as Seed)
      .filter((seed) => seed.version === SEED_VERSION && seed.answer.data);
  } catch {
    return [];
  }
}
