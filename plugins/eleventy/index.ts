import { join } from 'node:path';
import { copyAssets, isPage, readIfThere } from '../prerender/files.js';
import { Prerenderer, type PrerenderOptions } from '../prerender/index.js';
import { problemsIn } from '../prerender/report.js';

export interface EleventyOptions extends PrerenderOptions {
  /** Fails the build if any tag could not be brought up to date. */
  strict?: boolean;
  /** A folder inside the output, such as `hockey`, to which the scripts and `hockey-elements.css` are copied. */
  assets?: string;
}

interface Build {
  directories: { output: string };
  outputMode: string;
}

/** What the plugin uses of Eleventy's configuration, for which Eleventy publishes no types. */
export interface EleventyConfig {
  on(event: 'eleventy.before' | 'eleventy.after', listener: (build: Build) => unknown): unknown;
  addTransform(
    name: string,
    transform: (this: { page: { outputPath: string | false } }, content: string) => Promise<string>,
  ): unknown;
}

/** With `--serve`, each saved file is a build. Those that follow closely share their data. */
const SHARED_MS = 60_000;

/** Fills the tags in every HTML page that Eleventy writes. */
export default function hockeyElements(
  config: EleventyConfig,
  { strict, assets, ...options }: EleventyOptions = {},
): void {
  let prerenderer = new Prerenderer(options);
  let madeAt = Date.now();

  config.on('eleventy.before', () => {
    if (Date.now() - madeAt < SHARED_MS) return;
    prerenderer = new Prerenderer(options);
    madeAt = Date.now();
  });

  config.addTransform('hockey-elements', async function (content) {
    const { outputPath } = this.page;
    if (!outputPath || !isPage(outputPath) || typeof content !== 'string') return content;
    const { html, tags } = await prerenderer.render(content, { previous: () => readIfThere(outputPath) });
    const problems = problemsIn(outputPath, tags);
    if (strict && tags.some(({ error }) => error)) throw new Error(problems.join('\n'));
    for (const problem of problems) console.warn(`[hockey-elements] ${problem}`);
    return html;
  });

  config.on('eleventy.after', async ({ directories, outputMode }) => {
    if (assets !== undefined && outputMode === 'fs') await copyAssets(join(directories.output, assets));
  });
}
