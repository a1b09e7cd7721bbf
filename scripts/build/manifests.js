// The tags in the JSON formats that tools read.
import { typeOf } from './describe.js';

const DIST = 'dist/lib/components';

/** The Custom Elements Manifest. */
export function customElements({ tags, events, cssProperties }) {
  const modules = tags.map(({ tag, className: name, description, attributes }) => {
    const path = `${DIST}/${tag}/index.js`;
    const common = (attribute) => ({
      description: attribute.description,
      type: { text: typeOf(attribute) },
      ...(attribute.shared && { inheritedFrom: { name: 'Tag', module: `${DIST}/base/tag.js` } }),
    });
    const declaration = {
      kind: 'class',
      name,
      tagName: tag,
      customElement: true,
      description,
      superclass: { name: 'HockeyElement', module: `${DIST}/base/element.js` },
      attributes: attributes.map((one) => ({ name: one.name, fieldName: one.property, ...common(one) })),
      members: attributes.map((one) => ({ kind: 'field', name: one.property, attribute: one.name, ...common(one) })),
      events: events.map(({ type, ...event }) => ({ ...event, type: { text: type } })),
      cssProperties,
    };
    const exports = [
      { kind: 'js', name, declaration: { name, module: path } },
      { kind: 'custom-element-definition', name: tag, declaration: { name, module: path } },
    ];
    return { kind: 'javascript-module', path, declarations: [declaration], exports };
  });
  return { schemaVersion: '2.1.0', modules };
}

const markdown = (value) => ({ kind: 'markdown', value });

/** For VS Code's setting `html.customData`. */
export const htmlData = ({ tags }) => ({
  version: 1.1,
  tags: tags.map(({ tag, description, attributes }) => ({
    name: tag,
    description: markdown(description),
    attributes: attributes.map(({ name, description, flag, values }) => ({
      name,
      description: markdown(description),
      // "v" is VS Code's name for an attribute that takes no value.
      ...(flag && { valueSet: 'v' }),
      ...(values.length > 0 && { values: values.map((value) => ({ name: value })) }),
    })),
  })),
});

/** For VS Code's setting `css.customData`. */
export const cssData = ({ cssProperties }) => ({
  version: 1.1,
  properties: cssProperties.map(({ name, description }) => ({ name, description: markdown(description) })),
});

/** For JetBrains editors, which find it through package.json. */
export const webTypes = ({ tags, events, cssProperties }, { name, version }) => ({
  name,
  version,
  'js-types-syntax': 'typescript',
  'description-markup': 'markdown',
  contributions: {
    html: {
      elements: tags.map(({ tag, description, attributes }) => ({
        name: tag,
        description,
        attributes: attributes.map((one) => ({
          name: one.name,
          description: one.description,
          value: one.flag ? { kind: 'no-value' } : { kind: 'plain', type: typeOf(one) },
        })),
        js: {
          properties: attributes.map((one) => ({
            name: one.property,
            description: one.description,
            type: typeOf(one),
          })),
          events: events.map(({ name, description }) => ({ name, description })),
        },
      })),
    },
    css: { properties: cssProperties },
  },
});
