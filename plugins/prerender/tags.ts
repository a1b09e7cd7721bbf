// The element classes run here with no page, on the `customElements` that Lit supplies in Node.
import type { Tag } from '../../components/base/tag.js';
import '../../components/index.js';
import type { Attributes } from './start-tag.js';

export type AnyTag = Tag<unknown, unknown>;

export const isTag = (name: string): boolean => typeof customElements.get(name)?.prototype.presenter === 'function';

export function createTag(name: string, attributes: Attributes): AnyTag {
  const Element = customElements.get(name) as CustomElementConstructor & { observedAttributes: string[] };
  const tag = new Element() as AnyTag;
  for (const attribute of Element.observedAttributes) {
    const value = attributes[attribute];
    if (value !== undefined) tag.attributeChangedCallback(attribute, null, value);
  }
  return tag;
}
