import { badInput } from '../../model/errors.js';

/** Refuses NaN and the like, which would otherwise spread through every later result unnoticed. */
export function checkNumber(param: string, value: number, least = -Infinity, most = Infinity): void {
  if (Number.isFinite(value) && value >= least && value <= most) return;
  const floor = least === -Infinity ? '' : ` of at least ${least}`;
  throw badInput(
    param,
    String(value),
    `is not a finite number${most === Infinity ? floor : ` from ${least} to ${most}`}`,
  );
}

export function checkPositive(param: string, value: number): void {
  if (!Number.isFinite(value) || value <= 0) throw badInput(param, String(value), 'is not a finite number above 0');
}

/** Names the usual slips of an untyped caller: a missing `await`, or the wrong kind of game. */
export function checkGame(game: unknown, list: 'plays' | 'stints', wanted: string): void {
  if (Array.isArray(Object(game)[list])) return;
  const given = game instanceof Promise ? 'a promise' : Array.isArray(game) ? 'a list' : typeof game;
  throw badInput('game', given, `is not ${wanted}.`);
}
