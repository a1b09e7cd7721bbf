import type { AddCommand } from '../data-command.js';
import { addSchedule } from './schedule.js';
import { addShots } from './shots.js';

/** In the order of `--help`. A command's file should import what is heavy only when the command runs. */
export const COMMANDS: AddCommand[] = [addSchedule, addShots];
