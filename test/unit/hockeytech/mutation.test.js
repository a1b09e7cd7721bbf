import { test } from 'node:test';
import { survivesMutation } from '../../support/mutate.js';
import * as made from './invented.js';

const { pwhl, gameRow, scorebarRow, skaterRow } = made;
const season = { id: 8, name: '2025-26', type: 'regular', startYear: 2025, start: '2025-11-21', end: '2026-04-27' };
const club = { id: 1, abbrev: 'ALD' };
const games = [
  gameRow(1, '2025-12-01', 1, 2, '3-2 OT', {
    GameDateISO8601: '',
    schedule_time: '19:00:00',
    timezone: 'Canada/Pacific',
  }),
  gameRow(2, '2026-01-10', 1, 2, '', { broadcasters: { home_video: [{ name: 'Channel' }] } }),
  gameRow(902, '2026-05-02', 1, 2, '0-1', { season_id: '9' }),
];

const server = made.serverOf({
  seasons: made.SEASONS,
  teamsbyseason: made.TEAMS,
  scorebar: [scorebarRow(2, '2026-01-10', { GameStatus: '2', GameClock: '04:00' })],
  gamesbydate: games,
  gamesperday: [{ date_played: '2025-11-22', numberofgames: '2' }],
  schedule: games,
  brackets: made.bracketOf([1, 2, 0]),
  roster: [skaterRow(1, { player_image: 'https://faces.example/1.jpg' }), []],
  statviewtype: [skaterRow(1), skaterRow(2)],
  player: made.playerView,
  searchplayers: [skaterRow(1)],
  gameshifts: {
    home: [{ player_id: 101, shifts: [{ period: '4', start_time: '5:00', end_time: '4:00' }] }],
    visitor: [],
  },
  'statviewfeed/teams': made.standingsOf([[1, { games_played: '1', wins: '1', losses: '0', points: '2' }]]),
  ...made.gameViews([
    ...[made.goalieChange('1 0:00', 1, true), made.faceoff('1 0:00', [300, 150]), made.penalty('1 1:00', 2)],
    ...[made.goal('1 2:00', 1, [90, 100], { on: [5, 4], isPowerPlay: '1' }), made.shot('2 1:00', 2, [500, 90])],
    ...[made.penaltyShot('3 1:00', 2, false), made.shootout(1, true)],
  ]),
});

for (const [name, call] of Object.entries({
  teams: (feeds) => pwhl.directory(feeds, null),
  'live scores': (feeds) => pwhl.scores(feeds, null),
  'a past day': (feeds) => pwhl.scores(feeds, '2025-12-01'),
  'a range': (feeds) => pwhl.schedule(feeds, '2026-04-20', 20),
  "a club's season": (feeds) => pwhl.seasonSchedule(feeds, null, club),
  standings: (feeds) => pwhl.standings(feeds, null),
  'past standings': (feeds) => pwhl.standings(feeds, '2025-11-25'),
  'a bracket': (feeds) => pwhl.bracket(feeds, season),
  'a roster': (feeds) => pwhl.roster(feeds, club, null),
  statistics: (feeds) => pwhl.playerStats(feeds, { season, group: 'skaters', club: null }),
  'a player': (feeds) => pwhl.player(feeds, 7),
  'a search': (feeds) => pwhl.searchPlayers(feeds, 'no'),
  'play-by-play': (feeds) => pwhl.playByPlay(feeds, 77, { keepGoalShots: true }),
  shifts: (feeds) => pwhl.shifts(feeds, 77),
})) {
  test(`damaged feeds for ${name} give a result or a typed error`, () =>
    survivesMutation(server, call, { now: made.NOW }));
}
