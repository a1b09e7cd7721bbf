import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { isTemplateResult } from 'lit/directive-helpers.js';

/** The element draws afresh when it upgrades, so nothing is hydrated. Text from a feed has no `<` left in it. */
const LIT_MARKERS = /<!--\/?lit-[^>]*-->|<\?>/g;

const renamed = new WeakMap<TemplateStringsArray, TemplateStringsArray>();

/** Lit's renderer takes an SVG `<title>` for a page's, in which it allows no value. So it is shown another name. */
function withoutTitles(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutTitles);
  if (!isTemplateResult(value) || !('strings' in value)) return value;
  const strings =
    renamed.get(value.strings) ??
    Object.assign(
      value.strings.map((text) => text.replace(/(<\/?)title>/g, '$1svgtitle>')),
      { raw: value.strings.raw },
    );
  renamed.set(value.strings, strings);
  return { ...value, strings, values: value.values.map(withoutTitles) };
}

/** A template as plain HTML. */
export const markupOf = (template: unknown): string =>
  collectResultSync(render(withoutTitles(template)))
    .replace(LIT_MARKERS, '')
    .replace(/(<\/?)svgtitle>/g, '$1title>');
