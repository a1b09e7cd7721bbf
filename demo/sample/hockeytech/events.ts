import { otherSide, SIDES, type Side } from '../../../src/model/game.js';
import { PERIOD_SECONDS } from '../../../src/model/play.js';
import { actionOf, boxOf, strengthOf, type Box } from '../sim/box.js';
import { dressed, type Club, type Player } from '../sim/clubs.js';
import { nth } from '../sim/lists.js';
import { secondsIntoPeriod, shootoutOf, type Play } from '../sim/plays.js';
import type { Fixture } from '../sim/season.js';
import { clock, toDate } from '../sim/stats.js';
import { shiftsOf, type Stint } from '../sim/stints.js';
import type { Game } from '../sim/world.js';
import { asText, periodName, positionOf, type Keeps } from './common.js';

export const who = (player: Player | null): object | null =>
  player && {
    id: player.id,
    firstName: player.first,
    lastName: player.last,
    jerseyNumber: player.number,
    position: positionOf(player),
  };

export const teamInfo = ({ id, name, place, nickname, abbrev }: Club): object => ({
  id,
  name,
  city: place,
  nickname,
  abbreviation: abbrev,
  logo: '',
});

export const periodInfo = (period: number): object => ({ id: String(period), longName: periodName(period) });

const when = (period: number, at: number): object => ({
  period: periodInfo(period),
  time: clock(secondsIntoPeriod(at, period)).replace(/^0/, ''),
});

/** On a picture of 600 by 300, in which the home team always shoots to the left. */
function whenAndWhere({ stint, at, side, x, y }: Play): object {
  const turn = side === 'home' ? -1 : 1;
  const [xLocation, yLocation] = [(x * turn + 100) * 3, Math.round(150 - (y * turn * 300) / 85)];
  return { ...when(stint.period, at), xLocation, yLocation };
}

const flag = (value: boolean): string => String(Number(value));

export const goalDetails = (game: Fixture, box: Box, goal: Play): object => ({
  ...whenAndWhere(goal),
  game_goal_id: String(goal.at),
  team: teamInfo(goal.player.club),
  scoredBy: who(goal.player),
  scorerGoalNumber: String(toDate(game, box, goal, goal.player)),
  assists: goal.assists.map(who),
  assistNumbers: goal.assists.map((mate) => String(toDate(game, box, goal, mate))),
  plus_players: goal.stint[goal.side].skaters.map(who),
  minus_players: goal.stint[otherSide(goal.side)].skaters.map(who),
  properties: {
    isPowerPlay: flag(strengthOf(goal) === 'pp'),
    isShortHanded: flag(strengthOf(goal) === 'sh'),
    isEmptyNet: flag(!goal.other),
    isPenaltyShot: '0',
  },
});

export const penaltyDetails = (play: Play): object => ({
  ...when(play.stint.period, play.at),
  game_penalty_id: String(play.at),
  againstTeam: teamInfo(play.player.club),
  takenBy: who(play.player),
  minutes: '2.00',
  description: play.detail,
  isPowerPlay: true,
});

/** Misses, giveaways and takeaways are kept by no league. A goal is listed twice, first as its shot. */
function eventsOf(game: Fixture, box: Box, play: Play, keeps: Keeps): [event: string, details: object][] {
  const { type, player, other, side } = play;
  const place = whenAndWhere(play);
  const goalie = who(play.stint[otherSide(side)].goalie);
  const shot = { ...place, shooter: who(player), goalie, shooterTeamId: String(player.club.id), shotType: play.detail };
  if (type === 'shot') return [['shot', { ...shot, isGoal: false }]];
  if (type === 'goal')
    return [
      ['shot', { ...shot, isGoal: true }],
      ['goal', goalDetails(game, box, play)],
    ];
  if (type === 'penalty') return [['penalty', penaltyDetails(play)]];
  if (type === 'block' && keeps('blocks')) return [['blocked_shot', { ...shot, blocker: who(other) }]];
  if (type === 'hit' && keeps('hits'))
    return [['hit', { ...place, teamId: String(player.club.id), player: who(player), onPlayer: who(other) }]];
  if (type !== 'faceoff' || !keeps('faceoffs')) return [];
  const [homePlayer, visitingPlayer] = (side === 'home' ? [player, other] : [other, player]).map(who);
  return [['faceoff', { ...place, homePlayer, visitingPlayer, homeWin: flag(side === 'home') }]];
}

const goalieChanges = (game: Fixture, stint: Stint, before: Stint | undefined): [string, object][] =>
  SIDES.filter((side) => stint[side].goalie !== before?.[side].goalie).map((side) => [
    'goalie_change',
    {
      ...when(stint.period, stint.from),
      team_id: String(game[side].id),
      goalieComingIn: who(stint[side].goalie),
      goalieGoingOut: who(before?.[side].goalie ?? null),
    },
  ]);

export function playByPlay({ fixture, played, period }: Game, keeps: Keeps): object[] {
  const { stints, plays } = actionOf(fixture, played);
  const box = boxOf(fixture, played);
  const events = stints.flatMap((stint, index) => [
    ...goalieChanges(fixture, stint, stints[index - 1]),
    ...plays.filter((play) => play.stint.from === stint.from).flatMap((play) => eventsOf(fixture, box, play, keeps)),
  ]);
  for (const { side, player, scored } of period === 5 ? shootoutOf(fixture) : []) {
    const goalie = who(nth(stints, -1)[otherSide(side)].goalie);
    events.push(['shootout', { shooter: who(player), goalie, isGoal: scored, shooterTeam: teamInfo(player.club) }]);
  }
  return events.map(([event, details]) => ({ event, details }));
}

/** Times are readings of the clock, which counts down. */
export function gameShifts({ fixture, played }: Game, keeps: Keeps): object {
  if (!keeps('shifts')) return { home: [], visitor: [] };
  const all = shiftsOf(actionOf(fixture, played).stints);
  const left = (at: number, period: number): string =>
    clock((period > 3 && !fixture.series ? 300 : PERIOD_SECONDS) - secondsIntoPeriod(at, period));
  const team = (side: Side): object[] =>
    dressed(fixture[side]).map((player) => ({
      ...asText({
        player_id: player.id,
        jersey_number: player.number,
        first_name: player.first,
        last_name: player.last,
      }),
      shifts: all
        .filter((shift) => shift.player === player)
        .map(({ period, from, to }) => ({ period, start_time: left(from, period), end_time: left(to, period) })),
    }));
  return { home: team('home'), visitor: team('away') };
}
