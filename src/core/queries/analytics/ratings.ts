import { rateTeams, type RatingOptions } from '../../../analytics/models/team-ratings.js';
import { FRESH } from '../../../model/freshness.js';
import { defineQuery } from '../../query.js';
import { readDate, todayOf } from '../../values/date.js';
import { readSeason } from '../../values/season.js';
import { readInteger } from '../../values/simple.js';
import { HELP } from '../help.js';

export const readRatingOptions = (k: string | undefined): RatingOptions =>
  k === undefined ? {} : { k: readInteger('k', k, 1, 200) };

export const ratings = defineQuery({
  summary: "Team ratings from a season's results, by Elo, Glicko-2 and TrueSkill",
  params: { season: HELP.season, date: `only the games up to ${HELP.date}`, k: "Elo's K" },
  async load(context, params) {
    const { league, feeds } = context;
    const options = readRatingOptions(params.k);
    const typed = readDate('date', params.date ?? 'latest', todayOf(context));
    const date = typed === 'latest' ? null : typed;
    const season =
      date && params.season === undefined
        ? await league.season(feeds, { date, type: 'regular' })
        : await readSeason(context, params.season);
    const { id, name, type } = season;
    const games = await league.seasonSchedule(feeds, season, null);
    const counted = games.filter((game) => game.type === type && game.date <= (date ?? game.date));
    return { league: league.facts, season: { id, name, type }, rows: rateTeams(counted, options) };
  },
  freshness: () => FRESH.slow,
});
