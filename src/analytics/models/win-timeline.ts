import type { Game } from '../../model/game.js';
import { PERIOD_SECONDS, type Play, type PlayByPlay, type Situation } from '../../model/play.js';
import { clockToSeconds } from '../../model/text.js';
import { REGULATION_SECONDS, SHORT_OVERTIME_SECONDS, advantageOf } from './scoring-rates.js';
import { type GameState, winProbability } from './win-probability.js';

export interface WinPoint {
  gameSeconds: number;
  /** The home team's chance of winning, from 0 to 1. */
  home: number;
}

/** The score and strength from one moment until the next stretch begins. */
export interface Stretch {
  from: number;
  homeLead: number;
  situation: Situation | null;
  /** When the present power play began. */
  advantageSince: number;
}

type GamePlays = Pick<PlayByPlay, 'game' | 'plays'>;

const STEP_SECONDS = 30;
const MINOR_SECONDS = 120;
/** Twice the longest game on record; a feed that says more is wrong. */
const LONGEST_GAME = 18 * PERIOD_SECONDS;

const OPENING: Stretch = { from: 0, homeLead: 0, situation: null, advantageSince: 0 };

const advantage = (situation: Situation | null): number => (situation ? advantageOf(situation, 'home') : 0);
const emptyNets = (situation: Situation | null): number =>
  situation ? Number(!situation.homeGoalie) + 2 * Number(!situation.awayGoalie) : 0;
const inPlay = (play: Play): boolean => play.periodType !== 'shootout' && play.gameSeconds <= LONGEST_GAME;

/** A game cut wherever the score, a power play or an empty net changes. */
export function stretchesOf(plays: readonly Play[]): Stretch[] {
  const stretches = [OPENING];
  let last = OPENING;
  for (const play of plays.filter(inPlay)) {
    const homeLead = play.homeScore - play.awayScore;
    // A goal's situation is the one that it ended. That of a penalty shot, or of a period's edge, is nobody's.
    const telling = !play.penaltyShot && (play.result !== null || play.x !== null || play.type === 'faceoff');
    const situation = play.type === 'goal' ? null : telling ? play.situation : last.situation;
    const sameAdvantage = advantage(situation) === advantage(last.situation);
    if (homeLead === last.homeLead && sameAdvantage && emptyNets(situation) === emptyNets(last.situation)) continue;
    const from = Math.max(last.from, play.gameSeconds);
    last = { from, homeLead, situation, advantageSince: sameAdvantage ? last.advantageSince : from };
    stretches.push(last);
  }
  return stretches;
}

export function stateAt(stretch: Stretch, gameSeconds: number, playoffs: boolean): GameState {
  const { homeLead, situation, advantageSince } = stretch;
  const overtime = gameSeconds > REGULATION_SECONDS;
  const end = REGULATION_SECONDS + (overtime ? SHORT_OVERTIME_SECONDS : 0);
  const state = { homeLead, situation, overtime, playoffs, secondsLeft: Math.max(0, end - gameSeconds) };
  // The feed shows a penalty's end only at the next play, so every power play is taken for a minor.
  return advantage(situation) === 0
    ? state
    : { ...state, situationSeconds: Math.max(0, advantageSince + MINOR_SECONDS - gameSeconds) };
}

/** Where the game's own clock stands, which may be past its last play. */
function clockSeconds({ status, period, clock, intermission, type }: Game): number {
  if (period?.type === 'shootout') return REGULATION_SECONDS + SHORT_OVERTIME_SECONDS;
  if (status === 'final') return REGULATION_SECONDS;
  if (!period) return 0;
  const length = period.type === 'overtime' && type !== 'playoffs' ? SHORT_OVERTIME_SECONDS : PERIOD_SECONDS;
  const left = intermission ? 0 : (clockToSeconds(clock) ?? length);
  return Math.min(LONGEST_GAME, (period.number - 1) * PERIOD_SECONDS + Math.max(0, length - left));
}

/** Seconds of hockey played so far. */
export const secondsPlayed = ({ game, plays }: GamePlays): number =>
  plays.filter(inPlay).reduce((latest, play) => Math.max(latest, play.gameSeconds), clockSeconds(game));

/**
 * The home team's chance through a game: a point every 30 seconds, and one on each side of every jump. It ends on
 * the result of a final game and at the present in a live one. Empty for a game with no plays.
 */
export function winProbabilityTimeline(pbp: GamePlays): WinPoint[] {
  const { game, plays } = pbp;
  if (plays.length === 0) return [];
  const stretches = stretchesOf(plays);
  const end = secondsPlayed(pbp);
  const points: WinPoint[] = [];
  const add = (gameSeconds: number, chance: number): void => {
    const home = Math.round(chance * 1e4) / 1e4;
    const last = points.at(-1);
    if (last?.gameSeconds !== gameSeconds || last.home !== home) points.push({ gameSeconds, home });
  };
  for (const [index, stretch] of stretches.entries()) {
    const until = stretches[index + 1]?.from ?? end;
    if (until === stretch.from && index < stretches.length - 1) continue;
    const chanceAt = (seconds: number): number => winProbability(stateAt(stretch, seconds, game.type === 'playoffs'));
    for (let at = stretch.from; at < until; at += STEP_SECONDS - (at % STEP_SECONDS)) add(at, chanceAt(at));
    add(until, chanceAt(until));
  }
  if (game.status === 'final') add(end, game.winner === null ? 0.5 : Number(game.winner === 'home'));
  return points;
}
