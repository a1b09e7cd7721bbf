import type { FromLeague } from '../../src/core/results.js';
import type { Credit, Game, GameDays, Goal, Period, Side } from '../../src/model/game.js';
import { secondsToClock } from '../../src/model/text.js';
import type { Highlights } from './highlights.js';

/** A day's games, and whom the reader follows. */
export interface Night extends GameDays, FromLeague {
  highlights: Highlights;
}

/** How a medium shows words from a feed: made harmless, and marked if the reader follows that team or player. */
export type Show = (text: string, highlighted?: boolean) => string;

/** `2nd`, `OT`, `2OT` or `SO`. */
export function periodName({ number, type }: Period): string {
  if (type === 'shootout') return 'SO';
  if (type === 'overtime') return number > 4 ? `${number - 3}OT` : 'OT';
  return ['1st', '2nd', '3rd'][number - 1] ?? `P${number}`;
}

const CALLED_OFF = { postponed: 'Postponed', cancelled: 'Cancelled', suspended: 'Suspended' };

/** Start times are in `timeZone`, or else this machine's. */
export function statusOf({ status, period, clock, intermission, start }: Game, timeZone?: string): string {
  if (status === 'final') return period && period.type !== 'regulation' ? `Final/${periodName(period)}` : 'Final';
  if (status === 'live') {
    if (!period) return 'Live';
    return intermission ? `End of ${periodName(period)}` : ['Live,', periodName(period), clock ?? ''].join(' ').trim();
  }
  if (status !== 'scheduled') return CALLED_OFF[status];
  if (!start) return 'Time not set';
  return new Date(start).toLocaleTimeString('en-US', {
    timeZone,
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  });
}

export function heading({ league, from }: Night): string {
  return `${league.name}, ${new Date(from).toLocaleDateString('en-US', { timeZone: 'UTC', dateStyle: 'full' })}`;
}

export function noGames({ previous, next }: GameDays): string {
  return ['No games.', previous && `Previous game day: ${previous}.`, next && `Next: ${next}.`]
    .filter(Boolean)
    .join(' ');
}

/** `Visitors 2 at Hosts 3`. */
export function matchup(game: Game, highlights: Highlights, show: Show): string {
  const sideOf = (side: Side): string => {
    const { team, score } = game[side];
    return `${show(team.name, highlights.team(team))}${score === null ? '' : ` ${score}`}`;
  };
  return `${sideOf('away')} at ${sideOf('home')}`;
}

function goalKinds({ strength, emptyNet, penaltyShot }: Goal): string[] {
  const kinds = { PPG: strength === 'pp', SHG: strength === 'sh', EN: emptyNet, PS: penaltyShot };
  return Object.entries(kinds).flatMap(([kind, applies]) => (applies ? [kind] : []));
}

/** When a goal came, the score after it (visitors first), the team, and who scored and assisted. */
export function goalParts(
  game: Game,
  goal: Goal,
  highlights: Highlights,
  show: Show,
): [string, string, string, string] {
  const credit = (player: Credit): string =>
    `${show(player.name, highlights.player(player))}${player.total === null ? '' : ` (${player.total})`}`;
  const assists = goal.assists.length > 0 ? [`from ${goal.assists.map(credit).join(', ')}`] : [];
  return [
    `${periodName(goal.period)} ${secondsToClock(goal.seconds)}`,
    `${goal.awayScore}-${goal.homeScore}`,
    show(game[goal.side].team.abbrev),
    [credit(goal.scorer), ...goalKinds(goal), ...assists].join(' '),
  ];
}
