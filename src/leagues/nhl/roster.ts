import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import type { RosterPlayer } from '../../model/player.js';
import type { Season } from '../../model/season.js';
import type { Club } from '../../model/team.js';
import { httpsOnly } from '../../model/text.js';
import type { Feeds, Resource } from '../resource.js';
import { readRows } from '../schema.js';
import { abbrevIn } from './clubs.js';
import { comingYear, fullName, localized, maybeLocalized, maybeNumber, maybeString, positionOf } from './fields.js';
import { readBody, rows, seasonId, today, unlessMissing, webUrl } from './fields.js';
import { bioFields, bioOf } from './stat-lines.js';

const WHAT = 'NHL roster';

const bodySchema = z.object({ forwards: rows, defensemen: rows, goalies: rows });
const rowSchema = z.object({
  ...bioFields,
  id: z.int(),
  firstName: maybeLocalized,
  lastName: localized,
  sweaterNumber: maybeNumber,
  positionCode: maybeString,
  headshot: maybeString,
});

export const clubRoster: Resource<{ team: string; season: number | 'current' }, RosterPlayer[]> = {
  name: 'nhl/roster',
  url: ({ team, season }) => webUrl('roster', team, season),
  parse(body, { args, warn }) {
    const { forwards, defensemen, goalies } = readBody(bodySchema, body, WHAT);
    return readRows(rowSchema, [...forwards, ...defensemen, ...goalies], WHAT, warn).map((row) => ({
      id: row.id,
      name: fullName(row),
      number: row.sweaterNumber,
      position: positionOf(row.positionCode),
      ...bioOf(row),
      team: args.team,
      headshot: httpsOnly(row.headshot),
    }));
  },
  freshness: () => FRESH.settled,
};

export async function roster(feeds: Feeds, club: Club, season: Season | null): Promise<RosterPlayer[]> {
  const team = abbrevIn(club, season?.startYear ?? null);
  if (season) return feeds.read(clubRoster, { team, season: season.id });
  const current = await unlessMissing(feeds.read(clubRoster, { team, season: 'current' }));
  return current ?? feeds.read(clubRoster, { team, season: seasonId(club.lastYear ?? comingYear(today(feeds))) });
}
