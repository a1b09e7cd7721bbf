// What TypeScript knows of the tags beyond their classes: their names, their events, and their attributes in JSX.
import { typeOf } from './describe.js';

const LIB = '../lib/components';

const doc = (text, indent = '  ') => `${indent}/** ${text} */\n${indent}`;

const EVENTS = `import type { HockeyEventMap } from '${LIB}/base/events.js';

declare global {
  interface GlobalEventHandlersEventMap extends HockeyEventMap {}
}

type EventsOf<Data> = HockeyEventMap<Data> & Omit<HTMLElementEventMap, keyof HockeyEventMap>;

declare module '${LIB}/base/element.js' {
  interface HockeyElement<Data, Options> {
${['add', 'remove']
  .map(
    (verb) => `    ${verb}EventListener<Name extends keyof EventsOf<Data>>(
      name: Name,
      listener: (this: this, event: EventsOf<Data>[Name]) => unknown,
      options?: boolean | AddEventListenerOptions,
    ): void;
    ${verb}EventListener(...parameters: Parameters<EventTarget['${verb}EventListener']>): void;`,
  )
  .join('\n')}
  }
}
`;

const tagEntry = ({ tag, className, description }) => `import './events.js';
import type { ${className} } from '${LIB}/${tag}/index.js';

export * from '${LIB}/${tag}/index.js';

declare global {
  interface HTMLElementTagNameMap {
${doc(description, '    ')}'${tag}': ${className};
  }
}
`;

/** React 19 and Preact both listen for the event whose name follows `on`, letter for letter. */
function propsOf({ className, attributes }, events) {
  const eventMap = `HockeyEventMap<DataOf<tags.${className}>>`;
  const lines = [
    ...attributes.map((one) => `${doc(one.description)}'${one.name}'?: ${typeOf(one, 'string | number')} | undefined;`),
    ...events.map(
      ({ name, description }) => `${doc(description)}'on${name}'?: (event: ${eventMap}['${name}']) => void;`,
    ),
  ];
  return `export interface ${className}Props {\n${lines.join('\n')}\n}\n`;
}

const props = ({ tags, events }) => `import type { HockeyElement } from '${LIB}/base/element.js';
import type { HockeyEventMap } from '${LIB}/base/events.js';
import type * as tags from '${LIB}/index.js';

type DataOf<Tag> = Tag extends HockeyElement<infer Data, infer _Options> ? Data : never;

${tags.map((tag) => propsOf(tag, events)).join('\n')}`;

/** `common` is the library's type for what any element takes, given the element's class. */
function jsxEntry({ tags }, library, imports, common) {
  const elements = tags.map(({ tag, className, description }) => {
    const own = `props.${className}Props`;
    return `${doc(description, '      ')}'${tag}': ${own} & Omit<${common(`tags.${className}`)}, keyof ${own}>;`;
  });
  return `import type { ${imports} } from '${library}';
import type * as tags from './index.js';
import type * as props from './props.js';

export type * from './props.js';

declare module '${library}' {
  namespace JSX {
    interface IntrinsicElements {
${elements.join('\n')}
    }
  }
}
`;
}

export const tagTypes = (kit) => ({
  'types/events.d.ts': EVENTS,
  ...Object.fromEntries(kit.tags.map((tag) => [`types/${tag.tag}.d.ts`, tagEntry(tag)])),
  'types/index.d.ts': `${kit.tags.map(({ tag }) => `import './${tag}.js';\n`).join('')}\nexport * from '${LIB}/index.js';\n`,
  'types/props.d.ts': props(kit),
  'types/react.d.ts': jsxEntry(
    kit,
    'react',
    'DetailedHTMLProps, HTMLAttributes',
    (element) => `DetailedHTMLProps<HTMLAttributes<${element}>, ${element}>`,
  ),
  'types/preact.d.ts': jsxEntry(kit, 'preact', 'HTMLAttributes', (element) => `HTMLAttributes<${element}>`),
  // For the entries that are types alone, and the style sheet, which has none.
  'types/nothing.js': 'export {};\n',
  'types/nothing.d.ts': 'export {};\n',
});
