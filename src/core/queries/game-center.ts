import { XG_LEAGUE } from '../../analytics/models/expected-goals.js';
import { secondsPlayed } from '../../analytics/models/win-timeline.js';
import { badInput } from '../../model/errors.js';
import { FRESH, gamesFreshness } from '../../model/freshness.js';
import { hasStarted, type Game } from '../../model/game.js';
import { fold } from '../../model/text.js';
import { loadMergedGame } from '../merged-game.js';
import { defineQuery, type Source } from '../query.js';
import { named } from '../values/named.js';
import { readList } from '../values/simple.js';
import { onIceTables, shiftChart, winChart, xgRace } from './game-center-charts.js';
import { SECTIONS, type GameCenterResult, type GameCharts, type Section } from './game-center-result.js';
import { loadSummary } from './game-center-summary.js';
import { findGame } from './game-days.js';
import { GAME_PARAMS } from './help.js';

/** What people call each section, once folded. */
const SPELLINGS: Record<Section, RegExp> = {
  'line-score': /^(linescore|score|periods)$/,
  goals: /^(goals?|scoring)$/,
  penalties: /^penalt(y|ies)$/,
  stats: /^(team)?stat(istic)?s$/,
  xg: /^(xg|expectedgoals)(race|chart)?$/,
  'win-probability': /^(wp|win|winprob(ability)?(chart)?)$/,
  shifts: /^shift(s|chart)$/,
  'on-ice': /^onice(table|stats)?$/,
  lineups: /^(lineups?|rosters?|boxscore|players)$/,
};

function readSections(value = 'all'): Section[] {
  const meant = (item: string): readonly Section[] =>
    fold(item) === 'all' ? SECTIONS : SECTIONS.filter((section) => SPELLINGS[section].test(fold(item)));
  const sections = readList('sections', value, 20).flatMap((item) => {
    // "line score" is one section, and "goals penalties" two.
    const words = meant(item).length > 0 ? [item] : item.split(/\s+/);
    if (words.every((word) => meant(word).length > 0)) return words.flatMap(meant);
    throw badInput('sections', value, `has "${item}", which is not one of ${SECTIONS.join(', ')}.`);
  });
  return [...new Set(sections)];
}

type Analysis = GameCharts & Pick<GameCenterResult, 'unavailable' | 'played'>;

/** The plays and the shifts are loaded apart, so that a slow shift feed does not cost the other two charts. */
async function analyse({ league, feeds }: Source, { id }: Game, sections: Section[]): Promise<Analysis> {
  const ofPlays = sections.filter((section) => section === 'xg' || section === 'win-probability');
  const ofShifts = sections.filter((section) => section === 'shifts' || section === 'on-ice');
  const [pbp, merged] = await Promise.all([
    ofPlays.length > 0 ? feeds.optional('the play-by-play', (extra) => league.playByPlay(extra, id)) : null,
    ofShifts.length > 0 ? feeds.optional('the shifts', (extra) => loadMergedGame(league, extra, id)) : null,
  ]);
  const shifts = merged && sections.includes('shifts') ? shiftChart(merged) : undefined;
  const ends = [pbp && secondsPlayed(pbp), ...(shifts?.players.map((player) => player.shifts.at(-1)?.[1]) ?? [])];
  return {
    xg: pbp && sections.includes('xg') ? xgRace(pbp) : undefined,
    winProbability: pbp && sections.includes('win-probability') ? winChart(pbp) : undefined,
    shifts,
    onIce: merged && sections.includes('on-ice') ? onIceTables(merged) : undefined,
    unavailable: [...(pbp ? [] : ofPlays), ...(merged ? [] : ofShifts)],
    played: pbp || shifts ? Math.max(...ends.map((end) => end ?? 0)) : null,
  };
}

export const gameCenter = defineQuery({
  summary: "A game's box score with its charts: expected goals, win probability, shifts and on-ice numbers",
  params: {
    ...GAME_PARAMS,
    sections: `a comma list of ${SECTIONS.join(', ')}; all by default`,
  },
  async load(context, params): Promise<GameCenterResult> {
    const sections = readSections(params.sections);
    const about = { league: context.league.facts, modelLeague: XG_LEAGUE, sections, played: null } as const;
    const id = await findGame(context, params);
    if (id === null)
      return { ...about, unavailable: [], game: null, periods: [], penalties: [], stats: null, players: [] };

    const summary = await named('game', params.game ?? String(id), loadSummary(context, id));
    const { game } = summary;
    return {
      ...about,
      game,
      periods: summary.periods,
      penalties: sections.includes('penalties') ? summary.penalties : [],
      stats: sections.includes('stats') ? summary.stats : null,
      players: sections.includes('lineups') ? summary.players : [],
      ...(hasStarted(game) ? await analyse(context, game, sections) : { unavailable: [] }),
    };
  },
  freshness: ({ game }, now) => (game ? gamesFreshness([game], now) : FRESH.slow),
});
