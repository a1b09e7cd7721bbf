import { LRUCache } from 'lru-cache';
import type { Answer } from '../../src/core/answer.js';
import type { Engine } from '../../src/core/engine.js';
import { queryNamed } from '../../src/core/queries/index.js';
import { keysFromEnv } from '../../src/core/scraper/keys.js';
import { nodeEngine } from '../../src/core/scraper/node-engine.js';
import { readLeagues } from '../../src/core/values/league.js';
import { LIMITS } from '../../src/core/limits.js';
import type { LeagueKeys } from '../../src/leagues/index.js';
import { pathOf, type Question } from '../../src/store/question.js';

export interface SourceOptions {
  /** Fetches `https://HOST/PATH` from `UPSTREAM/HOST/PATH`. By default `HOCKEY_UPSTREAM`, or the leagues themselves. */
  upstream?: string;
  /** HockeyTech keys that replace the built-in ones. By default `HOCKEY_KEY_PWHL` and its like. */
  keys?: LeagueKeys;
  /** The moment of the build in epoch milliseconds, which decides what `today` means. */
  now?: number;
}

const ANSWERS_KEPT = 200;

/** The data of one build. Each feed is asked for once, whether it answers or fails, so all pages agree. */
export class Answers {
  readonly #engine: Engine;
  readonly #answers = new LRUCache<string, Promise<Answer>>({ max: ANSWERS_KEPT });

  constructor({ upstream = process.env.HOCKEY_UPSTREAM, keys, now = Date.now() }: SourceOptions) {
    // A server may drop a connection that idles while pages are drawn. Only that is worth a second try.
    const { fetcher } = nodeEngine({ upstream, retries: 1, onRetry: ({ cause }) => cause !== undefined });
    // The cache's clock stands still, so that nothing expires however long the build takes. The fetcher's must run.
    const limits = { cacheBytes: LIMITS.cacheBytes };
    this.#engine = nodeEngine({ fetcher, limits, keys: { ...keysFromEnv(process.env), ...keys }, now: () => now });
  }

  ask(question: Question): Promise<Answer> {
    const { league, query, params } = question;
    const path = pathOf(question);
    const answer =
      this.#answers.get(path) ?? this.#engine.run(league, queryNamed(query), params).then((outcome) => outcome.answer);
    this.#answers.set(path, answer);
    return answer;
  }

  timeZoneOf({ league }: Question): string {
    return this.#engine.leagues[readLeagues(league, true)[0]].facts.timeZone;
  }
}
