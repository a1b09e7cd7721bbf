import { percentiles } from '../../analytics/models/percentiles.js';
import { seasonTotals } from '../../analytics/season-totals.js';
import { HockeyError } from '../../model/errors.js';
import { FRESH } from '../../model/freshness.js';
import { isGoalieStats, type Player } from '../../model/player.js';
import type { SeasonRef } from '../../model/season.js';
import { defineQuery, type Source } from '../query.js';
import type { PlayerResult } from '../results.js';
import { readPlayer } from '../values/ids.js';
import { named } from '../values/named.js';
import { readSeason } from '../values/season.js';
import { readFlag } from '../values/simple.js';
import { HELP } from './help.js';

function featuredOf({ seasons }: Player, asked: SeasonRef | null): PlayerResult['featured'] {
  const wanted = asked ?? (seasons.findLast((line) => line.season.type === 'regular') ?? seasons.at(-1))?.season;
  const lines = seasons.filter(({ season }) => season.name === wanted?.name && season.type === wanted.type);
  const stats = seasonTotals(lines.map((line) => line.stats));
  return lines[0] && stats ? { season: lines[0].season, stats } : null;
}

async function ranksOf(
  source: Source,
  player: Player,
  featured: PlayerResult['featured'],
): Promise<PlayerResult['percentiles']> {
  if (!featured) return [];
  const { league } = source;
  const { id, type } = featured.season;
  const group = isGoalieStats(featured.stats) ? 'goalies' : 'skaters';
  const peers = await source.feeds.optional('percentiles', async (feeds) =>
    league.playerStats(feeds, { season: await league.season(feeds, { id, type }), group, club: null }),
  );
  return percentiles(featured.stats, player.position, peers ?? []).map(({ stat, percentile, z }) => ({
    stat,
    percentile: Math.round(percentile),
    z: Math.round(z * 100) / 100,
  }));
}

export const player = defineQuery({
  summary: "A player's profile, seasons, career and last games",
  params: {
    player: HELP.player,
    season: `${HELP.season}, to feature in place of the latest`,
    percentiles: "true ranks that season among the league's regulars at the position",
  },
  patience: 2.5,
  async load(context, params): Promise<PlayerResult> {
    const { league, feeds } = context;
    if (params.player === undefined) {
      throw new HockeyError('bad-input', `No player is named. Set player to ${HELP.player}.`, { param: 'player' });
    }
    const ranked = readFlag('percentiles', params.percentiles);
    const season = params.season === undefined ? null : await readSeason(context, params.season);
    const player = await named('player', params.player, league.player(feeds, await readPlayer(context, params.player)));
    const featured = featuredOf(player, season);
    return {
      league: league.facts,
      player,
      featured,
      ...(ranked && { percentiles: await ranksOf(context, player, featured) }),
    };
  },
  freshness: () => FRESH.slow,
});
