import { badInput } from '../../model/errors.js';
import { LEAGUE_IDS, type LeagueId } from '../../model/league.js';
import { fold } from '../../model/text.js';

/** The French names, and the three major junior leagues together. */
const OTHER_NAMES = new Map<string, LeagueId[]>([
  ['lnh', ['nhl']],
  ['lah', ['ahl']],
  ['lphf', ['pwhl']],
  ['lhjmq', ['qmjhl']],
  ['chl', ['ohl', 'whl', 'qmjhl']],
]);

/** One league, or where `many` allows it a comma list. */
export function readLeagues(value: string, many: boolean): [LeagueId, ...LeagueId[]] {
  const named = value.split(',').map(fold).filter(Boolean);
  const ids = named.flatMap((name) => OTHER_NAMES.get(name) ?? LEAGUE_IDS.find((id) => id === name));
  const [first, ...rest] = new Set(ids.filter((id) => id !== undefined));
  if (!first || ids.includes(undefined))
    throw badInput('league', value, `is not a league. Use ${LEAGUE_IDS.join(', ')}.`);
  if (rest.length > 0 && !many)
    throw badInput('league', value, 'names several leagues. Only player statistics take a list.');
  return [first, ...rest];
}
