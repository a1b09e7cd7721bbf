import type { Side } from '../../model/game.js';
import type { GameRecord } from '../../model/merged-game.js';
import type { Play } from '../../model/play.js';
import type { GamePlayer } from '../../model/player.js';
import type { PlayReport, ReportEvent, ReportPlayer, Sweater } from '../../model/report.js';
import { ascending } from '../group.js';
import { Lineup } from '../lineup.js';
import { recordOf, typeOfCode, type PlayRow } from './plays.js';

const idOf = (lineup: Lineup, { side, number }: Sweater): number =>
  (lineup.bySweater(side, number) ?? lineup.add({ side, number, name: `#${number}`, position: null })).id;

/** Adds those of a report's players who are not yet known by their sweaters. */
export function enrol(lineup: Lineup, players: readonly ReportPlayer[]): void {
  for (const player of players) if (!lineup.bySweater(player.side, player.number)) lineup.add(player);
}

export function onIceOf(lineup: Lineup, event: ReportEvent): Play['onIce'] {
  if (event.homeOnIce.length + event.awayOnIce.length === 0) return undefined;
  const ids = (side: Side): number[] =>
    event[`${side}OnIce`].map((number) => idOf(lineup, { side, number })).sort(ascending);
  return { home: ids('home'), away: ids('away') };
}

function rowOf(lineup: Lineup, event: ReportEvent): PlayRow {
  const { period, seconds, side, zone, shotType, distance, penaltyShot, penaltyMinutes, detail } = event;
  const type = typeOfCode(event.event);
  const onIce = onIceOf(lineup, event);
  return {
    ...{ id: event.number, type, period, seconds, side, x: null, y: null, zone, shotType, distance },
    ...{ penaltyShot, penaltyMinutes, detail: type === 'other' ? event.event.toLowerCase() : detail },
    playerId: event.player && idOf(lineup, event.player),
    otherPlayerId: event.otherPlayer && idOf(lineup, event.otherPlayer),
    assistIds: event.assists.map((assist) => idOf(lineup, assist)),
    ...(onIce && { onIce }),
  };
}

/**
 * A game from its play-by-play report alone, which has no coordinates. `known` lends ids and names to the sweaters
 * that it lists; the other players get stand-in ids.
 */
export function recordFromReport(
  { header, players, events }: PlayReport,
  known: readonly GamePlayer[] = [],
): GameRecord {
  const lineup = new Lineup(known);
  enrol(lineup, players);
  const team = (side: Side): GameRecord['game'][Side] => ({
    team: { abbrev: header[side].abbrev },
    score: header[side].score,
  });
  return recordOf(
    {
      id: header.gameId,
      date: header.date,
      status: header.final ? 'final' : 'live',
      home: team('home'),
      away: team('away'),
    },
    lineup,
    events.map((event) => rowOf(lineup, event)),
  );
}
