import * as z from 'zod/mini';
import type { GameSummary } from '../../model/game.js';
import { lenient, readShape } from '../schema.js';
import { summaryFreshness, summaryOf, type TeamBox } from './box-score.js';
import { personOf } from './event.js';
import { cells, day, flag, id, maybeId, maybeNumber, maybeRows, maybeSeconds, maybeText } from './fields.js';
import { numberOf, readList } from './fields.js';
import type { SideFields } from './game.js';
import { gcGoalSchema, gcPenaltySchema } from './gc-events.js';
import { maybeInstant } from './time.js';
import { fieldOf, type Reading, type View } from './view.js';

const team = z.object({ id, code: maybeText, name: maybeText, city: maybeText, nickname: maybeText });
const lineup = lenient(z.object({ players: maybeRows, goalies: maybeRows }));

/** Each total is an object of its own, with a value for `home` and one for `visitor`. */
const bodySchema = z.looseObject({
  meta: z.object({
    id,
    season_id: maybeId,
    date_played: day,
    time_tbd: flag,
    status: maybeId,
    period: maybeId,
    game_clock: maybeSeconds,
    shootout: flag,
    game_letter: maybeText,
    home_goal_count: maybeNumber,
    visiting_goal_count: maybeNumber,
  }),
  game_date_iso_8601: maybeInstant,
  status_value: maybeText,
  venue: maybeText,
  home: team,
  visitor: team,
  home_team_lineup: lineup,
  visitor_team_lineup: lineup,
  periods: z.catch(z.record(z.string(), z.object({ id })), {}),
  goals: maybeRows,
  penalties: maybeRows,
});

type Body = z.infer<typeof bodySchema>;
type Key = 'home' | 'visitor';

const total = (body: Body, name: string, ...path: string[]): number | null =>
  numberOf(path.reduce(fieldOf, body[name]));

function boxOf(body: Body, key: Key, reading: Reading): TeamBox {
  const listed = (group: 'players' | 'goalies'): TeamBox['players'] =>
    readList(cells, body[`${key}_team_lineup`]?.[group] ?? [], reading).flatMap((row) => {
      const person = personOf(row);
      return person ? { person, goalie: group === 'goalies', cells: row } : [];
    });
  return {
    hits: total(body, 'totalHits', key),
    faceoffWins: total(body, 'totalFaceoffs', key, 'won'),
    powerPlayGoals: total(body, 'powerPlayGoals', key),
    powerPlays: total(body, 'powerPlayCount', key),
    pim: total(body, 'pimTotal', key),
    players: [...listed('players'), ...listed('goalies')],
  };
}

/** The older summary, which the junior leagues' own sites use. It has no logos, ice times or assist totals. */
export const gcSummary: View<{ game: number }, GameSummary> = {
  name: 'gc-summary',
  feed: 'gc',
  query: ({ game }) => ({ tab: 'gamesummary', game_id: game }),
  parse(content, reading) {
    const body = readShape(bodySchema, content, reading.what);
    const { meta } = body;
    const sideOf = (key: Key, score: number | null): SideFields => ({
      ...body[key],
      score,
      shots: total(body, 'totalShots', key),
    });
    const inPeriod = (name: string, period: number): { home: number; away: number } => ({
      home: total(body, name, 'home', String(period)) ?? 0,
      away: total(body, name, 'visitor', String(period)) ?? 0,
    });
    const game = {
      id: meta.id,
      season: meta.season_id,
      date: meta.date_played,
      start: body.game_date_iso_8601,
      timeUnknown: meta.time_tbd,
      code: meta.status,
      label: body.status_value,
      period: meta.period,
      clock: meta.game_clock,
      shootout: meta.shootout,
      letter: meta.game_letter,
      venue: body.venue,
      home: sideOf('home', meta.home_goal_count),
      away: sideOf('visitor', meta.visiting_goal_count),
    };
    const periods = Object.values(body.periods).map(({ id: number }) => ({
      number,
      goals: inPeriod('goalsByPeriod', number),
      shots: inPeriod('shotsByPeriod', number),
    }));
    const events = [
      ...readList(gcGoalSchema, body.goals, reading),
      ...readList(gcPenaltySchema, body.penalties, reading),
    ];
    const [home, away] = [boxOf(body, 'home', reading), boxOf(body, 'visitor', reading)];
    return summaryOf({ game, periods, events, home, away }, reading);
  },
  freshness: summaryFreshness,
};
