import { hasStarted } from '../../model/game.js';
import type { League } from '../league.js';
import { boxScore } from './box-score.js';
import { bracket, playoffBracket } from './bracket.js';
import { knownClubs } from './clubs.js';
import { draftPickList, draftPicks, draftRecordList, draftRecords } from './draft.js';
import { scheduleOrScores, scoresOrSchedule } from './fallbacks.js';
import { gameTypeCode, TIME_ZONE } from './fields.js';
import { goalReplay } from './goal-replay.js';
import { landing } from './landing.js';
import { idInUrl } from './page-address.js';
import { playByPlay } from './play-by-play.js';
import { clubStats, playerStats, statsBios, statsSummary } from './player-stats.js';
import { gameLog, playerLanding, playerSearch } from './player.js';
import { clubRoster, roster } from './roster.js';
import { week } from './schedule.js';
import { score } from './scores.js';
import { clubSchedule, seasonGames, seasonSchedule } from './season-schedule.js';
import { season, seasonList, seasons } from './seasons.js';
import { shiftChart } from './shifts.js';
import { standingsTable } from './standings-table.js';
import { standings, standingsSeasons } from './standings.js';
import { gameSummary } from './summary.js';
import { officialTotals, rightRail } from './team-totals.js';
import { directory, franchiseList, franchises, teamList, teams } from './teams.js';

const RESOURCES = [
  ...[score, week, clubSchedule, seasonGames, standingsTable, standingsSeasons, playoffBracket],
  ...[seasonList, teamList, franchiseList, clubRoster, clubStats, statsSummary, statsBios],
  ...[playerLanding, gameLog, playerSearch, draftPickList, draftRecordList],
  ...[playByPlay, landing, boxScore, rightRail, shiftChart, goalReplay],
];

export const nhl: League = {
  facts: {
    id: 'nhl',
    name: 'NHL',
    timeZone: TIME_ZONE,
    points: { regulationWin: 2, overtimeWin: 2, overtimeLoss: 1 },
    trapezoid: true,
    blocksAtBlocker: true,
    attribution: null,
  },
  resources: Object.fromEntries(RESOURCES.map((resource) => [resource.name.replace('nhl/', ''), resource])),
  knownClubs,
  idInUrl,

  seasons,
  season,
  teams,
  directory,

  scores: scoresOrSchedule,
  schedule: scheduleOrScores,
  seasonSchedule,
  standings,
  bracket,

  roster,
  playerStats,
  player: (feeds, player) => feeds.read(playerLanding, { player }),
  gameLog: (feeds, player, { id, type }) => feeds.read(gameLog, { player, season: id, gameType: gameTypeCode(type) }),
  searchPlayers: (feeds, name) => feeds.read(playerSearch, { name }),

  gameSummary,
  teamGameStats: async (feeds, game) => (hasStarted(game) ? (await officialTotals(feeds, game)).stats : null),
  playByPlay: (feeds, game) => feeds.read(playByPlay, { game }),

  shifts: (feeds, game) => feeds.read(shiftChart, { game }),
  franchises,
  draftPicks,
  draftRecords,
  goalReplay: (feeds, game, event) => feeds.read(goalReplay, { game, event }),
};
