import { readFile } from 'node:fs/promises';
import { minify } from 'terser';
import { cssModule, minifyCss } from '../css.js';

const sheets = new Map();

/** Imports a style sheet as its text. The scripts share most sheets, and each is minified once. */
export const css = () => ({
  name: 'css',
  async load(id) {
    if (id.endsWith('.css') && !sheets.has(id)) sheets.set(id, cssModule(await readFile(id, 'utf8'), id));
    return sheets.get(id);
  },
});

/** In this process, where terser is warm after the first script. Rollup's plugin starts cold workers for each. */
export const terser = () => ({
  name: 'terser',
  renderChunk: (code) =>
    minify(code, {
      module: true,
      ecma: 2022,
      compress: { passes: 2, pure_getters: true },
      format: { comments: false },
    }),
});

/** Writes every style sheet that the bundle imports into one file, the base's first, and then `last`. */
export const wholeSheet = (fileName, last) => ({
  name: 'whole-sheet',
  async generateBundle() {
    const rank = (id) => (/base.styles\.css$/.test(id) ? 0 : /[\\/]base[\\/][^\\/]*$/.test(id) ? 1 : 2);
    const ids = [...this.getModuleIds()].filter((id) => id.endsWith('.css'));
    ids.sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
    const texts = await Promise.all([...ids, last].map(async (id) => minifyCss(await readFile(id, 'utf8'), id)));
    this.emitFile({ type: 'asset', fileName, source: `${texts.join('\n')}\n` });
  },
});

function* nodesOf(node) {
  if (node === null || typeof node !== 'object') return;
  yield node;
  for (const child of Object.values(node)) yield* nodesOf(child);
}

/** Takes the source's line breaks and indentation out of Lit templates. One space stays, so that words keep apart. */
export const compactTemplates = () => ({
  name: 'compact-templates',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/\b(html|svg)`/.test(code)) return null;
    const pieces = [...nodesOf(this.parse(code))]
      .filter((node) => node.type === 'TaggedTemplateExpression' && ['html', 'svg'].includes(node.tag.name))
      .flatMap((node) => node.quasi.quasis)
      .sort((a, b) => b.start - a.start);
    const compact = (text, { start, end }) =>
      text.slice(0, start) + text.slice(start, end).replace(/\s*\n\s*/g, ' ') + text.slice(end);
    return { code: pieces.reduce(compact, code), map: null };
  },
});

/** Members that only a shadow root, a directive or a template that reads a task would call. Classes are not tree-shaken. */
const UNUSED_IN_LIT = [
  [/task[\\/]task\.js$/, ['taskComplete', 'render', 'abort', 'value', 'error', 'status', 'hostUpdated']],
  [/reactive-element[\\/]reactive-element\.js$/, ['createRenderRoot', 'addInitializer', 'removeController']],
  [/lit-element[\\/]lit-element\.js$/, ['createRenderRoot', 'render']],
  [/lit-html[\\/]lit-html\.js$/, ['tagName', 'startNode', 'endNode']],
];

/**
 * Functions of ReactiveElement that are called, but that without `static styles` or a property's `type` and `reflect`
 * need only hand back their argument. describe.js sees to it that no tag has such a property.
 */
const IDLE_IN_LIT = ['finalizeStyles', 'toAttribute', 'fromAttribute', '_$ET'];

/** Leaves out of the pages' scripts the parts of Lit that light-DOM tags never reach, above all `static styles`. */
export const lightDomLit = () => ({
  name: 'light-dom-lit',
  load(id) {
    if (!/reactive-element[\\/]css-tag\.js$/.test(id)) return null;
    const names = ['CSSResult', 'adoptStyles', 'css', 'getCompatibleStyle', 'supportsAdoptingStyleSheets', 'unsafeCSS'];
    return names.map((name) => `export const ${name} = (style) => style;`).join('');
  },
  transform(code, id) {
    const [, unused] = UNUSED_IN_LIT.find(([file]) => file.test(id)) ?? [];
    if (!unused) return null;
    const edits = [...nodesOf(this.parse(code))].flatMap((node) => {
      if (node.type !== 'MethodDefinition' && !node.method) return [];
      if (unused.includes(node.key.name)) return [[node, '']];
      return IDLE_IN_LIT.includes(node.key.name) ? [[node.value, '(value){return value}']] : [];
    });
    const edit = (text, [{ start, end }, replacement]) => text.slice(0, start) + replacement + text.slice(end);
    return { code: edits.reduceRight(edit, code), map: null };
  },
});
