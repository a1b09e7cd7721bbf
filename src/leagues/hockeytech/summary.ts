import * as z from 'zod/mini';
import type { GameSummary } from '../../model/game.js';
import { readShape } from '../schema.js';
import { clockIn, summaryFreshness, summaryOf, type TeamBox } from './box-score.js';
import { goalSchema, penaltySchema } from './event-list.js';
import { person } from './event.js';
import { cells, count, day, flag, id, idOf, maybeId, maybeNumber, maybeRows, maybeText } from './fields.js';
import { periodNumber, readList } from './fields.js';
import { withContext } from './game-context.js';
import { type SideFields, STATUS } from './game.js';
import { gcSummary } from './gc-summary.js';
import { maybeInstant } from './time.js';
import { type Client, fieldOf, firstOf, notFound, read, type Reading, type View } from './view.js';

const teamSchema = z.object({
  info: z.object({
    id,
    name: maybeText,
    city: maybeText,
    nickname: maybeText,
    abbreviation: maybeText,
    logo: maybeText,
  }),
  stats: z.object({
    goals: maybeNumber,
    shots: maybeNumber,
    hits: maybeNumber,
    faceoffWins: maybeNumber,
    powerPlayGoals: maybeNumber,
    powerPlayOpportunities: maybeNumber,
    penaltyMinuteCount: maybeNumber,
  }),
  skaters: maybeRows,
  goalies: maybeRows,
});
type TeamRow = z.infer<typeof teamSchema>;

const bodySchema = z.object({
  details: z.object({
    id,
    seasonId: maybeId,
    date: day,
    GameDateISO8601: maybeInstant,
    started: flag,
    final: flag,
    status: maybeText,
    venue: maybeText,
  }),
  hasShootout: flag,
  homeTeam: teamSchema,
  visitingTeam: teamSchema,
  periods: maybeRows,
});

const periodSchema = z.object({
  info: z.object({ id: periodNumber }),
  stats: z.object({ homeGoals: count, visitingGoals: count, homeShots: maybeNumber, visitingShots: maybeNumber }),
  goals: maybeRows,
  penalties: maybeRows,
});

const playerSchema = z.object({ info: person, stats: z.catch(cells, {}) });

const sideOf = ({ info, stats }: TeamRow): SideFields => ({
  ...info,
  code: info.abbreviation,
  score: stats.goals,
  shots: stats.shots,
});

function boxOf({ stats, skaters, goalies }: TeamRow, reading: Reading): TeamBox {
  const listed = (rows: unknown[], goalie: boolean): TeamBox['players'] =>
    readList(playerSchema, rows, reading).flatMap((row) =>
      row.info ? { person: row.info, goalie, cells: row.stats } : [],
    );
  return {
    hits: stats.hits,
    faceoffWins: stats.faceoffWins,
    powerPlayGoals: stats.powerPlayGoals,
    powerPlays: stats.powerPlayOpportunities,
    pim: stats.penaltyMinuteCount,
    players: [...listed(skaters, false), ...listed(goalies, true)],
  };
}

export const summary: View<{ game: number }, GameSummary> = {
  name: 'summary',
  feed: 'statviewfeed',
  query: ({ game }) => ({ view: 'gameSummary', game_id: game }),
  parse(content, reading, args) {
    const about = fieldOf(content, 'details');
    const empty = about ? idOf(fieldOf(about, 'id')) === null : Array.isArray(content) && content.length === 0;
    if (empty) throw notFound(reading.site, `game ${args.game}`);

    const { details, homeTeam, visitingTeam, ...body } = readShape(bodySchema, content, reading.what);
    const listed = readList(periodSchema, body.periods, reading);
    const game = {
      id: details.id,
      season: details.seasonId,
      date: details.date,
      start: details.GameDateISO8601,
      code: details.final ? STATUS.final : details.started ? STATUS.live : STATUS.scheduled,
      label: details.status,
      period: details.final ? null : listed.at(-1)?.info.id,
      clock: clockIn(details.status),
      shootout: body.hasShootout,
      venue: details.venue,
      home: sideOf(homeTeam),
      away: sideOf(visitingTeam),
    };
    const periods = listed.map(({ info, stats }) => ({
      number: info.id,
      goals: { home: stats.homeGoals, away: stats.visitingGoals },
      shots: { home: stats.homeShots ?? 0, away: stats.visitingShots ?? 0 },
    }));
    const events = [
      ...readList(
        goalSchema,
        listed.flatMap((period) => period.goals),
        reading,
      ),
      ...readList(
        penaltySchema,
        listed.flatMap((period) => period.penalties),
        reading,
      ),
    ];
    return summaryOf(
      { game, periods, events, home: boxOf(homeTeam, reading), away: boxOf(visitingTeam, reading) },
      reading,
    );
  },
  freshness: summaryFreshness,
};

/** The summary alone, whose game's type is still a guess. */
export const bareSummary = (client: Client, game: number): Promise<GameSummary> =>
  firstOf(
    client,
    () => read(client, summary, { game }),
    () => read(client, gcSummary, { game }),
  );

export async function gameSummary(client: Client, id: number): Promise<GameSummary> {
  const found = await bareSummary(client, id);
  const [game = found.game] = await withContext(client, [found.game]);
  return { ...found, game };
}
