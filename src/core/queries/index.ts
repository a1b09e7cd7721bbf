import { HockeyError } from '../../model/errors.js';
import type { Query } from '../query.js';
import { analyticsQueries } from './analytics/index.js';
import { bracket } from './bracket.js';
import { draft } from './draft.js';
import { gameCenter } from './game-center.js';
import { gameLog } from './game-log.js';
import { game, goalReplay, plays } from './game.js';
import { bootstrap, franchises, seasons, teams } from './league-lists.js';
import { player } from './player.js';
import { roster } from './roster.js';
import { schedule } from './schedule.js';
import { scores } from './scores.js';
import { shots } from './shots.js';
import { standings } from './standings.js';
import { stats } from './stats.js';

/** Every query by its name, which is also its route on the relay. */
export const QUERIES = {
  scores,
  schedule,
  standings,
  player,
  shots,
  stats,
  bracket,
  teams,
  seasons,
  roster,
  game,
  plays,
  'game-center': gameCenter,
  'game-log': gameLog,
  draft,
  franchises,
  'goal-replay': goalReplay,
  bootstrap,
  ...analyticsQueries,
} satisfies Record<string, Query>;

export type QueryName = keyof typeof QUERIES;

export function queryNamed(name: string): Query {
  if (Object.hasOwn(QUERIES, name)) return QUERIES[name as QueryName];
  throw new HockeyError('not-found', `There is no query "${name}". Use ${Object.keys(QUERIES).join(', ')}.`);
}
