import { transform } from 'esbuild';

/**
 * Properties that only the code of one script touches: the store's and the base's, then Lit's inner ones. None may
 * be a key of an answer, a member that a page would call on a tag, or a name that is also written as a string.
 */
const INNER_NAMES = `
  watchers snapshot dueAt whom wish seeded goodAt hidesSpoilers toggleSpoilers announcement announce isEmpty masked
  masks french hostConnected hostDisconnected hostUpdate hostUpdated renderOptions renderBefore enableUpdating
  performUpdate scheduleUpdate shouldUpdate firstUpdated getUpdateComplete getPropertyOptions getPropertyDescriptor
  createProperty finalize finalizeStyles elementStyles fromAttribute toAttribute converter useDefault hasChanged
  noAccessor wrapped reflect argsEqual onComplete onError autoRun startNode endNode setConnected creationScope
  willUpdate createRenderRoot ctor`
  .trim()
  .split(/\s+/);

/** One fixed table, so that a script and its chunks agree. `$` keeps clear of the letters that Lit uses itself. */
const LETTERS = 'etsinrohlacdupfgmvybwxkjqzETSINROHLACDUPFGMVYBWXKJQZ';
const mangleCache = Object.fromEntries(
  INNER_NAMES.map((name, index) => [
    name,
    index < LETTERS.length ? `$${LETTERS[index]}` : `${LETTERS[index - LETTERS.length]}$`,
  ]),
);
const mangleProps = new RegExp(`^(${INNER_NAMES.join('|')})$`);

/** Shortens property names, which a minifier leaves alone. */
export const shortNames = () => ({
  name: 'short-names',
  async renderChunk(code) {
    return { code: (await transform(code, { mangleProps, mangleCache, minifySyntax: true })).code, map: null };
  },
});
