import { SITES } from '../../../src/leagues/hockeytech/settings.js';
import type { Club, SampleLeague } from '../sim/clubs.js';
import { findPlayer, searchPlayers } from '../sim/stats.js';
import { playsIn } from '../sim/table.js';
import { findGame, fixturesOf, type World } from '../sim/world.js';
import { gameId, partId, partsOf, type Keeps, type Part } from './common.js';
import { gameShifts, playByPlay } from './events.js';
import { brackets, gamesByDate, gamesPerDay, scheduleRow, scorebar } from './games.js';
import { bootstrap, seasons, standings, teams } from './league.js';
import { gameByGame, leaders, person, profile, roster, seasonStats } from './players.js';
import { gameSummary } from './summary.js';

export const HOCKEYTECH_HOST = 'lscluster.hockeytech.com';

interface Asked {
  world: World;
  query: URLSearchParams;
  keeps: Keeps;
  part: Part | undefined;
  /** The club that was named, or all of them. */
  clubs: Club[];
}

/** Undefined is an empty list, which is how the feed answers parameters that match nothing. */
type Views = Record<string, (asked: Asked) => unknown>;

const number = (query: URLSearchParams, name: string, usual = 0): number => Number(query.get(name) ?? usual);

const ofGame =
  (write: typeof gameSummary): Views[string] =>
  ({ world, query, keeps }) => {
    const game = findGame(world, gameId, query.get('game_id'));
    return game && write(game, keeps);
  };

const MODULEKIT: Views = {
  seasons: ({ world }) => seasons(world),
  teamsbyseason: ({ world, part }) => part && teams(world),
  scorebar: ({ world, query }) =>
    scorebar(world, number(query, 'numberofdaysback'), number(query, 'numberofdaysahead')),
  gamesbydate: ({ world, query }) => gamesByDate(world, query.get('fetch_date')),
  gamesperday: ({ world, query }) => gamesPerDay(world, query.get('start_date') ?? '', query.get('end_date') ?? ''),
  schedule: ({ world, part, clubs }) =>
    part &&
    fixturesOf(world, part.season, part.playoffs)
      .filter((game) => clubs.some((club) => playsIn(club, game)))
      .map((game) => scheduleRow(world, game)),
  brackets: ({ world, part }) => part && brackets(world, part),
  roster: ({ part, clubs: [club] }) => part && club && roster(club),
  statviewtype({ world, query, part, clubs, keeps }) {
    const [first, limit] = [number(query, 'first'), number(query, 'limit', 20)];
    return part && leaders(world, clubs, part, query.get('type') === 'topgoalies', keeps).slice(first, first + limit);
  },
  player({ world, query, part, keeps }) {
    const player = findPlayer(world, query.get('player_id'));
    if (!player) return { error: 'no such person found' };
    if (query.get('category') === 'seasonstats') return seasonStats(world, player, keeps);
    return query.get('category') === 'gamebygame' ? gameByGame(world, player, part, keeps) : profile(player);
  },
  searchplayers: ({ world, query }) =>
    searchPlayers(world, query.get('search_term') ?? '').map((hit) => ({
      ...person(hit),
      last_team_code: hit.club.abbrev,
    })),
  gameshifts: ofGame(gameShifts),
};

const STATVIEWFEED: Views = {
  bootstrap: ({ world }) => bootstrap(world),
  teams: ({ world, part }) => part && standings(world, part),
  gameSummary: ofGame(gameSummary),
  gameCenterPlayByPlay: ofGame(playByPlay),
};

/** The feed's answer, or null for a view that the sample does not have: it has the scraper's first choices only. */
export function answerHockeyTech(
  worldOf: (league: SampleLeague) => World,
  { searchParams: query }: URL,
): Response | null {
  const site = Object.values(SITES).find(({ clientCode }) => clientCode === query.get('client_code'));
  if (!site) return new Response('Client access denied.');
  const [feed, view] = [query.get('feed'), query.get('view') ?? ''];
  const views = feed === 'modulekit' ? MODULEKIT : feed === 'statviewfeed' ? STATVIEWFEED : {};
  if (!Object.hasOwn(views, view)) return null;

  const world = worldOf(site.facts.id);
  const content =
    views[view]?.({
      world,
      query,
      keeps: (record) => site.records.includes(record),
      part: partsOf(world).find(
        (part) => partId(part) === number(query, feed === 'modulekit' ? 'season_id' : 'season'),
      ),
      clubs: world.clubs.filter((club) => club.id === number(query, 'team_id', club.id)),
    }) ?? [];
  if (feed === 'statviewfeed') return new Response(`(${JSON.stringify(content)})`);
  return Response.json({ SiteKit: { [view.charAt(0).toUpperCase() + view.slice(1)]: content } });
}
