import { addDays, type Day, daysBetween } from '../../model/day.js';
import { hasStarted, type Game, type GameDays } from '../../model/game.js';
import type { Season } from '../../model/season.js';
import { withContext } from './game-context.js';
import { dayGames, gameDays, seasonGames } from './game-lists.js';
import { tabledGames } from './schedule-table.js';
import { scorebar } from './scorebar.js';
import { firstDay, lastDay } from './season-list.js';
import { gamesOfEach, withLiveStates } from './season-schedule.js';
import { seasons } from './seasons.js';
import { type Client, firstOf, optional, read, today } from './view.js';

type Range = Pick<GameDays, 'from' | 'to'>;

/** Farther from today than this, the scorebar is unlikely to hold a day. */
const NEAR_DAYS = 7;

/** `days` are in order. */
const around = ({ from, to }: Range, days: Day[]): Pick<GameDays, 'previous' | 'next'> => ({
  previous: days.findLast((day) => day < from) ?? null,
  next: days.find((day) => day > to) ?? null,
});

function cut(range: Range, games: Game[]): GameDays {
  const played = games.filter(({ status }) => status !== 'postponed' && status !== 'cancelled');
  return {
    ...range,
    games: games.filter(({ date }) => range.from <= date && date <= range.to),
    ...around(
      range,
      played.map((game) => game.date),
    ),
  };
}

/** Fills in the nearest game days that a short list could not name. */
async function withNeighbours(client: Client, days: GameDays): Promise<GameDays> {
  if (days.previous && days.next) return days;
  const year = Number(addDays(days.from, -181).slice(0, 4));
  const listed = await optional(client, 'the nearest game days', (extra) => read(extra, gameDays, { year }));
  const { previous, next } = around(days, listed ?? []);
  return { ...days, previous: days.previous ?? previous, next: days.next ?? next };
}

/** Null unless the scorebar spans the range. It is known to span its own games, and the days in `spanned`. */
async function fromScorebar(client: Client, range: Range, ...spanned: Day[]): Promise<GameDays | null> {
  const games = await read(client, scorebar, {});
  const days = [...spanned, ...games.map((game) => game.date)];
  return days.some((day) => day <= range.from) && days.some((day) => day >= range.to) ? cut(range, games) : null;
}

async function fromDay(client: Client, range: Range): Promise<GameDays | null> {
  return range.from === range.to ? cut(range, await read(client, dayGames, { date: range.from })) : null;
}

async function fromSeasons(client: Client, range: Range, load: (season: Season) => Promise<Game[]>): Promise<GameDays> {
  const within = (await seasons(client)).filter((each) => firstDay(each) <= range.to && range.from <= lastDay(each));
  const days = cut(range, await gamesOfEach(client, within, load));
  return { ...days, games: await withLiveStates(client, days.games) };
}

/** Uses the smallest view that holds the whole range. */
export async function schedule(client: Client, start: Day | null, length: number): Promise<GameDays> {
  const day = today(client);
  const from = start ?? day;
  const range = { from, to: addDays(from, length - 1) };
  const near = [range.from, range.to].every((end) => Math.abs(daysBetween(day, end)) <= NEAR_DAYS);
  const days = await firstOf(
    client,
    async () => (near ? fromScorebar(client, range) : null),
    () => fromDay(client, range),
    () => fromSeasons(client, range, (season) => read(client, seasonGames, { season: season.id })),
    async () => (near ? null : fromScorebar(client, range)),
    () => fromSeasons(client, range, (season) => tabledGames(client, season)),
    () => fromScorebar(client, range, day),
  );
  const [named, games] = await Promise.all([withNeighbours(client, days), withContext(client, days.games)]);
  return { ...named, games };
}

export async function scores(client: Client, day: Day | null): Promise<GameDays> {
  const days = await schedule(client, day, 1);
  if (!days.games.some((game) => hasStarted(game) && game.home.shots === null)) return days;
  const listed = await optional(client, 'shots', (extra) => read(extra, dayGames, { date: days.from }));
  const games = days.games.map((game) => {
    const twin = listed?.find(({ id }) => id === game.id);
    if (!twin || !hasStarted(game)) return game;
    return { ...game, home: { ...game.home, shots: twin.home.shots }, away: { ...game.away, shots: twin.away.shots } };
  });
  return { ...days, games };
}
