import type { League } from '../../leagues/league.js';
import { badInput } from '../../model/errors.js';
import type { Person, PlayerMatch } from '../../model/player.js';
import { fold } from '../../model/text.js';
import type { Source } from '../query.js';
import { unquote } from './simple.js';

const MOST_CHOICES = 6;

/** An id, or the id in a pasted address. Null for anything else, such as a name. */
function readId(league: League, kind: 'game' | 'player', value: string): number | null {
  const text = unquote(value);
  if (/^\d{1,12}$/.test(text)) return Number(text);
  if (!text.includes('/')) return null;
  const address = /^https?:/i.test(text) ? text : `https://${text}`;
  const id = URL.canParse(address) ? league.idInUrl(kind, new URL(address)) : null;
  if (id === null)
    throw badInput(
      kind,
      value,
      `is not the address of a ${kind}'s page in the ${league.facts.name}. Check league, or give the id.`,
    );
  return id;
}

export function readGame(league: League, value: string): number {
  const id = readId(league, 'game', value);
  if (id === null)
    throw badInput('game', value, "is not a game. Give its id, or the address of the league's page for it.");
  return id;
}

const wordsOf = (name: string): string[] =>
  name
    .split(/[\s,-]+/)
    .map(fold)
    .filter(Boolean);

/** The one person whom a name means: by the whole name in any order, or else by some of its words. */
function personNamed(people: readonly (Person | PlayerMatch)[], value: string, where: string): number {
  const typed = wordsOf(value);
  const partial = people.filter(
    ({ name }) =>
      fold(name) === fold(value) || (typed.length > 0 && typed.every((word) => wordsOf(name).includes(word))),
  );
  const whole = partial.filter(({ name }) => fold(name).length === fold(value).length);
  const matches = [...new Map((whole.length > 0 ? whole : partial).map((person) => [person.id, person])).values()];
  const [match] = matches;
  if (match && matches.length === 1) return match.id;
  if (!match)
    throw badInput(
      'player',
      value,
      `is not a player ${where}. Give a full name, an id, or the address of the player's page.`,
    );
  const choices = matches.slice(0, MOST_CHOICES).map((person) => {
    const facts = [person.name, person.position, 'team' in person && person.team].filter(Boolean);
    return `${person.id} (${facts.join(', ')})`;
  });
  throw badInput('player', value, `could be several players. Give an id: ${choices.join(' or ')}.`);
}

/** A player's id from an id, an address or a name, which the league is asked for. */
export async function readPlayer({ league, feeds }: Source, value: string): Promise<number> {
  const id = readId(league, 'player', value);
  if (id !== null) return id;
  const name = unquote(value).replace(/[‘’]/g, "'").replace(/\s+/g, ' ');
  return personNamed(await league.searchPlayers(feeds, name), value, `of the ${league.facts.name}`);
}

/** The same among the players of one game. */
export const readGamePlayer = (league: League, players: readonly Person[], value: string): number =>
  readId(league, 'player', value) ?? personNamed(players, value, 'in this game');
