export { ELO_START, elo, eloExpected } from './elo.js';
export { GLICKO2_START, type Glicko2Rating, type Glicko2Result, glicko2 } from './glicko2.js';
export { type Percentile, percentileRank, percentiles, zScore } from './percentiles.js';
export { type RatingOptions, type TeamRating, rateTeams } from './team-ratings.js';
export { TRUESKILL_START, type TrueSkillOptions, type TrueSkillRating, trueSkill } from './trueskill.js';
export { XG_LEAGUE, expectedGoals } from './expected-goals.js';
export { type GameState, winProbability } from './win-probability.js';
export { type WinPoint, winProbabilityTimeline } from './win-timeline.js';
