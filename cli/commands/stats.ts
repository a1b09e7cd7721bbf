import type { Command, OptionValues } from 'commander';
import { latestDraft } from '../../src/core/queries/eligibility.js';
import { stats } from '../../src/core/queries/stats.js';
import type { StatsResult, StatsRow } from '../../src/core/results.js';
import { readLeagues } from '../../src/core/values/league.js';
import { readInteger } from '../../src/core/values/simple.js';
import { dayIn } from '../../src/model/day.js';
import { BIO, PERSON, STAT_DECIMALS, STAT_SHOW, STATS } from '../columns/players.js';
import { seasonLabel } from '../columns/seasons.js';
import { fields, tabulate, type Table } from '../output/table.js';
import { queryCommand } from '../query-command.js';
import type { Session } from '../session.js';

const JUNIORS = 'ohl,whl,qmjhl';

const addLimit = (command: Command): Command =>
  command.option('--limit <rows>', 'only the first rows, by points or wins', (value) =>
    readInteger('limit', value, 1, 100_000),
  );

function statsTable(
  { leagues, missing, season, group, draft, rows }: StatsResult,
  options: OptionValues,
  session: Session,
): Table {
  session.partial = missing.length > 0;
  const kept = rows.filter((row) => options.overagers !== false || !row.overager).slice(0, options.limit);
  const draftKeys = draft ? (['draftAge', 'overager'] as const) : [];
  return tabulate<StatsRow>(
    kept,
    {
      ...PERSON,
      ...fields<StatsRow>('team', 'league', ...draftKeys),
      season: () => season.name,
      ...STATS[group],
      ...BIO,
    },
    {
      title: [leagues.map(({ name }) => name).join(', '), seasonLabel(season), draft && `ages on ${draft.day}`],
      show: ['name', 'team', ...(leagues.length > 1 ? ['league'] : []), 'position', ...draftKeys, ...STAT_SHOW[group]],
      decimals: { ...STAT_DECIMALS, draftAge: 2 },
    },
  );
}

export const addStats = queryCommand({
  name: 'stats',
  query: stats,
  words: ['team', 'season'],
  examples: [
    'stats --limit 20',
    'stats Oilers 2024-25 playoffs',
    'pwhl stats --position goalies',
    'ohl,whl stats -o juniors.xlsx',
  ],
  configure: addLimit,
  table: statsTable,
});

export const addProspects = queryCommand({
  name: 'prospects',
  summary: 'The juniors who are of age for an NHL draft, with their age on draft day',
  query: { ...stats, params: { ...stats.params, 'draft-year': 'the year of the draft; by default the next' } },
  league: JUNIORS,
  words: ['draft-year', 'season'],
  examples: ['prospects --limit 32', 'prospects 2027 --no-overagers', 'ohl prospects --position defence'],
  configure: (command) =>
    addLimit(command).option('--no-overagers', 'without players whom an earlier draft could have taken'),
  load(session, params) {
    // `nhl prospects` means those that the NHL may draft.
    if (readLeagues(session.league, true).join() === 'nhl') session.league = JUNIORS;
    const next = latestDraft(dayIn('UTC', session.io.now())) + 1;
    return session.ask(stats, { 'draft-year': String(next), ...params });
  },
  table: statsTable,
});
