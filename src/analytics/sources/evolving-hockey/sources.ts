/** One game's rows in the shared model. */
import { otherSide, type Side } from '../../../model/game.js';
import type { GameFacts, GameSources } from '../../../model/merged-game.js';
import type { PlayType, Shift } from '../../../model/play.js';
import { reportPeriodType } from '../../../model/report.js';
import { Lineup } from '../../lineup.js';
import { recordOf, typeOfCode, type PlayRow } from '../plays.js';
import { matchSweaters, shiftsFromChanges } from './changes.js';
import type { ExportedGame } from './game.js';
import type { EventRow } from './rows.js';

const ATTEMPTS = new Set<PlayType>(['goal', 'shot', 'miss', 'block']);

/** For each period: positive if the home team attacks +x. The zones say, and failing them the shots. */
function homeDirections(rows: readonly EventRow[]): Map<number, number> {
  const votes = new Map<number, number>();
  for (const { code, period, side, zone, x } of rows) {
    if (!side || x === null || code === 'BLOCK') continue;
    const forward =
      zone === 'defensive' ? -1 : Number(zone === 'offensive' || (!zone && ATTEMPTS.has(typeOfCode(code))));
    votes.set(period, (votes.get(period) ?? 0) + Math.sign(x) * forward * (side === 'home' ? 1 : -1));
  }
  return votes;
}

type People = Pick<PlayRow, 'playerId' | 'otherPlayerId' | 'assistIds'> & { byTeammate?: boolean };

function peopleIn(game: ExportedGame, { code, side, names, description }: EventRow): People {
  if (!side) return { playerId: null, otherPlayerId: null, assistIds: [] };
  // A faceoff names the visitor first, whoever won.
  const expected = (role: number): Side =>
    code === 'FAC' ? (role === 0 ? 'away' : 'home') : role === 0 || code === 'GOAL' ? side : otherSide(side);
  const people = names.map((name, role) =>
    name && !/^(TEAM|BENCH)$/.test(name) ? game.named(expected(role), name) : undefined,
  );
  const [first, second] = people;
  if (code === 'GOAL') {
    return {
      playerId: first?.id ?? null,
      otherPlayerId: null,
      assistIds: people.slice(1).flatMap((person) => person?.id ?? []),
    };
  }
  if (code === 'BLOCK') {
    return {
      playerId: first?.id ?? null,
      otherPlayerId: second?.id ?? null,
      assistIds: [],
      byTeammate: second?.side === side,
    };
  }
  // The player who serves a bench penalty did not take it.
  const own = /^\S+ TEAM/.test(description) ? undefined : people.find((person) => person?.side === side);
  const other = people.find((person) => person && person.side !== side);
  return { playerId: own?.id ?? null, otherPlayerId: other?.id ?? null, assistIds: [] };
}

function playRowOf(game: ExportedGame, row: EventRow, homeDirection: number): PlayRow {
  const { index, code, period, seconds, side, description, detail, zone, distance, onIce } = row;
  const type = typeOfCode(code);
  const { byTeammate, ...people } = peopleIn(game, row);
  const shootout = reportPeriodType(game.id, period) === 'shootout';
  const turn = shootout ? Math.sign(row.x ?? 0) || 1 : (Math.sign(homeDirection) || 1) * (side === 'away' ? -1 : 1);
  const place = row.x === null || row.y === null ? { x: null, y: null } : { x: row.x * turn + 0, y: row.y * turn + 0 };
  const minutes = type === 'penalty' ? /(\d{1,2}) ?MIN\b/.exec(`${description} ${detail}`) : null;
  const said = type === 'other' ? code : type === 'stoppage' ? description : '';
  return {
    ...{ id: index, type, period, seconds, side, distance, ...place, ...people },
    // Older exports give a block the defenders' zone.
    zone: type === 'block' && zone === 'defensive' && (place.x ?? 1) > 0 ? 'offensive' : zone,
    shotType: (ATTEMPTS.has(type) && detail.toLowerCase().replace(' ', '-')) || null,
    detail: byTeammate ? 'teammate-blocked' : said.toLowerCase() || null,
    penaltyShot: ATTEMPTS.has(type) && description.includes('PENALTY SHOT'),
    penaltyMinutes: minutes ? Number(minutes[1]) : null,
    ...(onIce.home.length + onIce.away.length > 0 && { onIce }),
  };
}

function shiftsOf(game: ExportedGame, lineup: Lineup, numbers: readonly number[]): Shift[] {
  const shifts: Shift[] = [];
  for (let at = 0; at < numbers.length; at += 4) {
    const [playerId = 0, period = 0, start = 0, end = NaN] = numbers.slice(at, at + 4);
    const { side = 'home', number = null, name = null } = lineup.byId(playerId) ?? {};
    shifts.push({ team: game.teams[side], playerId, number, name, period, start, end: Number.isNaN(end) ? null : end });
  }
  return shifts;
}

/** In the order of play, each row once: files get sorted, and two exports may hold the same game. */
function inOrder(rows: readonly EventRow[]): EventRow[] {
  const unique = [...new Map(rows.map((row) => [row.index ?? row, row])).values()];
  return unique.sort((a, b) => a.period - b.period || a.seconds - b.seconds || (a.index ?? 0) - (b.index ?? 0));
}

export function sourcesOf(game: ExportedGame, listed: readonly EventRow[]): GameSources {
  const rows = inOrder(listed);
  const events = rows.filter((row) => row.code !== 'CHANGE');
  const directions = homeDirections(events);
  const plays = events.map((row) => playRowOf(game, row, directions.get(row.period) ?? 0));
  matchSweaters(game, rows);
  const lineup = new Lineup([...game.players.values()]);
  const last = rows.findLast((row) => reportPeriodType(game.id, row.period) !== 'shootout');
  const team = (side: Side): GameFacts[Side] => {
    const before = last?.[`${side}Score`] ?? null;
    const scored = Number(last?.code === 'GOAL' && last.side === side);
    return { team: { abbrev: game.teams[side] }, score: before === null ? null : before + scored };
  };
  const record = recordOf(
    { id: game.id, date: game.date, status: 'final', home: team('home'), away: team('away') },
    lineup,
    plays,
  );
  const xg = events.map((row, index) => (record.plays[index]?.periodType === 'shootout' ? null : row.xg));
  return {
    record,
    shifts: shiftsOf(game, lineup, game.shiftNumbers.length > 0 ? game.shiftNumbers : shiftsFromChanges(rows)),
    ...(xg.some((value) => value !== null) && { xg }),
  };
}
