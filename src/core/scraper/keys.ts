import type { LeagueKeys } from '../../leagues/index.js';
import { badInput } from '../../model/errors.js';
import { LEAGUE_IDS } from '../../model/league.js';
import { readLeagues } from '../values/league.js';

const KEYED = LEAGUE_IDS.filter((id) => id !== 'nhl');

/** `HOCKEY_KEY_PWHL` and its like. */
export const keysFromEnv = (env: Record<string, string | undefined>): LeagueKeys =>
  Object.fromEntries(
    KEYED.flatMap((id) => {
      const key = env[`HOCKEY_KEY_${id.toUpperCase()}`]?.trim();
      return key ? [[id, key]] : [];
    }),
  );

/** One key for a typed league or list of leagues. */
export function keyFor(league: string, key: string): LeagueKeys {
  const ids = readLeagues(league, true);
  if (ids.includes('nhl')) throw badInput('key', key, `is for a league that takes one: ${KEYED.join(', ')}.`);
  if (key.trim() === '') throw badInput('key', key, "is empty. Give the key that the league's own pages send.");
  return Object.fromEntries(ids.map((id) => [id, key.trim()]));
}
