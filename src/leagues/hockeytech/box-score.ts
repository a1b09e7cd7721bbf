import { gamesFreshness } from '../../model/freshness.js';
import {
  hasStarted,
  type BoxPlayer,
  type Game,
  type GameSummary,
  type Goal,
  type Penalty,
  type PeriodLine,
  type Side,
  type TeamGameStats,
} from '../../model/game.js';
import { SIDES } from '../../model/game.js';
import type { Person } from '../../model/player.js';
import { type GameEvent, inGameOrder } from './event.js';
import { numberOf, secondsOf } from './fields.js';
import { type GameFields, gameOf, periodOf, SHOOTOUT } from './game.js';
import { type Cells, gameStatsOf } from './stat-lines.js';
import type { Reading } from './view.js';

export interface TeamBox extends Record<
  'hits' | 'faceoffWins' | 'powerPlayGoals' | 'powerPlays' | 'pim',
  number | null
> {
  players: { person: Person; goalie: boolean; cells: Cells }[];
}

/** A game as either summary tells it. */
export interface BoxFields extends Record<Side, TeamBox> {
  game: GameFields;
  periods: { number: number; goals: Record<Side, number>; shots: Record<Side, number> }[];
  /** Goals and penalties. */
  events: GameEvent[];
}

export const sideOf = (game: Game, event: GameEvent): Side | null =>
  event.side ?? SIDES.find((side) => event.teamId !== null && game[side].team.id === event.teamId) ?? null;

/** The clock in a summary's status: `In Progress (2:43 remaining in 2nd)`. */
export const clockIn = (label: string | null): number | null =>
  secondsOf(/\b\d\d?:\d\d(?= remaining)/.exec(label ?? '')?.[0]);

function goalsOf(game: Game, events: GameEvent[]): Goal[] {
  const score = { home: 0, away: 0 };
  return events.flatMap((event) => {
    const side = sideOf(game, event);
    if (event.kind !== 'goal' || !side) return [];
    score[side]++;
    const credit = (person: Person | null, index: number): Goal['scorer'] => ({
      id: person?.id ?? null,
      name: person?.name ?? game[side].team.name,
      total: event.totals[index] ?? null,
    });
    return {
      side,
      period: periodOf(event.period),
      seconds: event.seconds,
      scorer: credit(event.player, 0),
      assists: event.assists.map((assister, index) => credit(assister, index + 1)),
      strength: event.powerPlay ? 'pp' : event.shortHanded ? 'sh' : 'ev',
      emptyNet: event.emptyNet,
      penaltyShot: event.penaltyShot,
      homeScore: score.home,
      awayScore: score.away,
    };
  });
}

const penaltiesOf = (game: Game, events: GameEvent[]): Penalty[] =>
  events.flatMap((event) => {
    const side = sideOf(game, event);
    if (event.kind !== 'penalty' || !side) return [];
    const { seconds, player, detail, minutes } = event;
    const who = { player: player?.name ?? null, playerId: player?.id ?? null };
    return { side, period: periodOf(event.period), seconds, ...who, infraction: detail, minutes };
  });

/** What the scorers do not count is sent as 0 for both teams. */
function counted(value: (side: Side) => number | null): Record<Side, number | null> {
  const [home, away] = [value('home'), value('away')];
  return home || away ? { home, away } : { home: null, away: null };
}

function statsOf(box: BoxFields, game: Game): Record<Side, TeamGameStats> {
  const blocked = ({ cells }: TeamBox['players'][number]): number =>
    numberOf(cells.blockedShots ?? cells.shots_blocked_by_player) ?? 0;
  const blocks = counted((side) => box[side].players.reduce((total, player) => total + blocked(player), 0));
  const hits = counted((side) => box[side].hits);
  const faceoffs = (box.home.faceoffWins ?? 0) + (box.away.faceoffWins ?? 0);
  const totalsOf = (side: Side): TeamGameStats => ({
    shots: game[side].shots,
    faceoffPct: faceoffs > 0 ? (box[side].faceoffWins ?? 0) / faceoffs : null,
    powerPlayGoals: box[side].powerPlayGoals,
    powerPlays: box[side].powerPlays,
    pim: box[side].pim,
    hits: hits[side],
    blocks: blocks[side],
    giveaways: null,
    takeaways: null,
  });
  return { home: totalsOf('home'), away: totalsOf('away') };
}

function playersOf(box: BoxFields, game: Game): BoxPlayer[] {
  return SIDES.flatMap((side) =>
    box[side].players.map(({ person, goalie, cells }) => {
      const stats = gameStatsOf(cells, goalie);
      const played = hasStarted(game) && !('seconds' in stats && !stats.seconds && !stats.shotsAgainst);
      return { ...person, position: goalie ? 'G' : person.position, side, stats: played ? stats : null };
    }),
  );
}

function periodsOf(box: BoxFields, game: Game): PeriodLine[] {
  const lines = box.periods.map(({ number, goals, shots }) => ({
    period: periodOf(number),
    goals,
    shots: game.home.shots === null ? null : shots,
  }));
  if (game.period?.type !== 'shootout') return lines;
  const goals = { home: Number(game.winner === 'home'), away: Number(game.winner === 'away') };
  return [...lines.filter(({ period }) => period.number < SHOOTOUT.number), { period: SHOOTOUT, goals, shots: null }];
}

export function summaryOf(box: BoxFields, { site, what, warn }: Reading): GameSummary {
  const shots = counted((side) => box.game[side].shots ?? null);
  const { home, away } = box.game;
  const game = gameOf(site, {
    ...box.game,
    home: { ...home, shots: shots.home },
    away: { ...away, shots: shots.away },
  });
  const events = inGameOrder(box.events);
  const goals = goalsOf(game, events);
  const scored = (game.home.score ?? 0) + (game.away.score ?? 0) - Number(game.period === SHOOTOUT && !!game.winner);
  if (game.status === 'final' && goals.length !== scored) {
    warn(`The ${what} feed lists ${goals.length} goals for game ${game.id}, whose score needs ${scored}.`);
  }
  return {
    game: { ...game, goals },
    periods: hasStarted(game) ? periodsOf(box, game) : [],
    penalties: penaltiesOf(game, events),
    stats: hasStarted(game) ? statsOf(box, game) : null,
    players: playersOf(box, game),
  };
}

export const summaryFreshness = ({ game }: GameSummary, now: number): number => gamesFreshness([game], now);
