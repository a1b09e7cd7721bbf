import type { Side } from '../../model/game.js';
import { realId, type GameRecord, type MergedGame, type MergedPlay } from '../../model/merged-game.js';
import type { PlayReport, ReportEvent, RosterReport } from '../../model/report.js';
import { ascending } from '../group.js';
import { Lineup } from '../lineup.js';
import { mergeGame } from '../merge/index.js';
import { codeOf } from '../sources/plays.js';
import { pairPlays } from '../sources/report-pairs.js';
import { recordFromReport } from '../sources/report.js';

type Stated = 'period' | 'periodType' | 'seconds' | 'event' | 'manpower' | 'description' | 'homeOnIce' | 'awayOnIce';
type Read = 'zone' | 'shotType' | 'distance' | 'penaltyMinutes' | 'detail';
type Derived = 'team' | 'strength' | 'scoreState' | 'zoneStart' | 'homeScore' | 'awayScore' | 'playerId';

export interface ReportRow extends Pick<ReportEvent, Stated | Read>, Pick<MergedPlay, Derived | 'x' | 'y' | 'xg'> {
  gameId: number;
  /** The row's number in the report. */
  row: number;
  /** Of the player whose play it is. */
  name: string | null;
  number: number | null;
}

/** Any merged game in the form of a report, less the wording that only a report has. */
export function playRows({ game, players, plays }: MergedGame): ReportRow[] {
  const lineup = new Lineup(players);
  const sweaters = (ids: number[] = []): number[] => ids.flatMap((id) => lineup.byId(id)?.number ?? []).sort(ascending);
  return plays.map((play, index) => {
    const { period, periodType, seconds, team, playerId, detail, strength, scoreState, homeScore, awayScore } = play;
    const { zone, zoneStart, shotType, distance, x, y, xg, penaltyMinutes, onIce } = play;
    const { number = null, name = null } = lineup.byId(playerId) ?? {};
    return {
      ...{ gameId: game.id, row: index + 1, period, periodType, seconds, event: codeOf(play), team },
      ...{ playerId: realId(playerId), name, number, description: null, detail, manpower: null },
      ...{ strength, scoreState, homeScore, awayScore, zone, zoneStart, shotType, distance, x, y, xg, penaltyMinutes },
      ...{ homeOnIce: sweaters(onIce?.home), awayOnIce: sweaters(onIce?.away) },
    };
  });
}

/** A play-by-play report as flat rows. The same game's `record` from the feed adds ids, places and expected goals. */
export function reportRows(report: PlayReport, record?: GameRecord | null): ReportRow[] {
  const rows = playRows(mergeGame({ record: recordFromReport(report, record?.players) }));
  const twins = record && pairPlays(report.events, mergeGame({ record }).plays, new Lineup(record.players));
  return report.events.map((source, index) => {
    const { number: row, event, manpower, description, detail, homeOnIce, awayOnIce } = source;
    const { x = null, y = null, xg = null } = twins?.get(source) ?? {};
    return { ...(rows[index] as ReportRow), row, event, manpower, description, detail, x, y, xg, homeOnIce, awayOnIce };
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
