import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports run one way: a folder may import from the rows above its own. */
const LAYERS = [
  ['src/model'],
  ['src/leagues', 'src/analytics'],
  ['src/core'],
  ['src/store', 'src/relay'],
  ['components'],
  ['cli', 'plugins'],
  ['demo', 'bench', 'test'],
];

const layerRules = LAYERS.slice(0, -1).flatMap((row, depth) =>
  row.map((folder) => {
    // The command runs the plugins' prerenderer; other folders of one row keep apart.
    const barred = LAYERS.slice(depth)
      .flat()
      .filter((other) => other !== folder && !(folder === 'cli' && other === 'plugins'));
    const names = barred.map((other) => other.replace('src/', '')).join('|');
    const patterns = [
      { regex: `^(\\.\\./)+(src/)?(${names})/`, message: 'See docs/architecture.md: imports run one way.' },
    ];
    return { files: [`${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default defineConfig(
  globalIgnores(['**/dist', '**/.cache', '**/_site', '**/.astro']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['test/browser/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.strict],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', { max: 250, skipBlankLines: true, skipComments: true }],
      'max-lines-per-function': ['error', { max: 70, skipBlankLines: true, skipComments: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/store/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document'] },
  },
  layerRules,
);
