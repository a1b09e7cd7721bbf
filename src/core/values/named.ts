import { HockeyError, isNotFound } from '../../model/errors.js';

/** What `loading` gives. If the league has no such thing, the error names the parameter and its value. */
export async function named<Value>(param: string, value: string, loading: Promise<Value>): Promise<Value> {
  try {
    return await loading;
  } catch (cause) {
    if (!isNotFound(cause)) throw cause;
    throw new HockeyError(
      'not-found',
      `${param}="${value}" was not found. ${cause.message}`,
      { param, value },
      { cause },
    );
  }
}
