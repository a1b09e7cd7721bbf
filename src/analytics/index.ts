/** `hockey-elements/analytics`: pure functions from the model to the model. */
export type * from '../model/merged-game.js';
export type * from '../model/report.js';
export { onIceLong, onIceWide, type LongRow, type WideRow } from './listings/plays.js';
export { playRows, reportRows, rosterRows, type ReportRow, type RosterRow } from './listings/report.js';
export { onIceBySecond, shiftEvents, shiftRows, strengthBySecond } from './listings/shifts.js';
export type { SecondRow, ShiftEvent, ShiftRow, StrengthRow } from './listings/shifts.js';
export { mergeGame } from './merge/index.js';
export * from './models/index.js';
export { readEvolvingHockey, type ExportFile, type ExportOptions } from './sources/evolving-hockey/index.js';
export { recordFromReport } from './sources/report.js';
export { Aggregator, IceTimeAggregator, type StatRow, type TimeRow } from './tables/aggregator.js';
export { iceTime, lineStats, onIceStats, teamStats, type Games } from './tables/index.js';
export type { Split, TableOptions } from './tables/options.js';
export type { Unit } from './tables/units.js';
export { scoreVenueWeight } from './tables/weights.js';
