import type { Game, Side } from '../../model/game.js';
import { otherSide, SIDES } from '../../model/game.js';
import type { PointsSystem } from '../../model/league.js';
import type { Streak } from '../../model/standings.js';
import type { TeamRecord } from '../../model/team.js';
import type { Line } from './standings-table.js';

/** A finished game as one team saw it. */
export interface Result {
  side: Side;
  type: Streak['type'];
  inRegulation: boolean;
  gf: number;
  ga: number;
}

/** Each team's results by its id, in the order of the games. */
export function resultsByTeam(games: readonly Game[]): Map<number | null, Result[]> {
  const byTeam = new Map<number | null, Result[]>();
  for (const game of games.filter(({ status }) => status === 'final')) {
    const inRegulation = (game.period?.type ?? 'regulation') === 'regulation';
    for (const side of SIDES) {
      const type = !game.winner ? 'T' : game.winner === side ? 'W' : inRegulation ? 'L' : 'OT';
      const results = byTeam.get(game[side].team.id) ?? [];
      results.push({ side, type, inRegulation, gf: game[side].score ?? 0, ga: game[otherSide(side)].score ?? 0 });
      byTeam.set(game[side].team.id, results);
    }
  }
  return byTeam;
}

function recordOf(results: Result[]): TeamRecord & { otl: number } {
  const count = (type: Result['type']): number => results.filter((result) => result.type === type).length;
  const t = count('T');
  return { w: count('W'), l: count('L'), otl: count('OT'), ...(t > 0 && { t }) };
}

function splitsOf(results: Result[]): Pick<Line, 'home' | 'away' | 'last10' | 'streak'> {
  const type = results.at(-1)?.type;
  return {
    home: recordOf(results.filter(({ side }) => side === 'home')),
    away: recordOf(results.filter(({ side }) => side === 'away')),
    last10: recordOf(results.slice(-10)),
    streak: type ? { type, count: results.length - 1 - results.findLastIndex((result) => result.type !== type) } : null,
  };
}

/** Adds home, away, last ten and streak to the league's line, provided that the results add up to that line. */
export function withSplits(line: Line, all: Result[]): Line {
  // The schedule can be a game ahead of the table.
  const results = all.slice(0, line.gp);
  const { w, l } = recordOf(results);
  return results.length === line.gp && w === line.w && l === line.l ? { ...line, ...splitsOf(results) } : line;
}

/** A team's line from its results alone. */
export function lineFrom(team: Line['team'], results: Result[], points: PointsSystem): Line {
  const record = recordOf(results);
  const rw = results.filter(({ type, inRegulation }) => type === 'W' && inRegulation).length;
  const late = (record.w - rw) * points.overtimeWin + record.otl * points.overtimeLoss;
  return {
    team,
    gp: results.length,
    ...record,
    pts: rw * points.regulationWin + late + (record.t ?? 0),
    rw,
    gf: results.reduce((sum, result) => sum + result.gf, 0),
    ga: results.reduce((sum, result) => sum + result.ga, 0),
    ...splitsOf(results),
    clinch: null,
    listed: null,
  };
}
