import type { Side } from '../../model/game.js';
import { realId, type GameRecord, type MergedPlay } from '../../model/merged-game.js';
import type { PlayReport, ReportEvent, RosterReport } from '../../model/report.js';
import { Lineup } from '../lineup.js';
import { mergeGame } from '../merge/index.js';
import { pairPlays } from '../sources/report-pairs.js';
import { recordFromReport } from '../sources/report.js';

type Stated = 'period' | 'periodType' | 'seconds' | 'event' | 'manpower' | 'description' | 'homeOnIce' | 'awayOnIce';
type Read = 'zone' | 'shotType' | 'distance' | 'penaltyMinutes' | 'detail';
type Derived = 'team' | 'strength' | 'scoreState' | 'zoneStart' | 'homeScore' | 'awayScore' | 'playerId';

export interface ReportRow extends Pick<ReportEvent, Stated | Read>, Pick<MergedPlay, Derived | 'x' | 'y' | 'xg'> {
  gameId: number;
  /** The row's number in the report. */
  row: number;
  /** The sweater of the player whose play it is. */
  number: number | null;
}

/** A play-by-play report as flat rows. The same game's `record` from the feed adds ids, places and expected goals. */
export function reportRows(report: PlayReport, record?: GameRecord | null): ReportRow[] {
  const { plays } = mergeGame({ record: recordFromReport(report, record?.players) });
  const twins = record && pairPlays(report.events, mergeGame({ record }).plays, new Lineup(record.players));
  return report.events.map((source, index) => {
    const { period, periodType, seconds, event, manpower, description, homeOnIce, awayOnIce } = source;
    const { zone, shotType, distance, penaltyMinutes, detail } = source;
    const { team, strength, scoreState, zoneStart, homeScore, awayScore, playerId } = plays[index] as MergedPlay;
    const { x = null, y = null, xg = null } = twins?.get(source) ?? {};
    return {
      ...{ gameId: report.header.gameId, row: source.number, period, periodType, seconds, event, team },
      ...{ number: source.player?.number ?? null, playerId: realId(playerId), description, detail },
      ...{ manpower, strength, scoreState, homeScore, awayScore, zone, zoneStart },
      ...{ shotType, distance, x, y, xg, penaltyMinutes, homeOnIce, awayOnIce },
    };
  });
}

export interface RosterRow {
  gameId: number;
  /** Null for an official. */
  team: string | null;
  role: 'starter' | 'dressed' | 'scratch' | 'coach' | RosterReport['officials'][number]['role'];
  number: number | null;
  name: string;
  position: string | null;
  captaincy: 'C' | 'A' | null;
}

/** Everyone whom a roster report names. */
export function rosterRows({ header, players, scratches, coaches, officials }: RosterReport): RosterRow[] {
  const row = (role: RosterRow['role'], person: Partial<RosterRow> & { name: string; side?: Side }): RosterRow => {
    const { side, number = null, name, position = null, captaincy = null } = person;
    return { gameId: header.gameId, team: side ? header[side].abbrev : null, role, number, name, position, captaincy };
  };
  return [
    ...players.map((player) => row(player.starter ? 'starter' : 'dressed', player)),
    ...scratches.map((player) => row('scratch', player)),
    ...(['away', 'home'] as const).flatMap((side) =>
      coaches[side] ? row('coach', { side, name: coaches[side] }) : [],
    ),
    ...officials.map((official) => row(official.role, official)),
  ];
}
