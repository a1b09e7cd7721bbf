import { otherSide, SIDES } from '../../../src/model/game.js';
import { PERIOD_SECONDS, type PlayType } from '../../../src/model/play.js';
import { actionOf, boxOf, type Box } from '../sim/box.js';
import { dressed } from '../sim/clubs.js';
import { nth, times } from '../sim/lists.js';
import { secondsIntoPeriod, shootoutOf, type Attempt, type Play } from '../sim/plays.js';
import type { Fixture } from '../sim/season.js';
import { clock, scoreAfter, toDate } from '../sim/stats.js';
import { onIce, shiftsOf, type Stint } from '../sim/stints.js';
import { hasBegun, type Game } from '../sim/world.js';
import { gameId, header, names, periodDescriptor } from './common.js';
import { situationCode } from './summary.js';

/** Each kind of play's code and name, and the fields that hold its two players. */
const KINDS: Partial<Record<PlayType, [code: number, key: string, player?: string, other?: string]>> = {
  faceoff: [502, 'faceoff', 'winningPlayerId', 'losingPlayerId'],
  hit: [503, 'hit', 'hittingPlayerId', 'hitteePlayerId'],
  giveaway: [504, 'giveaway', 'playerId'],
  goal: [505, 'goal', 'scoringPlayerId', 'goalieInNetId'],
  shot: [506, 'shot-on-goal', 'shootingPlayerId', 'goalieInNetId'],
  miss: [507, 'missed-shot', 'shootingPlayerId', 'goalieInNetId'],
  block: [508, 'blocked-shot', 'shootingPlayerId', 'blockingPlayerId'],
  penalty: [509, 'penalty', 'committedByPlayerId', 'drawnByPlayerId'],
  'period-start': [520, 'period-start'],
  'period-end': [521, 'period-end'],
  'game-end': [524, 'game-end'],
  takeaway: [525, 'takeaway', 'playerId'],
};

const homeAttacksRight = (period: number): boolean => period % 2 === 1;

function event(game: Fixture, type: PlayType, period: number, seconds: number, situation: string): object {
  const length = period < 4 || game.series ? PERIOD_SECONDS : period === 4 ? 300 : 0;
  return {
    periodDescriptor: periodDescriptor(period),
    timeInPeriod: clock(seconds),
    timeRemaining: clock(length - seconds),
    situationCode: situation,
    homeTeamDefendingSide: homeAttacksRight(period) ? 'left' : 'right',
    typeCode: KINDS[type]?.[0],
    typeDescKey: KINDS[type]?.[1],
  };
}

function details(play: Omit<Play, 'stint' | 'at'>, period: number): object {
  const [, , player, other] = KINDS[play.type] ?? [];
  const turn = homeAttacksRight(period) === (play.side === 'home') ? 1 : -1;
  // A block's zone is the blocker's.
  const depth = play.type === 'block' ? -play.x : play.x;
  return {
    eventOwnerTeamId: play.player.club.id,
    xCoord: play.x * turn,
    yCoord: play.y * turn,
    zoneCode: depth > 25 ? 'O' : depth < -25 ? 'D' : 'N',
    ...(player && { [player]: play.player.id }),
    ...(other && { [other]: play.other?.id }),
    ...(['goal', 'shot', 'miss'].includes(play.type) && { shotType: play.detail }),
    ...(play.type === 'miss' && { reason: play.y > 0 ? 'wide-left' : 'wide-right' }),
    ...(play.type === 'penalty' && { typeCode: 'MIN', descKey: play.detail, duration: 2 }),
  };
}

function goalDetails(game: Fixture, box: Box, goal: Play): object {
  const [first, second] = goal.assists;
  return {
    scoringPlayerTotal: toDate(game, box, goal, goal.player),
    ...(first && { assist1PlayerId: first.id, assist1PlayerTotal: toDate(game, box, goal, first) }),
    ...(second && { assist2PlayerId: second.id, assist2PlayerTotal: toDate(game, box, goal, second) }),
    awayScore: scoreAfter(box, goal).away,
    homeScore: scoreAfter(box, goal).home,
  };
}

function shootoutEvent(game: Fixture, stint: Stint, { side, player, scored }: Attempt): object {
  const type = scored ? 'goal' : 'shot';
  const other = stint[otherSide(side)].goalie;
  return {
    ...event(game, type, 5, 0, side === 'home' ? '1010' : '0101'),
    details: details({ type, side, player, other, assists: [], x: 78, y: 2, detail: 'wrist' }, 5),
  };
}

function eventsOf(game: Game): object[] {
  const { fixture } = game;
  const { stints, plays } = actionOf(fixture, game.played);
  const box = boxOf(fixture, game.played);
  const at = (type: PlayType, stint: Stint, second: number): object =>
    event(fixture, type, stint.period, secondsIntoPeriod(second, stint.period), situationCode(stint));
  const events = box.shots.flatMap((_, index) => {
    const period = index + 1;
    const own = stints.filter((stint) => stint.period === period);
    const over = period < game.period || game.intermission || game.status === 'final';
    const rows = plays
      .filter((play) => play.stint.period === period)
      .map((play) => ({
        ...at(play.type, play.stint, play.at),
        details: { ...details(play, period), ...(play.type === 'goal' && goalDetails(fixture, box, play)) },
      }));
    const [first, last] = [nth(own, 0), nth(own, -1)];
    return [at('period-start', first, first.from), ...rows, ...(over ? [at('period-end', last, last.to)] : [])];
  });
  if (game.status !== 'final') return events;
  const last = nth(stints, -1);
  const shootout = shootoutOf(fixture).map((attempt) => shootoutEvent(fixture, last, attempt));
  const end = shootout.length > 0 ? event(fixture, 'game-end', 5, 0, '1010') : at('game-end', last, last.to);
  return [...events, ...shootout, end];
}

export function playByPlay(game: Game): object {
  if (!hasBegun(game)) return { ...header(game), plays: [], rosterSpots: [] };
  return {
    ...header(game),
    plays: eventsOf(game).map((row, index) => ({ eventId: index + 1, sortOrder: index + 1, ...row })),
    rosterSpots: SIDES.flatMap((side) => dressed(game.fixture[side])).map((player) => ({
      teamId: player.club.id,
      playerId: player.id,
      ...names(player),
      sweaterNumber: player.number,
      positionCode: player.position,
    })),
  };
}

export const shiftChart = (game: Game): object[] =>
  shiftsOf(actionOf(game.fixture, game.played).stints).map(({ player, period, from, to }, index) => ({
    id: index + 1,
    gameId: gameId(game.fixture),
    typeCode: 517,
    playerId: player.id,
    firstName: player.first,
    lastName: player.last,
    teamId: player.club.id,
    teamAbbrev: player.club.abbrev,
    teamName: player.club.name,
    period,
    startTime: clock(secondsIntoPeriod(from, period)),
    endTime: clock(secondsIntoPeriod(to, period)),
    duration: clock(to - from),
  }));

const REPLAY_FRAMES = 20;

/** Two seconds in which the players stand still and the puck goes from the scorer to the net. */
export function goalReplay(game: Game, eventId: number): object[] | undefined {
  const goalIds = eventsOf(game).flatMap((row, index) => ('typeCode' in row && row.typeCode === 505 ? index + 1 : []));
  const goal = boxOf(game.fixture, game.played).goals[goalIds.indexOf(eventId)];
  if (!goal) return undefined;
  const turn = homeAttacksRight(goal.stint.period) === (goal.side === 'home') ? 1 : -1;
  const inches = (x: number, y: number): object => ({ x: (100 + x * turn) * 12, y: (42.5 - y * turn) * 12 });
  const players = SIDES.flatMap((side) => onIce(goal.stint[side])).map((player, index) => {
    const [x, y] =
      player.position === 'G' ? [player === goal.other ? 87 : -87, 0] : [35 + index * 4, (index % 5) * 12 - 24];
    const mark = { playerId: player.id, sweaterNumber: player.number, teamAbbrev: player.club.abbrev };
    return [player.id, { ...mark, ...(player === goal.player ? inches(goal.x, goal.y) : inches(x, y)) }];
  });
  return times(REPLAY_FRAMES + 1, (frame) => {
    const share = frame / REPLAY_FRAMES;
    const puck = { playerId: '', ...inches(goal.x + (90 - goal.x) * share, goal.y * (1 - share)) };
    return { timeStamp: frame, onIce: { 1: puck, ...Object.fromEntries(players) } };
  });
}
