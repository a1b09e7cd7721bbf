import type { Drawing } from './draw.js';
import { contentOf, wasPrerendered } from './earlier.js';
import type { Place } from './find.js';
import type { Edit, Page } from './page.js';
import { withState } from './start-tag.js';
import { inlineStyles, linkedStyles, WRITTEN_STYLES } from './styles.js';
import type { AnyTag } from './tags.js';

export interface Slot {
  place: Place;
  tag: AnyTag;
  /** Absent when the tag keeps what it holds. */
  drawing?: Drawing;
}

const isIn = ({ ancestors }: Place, names: string[]): boolean => ancestors.some(({ name }) => names.includes(name));

/**
 * A browser ends an open paragraph at a `<div>`, and a link or a button at another one, which would leave the tag
 * empty. Its parser does not look past an `<applet>`, which today is a plain element. An `<object>` would shield too,
 * but is laid out late, and so shifts the page.
 */
const shielded = (markup: string, place: Place): string =>
  isIn(place, ['p', 'a', 'button']) ? `<applet class="hk-wrap">${markup}</applet>` : markup;

/** What to change in a page: its drawn tags, and the styles that those share with tags from an earlier build. */
export async function editsFor(page: Page, slots: Slot[], stylesheet: string | undefined): Promise<Edit[]> {
  if (!slots.some(({ drawing }) => drawing)) return [];
  const filled = slots.filter(({ place, drawing }) => drawing ?? wasPrerendered(page, place));
  // A tag that upgrades hands inline styles on to the page's head, but drops its link. So each has a link of its own.
  const styles = stylesheet ? linkedStyles(stylesheet) : await inlineStyles(filled.map(({ tag }) => tag));
  const carrier = filled.find(({ place }) => !isIn(place, ['noscript'])) ?? filled[0];

  return filled.flatMap((slot) => {
    const { place, drawing } = slot;
    const { name, end, close, selfClosing } = place;
    const text = stylesheet || slot === carrier ? styles : '';
    if (!drawing)
      return { start: end, end: end + (WRITTEN_STYLES.exec(contentOf(page, place))?.[0].length ?? 0), text };
    const content = text + shielded(drawing.markup, place) + (selfClosing ? `</${name}>` : '');
    return [withState(page, place, drawing.state), { start: end, end: close ?? end, text: content }];
  });
}
