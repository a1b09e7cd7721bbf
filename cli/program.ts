import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { HockeyError } from '../src/model/errors.js';
import { LEAGUE_IDS } from '../src/model/league.js';
import { commandFirst } from './arguments.js';
import { COMMANDS } from './commands/index.js';
import { EXIT, EXIT_HELP, exitCodeOf, Exit } from './exit-codes.js';
import { examplesHelp } from './help.js';
import { say, systemCode, type Io } from './io.js';

const EXAMPLES = [
  'scores --highlight Leafs,McDavid',
  'pwhl standings',
  'stats Oilers 2024-25 -o oilers.xlsx',
  'shots --team TOR --season 2024-25 --cache .hockey -o shots.parquet',
  'prospects 2027 --no-overagers',
  'serve --port 8080',
];

const ENVIRONMENT = `Environment:
  HOCKEY_UPSTREAM   as --upstream
  HOCKEY_KEY_PWHL   as --key, and likewise for AHL, OHL, WHL and QMJHL
  NO_COLOR          turns colour off`;

function createProgram(io: Io): Command {
  const program = new Command('hockey-elements')
    .usage('[league] <command> [arguments] [options]')
    .description(
      `Hockey data on the command line and on any web page.\nLeagues: ${LEAGUE_IDS.join(', ')}. The default is nhl.`,
    )
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: (text) => io.stdout.write(text), writeErr: (text) => io.stderr.write(text) })
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .showHelpAfterError('Add --help for usage and examples.')
    .addHelpText('after', `${examplesHelp(EXAMPLES)}\n\n${ENVIRONMENT}\n\n${EXIT_HELP}`);
  for (const add of COMMANDS) add(program, io);
  return program;
}

/** Runs one command line, and gives its exit code. A fault of ours is thrown, so that its stack is seen. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  const program = createProgram(io);
  try {
    await program.parseAsync(commandFirst(argv, program), { from: 'user' });
    return EXIT.ok;
  } catch (error) {
    if (error instanceof Exit) return error.code;
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    if (!(error instanceof HockeyError || (error instanceof Error && systemCode(error)))) throw error;
    say(io, `error: ${error.message}`);
    return error instanceof HockeyError ? exitCodeOf(error) : EXIT.failed;
  }
}
