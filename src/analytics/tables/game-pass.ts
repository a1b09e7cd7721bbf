/** Adds one game to a ledger. */
import { otherSide, SIDES, type Side } from '../../model/game.js';
import type { MergedGame, MergedPlay, Stint } from '../../model/merged-game.js';
import { strengthOf } from '../../model/play.js';
import { obtain } from '../group.js';
import { coverageOf } from './coverage.js';
import { splitLabels } from './labels.js';
import type { Known, Layout } from './layout.js';
import type { Ledger, Sheet } from './ledger.js';
import { keepsStrength, type Settings } from './options.js';
import { groupsOf, type Group, type Member } from './units.js';

type State = Pick<Stint, 'period' | 'situation' | 'homeLead'> & Pick<MergedPlay, 'onIce'>;

export class GamePass {
  readonly #known: Known;
  readonly #hasStrength: boolean;
  readonly #members = new Map<number | null | undefined, { member: Member; side: Side }>();
  readonly #sheets = new Map<string, Sheet | null>();

  constructor(
    private readonly game: MergedGame,
    private readonly settings: Settings,
    private readonly layout: Layout,
    private readonly ledger: Ledger,
  ) {
    const coverage = coverageOf(game);
    this.#known = layout.knownIn(coverage);
    this.#hasStrength = coverage.strength;
    for (const player of game.players)
      this.#members.set(player.id, { member: ledger.member(player), side: player.side });
  }

  run(): void {
    this.ledger.startGame(this.#known, this.game.stints.length > 0);
    for (const stint of this.game.stints) {
      for (const side of SIDES) this.ledger.addTime(this.#rows(stint, side), stint.end - stint.start);
    }
    for (const play of this.game.plays) if (play.side && play.periodType !== 'shootout') this.#addPlay(play, play.side);
  }

  #addPlay(play: MergedPlay, side: Side): void {
    let own: number[] | undefined;
    let against: number[] | undefined;
    for (const { count, ownAt, againstAt } of this.layout.pairs) {
      const amount = this.#known[ownAt] ? count(play) : 0;
      if (amount === 0) continue;
      this.ledger.addCount((own ??= this.#rows(play, side)), ownAt, amount, play.timed);
      this.ledger.addCount((against ??= this.#rows(play, otherSide(side))), againstAt, amount, play.timed);
    }
    for (const { count, who, at } of this.layout.deeds) {
      const amount = this.#known[at] ? count(play) : 0;
      const doer = amount === 0 ? undefined : this.#members.get(who(play));
      // A player is credited with a deed even where the shifts have them on the bench.
      if (doer) this.ledger.addCount(this.#rows(play, doer.side, [[doer.member]]), at, amount, play.timed);
    }
  }

  /** The rows that a moment of the game belongs to on one side. */
  #rows(state: State, side: Side, only?: Group[]): number[] {
    const sheet = this.#sheet(state, side);
    if (!sheet) return [];
    const { settings } = this;
    const team = this.#group(state.onIce?.[side]);
    const rivals = groupsOf(
      settings.against,
      settings.against === 'team' ? [] : this.#group(state.onIce?.[otherSide(side)]),
    );
    const rows: number[] = [];
    for (const unit of only ?? groupsOf(settings.unit, team)) {
      const others = settings.with === 'team' ? team : team.filter((member) => !unit.includes(member));
      for (const mates of groupsOf(settings.with, others)) {
        for (const against of rivals) rows.push(this.ledger.row(sheet, unit, mates, against));
      }
    }
    return rows;
  }

  #group(ids: readonly number[] = []): Group {
    const group: Member[] = [];
    for (const id of ids) {
      const found = this.#members.get(id);
      if (found) group.push(found.member);
    }
    return group;
  }

  /** Null when the table leaves out this team or strength. */
  #sheet({ period, situation, homeLead }: State, side: Side): Sheet | null {
    const strength = situation && this.#hasStrength ? strengthOf(situation, side) : null;
    return obtain(this.#sheets, `${side} ${period} ${strength} ${homeLead}`, () => {
      const { settings, game } = this;
      const wanted = settings.teams.length === 0 || settings.teams.includes(game.game[side].team.abbrev);
      if (!wanted || !keepsStrength(settings, strength)) return null;
      const lead = homeLead === null || side === 'home' ? homeLead : 0 - homeLead;
      return this.ledger.sheet(splitLabels(settings, game.game, { side, period, strength, lead }));
    });
  }
}
