import { searchPlayers, findPlayer } from '../sim/stats.js';
import { findGame, type Game, type World } from '../sim/world.js';
import { findClub, findSeason, gameId, seasonId } from './common.js';
import { draftPicks, draftRecords } from './draft.js';
import { clubSeason, score, seasonGames, week } from './games.js';
import { goalReplay, playByPlay, shiftChart } from './play-by-play.js';
import { gameLog, playerLanding, roster, searchHit } from './players.js';
import { bracket, seasons, standings, standingsSeasons } from './standings.js';
import { clubStats, filterValue, report } from './stats.js';
import { boxscore, landing, rightRail } from './summary.js';

/** `parts` are what stood at the pattern's stars. Undefined is a 404. */
type Answer = (world: World, parts: string[], query: URLSearchParams) => object | undefined;

const list = (data: object[]): object => ({ data, total: data.length });

const ofDay =
  (write: (world: World, day: string) => object): Answer =>
  (world, [day = '']) =>
    /^[12]\d{3}-\d\d-\d\d$/.test(day) && Date.parse(day) ? write(world, day) : undefined;

const ofGame =
  (write: (game: Game) => object): Answer =>
  (world, [id]) => {
    const game = findGame(world, gameId, id);
    return game && write(game);
  };

const ofClub =
  (write: typeof clubStats): Answer =>
  (world, [abbrev, id, type]) => {
    const [club, season] = [findClub(world, abbrev), findSeason(world, id)];
    return club && season && write(world, club, season, type === '3');
  };

const WEB = 'api-web.nhle.com/v1';
const STATS = 'api.nhle.com/stats/rest/en';
const RECORDS = 'records.nhl.com/site/api';

const ROUTES: Record<string, Answer> = {
  [`${WEB}/score/*`]: ofDay(score),
  [`${WEB}/schedule/*`]: ofDay(week),
  [`${WEB}/standings/*`]: ofDay(standings),
  [`${WEB}/standings-season`]: standingsSeasons,
  [`${WEB}/season`]: (world) => [world.previous, world.current].map(seasonId),
  [`${WEB}/club-schedule-season/*/*`]: ofClub(clubSeason),
  [`${WEB}/club-stats/*/*/*`]: ofClub(clubStats),
  [`${WEB}/roster/*/*`]: ofClub((_, club) => roster(club)),
  [`${WEB}/gamecenter/*/play-by-play`]: ofGame(playByPlay),
  [`${WEB}/gamecenter/*/landing`]: ofGame(landing),
  [`${WEB}/gamecenter/*/boxscore`]: ofGame(boxscore),
  [`${WEB}/gamecenter/*/right-rail`]: ofGame(rightRail),
  [`${WEB}/player/*/landing`]: (world, [id]) => {
    const player = findPlayer(world, id);
    return player && playerLanding(world, player);
  },
  [`${WEB}/player/*/game-log/*/*`]: (world, [id, year, type]) => {
    const [player, season] = [findPlayer(world, id), findSeason(world, year)];
    return player && season && gameLog(world, player, season, type === '3');
  },
  [`${WEB}/playoff-bracket/*`]: (world, [year]) => {
    const season = findSeason(world, `${Number(year) - 1}${year}`);
    return season && bracket(world, season);
  },
  [`${STATS}/season`]: (world) => list(seasons(world)),
  [`${STATS}/team`]: (world) =>
    list(world.clubs.map(({ id, name, abbrev }) => ({ id, franchiseId: id, fullName: name, triCode: abbrev }))),
  [`${STATS}/game`]: (world, _, query) =>
    list(seasonGames(world, findSeason(world, filterValue(query, 'season')), filterValue(query, 'gameType'))),
  [`${STATS}/shiftcharts`]: (world, _, query) => {
    const game = findGame(world, gameId, filterValue(query, 'gameId'));
    return list(game ? shiftChart(game) : []);
  },
  [`${STATS}/(skater|goalie)/(summary|bios)`]: (world, [group = '', kind = ''], query) =>
    report(world, group, kind, query),
  [`${WEB}/draft/picks/*/*`]: (world, [year, round]) => draftPicks(world, Number(year), Number(round) || null),
  [`${RECORDS}/draft`]: (world, _, query) => list(draftRecords(world, query)),
  [`${RECORDS}/franchise`]: (world) =>
    list(world.clubs.map(({ id, name }) => ({ id, fullName: name, lastSeasonId: null }))),
  'wsr.nhle.com/sprites/*/*/ev(\\d+).json': (world, [, id, event]) => {
    const game = findGame(world, gameId, id);
    return game && goalReplay(game, Number(event));
  },
  'search.d3.nhle.com/api/v1/search/player': (world, _, query) =>
    searchPlayers(world, query.get('q') ?? '')
      .slice(0, Number(query.get('limit') ?? 20))
      .map(searchHit),
};

const routes = Object.entries(ROUTES).map(
  ([pattern, answer]) => [new RegExp(`^${pattern.replaceAll('*', '([^/]+)')}/?$`), answer] as const,
);

/** What `now` or `current` stands for at the end of a path. */
function present(world: World, path: string): string {
  if (/^\/v1\/(score|schedule|standings)\//.test(path)) return world.today;
  return `${seasonId(world.current)}${/club-stats|game-log/.test(path) ? '/2' : ''}`;
}

/** The answer of one of the NHL's hosts, or null for an address that the sample does not have. */
export function answerNhl(world: World, url: URL): Response | null {
  const dated = url.pathname.replace(/(?<=\/)(now|current)$/, () => present(world, url.pathname));
  for (const [pattern, answer] of routes) {
    const match = pattern.exec(url.host + dated);
    if (!match) continue;
    if (dated !== url.pathname) return Response.redirect(url.origin + dated, 307);
    const body = answer(world, match.slice(1), url.searchParams);
    return body ? Response.json(body) : null;
  }
  return null;
}
