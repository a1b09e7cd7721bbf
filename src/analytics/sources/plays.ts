/** What the NHL's report and the exports made from it share: their event codes, and how a row becomes a play. */
import type { Side } from '../../model/game.js';
import type { GameFacts, GameRecord } from '../../model/merged-game.js';
import { PERIOD_SECONDS, strengthOf, type Play, type PlayType, type ShotResult } from '../../model/play.js';
import { reportPeriodType, seasonOfReport } from '../../model/report.js';
import { shotGeometry } from '../../model/rink.js';
import type { Lineup } from '../lineup.js';

const TYPES = new Map<string, PlayType>([
  ['GOAL', 'goal'],
  ['SHOT', 'shot'],
  ['MISS', 'miss'],
  ['BLOCK', 'block'],
  ['FAC', 'faceoff'],
  ['HIT', 'hit'],
  ['GIVE', 'giveaway'],
  ['TAKE', 'takeaway'],
  ['PENL', 'penalty'],
  ['DELPEN', 'delayed-penalty'],
  ['STOP', 'stoppage'],
  ['PSTR', 'period-start'],
  ['PEND', 'period-end'],
  ['GEND', 'game-end'],
]);

const RESULTS: Partial<Record<PlayType, ShotResult>> = {
  goal: 'goal',
  shot: 'saved',
  miss: 'missed',
  block: 'blocked',
};

export const typeOfCode = (code: string): PlayType => TYPES.get(code) ?? 'other';

const CODES = new Map([...TYPES].map(([code, type]) => [type, code]));

/** A play of no known type keeps its code in `detail`. */
export const codeOf = ({ type, detail }: Play): string => CODES.get(type) ?? (detail ?? type).toUpperCase();

type Stated = 'id' | 'type' | 'period' | 'seconds' | 'side' | 'x' | 'y' | 'distance' | 'zone' | 'shotType' | 'detail';
type People = 'playerId' | 'otherPlayerId' | 'assistIds' | 'onIce';

/** What a row says by itself. The rest of a play follows from it and from the rows before. */
export type PlayRow = Pick<Play, Stated | People | 'penaltyShot' | 'penaltyMinutes'>;

function toPlay(row: PlayRow, game: GameFacts, lineup: Lineup, before: Play | undefined): Play {
  const { type, period, seconds, side, x, y, onIce } = row;
  const periodType = reportPeriodType(game.id, period);
  const inPlay = periodType !== 'shootout';
  const result = RESULTS[type] ?? null;
  const situation = onIce && inPlay ? lineup.situation(onIce) : null;
  const defenders = result && side && onIce ? onIce[side === 'home' ? 'away' : 'home'] : [];
  const goalieId = defenders.find((id) => lineup.isGoalie(id)) ?? null;
  const geometry = result && x !== null && y !== null ? shotGeometry(x, y) : null;
  const scored = (team: Side): number => Number(type === 'goal' && inPlay && side === team);
  return {
    ...row,
    periodType,
    gameSeconds: inPlay ? (period - 1) * PERIOD_SECONDS + seconds : (before?.gameSeconds ?? 0),
    team: side && game[side].team.abbrev,
    result,
    distance: geometry?.distance ?? row.distance,
    angle: geometry?.angle ?? null,
    goalieId,
    situation,
    strength: situation && strengthOf(situation, side ?? 'home'),
    emptyNet: defenders.length > 0 ? goalieId === null : null,
    penaltyShot: row.penaltyShot && inPlay,
    homeScore: (before?.homeScore ?? 0) + scored('home'),
    awayScore: (before?.awayScore ?? 0) + scored('away'),
  };
}

export function recordOf(
  facts: Omit<GameFacts, 'season' | 'type' | 'period'>,
  lineup: Lineup,
  rows: readonly PlayRow[],
): GameRecord {
  const game: GameFacts = { ...facts, ...seasonOfReport(facts.id), period: null };
  let before: Play | undefined;
  const plays = rows.map((row) => (before = toPlay(row, game, lineup, before)));
  if (before) game.period = { number: before.period, type: before.periodType };
  const has = (type: PlayType): boolean => plays.some((play) => play.type === type);
  return {
    game,
    players: lineup.players,
    plays,
    published: {
      shots: has('shot'),
      misses: has('miss'),
      blocks: has('block'),
      faceoffs: has('faceoff'),
      hits: has('hit'),
      coordinates: plays.some((play) => play.result !== null && play.x !== null),
    },
  };
}
