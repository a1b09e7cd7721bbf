import { readList } from '../../src/core/values/simple.js';
import { isClub, matchClubs } from '../../src/core/values/team.js';
import type { Credit } from '../../src/model/game.js';
import type { Club, Team } from '../../src/model/team.js';
import { fold } from '../../src/model/text.js';

/** Whom the reader follows. */
export interface Highlights {
  team(team: Team): boolean;
  player(player: Credit): boolean;
}

export const NOBODY: Highlights = { team: () => false, player: () => false };

const MOST_NAMES = 200;

const wordsOf = (name: string): string[] => name.split(/\s+/).map(fold).filter(Boolean);

/** By id, last name or whole name. Score feeds often cut a first name to its initial. */
function isPlayer({ id, name }: Credit, typed: string): boolean {
  const [first = '', ...last] = wordsOf(name);
  if ([String(id), fold(name), last.join(''), last.at(-1)].includes(fold(typed))) return true;
  const [typedFirst = '', ...typedLast] = wordsOf(typed);
  const initialOnly = first.length === 1 || typedFirst.length === 1;
  return initialOnly && last.length > 0 && first[0] === typedFirst[0] && last.join('') === typedLast.join('');
}

const NO_HISTORY = {
  aliases: [],
  conference: null,
  division: null,
  franchiseId: null,
  firstYear: null,
  lastYear: null,
};

/**
 * A name may be a team's or a player's, and one that nobody has tonight is no error: they may not have played.
 * `clubs` supplies the nicknames that a score feed lacks, as they were in the season that starts in `year`.
 */
export function readHighlights(value: string | undefined, clubs: readonly Club[], year: number): Highlights {
  const names = value === undefined ? [] : readList('highlight', value, MOST_NAMES);
  const known = names.flatMap((name) => matchClubs(clubs, name, year));
  return {
    team: (team) =>
      known.some((club) => isClub(team, club)) ||
      names.some((name) => matchClubs([{ ...team, ...NO_HISTORY, id: team.id ?? NaN }], name, year).length > 0),
    player: (player) => names.some((name) => fold(name) !== '' && isPlayer(player, name)),
  };
}
