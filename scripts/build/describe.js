// Reads what the tags' classes and JSDoc say about them. The manifest, the editors' data, the types for consumers and
// the attribute reference are all written from this.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { TAGS } from './tags.js';

// `import` would first scan all of TypeScript for the names that it exports, which takes longer than the rest.
const ts = createRequire(import.meta.url)('typescript');

/** The class or interface that a file is about. */
function declarationIn(path) {
  const text = readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  return statements.find(ts.isClassDeclaration) ?? statements.find(ts.isInterfaceDeclaration);
}

const oneLine = (comment) => (ts.getTextOfJSDocComment(comment) ?? '').replace(/\s+/g, ' ').trim();

function descriptionOf(node) {
  const text = oneLine(node.jsDoc?.at(-1).comment);
  if (text) return text;
  throw new Error(`${node.getSourceFile().fileName}: ${node.name.text} needs a JSDoc comment for the reference.`);
}

const notesOf = (node, name) =>
  ts
    .getJSDocTags(node)
    .filter(({ tagName }) => tagName.text === name)
    .map(({ comment }) => oneLine(comment));

const named = (nodes, name) => nodes?.find((node) => node.name?.text === name);

/** The entries of `static properties` that have an attribute. The first of `@values` is the default. */
function attributesOf(element) {
  return named(element.members, 'properties')
    .initializer.properties.filter(({ initializer }) => initializer.getText() !== 'STATE')
    .map(({ name: { text: property }, initializer }) => {
      const field = named(element.members, property);
      if (!field) throw new Error(`${element.getSourceFile().fileName}: ${property} needs a field of that name.`);
      if (!/^(FLAG|\{\}|\{ attribute: '[\w-]+' \})$/.test(initializer.getText()))
        throw new Error(`${element.getSourceFile().fileName}: ${property} may be {}, { attribute }, FLAG or STATE.`);
      return {
        name: named(initializer.properties, 'attribute')?.initializer.text ?? property.toLowerCase(),
        property,
        description: descriptionOf(field),
        flag: initializer.getText() === 'FLAG',
        values: notesOf(field, 'values').flatMap((list) => list.split(/,\s*/)),
      };
    });
}

function describeTag(tag, shared) {
  const element = declarationIn(`components/${tag}/element.ts`);
  if (notesOf(element, 'tag')[0] !== tag) throw new Error(`components/${tag}/element.ts needs "@tag ${tag}".`);
  // `@list league` says that this tag takes several of an attribute's values at once.
  const lists = notesOf(element, 'list');
  return {
    tag,
    className: element.name.text,
    description: descriptionOf(element),
    attributes: [...attributesOf(element), ...shared].map((one) => ({ ...one, list: lists.includes(one.name) })),
  };
}

export function describeTags() {
  const shared = attributesOf(declarationIn('components/base/tag.ts')).map((one) => ({ ...one, shared: true }));
  return {
    tags: TAGS.map((tag) => describeTag(tag, shared)),
    shared,
    events: declarationIn('components/base/events.ts').members.map((event) => ({
      name: event.name.text,
      type: event.type.getText(),
      description: descriptionOf(event),
    })),
    cssProperties: notesOf(declarationIn('components/base/element.ts'), 'cssprop').map((note) => {
      const [, name, description] = /^(\S+) - (.*)/.exec(note);
      return { name, description };
    }),
  };
}

/** An attribute's type in TypeScript. `free` is that of one that takes any text. */
export function typeOf({ flag, values, list }, free = 'string') {
  if (flag) return 'boolean';
  if (values.length === 0) return free;
  return [...values.map((value) => `'${value}'`), ...(list ? ['`${string},${string}`'] : [])].join(' | ');
}
