import { html } from 'hono/html';

/** True is an attribute with no value. Empty and missing values are left out. */
export type Attributes = Record<string, string | number | true | null | undefined>;

export interface Usage {
  tag: string;
  attributes: Attributes;
}

function written({ tag, attributes }: Usage, write: (name: string, value: string | true) => string): string {
  const given = Object.entries(attributes).filter(([, value]) => (value ?? '') !== '');
  return [tag, ...given.map(([name, value]) => write(name, value === true || String(value)))].join(' ');
}

const escaped = (value: string): string => String(html`${value}`);

export const asHtml = (usage: Usage): string =>
  `<${written(usage, (name, value) => (value === true ? name : `${name}="${escaped(value)}"`))}></${usage.tag}>`;

/** A shortcode's value has no way to escape a quote or a bracket, but character references are read. */
export const asWordPress = (usage: Usage): string =>
  `[${written(usage, (name, value) => `${name}="${String(value).replace(/["[\]<>&\\]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`)}]`;

/** Hugo cannot mix named parameters with bare ones, so a flag is given a value. */
export const asHugo = (usage: Usage): string =>
  `{{< ${written(usage, (name, value) => `${name}="${String(value).replaceAll('"', '\\"')}"`)} >}}`;
