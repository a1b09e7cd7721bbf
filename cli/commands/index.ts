import type { AddCommand } from '../data-command.js';
import { ANALYTICS_COMMANDS } from './analytics/index.js';
import { addBracket } from './bracket.js';
import { addDoctor } from './doctor.js';
import { addDraft } from './draft.js';
import { addGame } from './game.js';
import { addBootstrap, addFranchises, addSeasons, addTeams } from './league-lists.js';
import { addGameLog, addPlayer } from './player.js';
import { addGoalReplay, addPlays } from './plays.js';
import { addRender } from './render.js';
import { addRoster } from './roster.js';
import { addSchedule } from './schedule.js';
import { addScores } from './scores.js';
import { addServe } from './serve.js';
import { addShots } from './shots.js';
import { addStandings } from './standings.js';
import { addProspects, addStats } from './stats.js';

/** In the order of `--help`. A command's file should import what is heavy only when the command runs. */
export const COMMANDS: AddCommand[] = [
  addScores,
  addSchedule,
  addStandings,
  addBracket,
  addTeams,
  addSeasons,
  addFranchises,
  addRoster,
  addStats,
  addPlayer,
  addGameLog,
  addDraft,
  addProspects,
  addBootstrap,
  addGoalReplay,
  addGame,
  addPlays,
  addShots,
  ...ANALYTICS_COMMANDS,
  addServe,
  addRender,
  addDoctor,
];
