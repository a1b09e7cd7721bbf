import type { Tally } from '../sim/box.js';
import { fullName, type Club, type Player } from '../sim/clubs.js';
import { campaignsOf, clock, goalsAgainstAverage, statsOf, totalOf } from '../sim/stats.js';
import type { World } from '../sim/world.js';
import { asText, gameId, partId, partName, positionOf, type Keeps, type Part } from './common.js';

export const person = (player: Player): object =>
  asText({
    ...{ player_id: player.id, first_name: player.first, last_name: player.last, name: fullName(player) },
    ...{ jersey_number: player.number, position: positionOf(player), shoots: player.hand, catches: player.hand },
    ...{ birthdate: player.born, birthtown: player.birthplace, weight: player.pounds, active: 1 },
    height: `${Math.floor(player.inches / 12)}-${player.inches % 12}`,
  });

/** The empty `player_image` keeps the scraper from working out a photo's address. The staff come last, as a list. */
export const roster = (club: Club): unknown[] => [
  ...club.players.map((player) => ({ ...person(player), player_image: '' })),
  [],
];

export const profile = (player: Player): object => ({
  ...person(player),
  most_recent_team_id: String(player.club.id),
  most_recent_team_code: player.club.abbrev,
  most_recent_team_name: player.club.name,
  primary_image: '',
  draft: [],
});

function totals(player: Player, tally: Tally, keeps: Keeps): object {
  if (player.position === 'G') {
    return asText({
      ...{ games_played: tally.gp, wins: tally.w, losses: tally.l, ot_losses: tally.otl, shutouts: tally.shutouts },
      ...{ goals_against: tally.ga, saves: tally.shotsAgainst - tally.ga, minutes_played: clock(tally.seconds) },
      goals_against_average: goalsAgainstAverage(tally).toFixed(2),
    });
  }
  return asText({
    ...{ games_played: tally.gp, goals: tally.g, assists: tally.a, points: tally.g + tally.a, shots: tally.shots },
    ...{ plus_minus: tally.plusMinus, penalty_minutes: tally.pim, game_winning_goals: tally.gwg },
    ...{ power_play_goals: tally.ppg, power_play_assists: tally.ppa },
    ...{ short_handed_goals: tally.shg, short_handed_assists: tally.sha },
    ice_time: keeps('shifts') ? tally.seconds : 0,
  });
}

/** Newest first, and then the total. */
export function seasonStats(world: World, player: Player, keeps: Keeps): object {
  function lines(playoffs: boolean): object[] {
    const campaigns = campaignsOf(world, player).filter((campaign) => campaign.playoffs === playoffs);
    const rows = campaigns.toReversed().map((campaign) => ({
      ...asText({ season_id: partId(campaign), season_name: partName(campaign), playoff: Number(playoffs) }),
      team_name: player.club.name,
      ...totals(player, totalOf(campaign.log), keeps),
    }));
    const career = totalOf(campaigns.flatMap(({ log }) => log));
    return rows.length > 0 ? [...rows, { season_name: 'Total', ...totals(player, career, keeps) }] : [];
  }
  return { regular: lines(false), playoff: lines(true) };
}

export function gameByGame(world: World, player: Player, part: Part | undefined, keeps: Keeps): object {
  const campaign = campaignsOf(world, player).find((each) => part && partId(each) === partId(part));
  const games = (campaign?.log ?? []).map(({ fixture, line }) => ({
    ...asText({ id: gameId(fixture), date_played: fixture.day, home: Number(fixture.home === player.club) }),
    ...{ home_team_code: fixture.home.abbrev, visiting_team_code: fixture.away.abbrev },
    ...totals(player, line, keeps),
  }));
  return { games };
}

/** Best first. */
export const leaders = (world: World, clubs: Club[], part: Part, goalies: boolean, keeps: Keeps): object[] =>
  statsOf(world, clubs, part.season, part.playoffs)
    .filter(([player]) => (player.position === 'G') === goalies)
    .sort(([, a], [, b]) => (goalies ? goalsAgainstAverage(a) - goalsAgainstAverage(b) : b.g + b.a - a.g - a.a))
    .map(([player, tally]) => ({ ...person(player), team_code: player.club.abbrev, ...totals(player, tally, keeps) }));
