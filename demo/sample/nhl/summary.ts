import { otherSide, SIDES, type Side } from '../../../src/model/game.js';
import { boxOf, strengthOf, total, type Box, type Tally } from '../sim/box.js';
import { dressed, type Player } from '../sim/clubs.js';
import { bySide, times } from '../sim/lists.js';
import { secondsIntoPeriod, shootoutOf, type Play } from '../sim/plays.js';
import { clock, ratio, savePct, scoreAfter, teamTally, toDate } from '../sim/stats.js';
import type { Stint } from '../sim/stints.js';
import { hasBegun, type Game } from '../sim/world.js';
import { header, names, periodDescriptor, shortName, text } from './common.js';

export const situationCode = ({ away, home }: Stint): string =>
  [away.goalie ? 1 : 0, away.skaters.length, home.skaters.length, home.goalie ? 1 : 0].join('');

export const timeInPeriod = (play: Play): string => clock(secondsIntoPeriod(play.at, play.stint.period));

/** A team's abbreviation is plain text in the scores and a translatable name in the landing, so `label` writes it. */
export function goalsOf(game: Game, label: (abbrev: string) => unknown, period?: number): object[] {
  const box = boxOf(game.fixture, game.played);
  const credit = (player: Player): object => ({ playerId: player.id, name: shortName(player), ...names(player) });
  return box.goals
    .filter((goal) => !period || goal.stint.period === period)
    .map((goal) => ({
      period: goal.stint.period,
      periodDescriptor: periodDescriptor(goal.stint.period),
      timeInPeriod: timeInPeriod(goal),
      situationCode: situationCode(goal.stint),
      ...credit(goal.player),
      goalsToDate: toDate(game.fixture, box, goal, goal.player),
      assists: goal.assists.map((mate) => ({ ...credit(mate), assistsToDate: toDate(game.fixture, box, goal, mate) })),
      teamAbbrev: label(goal.player.club.abbrev),
      isHome: goal.side === 'home',
      awayScore: scoreAfter(box, goal).away,
      homeScore: scoreAfter(box, goal).home,
      strength: strengthOf(goal),
      shotType: goal.detail,
      goalModifier: goal.other ? 'none' : 'empty-net',
    }));
}

const penaltyRow = (play: Play): object => ({
  timeInPeriod: timeInPeriod(play),
  type: 'MIN',
  duration: 2,
  descKey: play.detail,
  committedByPlayer: { ...names(play.player), sweaterNumber: play.player.number },
  teamAbbrev: text(play.player.club.abbrev),
});

const byPeriod = (count: number, fields: (period: number) => object): object[] =>
  times(count, (index) => ({ periodDescriptor: periodDescriptor(index + 1), ...fields(index + 1) }));

export function landing(game: Game): object {
  if (!hasBegun(game)) return header(game);
  const { penalties, shots } = boxOf(game.fixture, game.played);
  const summary = {
    scoring: byPeriod(game.period, (period) => ({ goals: goalsOf(game, text, period) })),
    shootout: (game.period === 5 ? shootoutOf(game.fixture) : []).map(({ player, scored }, index) => ({
      sequence: index + 1,
      playerId: player.id,
      ...names(player),
      teamAbbrev: text(player.club.abbrev),
      result: scored ? 'goal' : 'save',
    })),
    penalties: byPeriod(shots.length, (period) => ({
      penalties: penalties.filter((play) => play.stint.period === period).map(penaltyRow),
    })),
  };
  return { ...header(game), summary };
}

function teamGameStats({ fixture }: Game, box: Box): object[] {
  const stats = bySide((side) => {
    const tally = teamTally(fixture, box, side);
    return {
      sog: tally.shots,
      faceoffWinningPctg: ratio(tally.faceoffWins, tally.faceoffs),
      powerPlay: `${tally.ppg}/${box.penalties.filter((play) => play.side === otherSide(side)).length}`,
      pim: tally.pim,
      hits: tally.hits,
      blockedShots: tally.blocks,
      giveaways: tally.giveaways,
      takeaways: tally.takeaways,
    };
  });
  const categories = Object.keys(stats.home) as (keyof typeof stats.home)[];
  return categories.map((category) => ({ category, awayValue: stats.away[category], homeValue: stats.home[category] }));
}

export function rightRail(game: Game): object {
  if (!hasBegun(game)) return { seasonSeries: [], gameInfo: {} };
  const box = boxOf(game.fixture, game.played);
  const goalsIn = (period: number, side: Side): number =>
    period === 5
      ? Number(game.fixture.outline.winner === side)
      : box.goals.filter((goal) => goal.stint.period === period && goal.side === side).length;
  return {
    seasonSeries: [],
    gameInfo: {},
    linescore: {
      byPeriod: byPeriod(game.period, (period) => bySide((side) => goalsIn(period, side))),
      totals: game.score,
    },
    shotsByPeriod: byPeriod(box.shots.length, (period) => ({ ...box.shots[period - 1] })),
    teamGameStats: teamGameStats(game, box),
  };
}

export const decision = (line: Tally): string | undefined => (line.w ? 'W' : line.l ? 'L' : line.otl ? 'O' : undefined);

const goalieLine = (line: Tally): object => ({
  saveShotsAgainst: `${line.shotsAgainst - line.ga}/${line.shotsAgainst}`,
  savePctg: line.shotsAgainst ? savePct(line) : undefined,
  goalsAgainst: line.ga,
  shotsAgainst: line.shotsAgainst,
  saves: line.shotsAgainst - line.ga,
  starter: line.gp > 0,
  decision: decision(line),
});

const skaterLine = (line: Tally): object => ({
  goals: line.g,
  assists: line.a,
  points: line.g + line.a,
  plusMinus: line.plusMinus,
  hits: line.hits,
  powerPlayGoals: line.ppg,
  sog: line.shots,
  faceoffWinningPctg: ratio(line.faceoffWins, line.faceoffs),
  blockedShots: line.blocks,
  shifts: line.shifts,
  giveaways: line.giveaways,
  takeaways: line.takeaways,
});

export function boxscore(game: Game): object {
  if (!hasBegun(game)) return header(game);
  const { lines } = boxOf(game.fixture, game.played);
  const row = (player: Player, line = lines.get(player) ?? total([])): object => ({
    playerId: player.id,
    sweaterNumber: player.number,
    name: shortName(player),
    position: player.position,
    pim: line.pim,
    toi: clock(line.seconds),
    ...(player.position === 'G' ? goalieLine(line) : skaterLine(line)),
  });
  const teams = SIDES.map((side) => {
    const group = (positions: string): object[] =>
      dressed(game.fixture[side]).flatMap((player) => (positions.includes(player.position) ? [row(player)] : []));
    return [`${side}Team`, { forwards: group('CLR'), defense: group('D'), goalies: group('G') }];
  });
  return { ...header(game), playerByGameStats: Object.fromEntries(teams) };
}
