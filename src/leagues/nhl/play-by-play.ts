import * as z from 'zod/mini';
import { gamesFreshness } from '../../model/freshness.js';
import { type Credit, type Game, type Goal, type Side, SIDES } from '../../model/game.js';
import type { Play, PlayByPlay, PlayType, Published } from '../../model/play.js';
import type { GamePlayer } from '../../model/player.js';
import type { Resource, Warn } from '../resource.js';
import { readJson, readRows, readShape } from '../schema.js';
import { type Details, eventSchema, type GameEvent, readEvents } from './events.js';
import { fullName, localized, maybeBoolean, maybeNumber, maybeString, numberOf } from './fields.js';
import { maybeRows, positionOf, webUrl } from './fields.js';
import { gameFields, normalizeGame } from './game.js';
import { toPlays } from './plays.js';

const WHAT = 'NHL play-by-play';

const bodySchema = z
  .object({ ...gameFields, limitedScoring: maybeBoolean, plays: maybeRows, rosterSpots: maybeRows })
  // Only a game that is not over may lack its list of plays: for a finished one, no plays would be a wrong answer.
  .check(z.refine((body) => !!body.plays || normalizeGame(body).status !== 'final', { path: ['plays'] }));

const spotSchema = z.object({
  teamId: z.number(),
  playerId: z.number(),
  firstName: localized,
  lastName: localized,
  sweaterNumber: maybeNumber,
  positionCode: maybeString,
});

/** The first season in which every game has every kind of event, with coordinates. */
const FULLY_SCORED_SINCE = 20102011;

function playersOf(spots: z.infer<typeof spotSchema>[], sideOfTeam: ReadonlyMap<unknown, Side>): GamePlayer[] {
  return spots.flatMap((spot) => {
    const side = sideOfTeam.get(spot.teamId);
    const position = positionOf(spot.positionCode);
    return side ? { id: spot.playerId, name: fullName(spot), number: spot.sweaterNumber, position, side } : [];
  });
}

/** An extra attacker does not make a power play. During a penalty shot the code hides the strength. */
function goalStrength({ situation, side, penaltyShot }: Play): Goal['strength'] {
  if (!situation || penaltyShot) return null;
  const home = situation.homeSkaters + Number(situation.homeGoalie);
  const away = situation.awaySkaters + Number(situation.awayGoalie);
  if (home === away) return 'ev';
  return home > away === (side === 'home') ? 'pp' : 'sh';
}

function goalsOf(plays: Play[], events: GameEvent[], players: GamePlayer[]): Goal[] {
  function credit(details: Details | undefined, role: string): Credit {
    const id = numberOf(details?.[`${role}PlayerId`]);
    const name = players.find((player) => player.id === id)?.name ?? '';
    return { id, name, total: numberOf(details?.[`${role}PlayerTotal`]) };
  }
  const goals: Goal[] = [];
  plays.forEach((play, index) => {
    if (play.type !== 'goal' || play.periodType === 'shootout' || !play.side) return;
    const details = events[index]?.details;
    goals.push({
      side: play.side,
      period: { number: play.period, type: play.periodType },
      seconds: play.seconds,
      scorer: credit(details, 'scoring'),
      assists: [credit(details, 'assist1'), credit(details, 'assist2')].filter((assist) => assist.id !== null),
      strength: goalStrength(play),
      emptyNet: play.emptyNet === true,
      penaltyShot: play.penaltyShot,
      homeScore: play.homeScore,
      awayScore: play.awayScore,
    });
  });
  return goals;
}

/** Old and some preseason games list only goals and penalties. One under way may not have had its first hit yet. */
function publishedIn(game: Game, plays: Play[], limited: boolean | null): Published {
  const promised = game.status !== 'final' && !limited && (game.season ?? Infinity) >= FULLY_SCORED_SINCE;
  const has = (type: PlayType): boolean => promised || plays.some((play) => play.type === type);
  return {
    shots: has('shot'),
    misses: has('miss'),
    blocks: has('block'),
    faceoffs: has('faceoff'),
    hits: has('hit'),
    coordinates: promised || plays.some((play) => play.result !== null && play.x !== null),
  };
}

/** The parsed body of `gamecenter/{id}/play-by-play` in the shared model. Throws a `shape` error if it is not one. */
export function normalizePlayByPlay(json: unknown, warn: Warn): PlayByPlay {
  const body = readShape(bodySchema, json, WHAT);
  const game = normalizeGame(body);
  const sideOfTeam = new Map<unknown, Side>(SIDES.map((side) => [game[side].team.id ?? NaN, side]));
  if (!body.rosterSpots && body.plays?.length) warn(`The ${WHAT} feed has no roster, so its players have no names.`);
  const players = playersOf(readRows(spotSchema, body.rosterSpots ?? [], `${WHAT} roster`, warn), sideOfTeam);
  const sideOfPlayer = new Map(players.map((player) => [player.id, player.side]));
  const feedEvents = readRows(eventSchema, body.plays ?? [], WHAT, warn);
  const events = readEvents(feedEvents, { gameType: game.type, sideOfTeam, sideOfPlayer });
  const plays = toPlays(events, game);
  return {
    game: { ...game, goals: goalsOf(plays, events, players) },
    players,
    plays,
    published: publishedIn(game, plays, body.limitedScoring),
  };
}

export const playByPlay: Resource<{ game: number }, PlayByPlay> = {
  name: 'nhl/play-by-play',
  url: ({ game }) => webUrl('gamecenter', game, 'play-by-play'),
  parse: (body, { warn }) => normalizePlayByPlay(readJson(body, WHAT), warn),
  freshness: ({ game }, now) => gamesFreshness([game], now),
};
