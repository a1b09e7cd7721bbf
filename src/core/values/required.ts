import { HockeyError } from '../../model/errors.js';

/** A value that a query cannot do without. `help` completes "Give …". */
export function required(param: string, value: string | undefined, help: string): string {
  if (value === undefined) throw new HockeyError('bad-input', `${param} is missing. Give ${help}.`, { param });
  return value;
}
