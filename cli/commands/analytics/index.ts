import type { Command } from 'commander';
import { playRows } from '../../../src/analytics/listings/report.js';
import { analyticsQueries } from '../../../src/core/queries/analytics/index.js';
import { GAME_TABLES, listing } from '../../../src/core/queries/analytics/tables.js';
import type { Query } from '../../../src/core/query.js';
import { badInput } from '../../../src/model/errors.js';
import { dataCommand, type AddCommand } from '../../data-command.js';
import { addGameOptions } from '../../games-command.js';
import { addParamOptions, paramsOf } from '../../query-command.js';
import { addFileOptions, gamesIn } from './files.js';
import { chosenSources, fill } from './fill.js';
import { addRatings } from './ratings.js';
import { tableOf, type Shape } from './table.js';

const GROUP = 'Analytics:';
const CHOSEN_APART = ['game', 'team'];

function configure(command: Command, query: Query): void {
  addParamOptions(addGameOptions(command), query, { omit: CHOSEN_APART, flags: ['adjusted', 'per60'] });
  for (const argument of command.registeredArguments) argument.description += "; or Evolving-Hockey's CSV files";
  addFileOptions(command);
}

function tableCommand(name: keyof typeof GAME_TABLES, shape: Shape, examples: string[]): AddCommand {
  const query = analyticsQueries[name];
  return dataCommand({
    name,
    group: GROUP,
    summary: query.summary,
    examples,
    configure: (command) => configure(command, query),
    async run(session, words, options) {
      const params = paramsOf(query, options, CHOSEN_APART);
      return tableOf(await fill(session, words, options, (scope) => GAME_TABLES[name].open(params, scope)), shape);
    },
  });
}

const words = (text: string): string[] => text.split(' ');

const REPORT: Shape = {
  keys: words('gameId period seconds event homeOnIce awayOnIce'),
  show: words('seconds event role number position strength awayOnIce homeOnIce description'),
};

const addReport = dataCommand({
  name: 'report',
  group: GROUP,
  summary: analyticsQueries.report.summary,
  examples: [
    'report 2023020001',
    'report 2023020001 --view roster',
    'report --team TOR --season 2024-25 -o plays.parquet',
  ],
  configure: (command) => configure(command, analyticsQueries.report),
  async run(session, typed, options) {
    const { view } = options as { view?: string };
    const { files, games } = await chosenSources(session, typed, options);
    if (files.length > 0 && view !== undefined && view !== 'plays')
      throw badInput('view', view, 'cannot go with files, which hold only plays.');
    const exported = listing(playRows, {});
    for await (const merged of gamesIn(session, files, options)) exported.add(merged);
    const reports = await session.eachGame(
      games,
      async (game) => (await session.ask(analyticsQueries.report, { game, view })).rows,
    );
    return tableOf([exported.rows(), ...reports].flat(), REPORT);
  },
});

const COUNTS = 'cf ca ff fa sf sa gf ga xgf xga';
const TOTALS = 'strength seconds cf ca cfPct xgf xga xgfPct gf ga sf sa hdcf hdca';

export const ANALYTICS_COMMANDS: AddCommand[] = [
  addReport,
  tableCommand(
    'shifts',
    {
      keys: words('gameId team playerId number period start end'),
      show: words('number start end seconds zoneStart change strength onIce kind message'),
    },
    ['shifts 2023020204', 'shifts 2023020204 --view repairs', 'pwhl shifts 42 --view strengths -o seconds.csv'],
  ),
  tableCommand('toi', { keys: words('team playerId strength seconds'), show: words('position strength gp seconds') }, [
    'toi 2023020204',
    'toi 2023020204 --team BUF --strength 5v5 --against player',
    'toi --team Leafs --season 2024-25 --by none --cache .hockey',
  ]),
  tableCommand(
    'on-ice',
    {
      keys: words(`team playerId strength seconds ${COUNTS}`),
      show: words(`type playTeam ${TOTALS} g a1 a2 icf ixg xg awayGoalie homeGoalie`),
    },
    [
      'on-ice 2023020001 --strength 5v5 --adjusted --per60',
      'on-ice 2023020001 --view wide -o plays.xlsx',
      'on-ice pbp.csv shifts.csv --by season,strength',
    ],
  ),
  tableCommand('lines', { keys: words(`team playerIds names strength seconds ${COUNTS}`), show: words(TOTALS) }, [
    'lines 2023020001 --strength 5v5',
    'lines --team EDM --season 2024-25 --unit defence --cache .hockey',
    'lines 2023020001 --unit 3 --against 2 -o matchups.csv',
  ]),
  tableCommand('team-stats', { keys: words(`team strength seconds ${COUNTS}`), show: words(TOTALS) }, [
    'team-stats 2023020001 --by period',
    'team-stats --season 2024-25 --strength 5v5 --adjusted --cache .hockey',
    'pwhl team-stats 42',
  ]),
  addRatings,
];
