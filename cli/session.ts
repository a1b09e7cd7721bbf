import type { Engine } from '../src/core/engine.js';
import type { Query } from '../src/core/query.js';
import { eachGame } from '../src/core/scraper/each-game.js';
import type { NodeEngineOptions } from '../src/core/scraper/node-engine.js';
import { readConnection, type ConnectionFlags } from './connection.js';
import { EXIT, Exit, exitCodeOf } from './exit-codes.js';
import { say, type Io } from './io.js';
import { startProgress, type Progress } from './output/progress.js';

/** A pause longer than this is sat out only in a run of many games. Otherwise the command fails at once. */
const SHORT_WAIT_SECONDS = 5;

export interface SessionFlags extends ConnectionFlags {
  league: string;
  cache?: string;
  quiet?: boolean;
}

/** One command's dealings with the leagues, and what it tells the person about them. */
export class Session {
  readonly io: Io;
  /** As it was typed. */
  league: string;
  /** Whether something that was asked for is missing from the result, which makes the exit code 6. */
  partial = false;
  readonly #flags: SessionFlags;
  readonly #said = new Set<string>();
  #engine: Promise<Engine> | undefined;
  #progress: Progress | undefined;

  constructor(io: Io, flags: SessionFlags) {
    this.io = io;
    this.league = flags.league;
    this.#flags = flags;
  }

  /** Made on first use, so that a command that reads only files never loads the HTTP client. */
  engine(options: NodeEngineOptions = {}): Promise<Engine> {
    const { io } = this;
    return (this.#engine ??= import('../src/core/scraper/node-engine.js').then(({ nodeEngine }) =>
      nodeEngine({
        ...readConnection(this.#flags, io.env),
        cache: this.#flags.cache,
        now: () => io.now(),
        onRetry: (_, seconds) => this.#mayWait(seconds),
        ...options,
      }),
    ));
  }

  /** Runs a query for this command's league. Its warnings go to standard error. */
  async ask<Name extends string, Data>(
    query: Query<Name, Data>,
    params: Partial<Record<NoInfer<Name>, string>> = {},
  ): Promise<Data> {
    const { answer } = await (await this.engine()).run(this.league, query, params);
    for (const warning of answer.warnings ?? []) this.warn(warning);
    return answer.data;
  }

  /** Says a thing once, unless `--quiet` is set. */
  warn(message: string): void {
    if (this.#flags.quiet || this.#said.has(message)) return;
    this.#said.add(message);
    this.#say(`warning: ${message}`);
  }

  /** Works through games under a progress bar. Failures are told by game, and are fatal only if nothing is left. */
  async eachGame<Result>(games: readonly string[], work: (game: string) => Promise<Result>): Promise<Result[]> {
    if (games.length === 1) return Promise.all(games.map((game) => work(game)));
    const progress = (this.#progress = startProgress(this.io, games.length, Boolean(this.#flags.quiet)));
    const { games: results, failures } = await eachGame(games, work, {
      signal: this.io.signal,
      onProgress: ({ game, error }) => {
        if (!this.#progress) return;
        if (error) progress.note(`error: game ${game}: ${error.message}`);
        progress.advance();
      },
    }).finally(() => this.#endProgress());
    if (!failures[0]) return results;
    this.#say(`${failures.length} of ${games.length} games failed.`);
    if (results.length === 0) throw new Exit(exitCodeOf(failures[0].error));
    this.partial = true;
    return results;
  }

  /** What `work` gives, unless Ctrl-C comes first. */
  untilInterrupted<Result>(work: () => Promise<Result>): Promise<Result> {
    const { signal } = this.io;
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        this.#endProgress();
        this.#say(`Interrupted; nothing was written.${this.#flags.cache ? ' Run it again to resume.' : ''}`);
        reject(new Exit(EXIT.interrupted));
      };
      if (signal.aborted) return stop();
      signal.addEventListener('abort', stop);
      work()
        .finally(() => signal.removeEventListener('abort', stop))
        .then(resolve, reject);
    });
  }

  #endProgress(): void {
    this.#progress?.finish();
    this.#progress = undefined;
  }

  #mayWait(seconds: number): boolean {
    if (seconds <= SHORT_WAIT_SECONDS) return true;
    if (this.#progress) this.warn(`The league asked for a pause. Waiting ${seconds} s.`);
    return this.#progress !== undefined;
  }

  #say(message: string): void {
    if (this.#progress) this.#progress.note(message);
    else say(this.io, message);
  }
}
