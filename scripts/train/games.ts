import { createReadStream, existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { createGunzip, gunzipSync } from 'node:zlib';
import type { TrainedOn } from '../../src/analytics/models/network.js';
import { normalizePlayByPlay } from '../../src/leagues/nhl/play-by-play.js';
import type { Warn } from '../../src/leagues/resource.js';
import { readJson } from '../../src/leagues/schema.js';
import type { Day } from '../../src/model/day.js';
import { HockeyError, badInput } from '../../src/model/errors.js';
import type { PlayByPlay } from '../../src/model/play.js';

async function* bodiesIn(file: string): AsyncGenerator<string> {
  const zipped = file.endsWith('.gz');
  if (/\.json(\.gz)?$/.test(file)) {
    yield (zipped ? gunzipSync(readFileSync(file)) : readFileSync(file)).toString();
    return;
  }
  const input = zipped ? createReadStream(file).pipe(createGunzip()) : createReadStream(file);
  for await (const line of createInterface({ input, crlfDelay: Infinity })) if (line.trim()) yield line;
}

const teaches = ({ game, published }: PlayByPlay): boolean =>
  game.status === 'final' &&
  (game.type === 'regular' || game.type === 'playoffs') &&
  published.misses &&
  published.coordinates;

async function readFile(file: string, games: Map<number, PlayByPlay>, warn: Warn): Promise<void> {
  let skipped = 0;
  for await (const body of bodiesIn(file)) {
    try {
      const pbp = normalizePlayByPlay(readJson(body, file), warn);
      if (teaches(pbp)) games.set(pbp.game.id, pbp);
    } catch (error) {
      if (!(error instanceof HockeyError)) throw error;
      skipped++;
    }
  }
  if (skipped > 0) warn(`${file}: skipped ${skipped} that are not NHL play-by-play`);
}

/** The finished, fully scored regular-season and playoff games under a folder, each once, oldest first. */
export async function readGames(folder: string, warn: Warn): Promise<PlayByPlay[]> {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) throw badInput('folder', folder, 'is not a folder');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.jsonl?(\.gz)?$/.test(name),
  );
  const games = new Map<number, PlayByPlay>();
  for (const file of names.sort().map((name) => join(folder, name))) {
    await readFile(file, games, warn).catch((error: NodeJS.ErrnoException) => {
      // Errors of the file system and of gzip carry a code; the rest are ours.
      throw error.code ? badInput('file', file, `cannot be read: ${error.message}`) : error;
    });
  }
  if (games.size === 0) throw badInput('folder', folder, 'holds no finished NHL play-by-play as .json or .jsonl(.gz)');
  return [...games.values()].sort((a, b) => a.game.date.localeCompare(b.game.date) || a.game.id - b.game.id);
}

export interface Split {
  train: PlayByPlay[];
  test: PlayByPlay[];
}

/** Holds out the games from a day on; by default, about the latest fifth. */
export function splitAt(games: readonly PlayByPlay[], day?: Day): Split {
  const from = day ?? games[Math.floor(games.length * 0.8)]?.game.date ?? '';
  const train = games.filter(({ game }) => game.date < from);
  if (train.length === 0) {
    throw day === undefined
      ? new HockeyError('bad-input', 'The games cover too few days to hold the latest out. Add earlier games.')
      : badInput('--test-from', day, 'leaves no earlier games to train on');
  }
  return { train, test: games.slice(train.length) };
}

/** Holds out the latest season, or the latest fifth where there is only one. */
export function splitAtSeason(games: readonly PlayByPlay[]): Split {
  const first = games.find(({ game }) => game.season === games.at(-1)?.game.season);
  return splitAt(games, first === games[0] ? undefined : first?.game.date);
}

export const spanOf = (games: readonly PlayByPlay[]): TrainedOn => ({
  games: games.length,
  from: games[0]?.game.date ?? '',
  to: games.at(-1)?.game.date ?? '',
});
