import type * as z from 'zod/mini';
import type { Club, Team } from '../../model/team.js';
import { fold, httpsOnly } from '../../model/text.js';
import { CONFERENCES, FORMER, FRENCH, PRESENT } from './club-table.js';
import { english, french, type Localized, maybeLocalized, maybeNumber, maybeString } from './fields.js';

const LOGOS = 'https://assets.nhle.com/logos/nhl/svg';

const present = PRESENT.map(
  ([id, abbrev, franchiseId, firstYear, place, nickname, color, division, ofPlace, aliases]): Club => ({
    ...{ id, abbrev, name: `${place} ${nickname}`, place, nickname, color },
    logo: `${LOGOS}/${abbrev}_light.svg`,
    logoDark: `${LOGOS}/${abbrev}_dark.svg`,
    fr: { name: `${nickname} ${ofPlace}`, ...FRENCH.get(id) },
    ...{ conference: CONFERENCES[division], division, aliases, franchiseId, firstYear, lastYear: null },
  }),
);

// The address of a former club's logo follows no rule, so only a feed can supply it.
const former = FORMER.map(([id, abbrev, franchiseId, firstYear, lastYear, place, nickname, color, aliases]): Club => ({
  ...{ id, abbrev, name: joinName(place, nickname) ?? place, place, nickname, color, logo: null, logoDark: null },
  ...(FRENCH.has(id) && { fr: FRENCH.get(id) }),
  ...{ conference: null, division: null, aliases, franchiseId, firstYear, lastYear },
}));

/** Today's clubs, then the former ones, latest first. */
export const knownClubs: readonly Club[] = [...present, ...former];

const byId = new Map(knownClubs.map((club) => [club.id, club]));

export const clubById = (id: number | null): Club | undefined => byId.get(id ?? NaN);

export const playedIn = (club: Club, year: number): boolean =>
  (club.firstYear ?? year) <= year && year <= (club.lastYear ?? year);

/** Standings name a club by its abbreviation alone, and `UTA` has been two clubs. */
function clubByAbbrev(abbrev: string, year: number | null): Club | undefined {
  const matches = knownClubs.filter((club) => club.abbrev === abbrev);
  return matches.find((club) => year !== null && playedIn(club, year)) ?? matches[0];
}

/** The abbreviation under which the feeds file a club's franchise in a season: Carolina's 1990 is under `HFD`. */
export function abbrevIn(club: Club, year: number | null): string {
  if (year === null || club.franchiseId === null || playedIn(club, year)) return club.abbrev;
  return (knownClubs.find((other) => other.franchiseId === club.franchiseId && playedIn(other, year)) ?? club).abbrev;
}

/** A team as games list it. `name` is the nickname: it became `commonName` in most feeds in December 2024. */
export const teamFields = {
  id: maybeNumber,
  abbrev: maybeString,
  name: maybeLocalized,
  commonName: maybeLocalized,
  placeName: maybeLocalized,
  logo: maybeString,
  darkLogo: maybeString,
};

export type FeedTeam = z.infer<z.ZodMiniObject<typeof teamFields>>;

/** The feeds tell namesakes apart by a year, as in `Winnipeg Jets (1979)`. */
export const withoutYear = (name: string): string => name.replace(/ \(\d{4}\)$/, '');

function joinName(place: string | null, nickname: string | null): string | null {
  if (!place || !nickname) return nickname ?? place;
  return nickname.includes(place) ? nickname : `${place} ${nickname}`;
}

type Names = Pick<Team, 'name' | 'place' | 'nickname' | 'fr'>;

function namesOf(feed: FeedTeam, abbrev: string, club: Club | undefined): Names {
  const label = feed.commonName ?? feed.name;
  const nickname = english(label);
  // A nickname that the table lacks is a rename that is newer or older than the table.
  if (club && (!nickname || fold(club.name).endsWith(fold(withoutYear(nickname))))) {
    return { name: club.name, place: club.place, nickname: club.nickname, ...(club.fr && { fr: club.fr }) };
  }
  const place = english(feed.placeName) ?? club?.place ?? null;
  const inFrench = french(label);
  const name = joinName(place, nickname) ?? abbrev;
  return { name, place, nickname, ...(inFrench && { fr: { nickname: inFrench } }) };
}

/** An all-star or exhibition team may have only a name, whose first letters then stand in for its code. */
function abbrevOf({ id, abbrev, placeName, commonName, name }: FeedTeam): string {
  const label = english(placeName) ?? english(commonName) ?? english(name) ?? '';
  return (abbrev || clubById(id)?.abbrev || fold(label.replace(/^team /i, '')).slice(0, 3) || 'TBD').toUpperCase();
}

/** A feed's team, filled in from our table. One that the table lacks keeps the feed's names and has no colour. */
export function teamOf(feed: FeedTeam, year: number | null): Team {
  const abbrev = abbrevOf(feed);
  const candidate = feed.id === null && feed.abbrev ? clubByAbbrev(abbrev, year) : clubById(feed.id);
  const club = candidate?.abbrev === abbrev ? candidate : undefined;
  const logo = httpsOnly(feed.logo) ?? club?.logo ?? null;
  const darkTwin = club && logo?.startsWith(LOGOS) ? logo.replace('_light.svg', '_dark.svg') : null;
  return {
    id: feed.id ?? club?.id ?? null,
    abbrev,
    ...namesOf(feed, abbrev, club),
    logo,
    logoDark: httpsOnly(feed.darkLogo) ?? darkTwin,
    color: club?.color ?? null,
  };
}

/** As `teamOf`, for standings, brackets and players' pages, which also spell out the whole name. */
export function namedTeamOf(
  feed: Omit<FeedTeam, 'name' | 'darkLogo'> & { darkLogo?: string | null },
  fullName: Localized | null,
  year: number | null,
): Team {
  const team = teamOf({ darkLogo: null, ...feed, name: null }, year);
  const name = withoutYear(english(fullName) ?? team.name);
  if (fold(name) === fold(team.name)) return team;
  const inFrench = french(fullName);
  return { ...team, name, fr: { ...team.fr, name: inFrench ?? name } };
}
