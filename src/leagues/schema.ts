import * as z from 'zod/mini';
import { HockeyError } from '../model/errors.js';
import type { Warn } from './resource.js';

function firstIssue(error: z.core.$ZodError): string {
  const issue = error.issues[0];
  const expected =
    issue && 'expected' in issue ? `is not of type ${String(issue.expected)}` : 'has an unexpected value';
  return `${issue?.path.join('.') || 'the whole'} ${expected}`;
}

/** Parses a feed's JSON. `what` names the feed in the error. */
export function readJson(body: string, what: string): unknown {
  try {
    return JSON.parse(body);
  } catch (cause) {
    const found = /^\s*</.test(body) ? 'an HTML page' : body.trim() ? 'broken JSON' : 'nothing';
    throw new HockeyError('shape', `The ${what} feed sent ${found} where JSON was expected.`, {}, { cause });
  }
}

/** Checks a value that the answer cannot do without. */
export function readShape<Value>(schema: z.ZodMiniType<Value>, value: unknown, what: string): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new HockeyError('shape', `The ${what} feed has changed shape: ${firstIssue(result.error)}.`);
}

/**
 * Checks a list row by row: an odd row is skipped with a warning, so it never blanks its neighbours.
 * If no row fits, the feed has changed, and an empty list would be a wrong answer.
 */
export function readRows<Row>(schema: z.ZodMiniType<Row>, rows: readonly unknown[], what: string, warn: Warn): Row[] {
  const good: Row[] = [];
  const problems: string[] = [];
  rows.forEach((row, index) => {
    const result = schema.safeParse(row);
    if (result.success) good.push(result.data);
    else problems.push(`row ${index + 1}: ${firstIssue(result.error)}`);
  });
  if (problems.length > 0 && good.length === 0) {
    throw new HockeyError('shape', `The ${what} feed has changed shape: ${problems[0]}.`);
  }
  if (problems.length > 0)
    warn(`Skipped ${problems.length} of ${rows.length} rows of the ${what} feed (${problems[0]}).`);
  return good;
}

/** A field that a row can do without: missing, null or of the wrong type, it reads as null. */
export const lenient = <Value>(schema: z.ZodMiniType<Value>): z.ZodMiniType<Value | null> =>
  z.catch(z.nullable(schema), null);
