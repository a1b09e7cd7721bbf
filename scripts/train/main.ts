import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Option, program } from 'commander';
import { HockeyError, badInput } from '../../src/model/errors.js';
import { addDays } from '../../src/model/day.js';
import type { PlayByPlay } from '../../src/model/play.js';
import { fitExpectedGoals, reportExpectedGoals } from './expected-goals.js';
import { type Split, readGames, spanOf, splitAt, splitAtSeason } from './games.js';
import { rounded } from './rounded.js';
import { fitScoringRates, reportWinProbability } from './win-probability.js';

interface Options {
  model?: string;
  testFrom?: string;
  validate?: boolean;
  out?: string;
}

/** Returns the text of the module that holds the weights. */
type Trainer = (split: Split) => string;

const SHIPPED = fileURLToPath(new URL('../../src/analytics/models/', import.meta.url));

const describe = (games: readonly PlayByPlay[]): string =>
  `${games.length} games, ${spanOf(games).from} to ${spanOf(games).to}`;

function trainer<Weights>(
  { name, type, module }: Record<'name' | 'type' | 'module', string>,
  fit: (games: readonly PlayByPlay[]) => Weights,
  report: (weights: Weights, games: readonly PlayByPlay[]) => string,
): Trainer {
  return ({ train, test }) => {
    console.log(`Training on ${describe(train)}`);
    // The figures are those of the rounded weights, as they ship.
    const weights = rounded(fit(train));
    console.log(test.length > 0 ? `Held out: ${describe(test)}\n${report(weights, test)}` : 'No games held out');
    return (
      `// Written by scripts/train/main.ts; see docs/models.md.\nimport type { ${type} } from './${module}.js';\n\n` +
      `// prettier-ignore\nexport const ${name}: ${type} = ${JSON.stringify(weights)};\n`
    );
  };
}

const MODELS = [
  {
    model: 'expected-goals',
    holdOut: splitAt,
    train: trainer(
      { name: 'XG_WEIGHTS', type: 'XgWeights', module: 'expected-goals' },
      fitExpectedGoals,
      reportExpectedGoals,
    ),
  },
  {
    model: 'win-probability',
    // A game has one winner but some ninety shots, so it takes many more games to test this model.
    holdOut: splitAtSeason,
    train: trainer(
      { name: 'SCORING_RATES', type: 'ScoringRates', module: 'scoring-rates' },
      fitScoringRates,
      reportWinProbability,
    ),
  },
];

async function run(folder: string, { model: only, testFrom, validate, out = SHIPPED }: Options): Promise<void> {
  if (testFrom !== undefined && (Number.isNaN(Date.parse(testFrom)) || addDays(testFrom, 0) !== testFrom)) {
    throw badInput('--test-from', testFrom, 'is not a day such as 2024-03-01');
  }
  if (!existsSync(out) || !statSync(out).isDirectory()) throw badInput('--out', out, 'is not a folder');
  const games = await readGames(folder, console.warn);
  for (const { model, holdOut, train } of MODELS.filter(({ model }) => model === (only ?? model))) {
    console.log(`\n${model}`);
    const split = testFrom === undefined ? holdOut(games) : splitAt(games, testFrom);
    const source = train(validate ? splitAt(split.train) : split);
    if (validate) continue;
    const file = join(out, `${model}-weights.ts`);
    writeFileSync(file, source);
    console.log(`Wrote ${file}`);
  }
}

await program
  .name('train')
  .description('Trains the models on NHL play-by-play, reports on later games, and writes their weights.')
  .argument('<folder>', 'responses of gamecenter/{id}/play-by-play, as .json or .jsonl, gzipped or not')
  .addOption(new Option('--model <name>', 'train only this one').choices(MODELS.map(({ model }) => model)))
  .option(
    '--test-from <day>',
    'hold out the games from this day on (default: the latest fifth for expected goals, season for win probability)',
  )
  .option(
    '--validate',
    'for tuning: set the held-out games aside, report on the latest fifth of the rest, write nothing',
  )
  .option('-o, --out <folder>', 'where to write (default: over the weights in src/)')
  .action(run)
  .parseAsync()
  .catch((error: unknown) => {
    if (!(error instanceof HockeyError)) throw error;
    program.error(error.message);
  });
