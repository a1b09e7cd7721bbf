import type { Command } from 'commander';
import { keyFor, keysFromEnv } from '../src/core/scraper/keys.js';
import type { LeagueKeys } from '../src/leagues/index.js';
import { badInput } from '../src/model/errors.js';
import { collect } from './arguments.js';
import type { Io } from './io.js';

/** How to reach the leagues, as `Engine` takes it. */
export interface Connection {
  upstream: string | undefined;
  keys: LeagueKeys;
}

export interface ConnectionFlags {
  upstream?: string;
  key?: string[];
  league?: string;
}

export const addConnectionOptions = (command: Command): Command =>
  command
    .option('--upstream <url>', 'fetch https://HOST/PATH from URL/HOST/PATH')
    .option('--key <[league=]key>', "replace a HockeyTech league's key; may be repeated", collect);

/** Flags win over the environment. A key that names no league is for the one that the command is about. */
export function readConnection({ upstream, key = [], league }: ConnectionFlags, env: Io['env']): Connection {
  const keys = keysFromEnv(env);
  for (const typed of key) {
    const [, whose = league, value = ''] = /^(?:([^=]*)=)?(.*)$/s.exec(typed) ?? [];
    if (whose === undefined) throw badInput('key', typed, 'names no league. Write it like pwhl=KEY.');
    Object.assign(keys, keyFor(whose, value));
  }
  return { upstream: upstream ?? (env.HOCKEY_UPSTREAM || undefined), keys };
}
