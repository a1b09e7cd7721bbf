import { otherSide, type Side } from '../../../src/model/game.js';
import { boxOf, total, type Box, type Tally } from '../sim/box.js';
import { dressed } from '../sim/clubs.js';
import { clock, teamTally } from '../sim/stats.js';
import { hasBegun, type Game } from '../sim/world.js';
import { gameId, isoStart, partId, partOf, periodName, statusOf, type Keeps } from './common.js';
import { goalDetails, penaltyDetails, periodInfo, teamInfo, who } from './events.js';

const skaterLine = (line: Tally, keeps: Keeps): object => ({
  ...{ goals: line.g, assists: line.a, points: line.g + line.a, penaltyMinutes: line.pim, plusMinus: line.plusMinus },
  ...{ shots: line.shots, blockedShots: keeps('blocks') ? line.blocks : 0 },
  toi: keeps('shifts') ? clock(line.seconds) : null,
});

const goalieLine = (line: Tally): object => ({
  timeOnIce: line.gp ? clock(line.seconds) : null,
  ...{ shotsAgainst: line.shotsAgainst, goalsAgainst: line.ga, saves: line.shotsAgainst - line.ga },
});

function team(game: Game, box: Box, side: Side, keeps: Keeps): object {
  const tally = teamTally(game.fixture, box, side);
  const lineup = (goalies: boolean): object[] =>
    (hasBegun(game) ? dressed(game.fixture[side]) : [])
      .filter((player) => (player.position === 'G') === goalies)
      .map((player) => {
        const line = box.lines.get(player) ?? total([]);
        return { info: who(player), stats: goalies ? goalieLine(line) : skaterLine(line, keeps) };
      });
  return {
    info: teamInfo(game.fixture[side]),
    stats: {
      ...{ goals: game.score[side], shots: tally.shots, penaltyMinuteCount: tally.pim, powerPlayGoals: tally.ppg },
      powerPlayOpportunities: box.penalties.filter((play) => play.side === otherSide(side)).length,
      hits: keeps('hits') ? tally.hits : 0,
      faceoffWins: keeps('faceoffs') ? tally.faceoffWins : 0,
    },
    skaters: lineup(false),
    goalies: lineup(true),
  };
}

const periods = ({ fixture }: Game, box: Box): object[] =>
  box.shots.map((shots, index) => {
    const [goals = [], penalties = []] = [box.goals, box.penalties].map((plays) =>
      plays.filter((play) => play.stint.period === index + 1),
    );
    const homeGoals = goals.filter((goal) => goal.side === 'home').length;
    return {
      info: periodInfo(index + 1),
      stats: { homeGoals, visitingGoals: goals.length - homeGoals, homeShots: shots.home, visitingShots: shots.away },
      goals: goals.map((goal) => goalDetails(fixture, box, goal)),
      penalties: penalties.map(penaltyDetails),
    };
  });

const longDate = new Intl.DateTimeFormat('en-US', { dateStyle: 'full', timeZone: 'UTC' });

export function gameSummary(game: Game, keeps: Keeps): object {
  const { fixture } = game;
  const box = boxOf(fixture, game.played);
  const left = `${clock(game.intermission ? 0 : game.left)} remaining in ${periodName(game.period)}`;
  return {
    details: {
      ...{ id: gameId(fixture), seasonId: String(partId(partOf(fixture))), venue: fixture.home.venue },
      ...{ date: longDate.format(Date.parse(fixture.day)), GameDateISO8601: isoStart(game) },
      ...{ started: String(Number(hasBegun(game))), final: String(Number(game.status === 'final')) },
      status: game.status === 'live' ? `In Progress (${left})` : statusOf(game).label,
    },
    hasShootout: game.period === 5,
    homeTeam: team(game, box, 'home', keeps),
    visitingTeam: team(game, box, 'away', keeps),
    periods: periods(game, box),
  };
}
