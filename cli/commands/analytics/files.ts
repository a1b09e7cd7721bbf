/** Evolving-Hockey's exports, named on the command line where games are. */
import { createReadStream, existsSync, statSync } from 'node:fs';
import type { Command, OptionValues } from 'commander';
import { mergeGame } from '../../../src/analytics/merge/index.js';
import { readChoice } from '../../../src/core/values/simple.js';
import { badInput } from '../../../src/model/errors.js';
import type { MergedGame } from '../../../src/model/merged-game.js';
import type { Session } from '../../session.js';

export const addFileOptions = (command: Command): Command =>
  command
    .option('--encoding <name>', 'the code page of CSV files that are not Unicode, such as windows-1250')
    .option('--date-order <order>', 'dmy or mdy, for CSV files with dates like 03/04/2024');

const isFile = (word: string): boolean =>
  !/^[\d,\s]+$|^https?:/i.test(word) && (/\.(csv|tsv|txt)$/i.test(word) || existsSync(word));

/** A command's arguments, parted into files and the rest. */
export function partWords(words: readonly string[]): { files: string[]; others: string[] } {
  const files = [...new Set(words.filter(isFile))];
  for (const file of files) {
    if (!existsSync(file)) throw badInput('file', file, 'does not exist.');
    if (statSync(file).isDirectory()) throw badInput('file', file, 'is a folder. Name the CSV files in it.');
  }
  return { files, others: words.filter((word) => !isFile(word)) };
}

/** A file is opened only when its turn comes. */
async function* bytesOf(file: string): AsyncGenerator<Uint8Array> {
  yield* createReadStream(file);
}

export async function* gamesIn(
  session: Session,
  files: readonly string[],
  options: OptionValues,
): AsyncGenerator<MergedGame> {
  if (files.length === 0) return;
  const { readEvolvingHockey } = await import('../../../src/analytics/sources/evolving-hockey/index.js');
  const { encoding, dateOrder } = options as { encoding?: string; dateOrder?: string };
  const games = readEvolvingHockey(
    files.map((name) => ({ name, content: bytesOf(name) })),
    {
      encoding,
      dateOrder: dateOrder === undefined ? undefined : readChoice('date-order', dateOrder, ['dmy', 'mdy'] as const),
      warn: (message) => session.warn(message),
    },
  );
  for await (const sources of games) yield mergeGame(sources);
}
