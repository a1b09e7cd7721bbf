import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Argument, program } from 'commander';
import { HockeyError, badInput } from '../../src/model/errors.js';
import { addDays } from '../../src/model/day.js';
import type { PlayByPlay } from '../../src/model/play.js';
import { fitExpectedGoals, reportExpectedGoals } from './expected-goals.js';
import { type Split, readGames, spanOf, splitAt } from './games.js';
import { fitScoringRates, reportWinProbability } from './win-probability.js';

interface Options {
  testFrom?: string;
  validate?: boolean;
  out?: string;
}

/** Returns the text of the module that holds the weights. */
type Trainer = (split: Split) => string;

const describe = (games: readonly PlayByPlay[]): string =>
  `${games.length} games, ${spanOf(games).from} to ${spanOf(games).to}`;

/** Three decimals halve the size and move no figure. */
const toJson = (weights: unknown): string =>
  JSON.stringify(weights, (_, value: unknown) => (typeof value === 'number' ? Number(value.toFixed(3)) : value));

function trainer<Weights>(
  { name, type, module }: Record<'name' | 'type' | 'module', string>,
  fit: (games: readonly PlayByPlay[]) => Weights,
  report: (weights: Weights, games: readonly PlayByPlay[]) => string,
): Trainer {
  return ({ train, test }) => {
    console.log(`Training on ${describe(train)}`);
    const json = toJson(fit(train));
    // The figures are those of the rounded weights, as they ship.
    if (test.length > 0) console.log(`Held out: ${describe(test)}\n${report(JSON.parse(json) as Weights, test)}`);
    return (
      `// Written by scripts/train/main.ts; see docs/models.md.\nimport type { ${type} } from './${module}.js';\n\n` +
      `// prettier-ignore\nexport const ${name}: ${type} = ${json};\n`
    );
  };
}

const TRAINERS = {
  'expected-goals': trainer(
    { name: 'XG_WEIGHTS', type: 'XgWeights', module: 'expected-goals' },
    fitExpectedGoals,
    reportExpectedGoals,
  ),
  'win-probability': trainer(
    { name: 'SCORING_RATES', type: 'ScoringRates', module: 'scoring-rates' },
    fitScoringRates,
    reportWinProbability,
  ),
};

async function run(model: keyof typeof TRAINERS, folder: string, { testFrom, validate, out }: Options): Promise<void> {
  if (testFrom !== undefined && (Number.isNaN(Date.parse(testFrom)) || addDays(testFrom, 0) !== testFrom)) {
    throw badInput('--test-from', testFrom, 'is not a day such as 2024-03-01');
  }
  const split = splitAt(await readGames(folder, console.warn), testFrom);
  const source = TRAINERS[model](validate ? splitAt(split.train) : split);
  if (validate) return;
  const file = out ?? fileURLToPath(new URL(`../../src/analytics/models/${model}-weights.ts`, import.meta.url));
  writeFileSync(file, source);
  console.log(`Wrote ${file}`);
}

await program
  .name('train')
  .description('Trains a model on NHL play-by-play, reports on later games, and writes its weights.')
  .addArgument(new Argument('<model>').choices(Object.keys(TRAINERS)))
  .argument('<folder>', 'responses of gamecenter/{id}/play-by-play, as .json or .jsonl, gzipped or not')
  .option('--test-from <day>', 'hold out the games from this day on (default: the latest fifth)')
  .option(
    '--validate',
    'for tuning: set the held-out games aside, report on the latest fifth of the rest, write nothing',
  )
  .option('-o, --out <file>', 'where to write (default: over the weights in src/)')
  .action(run)
  .parseAsync()
  .catch((error: unknown) => {
    if (!(error instanceof HockeyError)) throw error;
    program.error(error.message);
  });
