import * as z from 'zod/mini';
import { gamesFreshness } from '../../model/freshness.js';
import type { Game, Penalty } from '../../model/game.js';
import { clockToSeconds } from '../../model/text.js';
import type { Resource, Warn } from '../resource.js';
import { lenient } from '../schema.js';
import { english, fullName, localized, maybeLocalized, maybeNumber, maybeRows, maybeString } from './fields.js';
import { readBody, webUrl } from './fields.js';
import { gameFields, normalizeGame } from './game.js';
import { type InPeriod, periodFields, periodIn, readGoals, sideOf } from './goals.js';
import { type Totals, totalsFields, totalsOf } from './team-totals.js';

const periodsSchema = lenient(z.array(z.object({ ...periodFields, goals: maybeRows, penalties: maybeRows })));
const bodySchema = z.object({
  ...gameFields,
  summary: lenient(z.object({ ...totalsFields, scoring: periodsSchema, penalties: periodsSchema })),
});

const penaltySchema = z.object({
  teamAbbrev: localized,
  timeInPeriod: z.string(),
  duration: maybeNumber,
  descKey: maybeString,
  // A string, then a name with translations, and since late 2025 a first and a last name.
  committedByPlayer: lenient(z.union([localized, z.object({ firstName: maybeLocalized, lastName: localized })])),
});

function offenderOf({ committedByPlayer: player }: z.infer<typeof penaltySchema>): string | null {
  return player && typeof player === 'object' && 'lastName' in player ? fullName(player) : english(player);
}

function penaltyOf(listed: unknown, listedIn: InPeriod, game: Game): Penalty | null {
  const row = penaltySchema.safeParse(listed).data;
  const period = periodIn(listedIn, game);
  const seconds = clockToSeconds(row?.timeInPeriod);
  const side = row && sideOf(row.teamAbbrev, game);
  if (!row || !period || !side || seconds === null) return null;
  const player = offenderOf(row);
  return { side, period, seconds, player, playerId: null, infraction: row.descKey, minutes: row.duration };
}

function penaltiesOf(periods: z.infer<typeof periodsSchema>, game: Game, warn: Warn): Penalty[] {
  const listed = (periods ?? []).flatMap((row) => (row.penalties ?? []).map((each) => penaltyOf(each, row, game)));
  const penalties = listed.filter((penalty) => penalty !== null);
  const skipped = listed.length - penalties.length;
  if (skipped > 0) warn(`Skipped ${skipped} of the penalties of NHL game ${game.id}.`);
  return penalties;
}

export interface Landing {
  game: Game;
  penalties: Penalty[];
  totals: Totals | null;
}

/** A game's goals and penalties as the official scorer lists them. */
export const landing: Resource<{ game: number }, Landing> = {
  name: 'nhl/landing',
  url: ({ game }) => webUrl('gamecenter', game, 'landing'),
  parse(text, { warn }) {
    const { summary, ...header } = readBody(bodySchema, text, 'NHL game landing');
    const game = normalizeGame(header);
    const goals = summary?.scoring?.flatMap((row) => readGoals(row.goals ?? [], game, warn, periodIn(row, game)));
    return {
      game: { ...game, goals: goals ?? [] },
      penalties: penaltiesOf(summary?.penalties ?? null, game, warn),
      totals: summary && totalsOf(summary),
    };
  },
  freshness: ({ game }, now) => gamesFreshness([game], now),
};
