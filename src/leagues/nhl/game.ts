import * as z from 'zod/mini';
import { type Day, gameDay } from '../../model/day.js';
import { hasStarted } from '../../model/game.js';
import type { Game, GameSide, GameStatus, Period, PeriodType, SeriesStatus, Side } from '../../model/game.js';
import type { GameType } from '../../model/season.js';
import type { TeamRecord } from '../../model/team.js';
import { httpsOnly } from '../../model/text.js';
import { lenient } from '../schema.js';
import { teamFields, teamOf } from './clubs.js';
import { english, gameTypeOf, SITE, startYearOf, TIME_ZONE } from './fields.js';
import { maybeBoolean, maybeDay, maybeLocalized, maybeNumber, maybePeriod, maybeString } from './fields.js';

const sideSchema = z.object({ ...teamFields, score: maybeNumber, sog: maybeNumber, record: maybeString });

export const periodDescriptor = lenient(z.object({ number: maybePeriod, periodType: maybeString }));

const seriesSchema = z.object({
  round: maybeNumber,
  gameNumberOfSeries: maybeNumber,
  neededToWin: maybeNumber,
  topSeedTeamId: maybeNumber,
  topSeedTeamAbbrev: maybeString,
  topSeedWins: z.number(),
  bottomSeedWins: z.number(),
});

/** What scores, schedules and the game-centre feeds all say of a game. Each leaves some of it out. */
export const gameFields = {
  id: z.int(),
  season: maybeNumber,
  gameType: maybeNumber,
  gameDate: maybeDay,
  startTimeUTC: lenient(z.iso.datetime({ offset: true })),
  gameState: z.string(),
  gameScheduleState: maybeString,
  awayTeam: sideSchema,
  homeTeam: sideSchema,
  period: maybePeriod,
  periodDescriptor,
  gameOutcome: lenient(z.object({ lastPeriodType: maybeString, otPeriods: maybePeriod })),
  clock: lenient(z.object({ timeRemaining: maybeString, inIntermission: maybeBoolean })),
  venue: maybeLocalized,
  tvBroadcasts: lenient(z.array(lenient(z.object({ network: z.string() })))),
  seriesStatus: lenient(seriesSchema),
  gameCenterLink: maybeString,
  threeMinRecap: maybeString,
};

export const gameSchema = z.object(gameFields);
export type FeedGame = z.infer<typeof gameSchema>;

const STATES = new Map<string | null, GameStatus>([
  ['FUT', 'scheduled'],
  ['PRE', 'scheduled'],
  ['LIVE', 'live'],
  ['CRIT', 'live'],
  ['OVER', 'final'],
  ['FINAL', 'final'],
  ['OFF', 'final'],
  ['PPD', 'postponed'],
  ['CNCL', 'cancelled'],
  ['SUSP', 'suspended'],
]);

function statusOf(feed: FeedGame): GameStatus {
  // A postponed or cancelled game keeps the state FUT, so the schedule's state speaks first.
  const known = STATES.get(feed.gameScheduleState) ?? STATES.get(feed.gameState);
  if (known) return known;
  // A state that is new to us must not hide a score.
  if (feed.homeTeam.score === null) return 'scheduled';
  if (feed.gameOutcome?.lastPeriodType) return 'final';
  return (feed.periodDescriptor?.number ?? feed.period) ? 'live' : 'scheduled';
}

const PERIOD_TYPES = new Map<unknown, PeriodType>([
  ['REG', 'regulation'],
  ['OT', 'overtime'],
  ['SO', 'shootout'],
]);

/** Where the feed names no type, period 5 is a second overtime in the playoffs and a shootout elsewhere. */
export function periodTypeOf(number: number, code: unknown, type: GameType): PeriodType {
  const named = PERIOD_TYPES.get(code);
  if (named) return named;
  if (number <= 3) return 'regulation';
  return number === 4 || type === 'playoffs' ? 'overtime' : 'shootout';
}

function periodOf(feed: FeedGame, type: GameType, status: GameStatus): Period | null {
  const outcome = status === 'live' ? null : feed.gameOutcome?.lastPeriodType;
  // A club's schedule says how a game ended, but not in which period.
  const ending = outcome === 'SO' ? 5 : outcome === 'OT' ? 3 + (feed.gameOutcome?.otPeriods ?? 1) : outcome ? 3 : null;
  const number = feed.periodDescriptor?.number ?? feed.period ?? ending;
  return number ? { number, type: periodTypeOf(number, outcome ?? feed.periodDescriptor?.periodType, type) } : null;
}

function recordOf(text: string | null): TeamRecord | null {
  const match = /^(\d+)-(\d+)(?:-(\d+))?$/.exec(text ?? '');
  return match && { w: Number(match[1]), l: Number(match[2]), otl: match[3] ? Number(match[3]) : null };
}

/** Since 2006-07 the higher seed has been at home in these games of every best-of-seven. */
const HOME_ICE = { since: 20062007, games: [1, 2, 5, 7] };

function topSeedIsHome({ seriesStatus: series, homeTeam, season }: FeedGame): boolean | null {
  if (series?.topSeedTeamAbbrev) return series.topSeedTeamAbbrev === homeTeam.abbrev;
  if (series?.topSeedTeamId) return series.topSeedTeamId === homeTeam.id;
  // A club's schedule gives the seeds' wins without naming the seeds.
  if (series?.neededToWin !== 4 || !series.gameNumberOfSeries || (season ?? 0) < HOME_ICE.since) return null;
  return HOME_ICE.games.includes(series.gameNumberOfSeries);
}

function seriesOf(feed: FeedGame): SeriesStatus | null {
  const series = feed.seriesStatus;
  const topIsHome = topSeedIsHome(feed);
  if (!series || topIsHome === null) return null;
  return {
    round: series.round,
    gameNumber: series.gameNumberOfSeries,
    winsNeeded: series.neededToWin,
    homeWins: topIsHome ? series.topSeedWins : series.bottomSeedWins,
    awayWins: topIsHome ? series.bottomSeedWins : series.topSeedWins,
  };
}

function winnerOf({ homeTeam: { score: home }, awayTeam: { score: away } }: FeedGame): Side | null {
  if (home === null || away === null || home === away) return null;
  return home > away ? 'home' : 'away';
}

const siteLink = (path: string | null): string | null => httpsOnly(path?.startsWith('/') ? SITE + path : path);

/** `date` is for the weekly schedule, whose games carry no day of their own. `goals` is left for the caller. */
export function normalizeGame(feed: FeedGame, date: Day | null = null): Game {
  const status = statusOf(feed);
  const start = feed.startTimeUTC ? new Date(feed.startTimeUTC) : null;
  const started = hasStarted({ status });
  const timed = started || (status === 'scheduled' && feed.gameScheduleState !== 'TBD');
  const type = gameTypeOf(feed.gameType);
  const period = started ? periodOf(feed, type, status) : null;
  // In an intermission the clock counts down the break.
  const intermission = status === 'live' && feed.clock?.inIntermission === true;
  const running = status === 'live' && !intermission && period?.type !== 'shootout';
  const side = (team: FeedGame['homeTeam']): GameSide => ({
    team: teamOf(team, feed.season && startYearOf(feed.season)),
    score: started ? team.score : null,
    shots: started ? team.sog : null,
    record: recordOf(team.record),
  });
  return {
    id: feed.id,
    season: feed.season,
    type,
    date: feed.gameDate ?? date ?? (start ? gameDay(TIME_ZONE, start.getTime()) : ''),
    start: timed && start ? start.toISOString().replace('.000', '') : null,
    status,
    period,
    clock: (running && feed.clock?.timeRemaining?.replace(/^0(?=\d)/, '')) || null,
    intermission,
    home: side(feed.homeTeam),
    away: side(feed.awayTeam),
    winner: status === 'final' ? winnerOf(feed) : null,
    venue: english(feed.venue),
    broadcasts: [...new Set(feed.tvBroadcasts?.flatMap((broadcast) => broadcast?.network.trim() || []))],
    series: seriesOf(feed),
    goals: null,
    url: siteLink(feed.gameCenterLink) ?? `${SITE}/gamecenter/${feed.id}`,
    recapUrl: siteLink(feed.threeMinRecap),
  };
}
