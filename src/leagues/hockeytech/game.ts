import type { Day } from '../../model/day.js';
import { hasStarted, type Game, type GameSide, type GameStatus, type Period, type Side } from '../../model/game.js';
import type { TeamRecord } from '../../model/team.js';
import { secondsToClock } from '../../model/text.js';
import { PERIOD_SECONDS } from '../../model/play.js';
import type { Site } from './settings.js';
import { type TeamFields, teamOf } from './team.js';

export interface SideFields extends TeamFields {
  score: number | null;
  shots?: number | null;
  record?: TeamRecord | null;
}

/** A game as any of the views tells it. */
export interface GameFields extends Record<Side, SideFields> {
  id: number;
  season: number | null;
  date: Day;
  start: string | null;
  /** The numeric status, where the view has one. */
  code: number | null;
  /** The status in words, such as `Final 2nd OT`. */
  label: string | null;
  period?: number | null;
  /** Seconds left in the period. */
  clock?: number | null;
  intermission?: boolean;
  shootout?: boolean;
  /** A playoff game has the letter of its series. */
  letter?: string | null;
  timeUnknown?: boolean;
  venue?: string | null;
  broadcasts?: string[];
}

export const STATUS = { scheduled: 1, live: 2, unofficial: 3, final: 4, forfeit: 5, intermission: 10 } as const;

/** No code is known for the first three, and a forfeit by the visitors may have one of its own. */
const STATUS_WORDS: [RegExp, GameStatus][] = [
  [/postponed|^ppd/i, 'postponed'],
  [/cancel/i, 'cancelled'],
  [/suspended/i, 'suspended'],
  [/final|forfeit/i, 'final'],
];

export function statusOf(code: number | null, label: string | null): GameStatus {
  const worded = STATUS_WORDS.find(([words]) => words.test(label ?? ''))?.[1];
  if (worded) return worded;
  if (code === STATUS.unofficial || code === STATUS.final || code === STATUS.forfeit) return 'final';
  const underWay = /progress|intermission|end of/i.test(label ?? '');
  return code === STATUS.live || code === STATUS.intermission || underWay ? 'live' : 'scheduled';
}

/** The feed files a shootout under period 4, with the overtime. */
export const SHOOTOUT: Period = { number: 5, type: 'shootout' };

export const periodOf = (number: number): Period => ({ number, type: number > 3 ? 'overtime' : 'regulation' });

/** Overtimes are labelled `OT`, `OT2` or `2nd OT`. */
function periodInLabel(label: string): number | null {
  const overtime = /(?:(\d)\w\w )?\bOT(\d)?\b/.exec(label);
  if (overtime) return 3 + Number(overtime[1] ?? overtime[2] ?? 1);
  return Number(/\b([123])(?:st|nd|rd)\b/.exec(label)?.[1]) || null;
}

function progressOf(fields: GameFields, status: GameStatus): Pick<Game, 'period' | 'clock' | 'intermission'> {
  const label = fields.label ?? '';
  const still = { clock: null, intermission: false };
  if (!hasStarted({ status })) return { period: null, ...still };
  // Pre-season games can end with a shootout for practice, whatever the score.
  const close = Math.abs((fields.home.score ?? 0) - (fields.away.score ?? 0)) <= 1;
  if (close && (fields.shootout || /\bSO\b|shootout/i.test(label))) return { period: SHOOTOUT, ...still };
  const number = periodInLabel(label) ?? fields.period ?? (status === 'final' ? 3 : null);
  if (status !== 'live' || !number) return { period: number ? periodOf(number) : null, ...still };

  // The junior leagues never flag an intermission: their clock rests at 0:00, or at 20:00 of the next period.
  const { clock = null } = fields;
  const notBegun = clock === PERIOD_SECONDS && number > 1;
  const playToCome = number < 3 || fields.home.score === fields.away.score;
  const flagged = fields.intermission || fields.code === STATUS.intermission || /intermission|end of/i.test(label);
  const intermission = flagged || notBegun || (clock === 0 && playToCome);
  return {
    period: periodOf(notBegun ? number - 1 : number),
    clock: intermission || clock === null ? null : secondsToClock(clock),
    intermission,
  };
}

/** Its `type` is a guess until the list of seasons has been asked. */
export function gameOf(site: Site, fields: GameFields): Game {
  const status = statusOf(fields.code, fields.label);
  const started = hasStarted({ status });
  const sideOf = (side: SideFields): GameSide => ({
    team: teamOf(site, side),
    score: started ? side.score : null,
    shots: started ? (side.shots ?? null) : null,
    record: side.record ?? null,
  });
  const [home, away] = [sideOf(fields.home), sideOf(fields.away)];
  const lead = status === 'final' && home.score !== null && away.score !== null ? home.score - away.score : 0;
  const untimed = status === 'scheduled' ? fields.timeUnknown || /\bTB[AD]\b/.test(fields.label ?? '') : !started;
  return {
    id: fields.id,
    season: fields.season,
    type: fields.letter ? 'playoffs' : 'regular',
    date: fields.date,
    start: untimed ? null : fields.start,
    status,
    ...progressOf(fields, status),
    home,
    away,
    winner: lead > 0 ? 'home' : lead < 0 ? 'away' : null,
    venue: fields.venue?.split(' | ')[0] ?? null,
    broadcasts: fields.broadcasts ?? [],
    series: null,
    goals: null,
    url: site.pages.game + fields.id,
    recapUrl: null,
  };
}

const order = (game: Game): string => `${game.date} ${game.start ?? 'last'}`;

export const inOrder = (games: Game[]): Game[] =>
  games.toSorted((a, b) => (order(a) < order(b) ? -1 : order(a) > order(b) ? 1 : a.id - b.id));
