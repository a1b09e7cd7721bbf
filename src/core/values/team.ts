import type { Day } from '../../model/day.js';
import { badInput } from '../../model/errors.js';
import type { Season, SeasonKey } from '../../model/season.js';
import type { Club, Team } from '../../model/team.js';
import { fold } from '../../model/text.js';
import type { Source } from '../query.js';
import { todayOf } from './date.js';
import { readList } from './simple.js';

/** When a team is meant: on a day, in a season, or for null today. */
export type When = Day | Season | null;

const spellings = new WeakMap<Club, Set<string>>();

function spellingsOf(club: Club): Set<string> {
  let known = spellings.get(club);
  if (!known) {
    const { id, abbrev, name, place, nickname, aliases, fr = {} } = club;
    const short = [nickname, nickname?.split(' ').at(-1), ...aliases];
    const names = [
      String(id),
      abbrev,
      name,
      place,
      // Wilkes-Barre/Scranton goes by either half.
      ...(place?.split('/') ?? []),
      ...Object.values(fr),
      ...short,
      ...short.map((word) => place && word && place + word),
    ];
    known = new Set(names.flatMap((text) => (text ? [fold(text)] : [])));
    spellings.set(club, known);
  }
  return known;
}

const playsIn = (club: Club, year: number): boolean =>
  (club.firstYear ?? year) <= year && year <= (club.lastYear ?? year);

/** The clubs that one typed name may mean in the season that starts in `year`. More than one is an ambiguity. */
export function matchClubs(clubs: readonly Club[], typed: string, year: number): Club[] {
  const names = [fold(typed), fold(typed.replace(/^(the|les?)\s/i, ''))];
  const named = clubs.filter((club) => names.some((name) => spellingsOf(club).has(name)));
  const playing = named.filter((club) => playsIn(club, year));
  const coded = playing.filter((club) => fold(club.abbrev) === names[0]);
  if (playing.length > 0) return coded.length === 1 ? coded : playing;

  // A former or later name stands for its franchise: the Whalers of 2025 are the Hurricanes.
  const franchises = new Map<number, Club>();
  for (const club of named) {
    const then = clubs.find(
      (other) => club.franchiseId !== null && other.franchiseId === club.franchiseId && playsIn(other, year),
    );
    franchises.set(club.franchiseId ?? -club.id, then ?? club);
  }
  return [...franchises.values()];
}

function startYearOf(when: Day | Season): number {
  if (typeof when !== 'string') return when.startYear;
  return Number(when.slice(0, 4)) - (when.slice(5) < '07' ? 1 : 0);
}

const keyOf = (when: When): SeasonKey | null =>
  when === null ? null : typeof when === 'string' ? { date: when } : { id: when.id, type: when.type };

/** The clubs of a typed team or comma list; none for no value. */
export async function readTeams(source: Source, value: string | undefined, when: When): Promise<Club[]> {
  if (value === undefined) return [];
  const { league, feeds, limits } = source;
  const year = startYearOf(when ?? todayOf(source));
  const found = new Map<number, Club>();
  for (const typed of readList('team', value, limits.listItems)) {
    let clubs = league.knownClubs;
    let matches = matchClubs(clubs, typed, year);
    if (matches.length === 0) {
      // With a table of our own to go by, a failing directory should not hide a plain typing mistake.
      const directory = (door = feeds): Promise<Club[]> => league.directory(door, keyOf(when));
      clubs = (await (clubs.length > 0 ? feeds.optional('the list of teams', directory) : directory())) ?? clubs;
      matches = matchClubs(clubs, typed, year);
    }
    const [club] = matches;
    if (!club) {
      const codes = [...new Set(clubs.filter((other) => playsIn(other, year)).map((other) => other.abbrev))].sort();
      throw badInput(
        'team',
        typed,
        `is not a team of the ${league.facts.name}. Use a name, or one of ${codes.join(', ')}.`,
      );
    }
    if (matches.length > 1) {
      const choices = matches.map(({ name, abbrev }) => `${name} (${abbrev})`).join(' or ');
      throw badInput('team', typed, `could be several teams. Write ${choices}.`);
    }
    found.set(club.id, club);
  }
  return [...found.values()];
}

/** Exactly one club. */
export async function readTeam(source: Source, value: string, when: When): Promise<Club> {
  const [club, other] = await readTeams(source, value, when);
  if (!club || other) throw badInput('team', value, 'names several teams. Give one.');
  return club;
}

/** Whether a team in a game or a table is this club. Feeds disagree on codes, and some carry no ids. */
export const isClub = (team: Team, club: Club): boolean => team.id === club.id || team.abbrev === club.abbrev;
