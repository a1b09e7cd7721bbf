import { HockeyError } from '../../src/model/errors.js';
import { Answers, type SourceOptions } from './answers.js';
import { draw } from './draw.js';
import { editsFor, type Slot } from './edits.js';
import { findTags, type Place } from './find.js';
import { openPage, type Page } from './page.js';
import type { TagReport } from './report.js';
import { attributesOf, intendedAttributesOf } from './start-tag.js';
import { supplyOf } from './supply.js';
import { createTag, isTag } from './tags.js';

export interface PrerenderOptions extends SourceOptions {
  /** The address of `hockey-elements.css`, to link it in place of inline styles. */
  stylesheet?: string;
}

export interface PageOptions {
  /** Reads this page as the last build wrote it, if there was one. A tag whose feed fails is drawn from its data. */
  previous?: () => Promise<string | Uint8Array | undefined>;
}

export interface Prerendered<Html> {
  html: Html;
  /** One entry for each tag, in the page's order. */
  tags: TagReport[];
}

/** Fills the tags of one build's pages. It asks for each feed once, so make a new one for the next build. */
export class Prerenderer {
  readonly #answers: Answers;
  readonly #stylesheet: string | undefined;

  constructor(options: PrerenderOptions = {}) {
    this.#answers = new Answers(options);
    this.#stylesheet = options.stylesheet;
  }

  /** Takes a page or a part of one. A tag that cannot be filled is reported, not thrown. */
  render(html: string, options?: PageOptions): Promise<Prerendered<string>>;
  render(html: Uint8Array, options?: PageOptions): Promise<Prerendered<Uint8Array>>;
  async render(html: string | Uint8Array, options: PageOptions = {}): Promise<Prerendered<string | Uint8Array>> {
    const page = openPage(html);
    const slots = await Promise.all(findTags(page, isTag).map((place) => this.#fill(page, place, options)));
    const edits = await editsFor(page, slots, this.#stylesheet);
    return { html: edits.length > 0 ? page.edited(edits) : html, tags: slots.map(({ report }) => report) };
  }

  async #fill(page: Page, place: Place, { previous }: PageOptions): Promise<Slot & { report: TagReport }> {
    const { name, line } = place;
    const own = intendedAttributesOf(page, place);
    const inherited = Object.assign(
      {},
      ...place.ancestors.map((outer) => attributesOf(page, outer)),
      own,
    ) as typeof own;
    const report: TagReport = { tag: name, line, state: 'error', warnings: [] };
    const slot = { place, tag: createTag(name, own), report };

    try {
      if (place.close === null) throw new HockeyError('bad-input', `The tag is not closed. End it with </${name}>.`);
      const drawing = await draw(slot.tag, inherited, supplyOf(this.#answers, report, { page, previous }));
      if (!report.error) report.state = drawing.state;
      return { ...slot, drawing };
    } catch (error) {
      if (!(error instanceof HockeyError)) throw error;
      report.error = error.toJSON();
      return slot;
    }
  }
}
