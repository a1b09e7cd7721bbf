/** The rows of one table while games are being added. It keeps sums, and nothing of the games. */
import { HockeyError } from '../../model/errors.js';
import { realId } from '../../model/merged-game.js';
import type { GamePlayer } from '../../model/player.js';
import { fold } from '../../model/text.js';
import { obtain } from '../group.js';
import { Grid } from './grid.js';
import type { SplitLabels } from './labels.js';
import type { Known, Sums } from './layout.js';
import type { Group, Member } from './units.js';

/** The rows that share a team, a strength and whatever else the table is split by. */
export interface Sheet {
  labels: SplitLabels;
  /** Each row's number, by the players whom it is about. */
  rows: Map<string, number>;
}

/** Whom a row is about, with whom, and against whom. */
export type Cast = [unit: Group, mates: Group, against: Group];

/** The columns of a spell: the games that record the same numbers. */
const GAMES = 0;
const GAMES_WITH_SHIFTS = 1;
const SECONDS = 2;

function keyOf(group: Group): string {
  if (group.length < 2) return group[0]?.key ?? '';
  return group
    .map(({ key }) => key)
    .sort()
    .join();
}

/** A cut from a report's or a file's text would keep all of that text alive. */
const detached = <Value>(value: Value): Value => structuredClone(value);

export class Ledger {
  readonly #sheets = new Map<string, Sheet>();
  readonly #namesakes = new Map<string | number, Member[]>();
  readonly #members: Member[] = [];
  readonly #counts: Grid;
  readonly #untimed: Grid;
  readonly #spells = new Map<Known, Grid>();
  #size = 0;
  #game = { spell: new Grid(0), hasShifts: false, reached: new Set<number>() };

  constructor(
    width: number,
    private readonly maxRows: number,
  ) {
    this.#counts = new Grid(width);
    this.#untimed = new Grid(width);
  }

  startGame(known: Known, hasShifts: boolean): void {
    this.#game = { spell: obtain(this.#spells, known, () => new Grid(SECONDS + 1)), hasShifts, reached: new Set() };
  }

  /** A stand-in id means nothing outside its game, so such a player is known by name, and namesakes by number. */
  member({ id, name, number, position }: GamePlayer): Member {
    const namesakes = obtain(this.#namesakes, realId(id) ?? fold(name), () => []);
    let member = namesakes.find((each) => id >= 0 || each.number === number || each.number === null || number === null);
    if (!member) {
      member = detached({ key: String(this.#members.length), id: realId(id), name, number, position });
      namesakes.push(member);
      this.#members.push(member);
    }
    member.number ??= number;
    member.position ??= position;
    return member;
  }

  sheet(labels: SplitLabels): Sheet {
    return obtain(this.#sheets, JSON.stringify(labels), () => ({ labels: detached(labels), rows: new Map() }));
  }

  /** The number of a row that the current game reaches. */
  row(sheet: Sheet, unit: Group, mates: Group, against: Group): number {
    const key = mates.length + against.length === 0 ? keyOf(unit) : [unit, mates, against].map(keyOf).join('|');
    let row = sheet.rows.get(key);
    if (row === undefined) sheet.rows.set(key, (row = this.#open()));
    const { spell, hasShifts, reached } = this.#game;
    if (!reached.has(row)) {
      reached.add(row);
      spell.add(row, GAMES, 1);
      spell.add(row, GAMES_WITH_SHIFTS, Number(hasShifts));
    }
    return row;
  }

  addTime(rows: readonly number[], seconds: number): void {
    for (const row of rows) this.#game.spell.add(row, SECONDS, seconds);
  }

  addCount(rows: readonly number[], column: number, amount: number, timed: boolean): void {
    for (const row of rows) {
      this.#counts.add(row, column, amount);
      if (!timed) this.#untimed.add(row, column, amount);
    }
  }

  *entries(): Generator<[SplitLabels, Cast, Sums]> {
    const group = (keys = ''): Group =>
      keys ? keys.split(',').map((key) => this.#members[Number(key)] as Member) : [];
    for (const { labels, rows } of this.#sheets.values()) {
      for (const [key, row] of rows) {
        const [unit, mates, against] = key.split('|');
        yield [labels, [group(unit), group(mates), group(against)], this.#sums(row)];
      }
    }
  }

  #sums(row: number): Sums {
    const spells = [...this.#spells].map(([known, spell]) => ({
      known,
      games: spell.get(row, GAMES),
      seconds: spell.get(row, GAMES_WITH_SHIFTS) > 0 ? spell.get(row, SECONDS) : null,
    }));
    return {
      spells: spells.filter(({ games }) => games > 0),
      count: (column) => this.#counts.get(row, column),
      untimed: (column) => this.#untimed.get(row, column),
    };
  }

  #open(): number {
    if (this.#size < this.maxRows) return this.#size++;
    const advice = 'Ask for fewer splits, smaller groups, one team or one strength.';
    throw new HockeyError('limit', `The table would have more than ${this.maxRows} rows. ${advice}`);
  }
}
