/** A row of the play-by-play export. */
import type { Side } from '../../../model/game.js';
import type { Zone } from '../../../model/play.js';
import { reportZone } from '../../../model/report.js';
import { ascending } from '../../group.js';
import type { Cells } from './cells.js';
import { periodOf, secondsOf, type ExportedGame } from './game.js';

export interface EventRow {
  index: number | null;
  code: string;
  period: number;
  seconds: number;
  side: Side | null;
  description: string;
  detail: string;
  zone: Zone | null;
  /** As the export spells them. */
  names: string[];
  /** As the rink lies, not yet turned. */
  x: number | null;
  y: number | null;
  distance: number | null;
  xg: number | null;
  onIce: Record<Side, number[]>;
  /** Of a change: the sweaters that come on, such as `NSH45, NSH9`. */
  arrivals: string;
  /** Before the event. */
  homeScore: number | null;
  awayScore: number | null;
}

const slotsOf = (side: Side): string[] => [1, 2, 3, 4, 5, 6, 7].map((slot) => `${side}_on_${slot}`);
const SLOTS = { home: slotsOf('home'), away: slotsOf('away') };
const ROLES = ['event_player_1', 'event_player_2', 'event_player_3'];
/** The events that belong to a team. On other rows that column holds scraps of the description. */
const TEAM_EVENTS = /^(GOAL|SHOT|MISS|BLOCK|FAC|HIT|GIVE|TAKE|PENL|DELPEN)$/;

function onIceIn(cells: Cells, game: ExportedGame, side: Side): number[] {
  const ids = new Set<number>();
  for (const slot of SLOTS[side]) {
    const name = cells.text(slot);
    if (name) ids.add(game.player(side, name).id);
  }
  const goalie = cells.text(`${side}_goalie`);
  if (goalie) game.player(side, goalie).position = 'G';
  return [...ids].sort(ascending);
}

export function readEventRow(cells: Cells, game: ExportedGame): EventRow {
  const code = cells.required('event_type');
  const period = periodOf(cells);
  const optional = (column: string, most: number): number | null =>
    cells.text(column) ? cells.whole(column, 0, most) : null;
  const hasTeam = (code === 'CHANGE' || TEAM_EVENTS.test(code)) && cells.text('event_team') !== '';
  // A row that has lost its last cells, or belongs to other teams, is found out here.
  if (game.sideIn(cells, 'home_team') !== 'home')
    throw cells.error('home_team', `is the visitor elsewhere in game ${game.id}.`);
  return {
    index: optional('event_index', 1e7),
    code,
    period,
    seconds: secondsOf(cells, 'game_seconds', game.id, period),
    side: hasTeam ? game.sideIn(cells, 'event_team') : null,
    description: cells.text('event_description'),
    detail: cells.text('event_detail'),
    zone: reportZone(cells.text('event_zone')),
    names: ROLES.map((role) => cells.text(role)),
    x: cells.decimal('coords_x', -110, 110),
    y: cells.decimal('coords_y', -50, 50),
    distance: cells.decimal('pbp_distance', 0, 250),
    xg: cells.decimal('pred_goal', 0, 1),
    onIce: { home: onIceIn(cells, game, 'home'), away: onIceIn(cells, game, 'away') },
    arrivals: cells.text('players_on'),
    homeScore: optional('home_score', 99),
    awayScore: optional('away_score', 99),
  };
}
