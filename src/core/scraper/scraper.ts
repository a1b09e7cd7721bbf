import type { League } from '../../leagues/league.js';
import { badInput, HockeyError } from '../../model/errors.js';
import type { LeagueFacts, LeagueId } from '../../model/league.js';
import type { Engine } from '../engine.js';
import { PRIORITY } from '../fetching/queue.js';
import { QUERIES, queryNamed } from '../queries/index.js';
import type { Query } from '../query.js';
import { readLeagues } from '../values/league.js';
import { readInteger } from '../values/simple.js';
import { eachGame, type ManyGames, type ManyOptions } from './each-game.js';
import { keyFor, keysFromEnv } from './keys.js';
import { libraryEngine } from './node-engine.js';
import { paramsFrom } from './options.js';
import type { GameRef, GameScrapeType, RawOption, ScrapeOptions, ScrapeResult, ScrapeType } from './options.js';
import { feedName, locate, rawBody, rawQuery, type FeedArgs } from './raw.js';

/** One of the six, or for player statistics a comma list. */
export type LeagueName = LeagueId | (string & Record<never, never>);

export interface ScraperOptions {
  /** Fetches `https://HOST/PATH` from `UPSTREAM/HOST/PATH`. By default `HOCKEY_UPSTREAM`. */
  upstream?: string;
  /** Replaces a HockeyTech league's key. By default `HOCKEY_KEY_PWHL` and its like. */
  key?: string;
  /** A folder in which finished games are kept, and from which they are read. */
  cache?: string;
  /** Further tries after a failure that may pass, each after a wait of up to a minute. 2 by default. */
  retries?: number;
}

/** A method's options: the type's, less the one that the method takes as its argument. */
type Options<Type extends ScrapeType, Raw extends boolean, Taken extends string = never> = Omit<
  ScrapeOptions<Type>,
  Taken
> &
  RawOption<Raw>;
type ForGame<Type extends ScrapeType, Raw extends boolean> = Options<Type, Raw, 'game' | 'team' | 'date'>;
type Result<Type extends ScrapeType, Raw extends boolean> = Promise<ScrapeResult<Type, Raw>>;
type Many<Type extends ScrapeType, Raw extends boolean> = Promise<ManyGames<ScrapeResult<Type, Raw>>>;

function queryOf(type: string): Query {
  if (Object.hasOwn(QUERIES, type)) return queryNamed(type);
  throw badInput('type', String(type), `cannot be scraped. Use ${Object.keys(QUERIES).join(', ')}.`);
}

/** One league's data in the shared model. Every failure that it foresees is a `HockeyError`. */
export class HockeyScraper {
  readonly league: LeagueFacts;
  readonly #name: string;
  readonly #adapter: League;
  readonly #engine: Engine;

  constructor(
    league: LeagueName = 'nhl',
    { upstream = process.env.HOCKEY_UPSTREAM, key, cache, retries }: ScraperOptions = {},
  ) {
    this.#name = String(league);
    const [id] = readLeagues(this.#name, true);
    if (retries !== undefined) readInteger('retries', String(retries), 0, 10);
    const keys = { ...keysFromEnv(process.env), ...(key !== undefined && keyFor(this.#name, key)) };
    this.#engine = libraryEngine({ upstream, keys, cache, retries });
    this.#adapter = this.#engine.leagues[id];
    this.league = structuredClone(this.#adapter.facts);
  }

  /** Any type by name. The methods below are short for it. */
  scrape<Type extends ScrapeType, Raw extends boolean = false>(
    type: Type,
    options?: Options<Type, Raw>,
  ): Result<Type, Raw> {
    return this.#run(type, options);
  }

  /** One type for many games, a few at a time. A game that fails is reported, and the rest are kept. */
  async many<Type extends GameScrapeType, Raw extends boolean = false>(
    type: Type,
    games: readonly GameRef[],
    options?: ForGame<Type, Raw> & ManyOptions,
  ): Many<Type, Raw> {
    const { onProgress, signal, ...rest }: ManyOptions & RawOption<Raw> = options ?? {};
    if (!Array.isArray(games)) throw badInput('games', String(games), 'is not a list. Give an array of ids.');
    // A mistake in the options is one error, and not one for each game.
    paramsFrom(queryOf(type), { ...rest, raw: undefined, game: 0 });
    return eachGame(games, (game) => this.#run<Type, Raw>(type, { ...rest, game }), { onProgress, signal });
  }

  playByPlay<Raw extends boolean = false>(game: GameRef, options?: ForGame<'plays', Raw>): Result<'plays', Raw>;
  playByPlay<Raw extends boolean = false>(
    games: readonly GameRef[],
    options?: ForGame<'plays', Raw> & ManyOptions,
  ): Many<'plays', Raw>;
  playByPlay(game: GameRef | readonly GameRef[], options?: ForGame<'plays', boolean>): Promise<unknown> {
    return Array.isArray(game) ? this.many('plays', game, options) : this.#run('plays', { ...options, game });
  }

  /** The box score. */
  game<Raw extends boolean = false>(game: GameRef, options?: ForGame<'game', Raw>): Result<'game', Raw> {
    return this.#run('game', { ...options, game });
  }

  shots<Raw extends boolean = false>(game: GameRef, options?: ForGame<'shots', Raw>): Result<'shots', Raw> {
    return this.#run('shots', { ...options, game });
  }

  /** Plays with who was on the ice, and repaired shifts: what `hockey-elements/analytics` works on. */
  mergedGame<Raw extends boolean = false>(
    game: GameRef,
    options?: ForGame<'merged-game', Raw>,
  ): Result<'merged-game', Raw> {
    return this.#run('merged-game', { ...options, game });
  }

  scores<Raw extends boolean = false>(options?: Options<'scores', Raw>): Result<'scores', Raw> {
    return this.#run('scores', options);
  }

  schedule<Raw extends boolean = false>(options?: Options<'schedule', Raw>): Result<'schedule', Raw> {
    return this.#run('schedule', options);
  }

  standings<Raw extends boolean = false>(options?: Options<'standings', Raw>): Result<'standings', Raw> {
    return this.#run('standings', options);
  }

  bracket<Raw extends boolean = false>(options?: Options<'bracket', Raw>): Result<'bracket', Raw> {
    return this.#run('bracket', options);
  }

  teams<Raw extends boolean = false>(options?: Options<'teams', Raw>): Result<'teams', Raw> {
    return this.#run('teams', options);
  }

  seasons<Raw extends boolean = false>(options?: RawOption<Raw>): Result<'seasons', Raw> {
    return this.#run('seasons', options);
  }

  roster<Raw extends boolean = false>(
    team: string | number,
    options?: Options<'roster', Raw, 'team'>,
  ): Result<'roster', Raw> {
    return this.#run('roster', { ...options, team });
  }

  /** With `team` it is that club's table; `season: '2024-25 playoffs'` chooses the type of game. */
  playerStats<Raw extends boolean = false>(options?: Options<'stats', Raw>): Result<'stats', Raw> {
    return this.#run('stats', options);
  }

  player<Raw extends boolean = false>(
    player: string | number,
    options?: Options<'player', Raw, 'player'>,
  ): Result<'player', Raw> {
    return this.#run('player', { ...options, player });
  }

  gameLog<Raw extends boolean = false>(
    player: string | number,
    options?: Options<'game-log', Raw, 'player'>,
  ): Result<'game-log', Raw> {
    return this.#run('game-log', { ...options, player });
  }

  /** HockeyTech leagues only. */
  bootstrap<Raw extends boolean = false>(options?: RawOption<Raw>): Result<'bootstrap', Raw> {
    return this.#run('bootstrap', options);
  }

  /** NHL only. */
  franchises<Raw extends boolean = false>(options?: RawOption<Raw>): Result<'franchises', Raw> {
    return this.#run('franchises', options);
  }

  /** NHL only: a year's picks, with `records` from the record book, or with `team` a franchise's draft history. */
  draft<Raw extends boolean = false>(options?: Options<'draft', Raw>): Result<'draft', Raw> {
    return this.#run('draft', options);
  }

  /** NHL only. `event` is the goal's id in the play-by-play. */
  goalReplay<Raw extends boolean = false>(
    game: GameRef,
    event: number,
    options?: RawOption<Raw>,
  ): Result<'goal-replay', Raw> {
    return this.#run('goal-replay', { ...options, game, event });
  }

  /** The names that `urlFor` and `fetchRaw` take. */
  get feeds(): string[] {
    return Object.values(this.#adapter.resources).map(feedName).sort();
  }

  /** A feed's address at the league, whatever `upstream` is. Nothing is fetched. */
  urlFor(feed: string, args: FeedArgs = {}): string {
    return locate(this.#adapter, feed, args).url;
  }

  /** One feed, fresh and unchecked: parsed JSON, or the text of an HTML report. */
  async fetchRaw(feed: string, given: FeedArgs = {}): Promise<unknown> {
    const { resource, args, url } = locate(this.#adapter, feed, given);
    const ticket = { lane: this.league.id, priority: PRIORITY.normal };
    return rawBody(resource, args, await this.#engine.fetcher.text(url, resource.headers ?? {}, ticket));
  }

  async #run<Type extends ScrapeType, Raw extends boolean>(type: Type, options: object = {}): Result<Type, Raw> {
    if (typeof options !== 'object') {
      throw new HockeyError('bad-input', `The options of ${type} go in an object, such as { season: '2024-25' }.`);
    }
    const { raw, ...rest }: RawOption<boolean> = options ?? {};
    const query = queryOf(type);
    const { answer } = await this.#engine.run(this.#name, raw ? rawQuery(query) : query, paramsFrom(query, rest));
    // The cache shares its values, and a caller should be free to sort or change a result.
    const result = raw ? answer.data : { ...structuredClone(answer.data as object), warnings: answer.warnings ?? [] };
    return result as ScrapeResult<Type, Raw>;
  }
}

/** One question with no scraper to keep. With `games` in place of `game`, it is asked of each. */
export function scrape<Type extends GameScrapeType, Raw extends boolean = false>(
  league: LeagueName,
  type: Type,
  options: ForGame<Type, Raw> & { games: readonly GameRef[] } & ManyOptions & ScraperOptions,
): Many<Type, Raw>;
export function scrape<Type extends ScrapeType, Raw extends boolean = false>(
  league: LeagueName,
  type: Type,
  options?: Options<Type, Raw> & ScraperOptions,
): Result<Type, Raw>;
export async function scrape(
  league: LeagueName,
  type: ScrapeType,
  { upstream, key, cache, retries, games, ...options }: ScraperOptions & { games?: readonly GameRef[] } = {},
): Promise<unknown> {
  const scraper = new HockeyScraper(league, { upstream, key, cache, retries });
  return games === undefined ? scraper.scrape(type, options) : scraper.many(type as GameScrapeType, games, options);
}
