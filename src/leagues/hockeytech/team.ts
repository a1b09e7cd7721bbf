import type { Club, Team } from '../../model/team.js';
import { httpsOnly } from '../../model/text.js';
import { colorOf } from './colors.js';
import type { Site } from './settings.js';

export interface TeamFields {
  id: number | null;
  code?: string | null;
  name?: string | null;
  city?: string | null;
  nickname?: string | null;
  logo?: string | null;
}

/** The QMJHL writes `Moncton, Wildcats`. */
export const teamName = (name: string | null | undefined): string | null => name?.replace(', ', ' ') ?? null;

export function teamOf({ facts }: Site, { id, code, city, logo, ...fields }: TeamFields): Team {
  const nickname = fields.nickname ?? fields.name?.split(', ')[1] ?? null;
  const name = teamName(fields.name) ?? ([city, nickname].filter(Boolean).join(' ') || code || `Team ${id ?? ''}`);
  const abbrev = (code ?? String(id ?? name.slice(0, 3))).toUpperCase();
  return {
    id,
    abbrev,
    name,
    place: city ?? placeIn(name, nickname),
    nickname,
    logo: httpsOnly(logo),
    logoDark: null,
    color: colorOf(facts.id, abbrev),
  };
}

const placeIn = (name: string, nickname: string | null): string | null =>
  nickname && name.endsWith(` ${nickname}`) ? name.slice(0, -nickname.length - 1) : null;

/** A group as the NHL would name it: `Atlantic`, `Eastern`. */
export const groupName = (name: string): string => name.replace(/ (division|conference)$/i, '');

export function clubOf(site: Site, fields: TeamFields & { id: number }, group: string | null): Club {
  const team = teamOf(site, fields);
  // The QMJHL files its conferences as divisions.
  const isConference = / conference$/i.test(group ?? '');
  // The Soo Greyhounds play in Sault Ste. Marie.
  const otherPlace = placeIn(team.name, team.nickname);
  return {
    ...team,
    id: fields.id,
    conference: group && isConference ? groupName(group) : null,
    division: group && !isConference ? groupName(group) : null,
    aliases: otherPlace && otherPlace !== team.place && otherPlace !== site.facts.name ? [otherPlace] : [],
    franchiseId: null,
    firstYear: null,
    lastYear: null,
  };
}

/** A league that is all one group has none. */
export function withoutSoleGroup(clubs: Club[]): Club[] {
  const sole = (key: 'conference' | 'division'): boolean => new Set(clubs.map((club) => club[key])).size < 2;
  const none = { ...(sole('conference') && { conference: null }), ...(sole('division') && { division: null }) };
  return clubs.map((club) => ({ ...club, ...none }));
}

export function plainTeam({ id, abbrev, name, place, nickname, logo, logoDark, color }: Team): Team {
  return { id, abbrev, name, place, nickname, logo, logoDark, color };
}
