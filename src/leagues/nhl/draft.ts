import * as z from 'zod/mini';
import type { DraftPick } from '../../model/draft.js';
import { HockeyError } from '../../model/errors.js';
import { FRESH } from '../../model/freshness.js';
import type { Feeds, Resource } from '../resource.js';
import { readRows } from '../schema.js';
import { cayenne, fullName, maybeLocalized, maybeNumber, maybeString, positionOf, readBody } from './fields.js';
import { readList, RECORDS_API, rows, webUrl } from './fields.js';
import { bioFields, bioOf } from './stat-lines.js';
import { clubsOfFranchise, newClubs } from './teams.js';

const pickFields = {
  ...bioFields,
  pickInRound: maybeNumber,
  playerId: maybeNumber,
  firstName: maybeLocalized,
  lastName: maybeLocalized,
  countryCode: maybeString,
  amateurLeague: maybeString,
  amateurClubName: maybeString,
};

type Slot = Pick<DraftPick, 'year' | 'round' | 'overall' | 'team' | 'position'>;

function pickOf(
  row: z.infer<z.ZodMiniObject<typeof pickFields>>,
  { year, round, overall, team, position }: Slot,
): DraftPick {
  const name = fullName(row);
  return {
    ...{ year, round, pick: row.pickInRound, overall, team, playerId: row.playerId },
    name: /^(forfeited|void|)$/i.test(name) ? null : name,
    position,
    ...bioOf(row),
    country: row.countryCode,
    amateurLeague: row.amateurLeague,
    amateurClub: row.amateurClubName,
  };
}

const WHAT = 'NHL draft picks';
const bodySchema = z.object({ draftYear: z.int(), picks: rows });
const pickSchema = z.object({
  ...pickFields,
  round: z.int(),
  overallPick: z.int(),
  teamAbbrev: maybeString,
  positionCode: maybeString,
});

/** One draft as the league's site shows it, with no player ids or birth dates. */
export const draftPickList: Resource<{ year: number }, DraftPick[]> = {
  name: 'nhl/draft-picks',
  url: ({ year }) => webUrl('draft', 'picks', year, 'all'),
  parse(body, { warn }) {
    const { draftYear: year, picks } = readBody(bodySchema, body, WHAT);
    return readRows(pickSchema, picks, WHAT, warn).map((row) => {
      const { round, overallPick: overall, teamAbbrev: team } = row;
      return pickOf(row, { year, round, overall, team, position: positionOf(row.positionCode) });
    });
  },
  freshness: (picks) => (picks.at(-1)?.name ? FRESH.fixed : FRESH.slow),
};

/** Every round shares the one request. */
export async function draftPicks(feeds: Feeds, year: number, round: number | null): Promise<DraftPick[]> {
  const picks = await feeds.read(draftPickList, { year });
  return picks.filter((pick) => round === null || pick.round === round);
}

const recordSchema = z.object({
  ...pickFields,
  draftYear: z.int(),
  roundNumber: maybeNumber,
  overallPickNumber: maybeNumber,
  triCode: maybeString,
  position: maybeString,
  birthPlace: maybeString,
  supplementalDraft: maybeString,
});

/** The record book's picks of a year, of the club with the id `teamId`, or both. */
export const draftRecordList: Resource<{ year?: number; teamId?: number }, DraftPick[]> = {
  name: 'nhl/draft-records',
  url: ({ year, teamId }) =>
    `${RECORDS_API}/draft${(year ?? teamId) ? `?${cayenne({ draftYear: year, draftedByTeamId: teamId })}` : ''}`,
  parse: (body, { warn }) =>
    readList(recordSchema, body, 'NHL draft records', warn).flatMap((row) => {
      const { draftYear: year, roundNumber: round, overallPickNumber: overall, triCode: team } = row;
      // The book holds blank slots for the next draft, and the separately numbered supplemental drafts of 1986-94.
      if (!team || round === null || overall === null || row.supplementalDraft === 'Y') return [];
      const pick = pickOf(row, { year, round, overall, team, position: positionOf(row.position) });
      return { ...pick, birthPlace: row.birthPlace };
    }),
  freshness: () => FRESH.fixed,
};

const FIRST_DRAFT = 1963;

/** The book files a pick under the club that made it, so a franchise that has moved takes a request for each. */
async function teamIdsOf(feeds: Feeds, franchiseId: number): Promise<number[]> {
  const known = clubsOfFranchise(franchiseId, []);
  const clubs = known.length > 0 ? known : clubsOfFranchise(franchiseId, await newClubs(feeds));
  if (clubs.length === 0) throw new HockeyError('not-found', `The NHL has no franchise with the id ${franchiseId}.`);
  return clubs.filter((club) => (club.lastYear ?? Infinity) >= FIRST_DRAFT - 1).map((club) => club.id);
}

export async function draftRecords(
  feeds: Feeds,
  { year, franchiseId }: { year?: number; franchiseId?: number },
): Promise<DraftPick[]> {
  const teamIds = franchiseId === undefined ? [undefined] : await teamIdsOf(feeds, franchiseId);
  const lists = await Promise.all(teamIds.map((teamId) => feeds.read(draftRecordList, { year, teamId })));
  return lists.flat().sort((a, b) => a.year - b.year || a.overall - b.overall);
}
