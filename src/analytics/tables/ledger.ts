/** The rows of one table while games are being added. It keeps sums, and nothing of the games. */
import { HockeyError } from '../../model/errors.js';
import { realId } from '../../model/merged-game.js';
import type { GamePlayer } from '../../model/player.js';
import { fold } from '../../model/text.js';
import { obtain } from '../group.js';
import type { SplitLabels } from './labels.js';
import type { Known, Layout, Sums } from './layout.js';
import type { Group, Member } from './units.js';

export interface Tally extends Sums {
  unit: Group;
  with: Group;
  against: Group;
  /** The last game that reached the row, and where that game's ice time goes. */
  lastGame: object | null;
  spell: Sums['spells'][number] | null;
}

/** The rows that share a team, a strength and whatever else the table is split by. */
export interface Sheet {
  labels: SplitLabels;
  tallies: Map<string | number, Tally>;
}

/** What is the same for every row that one game reaches. */
export interface Visit {
  known: Known;
  hasShifts: boolean;
}

const ROWS_IN_BLOCK = 256;

const keysOf = (group: Group): string =>
  group
    .map(({ key }) => key)
    .sort()
    .join();

/** A cut from a report's or a file's text would keep all of that text alive. */
const detached = <Value>(value: Value): Value => structuredClone(value);

export class Ledger {
  readonly sheets = new Map<string, Sheet>();
  readonly #members = new Map<string | number, Member[]>();
  #memberCount = 0;
  #size = 0;
  #block = new Float64Array();

  constructor(
    private readonly layout: Layout,
    private readonly maxRows: number,
  ) {}

  /** A stand-in id means nothing outside its game, so such a player is known by name, and namesakes by number. */
  member({ id, name, number, position }: GamePlayer): Member {
    const namesakes = obtain(this.#members, realId(id) ?? fold(name), () => []);
    const known = namesakes.find(
      (each) => id >= 0 || each.number === number || each.number === null || number === null,
    );
    const member = known ?? detached({ key: this.#memberCount++, id: realId(id), name, number, position });
    if (!known) namesakes.push(member);
    member.number ??= number;
    member.position ??= position;
    return member;
  }

  sheet(labels: SplitLabels): Sheet {
    return obtain(this.sheets, JSON.stringify(labels), () => ({ labels: detached(labels), tallies: new Map() }));
  }

  tally(sheet: Sheet, visit: Visit, unit: Group, mates: Group, against: Group): Tally {
    const simple = unit.length <= 1 && mates.length + against.length === 0;
    const key = simple ? (unit[0]?.key ?? -1) : `${keysOf(unit)}|${keysOf(mates)}|${keysOf(against)}`;
    let tally = sheet.tallies.get(key);
    if (!tally) sheet.tallies.set(key, (tally = this.#open(unit, mates, against)));
    if (tally.lastGame !== visit) {
      tally.lastGame = visit;
      tally.games++;
      tally.spell = tally.spells.find(({ known }) => known === visit.known) ?? null;
      if (!tally.spell) tally.spells = tally.spells.concat((tally.spell = { known: visit.known, seconds: null }));
      if (visit.hasShifts) tally.spell.seconds ??= 0;
    }
    return tally;
  }

  #open(unit: Group, mates: Group, against: Group): Tally {
    if (++this.#size > this.maxRows) {
      const advice = 'Ask for fewer splits, smaller groups, one team or one strength.';
      throw new HockeyError('limit', `The table would have more than ${this.maxRows} rows. ${advice}`);
    }
    const place = (this.#size - 1) % ROWS_IN_BLOCK;
    if (place === 0) this.#block = new Float64Array(ROWS_IN_BLOCK * this.layout.width);
    return {
      // A copy has no room to spare, where a filtered list has a dozen places.
      unit: unit.slice(),
      with: mates.length > 0 ? mates.slice() : mates,
      against: against.length > 0 ? against.slice() : against,
      games: 0,
      spells: [],
      counts: this.#block,
      offset: place * this.layout.width,
      untimed: null,
      lastGame: null,
      spell: null,
    };
  }
}
