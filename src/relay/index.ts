export type { Answer } from '../core/answer.js';
export type { Limits } from '../core/limits.js';
export type { HealthReport } from './health.js';
export { createRelay, type Relay, type RelayOptions, type Visit } from './relay.js';
