export type ErrorCode =
  /** A typed value or a file is wrong or ambiguous. */
  | 'bad-input'
  /** The league has no such game, player or season. */
  | 'not-found'
  /** The league does not publish what was asked for. */
  | 'unsupported'
  /** The request is past one of our own limits. */
  | 'limit'
  /** The league's server asked us to slow down. */
  | 'rate-limited'
  | 'timeout'
  /** The league's server could not be reached, or answered with an error. */
  | 'upstream'
  /** The league's server answered with something that our schemas do not describe. */
  | 'shape'
  /** A page has neither a relay nor a pass-through to ask. */
  | 'no-source'
  /** A fault of ours. */
  | 'internal';

export interface ErrorDetails {
  /** The parameter or attribute at fault, and what it held. */
  param?: string;
  value?: string;
  /** Seconds after which it is worth asking again. */
  retryAfter?: number;
}

/** An error as the relay sends it. */
export interface ErrorJson extends ErrorDetails {
  code: ErrorCode;
  message: string;
}

/** Every failure that the kit foresees. Programs switch on `code`; people read `message`. */
export class HockeyError extends Error {
  override name = 'HockeyError';
  readonly code: ErrorCode;
  readonly details: ErrorDetails;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    this.details = details;
  }

  toJSON(): ErrorJson {
    return { code: this.code, message: this.message, ...this.details };
  }
}

/** The error for a typed value. `advice` completes the sentence and says what would work. */
export const badInput = (param: string, value: string, advice: string): HockeyError =>
  new HockeyError('bad-input', `${param}="${value}" ${advice}`, { param, value });

export const isNotFound = (error: unknown): error is HockeyError & { code: 'not-found' } =>
  error instanceof HockeyError && error.code === 'not-found';
