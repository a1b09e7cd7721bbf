import { Option, type Command, type OptionValues } from 'commander';
import type { Query } from '../src/core/query.js';
import { badInput } from '../src/model/errors.js';
import { sortWords } from './arguments.js';
import { dataCommand, type AddCommand, type DataCommand, type Output } from './data-command.js';
import type { Session } from './session.js';

type Params<Name extends string> = Partial<Record<Name, string>>;

/** How a query's parameters appear on the command line. Those named nowhere here are options with a value. */
export interface ParamSpec<Name extends string> {
  /** Parameters that are switches. */
  flags?: Name[];
  /** Parameters that the command does not offer. */
  omit?: Name[];
}

/** Adds an option for each of a query's parameters. */
export function addParamOptions<Name extends string>(
  command: Command,
  query: Query<Name>,
  { flags = [], omit = [] }: ParamSpec<Name>,
): void {
  for (const [name, help] of Object.entries<string>(query.params) as [Name, string][]) {
    if (omit.includes(name)) continue;
    command.option(flags.includes(name) ? `--${name}` : `--${name} <${name}>`, help.replace(/^true /, ''));
  }
}

/** The values of those options, as the query takes them. */
export function paramsOf<Name extends string>(
  query: Query<Name>,
  options: OptionValues,
  omit: Name[] = [],
): Params<Name> {
  const given = (Object.keys(query.params) as Name[]).flatMap((name) => {
    const value: unknown = options[new Option(`--${name}`).attributeName()];
    return value === undefined || omit.includes(name) ? [] : [[name, String(value)]];
  });
  return Object.fromEntries(given) as Params<Name>;
}

export interface QueryCommand<Name extends string, Data>
  extends Omit<DataCommand, 'summary' | 'run'>, ParamSpec<NoInfer<Name>> {
  query: Query<Name, Data>;
  /** The query's own by default. */
  summary?: string;
  /** Parameters that may also be given as bare words. See `sortWords`. */
  words?: NoInfer<Name>[];
  /** Takes the place of simply running the query. */
  load?(session: Session, params: Params<NoInfer<Name>>): Promise<NoInfer<Data>>;
  table(data: NoInfer<Data>, options: OptionValues, session: Session): Output;
}

/** A command that runs one query, and takes its options and their help from it. */
export function queryCommand<Name extends string, Data>(spec: QueryCommand<Name, Data>): AddCommand {
  const { query, words: names = [] } = spec;
  return dataCommand({
    ...spec,
    summary: spec.summary ?? query.summary,
    configure(command) {
      for (const name of names) command.argument(`[${name}]`, `as --${name}`);
      // A name or a date may run to several words.
      command.allowExcessArguments(names.length > 0);
      addParamOptions(command, query, spec);
      spec.configure?.(command);
    },
    async run(session, words, options) {
      const params = paramsOf(query, options, spec.omit);
      for (const [name, value] of Object.entries(sortWords(words, names)) as [Name, string][]) {
        if (name in params) throw badInput(name, value, `cannot go with --${name}. Give it once.`);
        params[name] = value;
      }
      const data = await (spec.load?.(session, params) ?? session.ask(query, params));
      return spec.table(data, { ...options, ...params }, session);
    },
  });
}
