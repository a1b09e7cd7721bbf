import { Prerenderer, type Prerendered, type PrerenderOptions } from './prerenderer.js';

export { copyAssets } from './files.js';
export { Prerenderer, type PageOptions, type Prerendered, type PrerenderOptions } from './prerenderer.js';
export type { TagReport } from './report.js';

/** Fills the tags of one page. For several pages, share a `Prerenderer`, and with it their requests. */
export function prerender(html: string, options?: PrerenderOptions): Promise<Prerendered<string>>;
export function prerender(html: Uint8Array, options?: PrerenderOptions): Promise<Prerendered<Uint8Array>>;
export async function prerender(
  html: string | Uint8Array,
  options?: PrerenderOptions,
): Promise<Prerendered<string | Uint8Array>> {
  const prerenderer = new Prerenderer(options);
  return typeof html === 'string' ? prerenderer.render(html) : prerenderer.render(html);
}
