import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { TAGS } from '../../scripts/build/tags.js';
import { serveRelay } from '../../src/relay/node.ts';
import { launch, statesOn } from '../support/browser.js';
import { scratch } from '../support/cli.js';
import { sampleTag } from '../support/every-tag.js';
import { sampleOptions } from '../support/sample-relay.js';
import { hostFolder, openTab } from '../support/static-site.js';
import { install, root, run, testCommands, tool } from './support.js';

const about = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

async function testContents(t, tarball, paths) {
  await t.test('it holds what its manifests name, and no source, test or demo', () => {
    const { modules } = JSON.parse(readFileSync(join(root, about.customElements), 'utf8'));
    const named = [about.customElements, about['web-types'], 'LICENSE', ...modules.map(({ path }) => path)];
    assert.deepEqual(
      named.filter((path) => !paths.includes(path)),
      [],
    );
    assert.ok(paths.some((path) => /^plugins\/hugo\/.*shortcodes/.test(path)));
    assert.deepEqual(
      paths.filter((path) => /^(test|demo|src)\/|(?<!\.d)\.ts$/.test(path)),
      [],
    );
  });
  await t.test('publint passes', async () =>
    assert.match(await tool(root, 'publint', 'run', tarball, '--strict'), /All good/),
  );
  await t.test('are-the-types-wrong passes', async () =>
    assert.match(await tool(root, 'attw', tarball), /bundler: 🟢/),
  );
}

async function testImports(t, folder) {
  await t.test(
    'each entry imports in Node by itself, prints nothing, fakes no page, and lets the process end',
    async () => {
      for (const entry of Object.keys(about.exports).filter((key) => !/\.(css|json)$|\*/.test(key))) {
        const code = `await import('hockey-elements${entry.slice(1)}'); console.log(typeof window, typeof document);`;
        assert.equal(
          await run(folder, process.execPath, '--input-type=module', '-e', code),
          'undefined undefined\n',
          entry,
        );
      }
    },
  );
}

async function testTypes(t, folder) {
  cpSync(new URL('consumer', import.meta.url), folder, { recursive: true });
  mkdirSync(join(folder, 'node_modules/@types'), { recursive: true });
  for (const name of ['@types/node', '@types/react', 'preact']) {
    if (!existsSync(join(folder, 'node_modules', name)))
      symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  }
  const bundled = { module: 'preserve', jsx: 'react-jsx' };
  const projects = [
    ['a page, with one tag', 'tags.mts', { module: 'nodenext', types: [] }],
    ['a server', 'server.mts', { module: 'nodenext', types: ['node'] }],
    ['React', 'app.tsx', { ...bundled, types: ['hockey-elements/react'] }],
    ['Preact', 'app.tsx', { ...bundled, types: ['hockey-elements/preact'], jsxImportSource: 'preact' }],
  ];
  for (const [name, file, options] of projects) {
    await t.test(`TypeScript accepts what is right and refuses what is wrong, for ${name}`, async () => {
      const compilerOptions = { strict: true, noEmit: true, skipDefaultLibCheck: true, target: 'es2022', ...options };
      writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [file] }));
      assert.equal(await tool(folder, 'tsc'), '');
    });
  }
}

/** Bundles one import into `folder`/site, and gives the source files of the whole and of what loads up front. */
async function bundle(folder, specifier, options = { format: 'esm', splitting: true }) {
  const stdin = { contents: `import '${specifier}';`, resolveDir: folder };
  const common = { absWorkingDir: folder, outdir: 'site', bundle: true, metafile: true, logLevel: 'silent' };
  const { metafile, warnings } = await build({ stdin, ...common, ...options });
  const upFront = (name) => {
    const { inputs, imports } = metafile.outputs[name];
    const statics = imports.filter(({ kind }) => kind === 'import-statement');
    return [...Object.keys(inputs), ...statics.flatMap(({ path }) => upFront(path))];
  };
  return { all: Object.keys(metafile.inputs), first: upFront('site/stdin.js'), warnings };
}

const tagsIn = (paths) => TAGS.filter((tag) => paths.some((path) => path.includes(`/components/${tag}/`)));

async function testBundles(t, folder) {
  await t.test('a bundle of one tag has no other tag, and neither zod nor a scraper up front', async () => {
    for (const tag of TAGS) {
      const { all, first, warnings } = await bundle(folder, `hockey-elements/${tag}`);
      assert.deepEqual([tagsIn(all), tagsIn(first), warnings], [[tag], [tag], []]);
      assert.deepEqual(
        first.filter((path) => /\/(zod|htmlparser2|leagues|analytics)\//.test(path)),
        [],
      );
      assert.deepEqual(
        all.filter((path) => /\/(undici|hono)\//.test(path)),
        [],
      );
    }
    assert.deepEqual(tagsIn((await bundle(folder, 'hockey-elements')).first), TAGS);
  });

  const [browser, relay] = await Promise.all([launch(), serveRelay(sampleOptions())]);
  t.after(() => Promise.all([browser.close(), relay.close()]));
  for (const [kind, type, options] of [
    ['modules', 'module'],
    ['a classic script', 'text/javascript', { format: 'iife' }],
  ]) {
    await t.test(`bundled as ${kind}, a tag runs in a browser and is the only one defined`, async (t) => {
      await bundle(folder, 'hockey-elements/nhl-scoreboard', options);
      const page = `<script type="${type}" src="stdin.js"></script>${sampleTag('nhl-scoreboard', `endpoint="${relay.url}"`)}`;
      writeFileSync(join(folder, 'site/index.html'), page);
      const { tab, errors } = await openTab(t, browser);
      await tab.goto(await hostFolder(t, join(folder, 'site')));
      assert.deepEqual([await statesOn(tab), errors], [['ready'], []]);
      assert.deepEqual(await tab.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), TAGS), [
        'nhl-scoreboard',
      ]);
    });
  }
}

test('packed by `npm pack` and installed in an empty folder', async (t) => {
  const store = scratch(t);
  const packed = JSON.parse(await run(root, 'npm', 'pack', '--json', '--pack-destination', store));
  const [{ filename, files }] = Object.values(packed);
  const tarball = join(store, filename);
  await testContents(
    t,
    tarball,
    files.map(({ path }) => path),
  );
  const folder = await install(t, tarball);
  for (const part of [testCommands, testImports, testBundles, testTypes]) await part(t, folder);
});
