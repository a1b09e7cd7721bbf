import { expectedGoals, XG_LEAGUE } from '../../analytics/models/expected-goals.js';
import { FRESH, gamesFreshness } from '../../model/freshness.js';
import type { PlayByPlay } from '../../model/play.js';
import { defineQuery } from '../query.js';
import type { Shot, ShotsResult } from '../results.js';
import { readGamePlayer } from '../values/ids.js';
import { named } from '../values/named.js';
import { findGame } from './game-days.js';
import { GAME_PARAMS, HELP } from './help.js';

const NOTHING = { shots: false, misses: false, blocks: false, faceoffs: false, hits: false, coordinates: false };

/** Three places, unless that would make a long shot's chance none at all. */
const rounded = (chance: number): number => Math.round(chance * 1000) / 1000 || Number(chance.toPrecision(1));

function shotsOf(pbp: PlayByPlay): Shot[] {
  const chances = expectedGoals(pbp);
  return pbp.plays.flatMap((play, index) => {
    const { side, result, period, seconds, x, y, distance, shotType, playerId, strength, emptyNet } = play;
    if (!side || !result || play.periodType === 'shootout') return [];
    const chance = chances[index] ?? null;
    const xg = chance === null ? null : rounded(chance);
    return { side, result, period, seconds, x, y, distance, shotType, playerId, strength, emptyNet, xg };
  });
}

export const shots = defineQuery({
  summary: "A game's shot attempts, with their places and expected goals",
  params: {
    ...GAME_PARAMS,
    player: HELP.player,
  },
  async load(context, params): Promise<ShotsResult> {
    const { league, feeds } = context;
    const about = { league: league.facts, xgLeague: XG_LEAGUE } as const;
    const id = await findGame(context, params);
    if (id === null) return { ...about, game: null, players: [], shots: [], playerId: null, published: NOTHING };

    const pbp = await named('game', params.game ?? String(id), league.playByPlay(feeds, id));
    const shots = shotsOf(pbp);
    const asked = params.player !== undefined && pbp.players.length > 0;
    const playerId = asked ? readGamePlayer(league, pbp.players, params.player ?? '') : null;
    const wanted = new Set([playerId, ...shots.map((shot) => shot.playerId)]);
    const players = pbp.players.filter((player) => wanted.has(player.id));
    return { ...about, game: { ...pbp.game, goals: null }, players, shots, playerId, published: pbp.published };
  },
  freshness: ({ game }, now) => (game ? gamesFreshness([game], now) : FRESH.slow),
});
