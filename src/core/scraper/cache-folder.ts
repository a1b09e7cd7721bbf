import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import * as z from 'zod/mini';
import { badInput } from '../../model/errors.js';
import { FRESH } from '../../model/freshness.js';
import type { BodyStore, FetchedBody } from '../body-store.js';

/** Each format has a folder of its own, `v1`, so that releases can share a cache without misreading each other. */
const VERSION = 1;

/** Scorers correct a game for a day or two. Counted from the midnight, in UTC, that starts its day. */
const SETTLED_AFTER_MS = 72 * 3_600_000;

/** Far more than are ever under way at once. */
const GAMES_IN_MIND = 32;

/** One gzipped JSON file for each address. */
const entrySchema = z.object({
  version: z.literal(VERSION),
  url: z.string(),
  /** `nhl/2023020001`. */
  game: z.string(),
  /** Epoch milliseconds; null is never. */
  expiresAt: z.nullable(z.number()),
  body: z.string(),
});
type Entry = z.infer<typeof entrySchema>;

const argsSchema = z.union([z.object({ game: z.number() }), z.object({ id: z.number() })]);

/** A game's own feeds say that it is over in one of these ways. */
const finishedSchema = z.union([
  z.object({ game: z.object({ status: z.literal('final'), date: z.string() }) }),
  z.object({ header: z.object({ final: z.literal(true), date: z.string() }) }),
]);

interface GameState {
  /** Known once the game is. */
  expiresAt?: number | null;
  /** Feeds that do not say whether the game is over, such as shifts, wait here for one that does. */
  waiting: Pick<Entry, 'url' | 'body'>[];
}

const codeOf = (error: unknown): string => (error instanceof Error && 'code' in error ? String(error.code) : '');

/** Keeps the feeds of finished games on disk, as the league sent them, so that a long run can resume. */
export class CacheFolder implements BodyStore {
  readonly #folder: string;
  readonly #now: () => number;
  readonly #games = new LRUCache<string, GameState>({ max: GAMES_IN_MIND });

  constructor(folder: string, now: () => number) {
    if (folder.trim() === '') throw badInput('cache', folder, 'names no folder.');
    this.#folder = join(folder, `v${VERSION}`);
    this.#now = now;
  }

  async load(url: string): Promise<string | null> {
    const entry = await this.#read(url);
    if (entry?.url !== url || (entry.expiresAt ?? Infinity) <= this.#now()) return null;
    await this.#settle(entry.game, entry.expiresAt);
    return entry.body;
  }

  async save({ url, resource, args, value, body }: FetchedBody): Promise<void> {
    const asked = argsSchema.safeParse(args).data;
    if (!asked) return;
    const game = `${resource.split('/')[0]}/${'game' in asked ? asked.game : asked.id}`;
    const state = this.#stateOf(game);
    state.waiting = [...state.waiting.filter((other) => other.url !== url), { url, body }];
    const finished = finishedSchema.safeParse(value).data;
    const expiresAt = finished
      ? this.#expiryOf(('game' in finished ? finished.game : finished.header).date)
      : state.expiresAt;
    if (expiresAt !== undefined) await this.#settle(game, expiresAt);
  }

  #expiryOf(date: string): number | null {
    const now = this.#now();
    return now - Date.parse(date) > SETTLED_AFTER_MS ? null : now + FRESH.settled * 1000;
  }

  #stateOf(game: string): GameState {
    const state = this.#games.get(game) ?? { waiting: [] };
    this.#games.set(game, state);
    return state;
  }

  async #settle(game: string, expiresAt: number | null): Promise<void> {
    const state = Object.assign(this.#stateOf(game), { expiresAt });
    const feeds = state.waiting.splice(0);
    await Promise.all(feeds.map(({ url, body }) => this.#write({ version: VERSION, url, game, expiresAt, body })));
  }

  #pathOf(url: string): string {
    return join(this.#folder, `${createHash('sha256').update(url).digest('hex').slice(0, 32)}.json.gz`);
  }

  /** A file that is absent or damaged is a miss, and is replaced once its feed has been fetched. */
  async #read(url: string): Promise<Entry | undefined> {
    try {
      const bytes = await promisify(gunzip)(await readFile(this.#pathOf(url)));
      return entrySchema.safeParse(JSON.parse(bytes.toString())).data;
    } catch (error) {
      if (error instanceof SyntaxError || /^(ENOENT|Z_)/.test(codeOf(error))) return undefined;
      throw error;
    }
  }

  async #write(entry: Entry): Promise<void> {
    await mkdir(this.#folder, { recursive: true });
    const draft = join(this.#folder, `${randomUUID()}.tmp`);
    try {
      await writeFile(draft, await promisify(gzip)(JSON.stringify(entry)));
      await rename(draft, this.#pathOf(entry.url));
    } finally {
      await rm(draft, { force: true });
    }
  }
}
