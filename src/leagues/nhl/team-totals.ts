import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import type { Game, Side, TeamGameStats } from '../../model/game.js';
import { bySide } from '../counted.js';
import type { Feeds, Resource } from '../resource.js';
import { lenient } from '../schema.js';
import { maybeRows, numberOf, readBody, textOf, webUrl } from './fields.js';
import { periodFields } from './goals.js';

/** The league's own totals, which moved from the landing feed to the right rail in 2024. */
export const totalsFields = {
  teamGameStats: lenient(z.array(lenient(z.looseObject({ category: z.string() })))),
  shotsByPeriod: lenient(z.array(z.object({ ...periodFields, away: z.number(), home: z.number() }))),
};
type FeedTotals = z.infer<z.ZodMiniObject<typeof totalsFields>>;

export interface Totals {
  stats: Record<Side, TeamGameStats> | null;
  shots: ({ period: number | null } & Record<Side, number>)[];
}

function teamStatsOf(listed: NonNullable<FeedTotals['teamGameStats']>, side: Side): TeamGameStats {
  const value = (category: string): unknown => listed.find((row) => row?.category === category)?.[`${side}Value`];
  // In 2023 every value was a string, and faceoffs were out of 100.
  const count = (category: string): number | null =>
    numberOf(value(category)) ?? numberOf(parseFloat(textOf(value(category)) ?? ''));
  const percent = count('faceoffPctg');
  const powerPlay = /^(\d+)\/(\d+)$/.exec(textOf(value('powerPlay')) ?? '');
  return {
    shots: count('sog'),
    faceoffPct: count('faceoffWinningPctg') ?? (percent && percent / 100),
    powerPlayGoals: powerPlay && Number(powerPlay[1]),
    powerPlays: powerPlay && Number(powerPlay[2]),
    pim: count('pim'),
    hits: count('hits'),
    blocks: count('blockedShots'),
    giveaways: count('giveaways'),
    takeaways: count('takeaways'),
  };
}

export const totalsOf = ({ teamGameStats, shotsByPeriod }: FeedTotals): Totals => ({
  stats: teamGameStats?.length ? bySide((side) => teamStatsOf(teamGameStats, side)) : null,
  shots: (shotsByPeriod ?? []).map(({ away, home, ...row }) => ({
    period: row.periodDescriptor?.number ?? row.period,
    away,
    home,
  })),
});

const WHAT = 'NHL right rail';
const railSchema = z
  .object({ ...totalsFields, seasonSeries: maybeRows, gameInfo: lenient(z.object({})) })
  // Before a game there are no totals, but a body with none of these is not this feed.
  .check(z.refine((body) => Object.values(body).some((value) => value !== null)));

/** The feed does not say whether its game is over, so a caller who knows passes `final`. */
export const rightRail: Resource<{ game: number; final?: boolean }, Totals> = {
  name: 'nhl/right-rail',
  url: ({ game }) => webUrl('gamecenter', game, 'right-rail'),
  parse: (body) => totalsOf(readBody(railSchema, body, WHAT)),
  freshness: (_, __, { final }) => (final ? FRESH.slow : FRESH.soon),
};

/** The totals are refreshed less often than the game, so its shots replace theirs and a page never shows two counts. */
export async function officialTotals(feeds: Feeds, game: Game): Promise<Totals> {
  const { stats, shots } = await feeds.read(rightRail, { game: game.id, final: game.status === 'final' });
  return {
    stats: stats && bySide((side) => ({ ...stats[side], shots: game[side].shots ?? stats[side].shots })),
    shots,
  };
}
