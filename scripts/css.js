import { Features, transform } from 'lightningcss';

/** `:not(_)` matches everything, and weighs as much as one element selector. */
const ONE_ELEMENT = { type: 'pseudo-class', kind: 'not', selectors: [[{ type: 'type', name: '_' }]] };

/** `S::before` becomes `:where(S):not(_)::before`. A selector that is already inside `:where()` stays weightless. */
function levelled(selector) {
  if (selector.length === 1 && selector[0].kind === 'where') return selector;
  const end = selector.findIndex((part) => part.type === 'pseudo-element');
  const subject = end < 0 ? selector : selector.slice(0, end);
  if (subject.at(-1).type === 'combinator') subject.push({ type: 'universal' });
  const where = { type: 'pseudo-class', kind: 'where', selectors: [subject] };
  return [where, ONE_ELEMENT, ...(end < 0 ? [] : selector.slice(end))];
}

/**
 * A tag's style sheet as it ships: flat, minified, and with every rule as heavy as one element selector. Adopted
 * sheets come after a page's own, so ours then win over a theme's `td {}` and lose to one rule with a class.
 */
export function minifyCss(css, filename) {
  const flat = transform({ filename, code: Buffer.from(css), include: Features.Nesting }).code;
  return transform({ filename, code: flat, minify: true, visitor: { Selector: levelled } }).code.toString();
}

/** A style sheet as a module whose default export is its text. */
export const cssModule = (css, filename) => `export default ${JSON.stringify(minifyCss(css, filename))};`;
