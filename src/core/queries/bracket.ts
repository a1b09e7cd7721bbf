import { isNotFound } from '../../model/errors.js';
import { FRESH } from '../../model/freshness.js';
import type { Season } from '../../model/season.js';
import { defineQuery, type Source } from '../query.js';
import type { BracketResult } from '../results.js';
import { readSeason } from '../values/season.js';
import { unquote } from '../values/simple.js';

/** Null in a league that lists a season's playoffs only once they are near. */
async function playoffsOf({ league, feeds }: Source, season: Season): Promise<Season | null> {
  if (season.type === 'playoffs') return season;
  try {
    return await league.season(feeds, { startYear: season.startYear, type: 'playoffs' });
  } catch (error) {
    if (isNotFound(error)) return null;
    throw error;
  }
}

export const bracket = defineQuery({
  summary: 'Playoff rounds, series scores and next games',
  params: { season: "a season: 2024-25, 2025 for that spring, or the league's id; by default the latest playoffs" },
  async load(context, { season: typed = 'playoffs' }): Promise<BracketResult> {
    const { league, feeds } = context;
    // A bare year could be two seasons, but only one spring.
    const season = await readSeason(
      context,
      /^(19|20)\d\d$/.test(unquote(typed)) ? `${unquote(typed)} playoffs` : typed,
    );
    const playoffs = await playoffsOf(context, season);
    if (playoffs) return { league: league.facts, ...(await league.bracket(feeds, playoffs)) };
    return { league: league.facts, season: { id: season.id, name: season.name, type: season.type }, rounds: [] };
  },
  freshness({ rounds }) {
    const series = rounds.flatMap((round) => round.series);
    if (series.some(({ nextGame }) => nextGame?.live)) return FRESH.soon;
    return series.length > 0 && series.every(({ winner }) => winner) ? FRESH.settled : FRESH.slow;
  },
});
