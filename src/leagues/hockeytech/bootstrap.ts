import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import type { Bootstrap } from '../league.js';
import { readShape } from '../schema.js';
import { id, idOf, maybeDay, maybeId, maybeRows, maybeText, readList, rows, text } from './fields.js';
import { newestFirst } from './season-list.js';
import { clubOf, groupName, withoutSoleGroup } from './team.js';
import { fieldOf, type View } from './view.js';

const bodySchema = z.object({
  current_season_id: maybeId,
  seasons: rows,
  teams: rows,
  conferences: maybeRows,
  divisions: maybeRows,
});
const seasonSchema = z.object({ id, name: text, start_date: maybeDay });
const conferenceSchema = z.object({ conference_id: id, conference_name: text });
const divisionSchema = z.object({ id, name: text, conference_id: maybeId });
const teamSchema = z.object({
  id,
  name: text,
  nickname: maybeText,
  team_code: maybeText,
  division_id: maybeId,
  logo: maybeText,
});

/** The lists fill menus, and so begin with the likes of "All Teams", id -1. */
const withoutAll = (list: unknown[], key = 'id'): unknown[] => list.filter((row) => idOf(fieldOf(row, key)) !== null);

export const bootstrap: View<{ season?: number }, Bootstrap> = {
  name: 'bootstrap',
  feed: 'statviewfeed',
  query: ({ season }) => ({ view: 'bootstrap', season: season ?? 'latest', pageName: 'scorebar' }),
  parse(content, reading) {
    const body = readShape(bodySchema, content, reading.what);
    const conferences = readList(conferenceSchema, withoutAll(body.conferences, 'conference_id'), reading).map(
      (row) => ({ id: row.conference_id, name: groupName(row.conference_name) }),
    );
    const divisions = readList(divisionSchema, withoutAll(body.divisions), reading);
    const teams = readList(teamSchema, withoutAll(body.teams), reading).map((row) => {
      const division = divisions.find((group) => group.id === row.division_id);
      const club = clubOf(reading.site, { ...row, code: row.team_code }, division?.name ?? null);
      const conference = conferences.find((group) => group.id === division?.conference_id);
      return { ...club, conference: club.conference ?? conference?.name ?? null };
    });
    const seasons = readList(seasonSchema, body.seasons, reading);
    return {
      league: reading.site.facts,
      currentSeasonId: body.current_season_id,
      seasons: newestFirst(seasons.map((row) => ({ id: row.id, title: row.name, start: row.start_date }))),
      teams: withoutSoleGroup(teams),
      conferences,
      divisions: divisions.map((row) => ({ id: row.id, name: groupName(row.name) })),
    };
  },
  freshness: () => FRESH.fixed,
};
