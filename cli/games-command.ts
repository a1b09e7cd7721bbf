import type { Command, OptionValues } from 'commander';
import { hasStarted } from '../src/model/game.js';
import { HELP } from '../src/core/queries/help.js';
import { schedule } from '../src/core/queries/schedule.js';
import type { Query } from '../src/core/query.js';
import { badInput, HockeyError } from '../src/model/errors.js';
import { dataCommand, type AddCommand, type DataCommand, type Output } from './data-command.js';
import type { Screen } from './output/terminal.js';
import { addParamOptions, paramsOf, type ParamSpec } from './query-command.js';
import type { Session } from './session.js';

const CHOOSERS = ['team', 'date', 'end', 'season'] as const;

/** `[game...]`, and the options that choose games in its place. */
export const addGameOptions = (command: Command): Command =>
  command
    .argument('[game...]', HELP.game)
    .option('--team <team>', `${HELP.teams}; alone, its latest game`)
    .option('--date <date>', `the games of ${HELP.date}`)
    .option('--end <date>', 'with --date, the last day of a range')
    .option('--season <season>', `the games of ${HELP.season}`);

/** The games that were named, or those that the options choose and that have begun. */
export async function chosenGames(session: Session, words: string[], options: OptionValues): Promise<string[]> {
  const { team, date, end, season } = options as Partial<Record<(typeof CHOOSERS)[number], string>>;
  const chooser = CHOOSERS.find((name) => options[name] !== undefined);
  if (words.length > 0) {
    if (chooser) throw badInput(chooser, options[chooser], 'cannot go with named games. Give one or the other.');
    return [...new Set(words.flatMap((word) => (/^[\d,\s]+$/.test(word) ? (word.match(/\d+/g) ?? word) : word)))];
  }
  if (!chooser) {
    throw new HockeyError('bad-input', 'No game is named. Give ids, or --team, --date or --season.', { param: 'game' });
  }
  const { games } = await session.ask(schedule, {
    team,
    end,
    season,
    date: date ?? ((end ?? season) ? undefined : 'latest'),
  });
  const begun = games.filter(hasStarted).map((game) => String(game.id));
  if (begun.length === 0)
    session.warn(games.length > 0 ? 'None of those games has begun.' : 'There are no such games.');
  return begun;
}

export interface GamesCommand<Name extends string, Data>
  extends Omit<DataCommand, 'summary' | 'run'>, ParamSpec<NoInfer<Name>> {
  /** It must take `game`. */
  query: Query<Name, Data>;
  summary?: string;
  /** The rows of some games, which may be none. It is called for each game, so that a season is never held twice. */
  table(games: NoInfer<Data>[], options: OptionValues, session: Session): Output;
}

/** A command that runs one query for each of many games and joins their rows. */
export function gamesCommand<Name extends string, Data>(spec: GamesCommand<Name, Data>): AddCommand {
  const { query } = spec;
  const omit = ['game', ...CHOOSERS, ...(spec.omit ?? [])] as Name[];
  return dataCommand({
    group: 'Games, one or many:',
    ...spec,
    summary: spec.summary ?? query.summary,
    configure(command) {
      addParamOptions(addGameOptions(command), query, { ...spec, omit });
      spec.configure?.(command);
    },
    async run(session, words, options) {
      const params = paramsOf(query, options, omit);
      const outputs = await session.eachGame(await chosenGames(session, words, options), async (game) =>
        spec.table([await session.ask(query, { ...params, game })], options, session),
      );
      const [first = spec.table([], options, session)] = outputs;
      if (outputs.length < 2) return first;
      const views = Object.keys(first.views ?? {}).map((format) => [
        format,
        (screen: Screen) => outputs.map((output) => output.views?.[format]?.(screen)).join('\n'),
      ]);
      return {
        ...first,
        columns: [...new Set(outputs.flatMap((output) => output.columns))],
        rows: outputs.flatMap((output) => output.rows),
        show: first.show && [...new Set([...first.columns.filter((name) => name === 'gameId'), ...first.show])],
        views: Object.fromEntries(views),
      };
    },
  });
}
