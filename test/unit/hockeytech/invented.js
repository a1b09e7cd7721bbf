// An invented league in HockeyTech's shapes. No team, person or result here is real.
import { hockeyTech } from '../../../src/leagues/hockeytech/index.ts';
import { directFeeds } from '../../support/direct-feeds.js';

export const [ahl, pwhl, ohl, whl, qmjhl] = ['ahl', 'pwhl', 'ohl', 'whl', 'qmjhl'].map((id) => hockeyTech(id));

export const NOW = '2026-01-10T23:30:00-05:00';

const capital = (name) => name[0].toUpperCase() + name.slice(1);

/**
 * A server from contents by view: `schedule` is modulekit's, `statviewfeed/schedule` and `gc/gamesummary` the other
 * feeds'. A content may be a function of the query; text is sent as it is; what is left out is a 404.
 */
export const serverOf = (views) => (url) => {
  const query = Object.fromEntries(new URL(url).searchParams);
  const name = query.view ?? query.tab;
  const entry = views[query.feed === 'modulekit' ? name : `${query.feed}/${name}`];
  const content = typeof entry === 'function' ? entry(query) : entry;
  if (content === undefined || typeof content === 'string') return content;
  if (query.feed === 'statviewfeed') return `(${JSON.stringify(content)})`;
  return JSON.stringify({ [query.feed === 'gc' ? 'GC' : 'SiteKit']: { [capital(name)]: content } });
};

/** Feeds that serve these views, and the usual seasons and teams. */
export const feedsOf = (views = {}, now = NOW) =>
  directFeeds(serverOf({ seasons: SEASONS, teamsbyseason: TEAMS, ...views }), now);

export const viewsAsked = (feeds) => feeds.urls.map((url) => new URL(url).searchParams.get('view'));

export const seasonRow = (id, name, start, end, career = '1', playoff = '0') => ({
  season_id: String(id),
  season_name: name,
  career,
  playoff,
  start_date: start,
  end_date: end,
});

export const SEASONS = [
  seasonRow(10, '2026-27 Pre-Season', '2026-05-22', '2026-11-30', '0'),
  seasonRow(9, '2026 Playoffs', '2026-04-28', '2026-05-28', '1', '1'),
  seasonRow(30, '2026 All-Star Challenge', '2026-02-10', '2026-02-12', '0'),
  seasonRow(8, '2025-26 Regular Season', '2025-11-21', '2026-04-27'),
  seasonRow(70, '25 Tie Break', '2025-05-04', '2025-05-05'),
  seasonRow(50, '2024 - 25 Regular Season', '2024-11-25', '2025-05-03'),
  seasonRow(1, '2024 Regular Season', '2024-01-01', '2024-05-27'),
];

const CLUBS = {
  1: ['ALD', 'Alder', 'Owls', 'East Division'],
  2: ['Bir', 'Birch Bay', 'Foxes', 'East Division'],
  3: ['CED', 'Cedar', 'Elks', 'West Division'],
  4: ['DOG', 'Dogwood', 'Hares', 'West Division'],
};

export const TEAMS = Object.entries(CLUBS).map(([id, [code, city, nickname, division]]) => ({
  id,
  code,
  city,
  nickname,
  name: `${city}, ${nickname}`,
  division_long_name: division,
  team_logo_url: `https://logos.example/${id}.png`,
}));

const team = (id) => TEAMS[id - 1];

export function scorebarRow(id, date, more = {}, [home, away] = [1, 2]) {
  const side = (prefix, { id, code, city, nickname, name, team_logo_url }) =>
    Object.entries({
      ...{ ID: id, Code: code, City: city, Nickname: nickname, LongName: name, Logo: team_logo_url, Goals: '0' },
      ...{ Wins: '5', RegulationLosses: '4', OTLosses: '2', ShootoutLosses: '1' },
    }).map(([field, value]) => [prefix + field, value]);
  return {
    ...{ ID: String(id), SeasonID: '8', Date: date, GameDateISO8601: `${date}T19:30:00-08:00` },
    ...{ GameStatus: '1', GameStatusStringLong: '7:30 PM PST', Period: '1', GameClock: '00:00', Intermission: '0' },
    ...Object.fromEntries([...side('Home', team(home)), ...side('Visitor', team(away))]),
    ...more,
  };
}

/** A row of `schedule` or `gamesbydate`. `result` is such as `3-2`, `3-2 OT` or `2-3 SO`, the home team first. */
export function gameRow(id, date, home, away, result = '', more = {}) {
  const [, homeGoals = '0', awayGoals = '0', ending] = /(\d+)-(\d+) ?(\w*)/.exec(result) ?? [];
  const side = (prefix, { id, code, name, city, nickname }) => ({
    [`${prefix}_team`]: id,
    ...Object.fromEntries(Object.entries({ code, name, city, nickname }).map(([k, v]) => [`${prefix}_team_${k}`, v])),
  });
  return {
    ...{ game_id: String(id), season_id: '8', date_played: date, GameDateISO8601: `${date}T19:00:00-05:00` },
    ...{ status: result ? '4' : '1', game_status: result ? `Final ${ending}` : '7:00 pm EST' },
    ...{ period: ending ? '4' : '3', shootout: ending === 'SO' ? '2' : '0' },
    ...{ home_goal_count: homeGoals, visiting_goal_count: awayGoals },
    ...side('home', team(home)),
    ...side('visiting', team(away)),
    ...more,
  };
}

export const table = (data, title = '') => [{ sections: [{ title, data }] }];

export const standingsOf = (lines) =>
  table(
    lines.map(([id, row, marks = ''], index) => ({
      prop: { team_code: { teamLink: String(id) } },
      row: { team_code: marks + team(id).code, name: marks + team(id).name, overall_rank: String(index + 1), ...row },
    })),
  );

export const person = (id) => ({ id, firstName: 'Player', lastName: `No${id}`, jerseyNumber: id % 100, position: 'C' });

/** Team 1 is at home and team 2 visits. Their players' ids start at 100 and 200, with the goalies. */
export function summaryOf({ status = 'Final', season = 8, score = [0, 0], ...more } = {}) {
  const side = ({ id, code, name, team_logo_url }, goals) => ({
    info: { id: Number(id), abbreviation: code, name, logo: team_logo_url },
    stats: { goals, shots: 20, hits: 0, powerPlayGoals: 0, powerPlayOpportunities: 2, penaltyMinuteCount: 4 },
    skaters: [{ info: person(id * 100 + 1), stats: { goals: 0, assists: 1, shots: 2, blockedShots: 0, toi: null } }],
    goalies: [{ info: person(id * 100), stats: { timeOnIce: '60:00', shotsAgainst: 20, goalsAgainst: 2, saves: 18 } }],
  });
  return {
    details: {
      ...{ id: 77, seasonId: String(season), date: 'Saturday, January 10, 2026', status },
      ...{ GameDateISO8601: '2026-01-10T19:00:00-05:00', started: '1', final: /Final/.test(status) ? '1' : '0' },
    },
    homeTeam: side(team(1), score[0]),
    visitingTeam: side(team(2), score[1]),
    periods: [],
    ...more,
  };
}

/** `when` is the period and the time: `2 12:30`. */
function event(kind, when, details) {
  const [id, time] = when.split(' ');
  return { event: kind, details: { period: { id }, time, ...details } };
}

const at = ([xLocation, yLocation] = []) => ({ xLocation, yLocation });
const skaters = (side, count) => Array.from({ length: count }, (_, index) => person(side * 100 + 1 + index));

export const shot = (when, side, place, more = {}, kind = 'shot') =>
  event(kind, when, {
    ...{ shooterTeamId: String(side), shooter: person(side * 100 + 1), goalie: person((3 - side) * 100) },
    ...{ isGoal: false, shotType: 'Wrist', shotQuality: 'Non quality on net', ...at(place), ...more },
  });

/** A goal as the feed has it: a shot and then the goal. */
export const goal = (when, side, place, { on: [plus, minus] = [0, 0], ...properties } = {}) => [
  shot(when, side, place, { isGoal: true, shotType: 'Tip', ...(properties.isEmptyNet && { goalie: { id: 0 } }) }),
  event('goal', when, {
    ...{ team: { id: side }, scoredBy: person(side * 100 + 1), assists: [person(side * 100 + 2)], properties },
    ...{ plus_players: skaters(side, plus), minus_players: skaters(3 - side, minus), ...at(place) },
  }),
];

export const penalty = (when, side, minutes = 2, more = {}) =>
  event('penalty', when, { againstTeam: { id: side }, minutes: `${minutes}.00`, isPowerPlay: true, ...more });

export const goalieChange = (when, side, comingIn) =>
  event('goalie_change', when, {
    team_id: String(side),
    [comingIn ? 'goalieComingIn' : 'goalieGoingOut']: person(side * 100),
  });

export const faceoff = (when, place, homeWin = '1') =>
  event('faceoff', when, { homePlayer: person(101), visitingPlayer: person(201), homeWin, ...at(place) });

export const penaltyShot = (when, side, isGoal) =>
  event('penaltyshot', when, { shooter: person(side * 100 + 1), shooter_team: { id: side }, isGoal });

export const shootout = (side, isGoal) => ({
  event: 'shootout',
  details: { shooter: person(side * 100 + 1), shooterTeam: { id: side }, isGoal },
});

export const gameViews = (events, summary) => ({
  'statviewfeed/gameSummary': summaryOf(summary),
  'statviewfeed/gameCenterPlayByPlay': events.flat(),
});

export const skaterRow = (id, more = {}) => ({
  ...{ player_id: String(id), first_name: 'Player', last_name: `No${id}`, name: `No${id}, Player`, position: 'LD' },
  ...{ birthdate: 'Sep  3, 2008', height: '6.01', weight: '0', shoots: 'R', catches: 'L', team_code: 'Bir' },
  ...{ games_played: '10', goals: '2', assists: '3', points: '5', shots: '8', ice_time: '0' },
  ...{ power_play_goals: '1', power_play_assists: '2', ...more },
});

const logRow = (id, date) => ({
  ...{ id, date_played: date, home: '0', home_team_code: 'Bir', visiting_team_code: 'ALD' },
  ...{ goals: '1', assists: '0', penalty_minutes: '' },
});
const seasonLine = (id, name, games) => ({ season_id: id, season_name: name, team_name: 'Alder, Owls', ...games });

export const PLAYER = {
  profile: {
    ...skaterRow(7),
    ...{ most_recent_team_id: '1', most_recent_team_name: 'Alder, Owls', most_recent_team_code: 'ALD' },
    primary_image: 'https://faces.example/7.jpg',
    draft: [
      { draft_league: 'OHL', draft_year: '2024', draft_round: '1', draft_rank: '3', draft_team: 'Alder Owls' },
      { draft_league: 'NHL', draft_year: '2026', draft_round: '2', draft_rank: '40', draft_team: 'Elm Ravens' },
    ],
  },
  seasonstats: {
    regular: [
      seasonLine('8', '2025-26 Regular Season', { games_played: '4', goals: '4' }),
      seasonLine('50', '2024-25 Regular Season', { games_played: '9', goals: '1' }),
      { season_id: 58, season_name: 'total', games_played: 13, goals: 5 },
    ],
    playoff: [seasonLine('9', '2026 Playoffs', { games_played: '2', goals: '2' })],
  },
  gamebygame: {
    8: { games: ['01', '02', '03', '04'].map((day) => logRow(`8${day}`, `2026-04-${day}`)) },
    9: { games: [logRow('901', '2026-05-01'), logRow('902', '2026-05-03')] },
  },
};

export const playerView = ({ category, season_id }) => (season_id ? PLAYER[category][season_id] : PLAYER[category]);

/** A series between teams 1 and 2 from its games' winners, 0 for a game to come; then a final that waits for it. */
export const bracketOf = (winners) => ({
  teams: {
    ...Object.fromEntries(
      TEAMS.map(({ id, code, name, team_logo_url }) => [id, { id, team_code: code, name, logo: team_logo_url }]),
    ),
    7: { id: '7', team_code: 'TBD', name: 'TBD' },
  },
  rounds: [
    {
      round: '1',
      round_name: 'Semi-Finals Presented by Acme',
      matchups: [
        {
          ...{ series_letter: 'A', team1: '1', team2: '2', winner: '' },
          games: winners.map((winner, index) => ({
            ...{ game_id: String(901 + index), home_team: '1', visiting_team: '2', status: winner ? '4' : '1' },
            ...{ date_time: `2026-05-0${index + 1} 19:00:00`, GameDateISO8601: `2026-05-0${index + 1}T19:00:00-04:00` },
            ...{ home_goal_count: winner === 1 ? '1' : '0', visiting_goal_count: winner === 2 ? '1' : '0' },
          })),
        },
      ],
    },
    { round: '2', round_name: 'Final', matchups: [{ series_letter: 'C', team1: '7', team2: '0', games: [] }] },
  ],
});
