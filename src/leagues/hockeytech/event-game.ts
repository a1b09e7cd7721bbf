import { type Game, otherSide, type Side } from '../../model/game.js';
import { PERIOD_SECONDS } from '../../model/play.js';
import type { GamePlayer, Person } from '../../model/player.js';
import type { Club } from '../../model/team.js';
import { type GameEvent, gameSecondsOf } from './event.js';
import { gameOf, type SideFields, STATUS } from './game.js';
import type { Site } from './settings.js';

/** Everyone whom the events name, on the side that the events put them. */
export function playersIn(events: readonly GameEvent[], sideOf: (event: GameEvent) => Side | null): GamePlayer[] {
  const players = new Map<number, GamePlayer>();
  const add = (side: Side, people: (Person | null)[]): void => {
    for (const person of people) if (person && !players.has(person.id)) players.set(person.id, { ...person, side });
  };
  for (const event of events) {
    const side = sideOf(event);
    if (!side) continue;
    add(side, [event.player, ...event.assists, ...event.plus]);
    add(otherSide(side), [event.goalie, event.kind === 'goalie' ? null : event.other, ...event.minus]);
  }
  return [...players.values()];
}

/** Faceoffs tell who plays at home, and the other events tell for which team. */
function teamIds(events: readonly GameEvent[]): Partial<Record<Side, number>> {
  const sides = new Map(playersIn(events, (event) => event.side).map((player) => [player.id, player.side]));
  const ids: Partial<Record<Side, number>> = {};
  for (const { player, teamId } of events) {
    const side = player && sides.get(player.id);
    if (side && teamId !== null) ids[side] ??= teamId;
  }
  return ids;
}

/**
 * What the events alone tell of a game that has no summary; null if they do not tell the home team.
 * Its `date` is empty, and it counts as final once a team leads in the last minutes or after them.
 */
export function gameFromEvents(site: Site, id: number, events: readonly GameEvent[], clubs: Club[]): Game | null {
  const { home, away } = teamIds(events);
  const last = events.at(-1);
  if (!home || !away || home === away || !last) return null;

  const tally = (team: number, kind: GameEvent['kind'], scored = false): number =>
    events.filter((event) => event.teamId === team && event.kind === kind && (event.scored || !scored)).length;
  const sideOf = (team: number, rival: number): SideFields => {
    const club = clubs.find((each) => each.id === team);
    return {
      ...club,
      id: team,
      code: events.find((event) => event.teamId === team && event.teamCode)?.teamCode ?? club?.abbrev,
      city: club?.place,
      score: tally(team, 'goal') + Number(tally(team, 'shootout', true) > tally(rival, 'shootout', true)),
      shots: tally(team, 'shot') || null,
    };
  };
  const sides = { home: sideOf(home, away), away: sideOf(away, home) };
  const decided = sides.home.score !== sides.away.score && gameSecondsOf(last) > 3 * PERIOD_SECONDS - 120;
  const state = { code: decided ? STATUS.final : STATUS.live, period: last.period, shootout: last.kind === 'shootout' };
  return gameOf(site, { id, season: null, date: '', start: null, label: null, ...state, ...sides });
}
