import * as z from 'zod/mini';
import type { Day } from '../../model/day.js';
import { FRESH } from '../../model/freshness.js';
import type { Game } from '../../model/game.js';
import type { Season } from '../../model/season.js';
import type { Club } from '../../model/team.js';
import { dayOf, id, maybeNumber, maybeText, readList, tableRows, teamLink, text } from './fields.js';
import { gameOf, inOrder, type SideFields } from './game.js';
import { clubsOf } from './teams.js';
import { instantOfLabel } from './time.js';
import { type Client, optional, read, type View } from './view.js';

const rowSchema = z.object({
  prop: z.object({ home_team_city: teamLink, visiting_team_city: teamLink }),
  game_id: id,
  date_with_day: text,
  game_status: maybeText,
  home_team_city: maybeText,
  visiting_team_city: maybeText,
  home_goal_count: maybeNumber,
  visiting_goal_count: maybeNumber,
  venue_name: maybeText,
});

/** The schedule as the league's site prints it: with no years, no team codes, and no times for finished games. */
export const scheduleTable: View<{ season: number; team?: number }, z.infer<typeof rowSchema>[]> = {
  name: 'schedule-table',
  feed: 'statviewfeed',
  query: ({ season, team }) => ({ view: 'schedule', season, team: team ?? -1, month: -1, location: 'homeaway' }),
  parse: (content, reading) => readList(rowSchema, tableRows(content, reading), reading),
  freshness: () => FRESH.slow,
};

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/** `Fri, Oct 15` is a Friday in only one of a season's two years. */
function dayIn({ startYear }: Season, label: string): Day | undefined {
  const days = [startYear, startYear + 1].flatMap((year) => dayOf(`${label}, ${year}`) ?? []);
  return days.find((day) => label.slice(0, 3) === WEEKDAYS[new Date(day).getUTCDay()]);
}

export async function tabledGames(client: Client, season: Season, team?: number): Promise<Game[]> {
  const rows = await read(client, scheduleTable, { season: season.id, team });
  const clubs = await optional(client, 'team names', (extra) => clubsOf(extra, season.id));
  const byId = new Map<number, Club>(clubs?.map((club) => [club.id, club]));
  const sideOf = (id: number, city: string | null, score: number | null): SideFields => {
    const club = byId.get(id);
    return { ...club, id, code: club?.abbrev, city, score };
  };
  const games = rows.flatMap((row) => {
    const date = dayIn(season, row.date_with_day);
    if (!date) return [];
    return gameOf(client.site, {
      id: row.game_id,
      season: season.id,
      date,
      start: instantOfLabel(date, row.game_status),
      code: null,
      label: row.game_status,
      venue: row.venue_name,
      home: sideOf(row.prop.home_team_city.teamLink, row.home_team_city, row.home_goal_count),
      away: sideOf(row.prop.visiting_team_city.teamLink, row.visiting_team_city, row.visiting_goal_count),
    });
  });
  const undated = rows.length - games.length;
  if (undated > 0) client.feeds.warn(`Skipped ${undated} games of the schedule that have no date in ${season.name}.`);
  return inOrder(games);
}
