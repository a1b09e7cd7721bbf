/** What the two exports say of one game, gathered as their rows go by. */
import type { Day } from '../../../model/day.js';
import type { Side } from '../../../model/game.js';
import { PERIOD_SECONDS } from '../../../model/play.js';
import type { GamePlayer } from '../../../model/player.js';
import { reportAbbrev, reportPeriodType, reportPosition } from '../../../model/report.js';
import { obtain } from '../../group.js';
import type { Cells } from './cells.js';

const MOST_PERIODS = 20;

export const gameIdOf = (cells: Cells): number => cells.whole('game_id', 1e9, 1e10 - 1);
export const periodOf = (cells: Cells): number => cells.whole('game_period', 1, MOST_PERIODS);

/** `RYAN.O'REILLY` and `J.T..MILLER` with a space between the names. */
function nameOf(text: string): string {
  const plain = text.replace(/[‘’]/g, "'");
  return plain.includes('..') ? plain.replace('..', '. ') : plain.replace('.', ' ');
}

/** The exports count seconds from the start of the game. */
export function secondsOf(cells: Cells, column: string, gameId: number, period: number, slack = 0): number {
  if (reportPeriodType(gameId, period) === 'shootout') return 0;
  const start = (period - 1) * PERIOD_SECONDS;
  return cells.whole(column, Math.max(0, start - slack), start + PERIOD_SECONDS + slack) - start;
}

/** The digits of `T.B71`. */
export function sweaterOf(text: string): number | null {
  const digits = /\d{1,2}$/.exec(text.trim());
  return digits ? Number(digits[0]) : null;
}

export class ExportedGame {
  readonly date: Day | null;
  /** The exports have no player ids, so each name gets a stand-in. */
  readonly players = new Map<string, GamePlayer>();
  /** Four numbers for each shift, since a season has a million: player, period, start and end (NaN when open). */
  readonly shiftNumbers: number[] = [];

  constructor(
    readonly id: number,
    readonly teams: Record<Side, string>,
    first: Cells,
  ) {
    this.date = first.day('game_date');
  }

  /** The side of the team that a column names. */
  sideIn(cells: Cells, column: string): Side {
    const team = reportAbbrev(cells.required(column));
    if (team === this.teams.home) return 'home';
    if (team === this.teams.away) return 'away';
    throw cells.error(column, `is neither team of game ${this.id}, ${this.teams.away} at ${this.teams.home}.`);
  }

  player(side: Side, text: string): GamePlayer {
    // The key is copied, because a cut from the file's text would keep all of that text alive.
    const known = this.players.get(`${side} ${text}`);
    if (known) return known;
    const key = structuredClone(`${side} ${text}`);
    const name = nameOf(key.slice(side.length + 1));
    return obtain(this.players, key, () => ({ id: -1 - this.players.size, name, number: null, position: null, side }));
  }

  /** Someone whom a play names: of the side expected, unless only the other has a player of that name. */
  named(expected: Side, text: string): GamePlayer {
    const other = this.players.get(`${expected === 'home' ? 'away' : 'home'} ${text}`);
    return this.players.get(`${expected} ${text}`) ?? other ?? this.player(expected, text);
  }

  addShift(cells: Cells): void {
    const player = this.player(this.sideIn(cells, 'team'), cells.required('player'));
    player.number ??= sweaterOf(cells.text('team_num'));
    player.position ??= reportPosition(cells.text('position'));
    const period = periodOf(cells);
    // A shift outside its period is the league's mistake and not the file's, so it is left for the repairs.
    const time = (column: string): number => secondsOf(cells, column, this.id, period, PERIOD_SECONDS);
    this.shiftNumbers.push(
      player.id,
      period,
      time('seconds_start'),
      cells.text('seconds_end') ? time('seconds_end') : NaN,
    );
  }
}
