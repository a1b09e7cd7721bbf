import type { Side } from '../../model/game.js';
import { realId, type GameRecord, type Repair, type RepairKind } from '../../model/merged-game.js';
import { secondsToClock } from '../../model/text.js';
import { Lineup } from '../lineup.js';

interface Where {
  side: Side;
  playerId?: number;
  period?: number;
  start?: number;
}

/** What the steps of one merge share: the game, its players, and the repairs made so far. */
export class MergeContext {
  readonly lineup: Lineup;
  readonly repairs: Repair[] = [];

  constructor(readonly record: GameRecord) {
    this.lineup = new Lineup(record.players);
  }

  /** `what` follows the team, player and time in the message. */
  report(kind: RepairKind, where: Partial<Where>, what: string): void {
    const { side, playerId = null, period = null, start: seconds = null } = where;
    const team = side ? this.record.game[side].team.abbrev : null;
    const time = period !== null && `period ${period}${seconds === null ? '' : ` at ${secondsToClock(seconds)}`}`;
    const place = [team, this.lineup.byId(playerId)?.name, time].filter(Boolean).join(', ');
    this.repairs.push({ kind, team, playerId: realId(playerId), period, seconds, message: `${place}: ${what}` });
  }
}
