import { FRESH } from '../../model/freshness.js';
import type { GameLine } from '../../model/player.js';
import type { Season } from '../../model/season.js';
import { defineQuery } from '../query.js';
import type { FromLeague } from '../results.js';
import { readPlayer } from '../values/ids.js';
import { named } from '../values/named.js';
import { required } from '../values/required.js';
import { readSeason } from '../values/season.js';
import { HELP } from './help.js';

export interface GameLogResult extends FromLeague {
  playerId: number;
  season: Season;
  /** Newest first. */
  games: GameLine[];
}

export const gameLog = defineQuery({
  summary: "A player's season, game by game",
  params: { player: HELP.player, season: HELP.season },
  async load(context, params): Promise<GameLogResult> {
    const { league, feeds } = context;
    const playerId = await readPlayer(context, required('player', params.player, HELP.player));
    const season = await readSeason(context, params.season);
    const games = await named('player', String(playerId), league.gameLog(feeds, playerId, season));
    return { league: league.facts, playerId, season, games };
  },
  freshness: () => FRESH.slow,
});
