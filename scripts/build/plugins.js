import { readFile } from 'node:fs/promises';
import { cssModule, minifyCss } from '../css.js';

/** Imports a style sheet as its text. */
export const css = () => ({
  name: 'css',
  load: async (id) => (id.endsWith('.css') ? cssModule(await readFile(id, 'utf8'), id) : null),
});

/** Writes every style sheet that the bundle imports into one file, the base's first, and then `last`. */
export const wholeSheet = (fileName, last) => ({
  name: 'whole-sheet',
  async generateBundle() {
    const rank = (id) => (/base.styles\.css$/.test(id) ? 0 : /[\\/]base[\\/][^\\/]*$/.test(id) ? 1 : 2);
    const ids = [...this.getModuleIds()].filter((id) => id.endsWith('.css'));
    ids.sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
    const sheets = await Promise.all([...ids, last].map(async (id) => minifyCss(await readFile(id, 'utf8'), id)));
    this.emitFile({ type: 'asset', fileName, source: `${sheets.join('\n')}\n` });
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
    const members = [...nodesOf(this.parse(code))].filter(
      (node) => node.type === 'MethodDefinition' && unused.includes(node.key.name),
    );
    return {
      code: members.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), code),
      map: null,
    };
  },
});
