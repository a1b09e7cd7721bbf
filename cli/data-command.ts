import type { Command, OptionValues } from 'commander';
import { addConnectionOptions } from './connection.js';
import { EXIT, Exit } from './exit-codes.js';
import { examplesHelp } from './help.js';
import { print, type Io } from './io.js';
import { checkWritable, writeAtomically } from './output/file.js';
import { chooseFormat, FORMATS, render, type Format } from './output/formats.js';
import type { Table } from './output/table.js';
import type { Screen } from './output/terminal.js';
import { Session, type SessionFlags } from './session.js';

/** Adds one command, or several, to the program. */
export type AddCommand = (program: Command, io: Io) => void;

/** Rows, and ways of showing them that take the place of the usual writer or add to the formats. */
export interface Output extends Table {
  views?: Record<string, (screen: Screen) => string>;
  /** The code to end with once the rows are written. */
  exitCode?: number;
}

export interface DataCommand {
  name: string;
  summary: string;
  /** What follows the program's name. */
  examples: string[];
  /** The heading under which `--help` lists it. */
  group?: string;
  /** The league when none is typed. */
  league?: string;
  /** Formats beyond the usual five, each of which `run` supplies in `views`. */
  formats?: string[];
  /** Adds the command's own arguments and options. */
  configure?(command: Command): void;
  /** `words` are the arguments that are not options. */
  run(session: Session, words: string[], options: OptionValues): Promise<Output>;
}

interface OutputFlags {
  format?: string;
  output?: string;
}

function screenOf({ stdout, env }: Io, file: string | undefined): Screen {
  const terminal = file === undefined && Boolean(stdout.isTTY);
  return { width: (terminal && stdout.columns) || Infinity, colour: terminal && !env.NO_COLOR && env.TERM !== 'dumb' };
}

async function execute(spec: DataCommand, command: Command, io: Io): Promise<void> {
  const options = command.opts<SessionFlags & OutputFlags>();
  const file = options.output === '-' ? undefined : options.output;
  const terminal = Boolean(io.stdout.isTTY);
  const format = chooseFormat({ format: options.format, file, terminal, extras: spec.formats ?? [] });
  if (file !== undefined) await checkWritable(file);

  const session = new Session(io, options);
  const produce = async (): Promise<{ content: string | Uint8Array; exitCode?: number }> => {
    const output = await spec.run(session, command.args, options);
    const screen = screenOf(io, file);
    const content = output.views?.[format]?.(screen) ?? (await render(output, format as Format, screen));
    return { content, exitCode: output.exitCode };
  };
  const { content, exitCode = session.partial ? EXIT.partial : EXIT.ok } = await session.untilInterrupted(produce);
  await (file === undefined ? print(io.stdout, content) : writeAtomically(file, content));
  if (exitCode !== EXIT.ok) throw new Exit(exitCode);
}

/** A command that writes rows. It gets a league, `-f`, `-o`, `--cache`, `--upstream`, `--key` and `--quiet`. */
export const dataCommand =
  (spec: DataCommand): AddCommand =>
  (program, io) => {
    const command = program
      .command(spec.name)
      .description(spec.summary)
      .helpGroup(spec.group ?? 'Data:');
    spec.configure?.(command);
    command
      .optionsGroup('Common options:')
      .option('--league <league>', 'the league; it may also stand before the command', spec.league ?? 'nhl')
      .option('-f, --format <format>', [...FORMATS, ...(spec.formats ?? [])].join(', '))
      .option('-o, --output <file>', 'write to a file, in the format that its extension names')
      .option('--cache <dir>', 'keep finished games in a folder, and read them from there')
      .option('-q, --quiet', 'no progress bar and no warnings');
    addConnectionOptions(command)
      .addHelpText('after', examplesHelp(spec.examples))
      .action(() => execute(spec, command, io));
  };
