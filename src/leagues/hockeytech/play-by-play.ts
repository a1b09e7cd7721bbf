import { gamesFreshness } from '../../model/freshness.js';
import type { Game } from '../../model/game.js';
import type { Play, PlayByPlay, Published } from '../../model/play.js';
import type { GamePlayer } from '../../model/player.js';
import { sideOf } from './box-score.js';
import { gameFromEvents, playersIn } from './event-game.js';
import { eventList } from './event-list.js';
import type { GameEvent } from './event.js';
import { gcEventList } from './gc-events.js';
import { toPlays } from './plays.js';
import type { Site } from './settings.js';
import { gameSummary } from './summary.js';
import { directory } from './teams.js';
import { type Client, firstOf, optional, read, type View } from './view.js';

/** Events and shifts do not say whether their game is over, so they keep for as long as the game does. */
export const keptLike = <Args, Value>(view: View<Args, Value>, game: Game | undefined): View<Args, Value> =>
  game ? { ...view, freshness: (_value, now) => gamesFreshness([game], now) } : view;

const readEvents = (client: Client, id: number, game?: Game): Promise<GameEvent[]> =>
  firstOf(
    client,
    () => read(client, keptLike(eventList, game), { game: id }),
    () => read(client, keptLike(gcEventList, game), { game: id }),
  );

/** A finished game shows what was recorded. Until then, what the league records today is expected. */
function publishedIn(site: Site, game: Game, plays: Play[]): Published {
  const open = game.status !== 'final';
  const has = (type: Play['type']): boolean =>
    plays.some(
      (play) => play.type === type && play.detail !== 'goal' && !play.penaltyShot && play.periodType !== 'shootout',
    );
  return {
    shots: open || has('shot'),
    misses: false,
    blocks: has('block') || (open && site.records.includes('blocks')),
    faceoffs: has('faceoff') || (open && site.records.includes('faceoffs')),
    hits: has('hit') || (open && site.records.includes('hits')),
    coordinates: plays.some((play) => play.result && play.x !== null) || (open && !has('shot')),
  };
}

interface Sources {
  game: Game;
  lineup: GamePlayer[];
  events: GameEvent[];
}

async function withSummary(client: Client, id: number): Promise<Sources> {
  const { game, players } = await gameSummary(client, id);
  const lineup = players.map(({ id, name, number, position, side }) => ({ id, name, number, position, side }));
  return { game, lineup, events: await readEvents(client, id, game) };
}

async function withoutSummary(client: Client, id: number): Promise<Sources | null> {
  const events = await readEvents(client, id);
  if (events.length === 0) return null;
  const clubs = await optional(client, 'team names', (extra) => directory(extra, null));
  const game = gameFromEvents(client.site, id, events, clubs ?? []);
  if (game) client.feeds.warn(`Game ${id} has no summary: its date is unknown, and its state is judged by its events.`);
  return game && { game, lineup: [], events };
}

export async function playByPlay(
  client: Client,
  id: number,
  options: { keepGoalShots?: boolean } = {},
): Promise<PlayByPlay> {
  const { site, feeds } = client;
  const { game, lineup, events } = await firstOf(
    client,
    () => withSummary(client, id),
    () => withoutSummary(client, id),
  );
  const plays = toPlays(site, game, events, options.keepGoalShots);
  const goals = events.filter((event) => event.kind === 'goal').length;
  if (game.status === 'final' && game.goals && game.goals.length !== goals) {
    feeds.warn(`The play-by-play of game ${id} has ${goals} goals and its summary ${game.goals.length}.`);
  }
  const dressed = new Set(lineup.map((player) => player.id));
  const others = playersIn(events, (event) => sideOf(game, event)).filter((player) => !dressed.has(player.id));
  const published = publishedIn(site, game, plays);
  return { game, players: [...lineup, ...others], plays, published };
}
