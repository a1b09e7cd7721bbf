import { readLeagues } from '../../src/core/values/league.js';
import { badInput } from '../../src/model/errors.js';
import { LEAGUE_IDS } from '../../src/model/league.js';
import { dataCommand } from '../data-command.js';
import { checkup, type Finding, type Verdict } from '../doctor/checkup.js';
import { EXIT } from '../exit-codes.js';
import { printable } from '../output/printable.js';
import { fields, tabulate } from '../output/table.js';
import { addParamOptions, paramsOf } from '../query-command.js';

const HARMLESS: Verdict[] = ['ok', 'empty', 'not asked'];

/** Not a table, because the detail of a fault matters most and must not be cut. */
function report(findings: Finding[]): string {
  const width = Math.max(...findings.map(({ feed }) => feed.length));
  const lines = findings.flatMap(({ league, feed, status, needed, detail, url }) => [
    `${league.padEnd(5)}  ${feed.padEnd(width)}  ${status}${needed || status === 'not asked' ? '' : ' (not needed today)'}`,
    ...(HARMLESS.includes(status) ? [] : [detail, url].map((text) => `         ${printable(text ?? '')}`)),
  ]);
  const count = (status: Verdict): number => findings.filter((finding) => finding.status === status).length;
  const totals = [...new Set(findings.map(({ status }) => status))].map((status) => `${count(status)} ${status}`);
  return `${lines.join('\n')}\n\n${totals.join(', ')}.\n`;
}

export const addDoctor = dataCommand({
  name: 'doctor',
  summary: checkup.summary,
  group: 'Commands:',
  league: LEAGUE_IDS.join(','),
  examples: ['doctor', 'pwhl doctor', 'nhl doctor --season 2023-24 --game 2023020204 -f json'],
  configure: (command) => addParamOptions(command, checkup, {}),
  async run(session, _, options) {
    const leagues = readLeagues(session.league, true);
    if (options.game !== undefined && leagues.length > 1)
      throw badInput('game', options.game, "is one league's. Name the league.");
    // One request at a time for a host, no second tries, and nothing from a cache folder.
    const engine = await session.engine({ retries: 0, cache: undefined, limits: { concurrency: 1 } });
    const outcomes = await Promise.all(
      leagues.map((league) => engine.run(league, checkup, paramsOf(checkup, options))),
    );
    const findings = outcomes.flatMap(({ answer }) => answer.data);
    return {
      ...tabulate(findings, fields<Finding>('league', 'feed', 'status', 'needed', 'detail', 'url')),
      views: { table: () => report(findings) },
      exitCode: findings.every(({ status, needed }) => !needed || HARMLESS.includes(status)) ? EXIT.ok : EXIT.league,
    };
  },
});
