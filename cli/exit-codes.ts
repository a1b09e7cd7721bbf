import type { ErrorCode } from '../src/model/errors.js';

/** Scripts depend on these numbers: add to them, never renumber. */
export const EXIT = {
  ok: 0,
  failed: 1,
  usage: 2,
  notFound: 3,
  unsupported: 4,
  league: 5,
  partial: 6,
  interrupted: 130,
} as const;

const BY_ERROR: Record<ErrorCode, number> = {
  'bad-input': EXIT.usage,
  limit: EXIT.usage,
  'not-found': EXIT.notFound,
  unsupported: EXIT.unsupported,
  'rate-limited': EXIT.league,
  timeout: EXIT.league,
  upstream: EXIT.league,
  shape: EXIT.league,
  'no-source': EXIT.failed,
  internal: EXIT.failed,
};

export const exitCodeOf = (error: { code: ErrorCode }): number => BY_ERROR[error.code];

export const EXIT_HELP = `Exit codes:
  ${EXIT.ok}    done, even if there were no rows
  ${EXIT.failed}    a file could not be written, or another failure on this side
  ${EXIT.usage}    a wrong or ambiguous argument
  ${EXIT.notFound}    no such game, player or season
  ${EXIT.unsupported}    the league does not publish that
  ${EXIT.league}    the league's server failed, or its feed has changed; worth trying later
  ${EXIT.partial}    some games or leagues failed, and the rest were written
  ${EXIT.interrupted}  interrupted`;

/** Thrown by a command that has said all that there is to say, and must end with a code other than 0. */
export class Exit extends Error {
  readonly code: number;

  constructor(code: number) {
    super(`Exit with code ${code}`);
    this.code = code;
  }
}
