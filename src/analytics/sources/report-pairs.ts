import { strengthOf, type Play } from '../../model/play.js';
import type { PlayReport, ReportEvent } from '../../model/report.js';
import { groupBy } from '../group.js';
import type { Lineup } from '../lineup.js';
import { typeOfCode } from './plays.js';
import { enrol, onIceOf } from './report.js';

/**
 * For each of a report's events, the same play in another source. The two number their rows differently, so they
 * are paired by period, second and type, then by player, and what is left by order.
 */
export function pairPlays<Item extends Play>(
  events: readonly ReportEvent[],
  plays: readonly Item[],
  lineup: Lineup,
): Map<ReportEvent, Item> {
  const unpaired = groupBy(plays, (play) => `${play.period} ${play.seconds} ${play.type}`);
  const pairs = new Map<ReportEvent, Item>();
  const pair = (fits: (event: ReportEvent, play: Item) => boolean): void => {
    for (const event of events) {
      if (pairs.has(event)) continue;
      const candidates = unpaired.get(`${event.period} ${event.seconds} ${typeOfCode(event.event)}`) ?? [];
      const index = candidates.findIndex((play) => play.type !== 'other' && fits(event, play));
      if (index >= 0) pairs.set(event, candidates.splice(index, 1)[0] as Item);
    }
  };
  pair(({ player }, play) => (player ? lineup.bySweater(player.side, player.number)?.id : null) === play.playerId);
  pair(({ side }, play) => side === null || play.side === null || side === play.side);
  return pairs;
}

/** The plays, with the report's lists of who was on the ice for those that need them. */
export function withReportedOnIce(
  plays: readonly Play[],
  report: PlayReport,
  lineup: Lineup,
  needs: (play: Play) => boolean,
): Play[] {
  enrol(lineup, report.players);
  const eventOf = new Map(
    [...pairPlays(report.events, plays.filter(needs), lineup)].map(([event, play]) => [play, event]),
  );
  return plays.map((play) => {
    const event = eventOf.get(play);
    const onIce = event && onIceOf(lineup, event);
    if (!onIce) return play;
    const situation = play.situation ?? lineup.situation(onIce);
    return { ...play, onIce, situation, strength: situation && strengthOf(situation, play.side ?? 'home') };
  });
}
