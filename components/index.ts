// Registers every tag. Those with a `presenter()` that imports its view cost a page nothing more until it uses them.
export * from './nhl-schedule/index.js';
export * from './nhl-scoreboard/index.js';
export * from './playoff-bracket/index.js';
export * from './shot-map/index.js';
export * from './game-center/index.js';
export * from './nhl-standings/index.js';
export * from './player-card/index.js';
export * from './player-stats/index.js';

export type { HockeyEventMap } from './base/events.js';
export type { GoalDetail } from './base/goals.js';
