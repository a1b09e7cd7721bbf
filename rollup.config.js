import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { declarations } from './scripts/build/declarations.js';
import { compactTemplates, css, lightDomLit, terser, wholeSheet } from './scripts/build/plugins.js';
import { shortNames } from './scripts/build/short-names.js';
import { tagData } from './scripts/build/tag-data.js';
import { TAGS } from './scripts/build/tags.js';

rmSync('dist', { recursive: true, force: true });

const source = () => [
  css(),
  esbuild({ target: 'es2022', sourceMap: false, loaders: { '.json': 'json' } }),
  compactTemplates(),
];

function onwarn(warning, warn) {
  if (!(warning.ids?.[0] ?? warning.id ?? '').includes('node_modules')) warn(warning);
}

/** The scraper for `proxy` is one file that every script shares, and that none loads until it is needed. */
const scraperApart = {
  name: 'scraper-apart',
  resolveDynamicImport: (id) => (id === './proxy-source.js' ? { id: './hockey-scraper.js', external: true } : null),
};

/** The scraper's imports of the HTML parser go to a stand-in, which loads it when a report is first asked for. */
const parserApart = {
  name: 'parser-apart',
  resolveId: {
    order: 'pre',
    handler: (id, importer) =>
      id === 'htmlparser2' && !importer.endsWith('late-parser.ts') ? resolve('src/store/late-parser.ts') : null,
  },
};

/** A script for pages, at the top of `dist`. */
const script = (name, input, { plugins = [], minifier = terser(), ...output } = {}) => ({
  input: { [name]: input },
  preserveEntrySignatures: 'allow-extension',
  makeAbsoluteExternalsRelative: false,
  onwarn,
  plugins: [scraperApart, lightDomLit(), nodeResolve({ browser: true }), ...source(), ...plugins],
  output: {
    dir: 'dist',
    chunkFileNames: 'hk-[hash].js',
    plugins: [minifier],
    ...output,
  },
});

const ENTRIES = [
  'components/index.ts',
  ...TAGS.map((tag) => `components/${tag}/index.ts`),
  'src/core/index.ts',
  'src/analytics/index.ts',
  'src/relay/index.ts',
  'src/relay/node.ts',
  'src/relay/worker.ts',
  'plugins/prerender/index.ts',
  'plugins/eleventy/index.ts',
];

/** The package's modules, one for each source file, for Node and bundlers. */
const modules = {
  input: ['cli/main.ts', ...ENTRIES],
  external: /^(node:|@|[a-z][\w-]*($|\/(?!.*\.ts$)))/,
  // A bare import of a library, left where only its types were used, would earn consumers a bundler's warning.
  treeshake: { moduleSideEffects: 'no-external' },
  onwarn,
  plugins: [...source(), declarations(ENTRIES)],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: '.',
    entryFileNames: ({ name }) => (name === 'cli/main' ? 'cli.js' : 'lib/[name].js'),
  },
};

export default [
  script('hockey-elements', 'components/index.ts', {
    plugins: [shortNames(), wholeSheet('hockey-elements.css', 'plugins/prerender/static.css'), tagData()],
  }),
  ...TAGS.map((tag) => script(tag, `components/${tag}/index.ts`, { plugins: [shortNames()] })),
  // Terser would spend a quarter of the build on this one, to save little.
  script('hockey-scraper', 'src/store/proxy-source.ts', {
    plugins: [parserApart],
    minifier: minify({ target: 'es2022', format: 'esm', sourceMap: false, legalComments: 'none' }),
  }),
  modules,
];
