import type { Command } from 'commander';
import { readDate } from '../src/core/values/date.js';
import { readLeagues } from '../src/core/values/league.js';
import { badInput, HockeyError } from '../src/model/errors.js';

/** Whether one of the readers of typed values takes a text. */
function accepted(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (error instanceof HockeyError) return false;
    throw error;
  }
}

const isLeague = (word: string): boolean => accepted(() => readLeagues(word, true));

/**
 * Rewrites `[options] [league] command …` as `command --league league [options] …`, which commander can parse. The
 * league may follow the command too.
 */
export function commandFirst(argv: readonly string[], program: Command): string[] {
  const options = program.commands.flatMap((command) => command.options);
  const takesValue = (flag = ''): boolean =>
    options.some(({ short, long, required }) => required && [short, long].includes(flag));
  const words = [...argv.entries()].filter(([index, word]) => !word.startsWith('-') && !takesValue(argv[index - 1]));
  const commandNamed = (name = ''): Command | undefined => program.commands.find((command) => command.name() === name);

  const [first, second] = words;
  if (!first) return [...argv];
  const takesLeague = (command?: Command): boolean => !!command?.options.some(({ long }) => long === '--league');
  const late = takesLeague(commandNamed(first[1])) && words.slice(1).find(([, word]) => isLeague(word));
  if (late) return [first[1], `--league=${late[1]}`, ...argv.filter((_, at) => at !== first[0] && at !== late[0])];
  const hasLeague = !commandNamed(first[1]) && first[1] !== 'help' && (isLeague(first[1]) || commandNamed(second?.[1]));
  const name = hasLeague ? second : first;
  const rest = argv.filter((_, index) => index !== first[0] && index !== name?.[0]);
  if (!name) return rest;
  const command = commandNamed(name[1]);
  if (!hasLeague || !command) return [name[1], ...rest];
  if (takesLeague(command)) return [name[1], `--league=${first[1]}`, ...rest];
  throw badInput('league', first[1], `does not go with ${name[1]}, which serves every league. Leave it out.`);
}

const isDate = (text: string): boolean => accepted(() => readDate('date', text, '2000-01-01'));

/** A day that does not exist is still meant as a date, and gets a date's error. */
const LOOKS_LIKE: Record<string, (word: string) => boolean> = {
  date: (word) => isDate(word) || /^\d+[-/.]\d+[-/.]\d+$/.test(word),
  season: (word) =>
    /^(19|20)\d\d(\p{Pd}|\/)(\d\d|\d{4})\b(?![-/.])|^(19|20)\d\d(19|20)\d\d$|^(play-?offs|pre-?season)$/iu.test(word),
  year: (word) => /^(19|20)\d\d$/.test(word),
};

/**
 * Gives a command's bare words to its parameters by their look, so that they may come in any order and need no
 * quotes: `Maple Leafs 2024-25 playoffs`. What looks like nothing else belongs to the first parameter.
 */
export function sortWords(words: readonly string[], names: readonly string[]): Record<string, string> {
  const [main] = names;
  if (main === undefined) return {};
  // A date in words is several of them, wherever it stands.
  const start = names.includes('date')
    ? words.findIndex((_, index) => isDate(words.slice(index, index + 3).join(' ')))
    : -1;
  const sorted: Record<string, string> = {};
  for (const [index, word] of words.entries()) {
    const inDate = start >= 0 && index >= start && index < start + 3;
    // Teams and players have ids, but a number that cannot be one of those is a season's.
    const otherwise = main === 'group' && /^\d+$/.test(word) ? 'season' : main;
    const name = inDate ? 'date' : (names.find((other) => LOOKS_LIKE[other]?.(word)) ?? otherwise);
    sorted[name] = sorted[name] === undefined ? word : `${sorted[name]} ${word}`;
  }
  return sorted;
}

/** The parser of an option that may be repeated. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
