import type { PropertyDeclaration } from 'lit';
import { readChoice, readInteger, unquote } from '../../src/core/values/simple.js';

/** An attribute's text. A script may set the property to a number instead. */
export type Text = string | number | null | undefined;

/** An attribute that is on when present. Templates and shortcodes write `controls="false"`, which is off. */
export const FLAG: PropertyDeclaration = {
  converter: (value) => value !== null && !/^(false|off|no|0)$/i.test(unquote(value)),
};

/** What the reader has chosen, such as a sort order. It has no attribute, and outlasts a refresh. */
export const STATE: PropertyDeclaration = { state: true };

export const textOf = (value: Text): string => unquote(String(value ?? ''));

/** One of some words, the first by default. Anything else is a `bad-input` error. */
export const choiceOf = <const Choice extends string>(
  name: string,
  value: Text,
  choices: readonly [Choice, ...Choice[]],
): Choice => (textOf(value) ? readChoice(name, String(value), choices) : choices[0]);

/** Null when unset. */
export const integerOf = (name: string, value: Text, least: number, most: number): number | null =>
  textOf(value) ? readInteger(name, String(value), least, most) : null;
