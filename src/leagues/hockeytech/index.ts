import { hasStarted } from '../../model/game.js';
import type { League } from '../league.js';
import type { Feeds } from '../resource.js';
import { bootstrap } from './bootstrap.js';
import { bracket, brackets } from './bracket.js';
import { playerGames, playerSeasons } from './career.js';
import { eventList } from './event-list.js';
import { dayGames, gameDays, seasonGames } from './game-lists.js';
import { gcEventList } from './gc-events.js';
import { gcSummary } from './gc-summary.js';
import { idInUrl } from './page-address.js';
import { playByPlay } from './play-by-play.js';
import { playerPage, playerProfile } from './player-profile.js';
import { playerStats, statsList, statsTable } from './player-stats.js';
import { gameLog, player, playerSearch } from './player.js';
import { roster, rosterList, rosterTable } from './roster.js';
import { scheduleTable } from './schedule-table.js';
import { schedule, scores } from './schedule.js';
import { scorebar } from './scorebar.js';
import { seasonList } from './season-list.js';
import { seasonSchedule } from './season-schedule.js';
import { season, seasons } from './seasons.js';
import { type HockeyTechId, SITES } from './settings.js';
import { shiftList, shifts } from './shifts.js';
import { standingsTable } from './standings-table.js';
import { standings } from './standings.js';
import { bareSummary, gameSummary, summary } from './summary.js';
import { directory, teamList, teams } from './teams.js';
import { type Client, read, resourceOf, type View } from './view.js';

export type { HockeyTechId };

const VIEWS: View<never, unknown>[] = [
  ...[seasonList, bootstrap, teamList, standingsTable, brackets],
  ...[scorebar, dayGames, gameDays, seasonGames, scheduleTable],
  ...[rosterList, rosterTable, statsList, statsTable],
  ...[playerProfile, playerSeasons, playerGames, playerPage, playerSearch],
  ...[summary, gcSummary, eventList, gcEventList],
];

/** One of the five leagues whose statistics HockeyTech keeps. `key` replaces the built-in one. */
export function hockeyTech(id: HockeyTechId, overrides: { key?: string } = {}): League {
  const site = { ...SITES[id], key: overrides.key || SITES[id].key };
  const hasShifts = site.records.includes('shifts');
  const method =
    <Args extends unknown[], Value>(load: (client: Client, ...args: Args) => Value) =>
    (feeds: Feeds, ...args: Args): Value =>
      load({ site, feeds }, ...args);
  const views = hasShifts ? [...VIEWS, shiftList] : VIEWS;

  return {
    facts: site.facts,
    resources: Object.fromEntries(views.map((view) => [view.name, resourceOf<never, unknown>(site, view)])),
    knownClubs: [],
    idInUrl: (kind, url) => idInUrl(site, kind, url),

    seasons: method(seasons),
    season: method(season),
    teams: method(teams),
    directory: method(directory),

    scores: method(scores),
    schedule: method(schedule),
    seasonSchedule: method(seasonSchedule),
    standings: method(standings),
    bracket: method(bracket),

    roster: method(roster),
    playerStats: method(playerStats),
    player: method(player),
    gameLog: method(gameLog),
    searchPlayers: (feeds, name) => read({ site, feeds }, playerSearch, { name }),

    gameSummary: method(gameSummary),
    teamGameStats: async (feeds, game) =>
      hasStarted(game) ? (await bareSummary({ site, feeds }, game.id)).stats : null,
    playByPlay: method(playByPlay),

    bootstrap: (feeds) => read({ site, feeds }, bootstrap, {}),
    ...(hasShifts && { shifts: method(shifts) }),
  };
}
