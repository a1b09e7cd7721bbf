import * as z from 'zod/mini';
import { gamesFreshness } from '../../model/freshness.js';
import { type BoxPlayer, type Game, type Side, SIDES } from '../../model/game.js';
import type { Resource, Warn } from '../resource.js';
import { lenient, readRows } from '../schema.js';
import { english, localized, maybeNumber, maybeRows, maybeString, positionOf, readBody, webUrl } from './fields.js';
import { gameFields, normalizeGame } from './game.js';
import { gameStatsOf } from './stat-lines.js';

const WHAT = 'NHL box score';

const lineupSchema = z.object({ forwards: maybeRows, defense: maybeRows, goalies: maybeRows });
const playerByGameStats = lenient(z.object({ awayTeam: lineupSchema, homeTeam: lineupSchema }));
// The players were inside `boxscore` until March 2024.
const bodySchema = z.object({ ...gameFields, playerByGameStats, boxscore: lenient(z.object({ playerByGameStats })) });

const rowSchema = z.looseObject({
  playerId: z.int(),
  name: localized,
  sweaterNumber: maybeNumber,
  position: maybeString,
  toi: maybeString,
});

function playersOf({ forwards, defense, goalies }: z.infer<typeof lineupSchema>, side: Side, warn: Warn): BoxPlayer[] {
  const listed = [forwards, defense, goalies].flatMap((group) => group ?? []);
  return readRows(rowSchema, listed, WHAT, warn).map((row) => {
    const goalie = row.position === 'G';
    const onBench = goalie && row.toi === '00:00';
    return {
      id: row.playerId,
      name: english(row.name) ?? '',
      number: row.sweaterNumber,
      position: positionOf(row.position),
      side,
      stats: onBench ? null : gameStatsOf(row, goalie),
    };
  });
}

/** Each player's line, under a name with an initial only. No players before the game. */
export const boxScore: Resource<{ game: number }, { game: Game; players: BoxPlayer[] }> = {
  name: 'nhl/boxscore',
  url: ({ game }) => webUrl('gamecenter', game, 'boxscore'),
  parse(text, { warn }) {
    const body = readBody(bodySchema, text, WHAT);
    const lineups = body.playerByGameStats ?? body.boxscore?.playerByGameStats;
    const players = lineups ? SIDES.flatMap((side) => playersOf(lineups[`${side}Team`], side, warn)) : [];
    return { game: normalizeGame(body), players };
  },
  freshness: ({ game }, now) => gamesFreshness([game], now),
};
