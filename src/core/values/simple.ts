import { badInput } from '../../model/errors.js';
import { fold } from '../../model/text.js';

/** A value without the spaces and the straight or curly quotes that editors wrap around it. */
export const unquote = (value: string): string =>
  value.replace(/^[\s"'‘’“”„″′«»]+/, '').replace(/(?<![\s"'‘’“”„″′«»])[\s"'‘’“”„″′«»]+$/, '');

export function readInteger(param: string, value: string, least: number, most: number): number {
  const text = unquote(value);
  const number = /^\d+$/.test(text) ? Number(text) : NaN;
  if (number >= least && number <= most) return number;
  throw badInput(param, value, `is not a whole number from ${least} to ${most}.`);
}

export function readChoice<Choice extends string>(param: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((option) => fold(option) === fold(value));
  if (choice === undefined) throw badInput(param, value, `is not one of ${choices.join(', ')}.`);
  return choice;
}

const YES = ['true', '1', 'yes', 'on'];
const NO = ['false', '0', 'no', 'off'];

/** An absent flag is off. */
export const readFlag = (param: string, value: string | undefined): boolean =>
  value !== undefined && YES.includes(readChoice(param, value, [...YES, ...NO]));

/** The items of a comma list; there is at least one. */
export function readList(param: string, value: string, most: number): string[] {
  const items = value.split(/[,;]/).map(unquote).filter(Boolean);
  if (items.length === 0) throw badInput(param, value, 'names nothing. Give a value or a comma list.');
  if (items.length > most) throw badInput(param, value, `lists ${items.length} values. The limit is ${most}.`);
  return items;
}
