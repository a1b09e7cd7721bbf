import { HockeyError } from '../../model/errors.js';

/** One more than a host is asked at once, so that parsing a game overlaps with fetching the next. */
const AT_ONCE = 4;

/** After this many failures of the league's server in a row, asking for the rest would only add to its trouble. */
const GIVE_UP_AFTER = 10;
const SERVER_TROUBLE = ['rate-limited', 'timeout', 'upstream'];

export interface GameFailure<Game = string | number> {
  /** As it was given. */
  game: Game;
  error: HockeyError;
}

export interface ManyGames<Result, Game = string | number> {
  /** In the order asked for, without those that failed. */
  games: Result[];
  failures: GameFailure<Game>[];
}

export interface GameProgress<Game = string | number> {
  game: Game;
  /** Null when the game went well. */
  error: HockeyError | null;
  done: number;
  total: number;
}

export interface ManyOptions<Game = string | number> {
  /** Called as each game ends, well or not. */
  onProgress?: (progress: GameProgress<Game>) => void;
  /** Stops further games from starting, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Works through games a few at a time. A game that fails is reported, and the rest are kept. */
export async function eachGame<Game, Result>(
  games: readonly Game[],
  work: (game: Game) => Promise<Result>,
  { onProgress, signal }: ManyOptions<Game> = {},
): Promise<ManyGames<Result, Game>> {
  const outcomes: ({ result: Result } | GameFailure<Game>)[] = [];
  const queue = games.entries();
  let troubles: HockeyError[] = [];
  let done = 0;

  async function attempt(game: Game): Promise<(typeof outcomes)[number]> {
    const last = troubles[GIVE_UP_AFTER - 1];
    if (last) {
      const message = `Not tried, after ${GIVE_UP_AFTER} games failed in a row. ${last.message}`;
      return { game, error: new HockeyError(last.code, message, last.details) };
    }
    try {
      const result = await work(game);
      troubles = [];
      return { result };
    } catch (error) {
      if (!(error instanceof HockeyError)) throw error;
      if (SERVER_TROUBLE.includes(error.code)) troubles.push(error);
      return { game, error };
    }
  }

  let stopped = false;
  async function worker(): Promise<void> {
    for (const [index, game] of queue) {
      signal?.throwIfAborted();
      const outcome = (outcomes[index] = await attempt(game));
      if (stopped) return;
      onProgress?.({ game, error: 'error' in outcome ? outcome.error : null, done: ++done, total: games.length });
    }
  }

  await Promise.all(Array.from({ length: AT_ONCE }, worker)).finally(() => (stopped = true));
  return {
    games: outcomes.flatMap((outcome) => ('result' in outcome ? [outcome.result] : [])),
    failures: outcomes.filter((outcome) => 'error' in outcome),
  };
}
