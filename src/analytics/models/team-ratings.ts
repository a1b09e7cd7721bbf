import { daysBetween } from '../../model/day.js';
import { type Game, SIDES, type Side, otherSide } from '../../model/game.js';
import { ELO_START, elo } from './elo.js';
import { GLICKO2_START, type Glicko2Rating, type Glicko2Result, glicko2 } from './glicko2.js';
import { TRUESKILL_START, type TrueSkillRating, trueSkill } from './trueskill.js';

export interface TeamRating {
  /** The team's abbreviation. */
  team: string;
  /** Games rated. */
  gp: number;
  elo: number;
  glicko: number;
  glickoDeviation: number;
  glickoVolatility: number;
  /** The mean of the skill, and its deviation. */
  trueSkill: number;
  trueSkillSigma: number;
}

export interface RatingOptions {
  /** Elo's K. */
  k?: number;
}

interface Rated {
  gp: number;
  elo: number;
  glicko: Glicko2Rating;
  skill: TrueSkillRating;
  /** Games of the current Glicko-2 rating period. */
  pending: Glicko2Result[];
}

const RATING_PERIOD_DAYS = 7;

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
const scoreOf = (game: Game, side: Side): number => (game.winner === null ? 0.5 : Number(game.winner === side));
const isDecided = ({ status, winner, home, away }: Game): boolean =>
  status === 'final' && (winner !== null || (home.score !== null && home.score === away.score));

/** Each decided game once, oldest first. Exhibitions count only in a list that holds nothing else. */
function gamesToRate(games: readonly Game[]): Game[] {
  const competitive = games.filter((game) => game.type === 'regular' || game.type === 'playoffs');
  const decided = (competitive.length > 0 ? competitive : games).filter(isDecided);
  return [...new Map(decided.map((game) => [game.id, game])).values()].sort(
    (a, b) => compare(a.date, b.date) || compare(a.start ?? '', b.start ?? '') || a.id - b.id,
  );
}

function play(teams: Map<string, Rated>, game: Game, k: number | undefined): void {
  const rated = (side: Side): Rated =>
    teams.get(game[side].team.abbrev) ?? {
      gp: 0,
      elo: ELO_START,
      glicko: GLICKO2_START,
      skill: TRUESKILL_START,
      pending: [],
    };
  const before = { home: rated('home'), away: rated('away') };
  for (const side of SIDES) {
    const own = before[side];
    const other = before[otherSide(side)];
    const score = scoreOf(game, side);
    teams.set(game[side].team.abbrev, {
      gp: own.gp + 1,
      elo: elo(own.elo, other.elo, score, k),
      glicko: own.glicko,
      skill: trueSkill(own.skill, other.skill, score),
      pending: [...own.pending, { opponent: other.glicko, score }],
    });
  }
}

function closePeriod(teams: Map<string, Rated>): void {
  for (const team of teams.values()) {
    team.glicko = glicko2(team.glicko, team.pending);
    team.pending = [];
  }
}

/** Elo, Glicko-2 and TrueSkill for every team with a final game in the list, best Elo first. */
export function rateTeams(games: readonly Game[], { k }: RatingOptions = {}): TeamRating[] {
  const teams = new Map<string, Rated>();
  let periodStart: string | undefined;
  for (const game of gamesToRate(games)) {
    if (periodStart === undefined || daysBetween(periodStart, game.date) >= RATING_PERIOD_DAYS) {
      closePeriod(teams);
      periodStart = game.date;
    }
    play(teams, game, k);
  }
  closePeriod(teams);
  return [...teams]
    .map(([team, { gp, elo, glicko, skill }]) => ({
      team,
      gp,
      elo,
      glicko: glicko.rating,
      glickoDeviation: glicko.deviation,
      glickoVolatility: glicko.volatility,
      trueSkill: skill.mu,
      trueSkillSigma: skill.sigma,
    }))
    .sort((a, b) => b.elo - a.elo || compare(a.team, b.team));
}
