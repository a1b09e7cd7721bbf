import assert from 'node:assert/strict';
import { test } from 'node:test';
import { feedsOf, ohl, PLAYER, playerView, skaterRow, table } from './invented.js';

const season = { id: 8, name: '2025-26', type: 'regular', startYear: 2025 };
const statsFrom = (feeds, more) => ohl.playerStats(feeds, { season, group: 'skaters', club: null, ...more });
const MANY = Array.from({ length: 45 }, (_, index) => skaterRow(index + 1));

test('every page is read, even from a server that allows only 20 rows a page', async () => {
  const feeds = feedsOf({ statviewtype: ({ first }) => MANY.slice(Number(first), Number(first) + 20) });
  assert.deepEqual(
    (await statsFrom(feeds)).map((row) => row.id),
    MANY.map((row) => Number(row.player_id)),
  );
  assert.deepEqual(
    feeds.urls.map((url) => new URL(url).searchParams.get('first')),
    ['0', '20', '40', '45'],
  );
});

test('a server that ignores paging lists nobody twice', async () => {
  const feeds = feedsOf({ statviewtype: MANY });
  assert.deepEqual([(await statsFrom(feeds)).length, feeds.urls.length], [45, 2]);
});

test('a server whose pages never end is left, with a warning', async () => {
  const feeds = feedsOf({ statviewtype: ({ first }) => [skaterRow(Number(first) + 1)] });
  assert.equal((await statsFrom(feeds)).length, 100);
  assert.match(feeds.warnings.join(), /Stopped after 100 pages/);
});

test("a traded player has the line with the team in its table, the total in the league's, and a plain name", async () => {
  const row = { player_id: '1', name: 'Player No1 (total)', team_code: 'BIR', games_played: '30', goals: '9' };
  const teams = [
    { team_code: 'ALD', games_played: '22', goals: '7' },
    { team_code: 'BIR', games_played: '8', goals: '2' },
  ];
  const lineIn = async (club) => {
    const [{ name, stats }] = await statsFrom(feedsOf({ 'statviewfeed/players': table([{ row, teams }]) }), { club });
    return [name, stats.gp, stats.g];
  };
  assert.deepEqual(await lineIn({ id: 2, abbrev: 'BIR' }), ['Player No1', 8, 2]);
  assert.deepEqual(await lineIn(null), ['Player No1', 30, 9]);
});

test('a skater has a birth date and a height, and what the league does not keep is null', async () => {
  const [row, ...rest] = await statsFrom(feedsOf({ statviewtype: [skaterRow(1), skaterRow(2, { position: 'G' })] }));
  assert.deepEqual(row, {
    ...{ id: 1, name: 'Player No1', number: null, position: 'D', team: 'BIR' },
    ...{ birthDate: '2008-09-03', birthPlace: null, heightInches: 73, weightPounds: null, hand: 'R' },
    stats: {
      ...{ gp: 10, g: 2, a: 3, pts: 5, plusMinus: null, pim: null, shots: 8, shootingPct: 0.25 },
      ...{ ppg: 1, ppp: 3, shg: null, shp: null, gwg: null, toi: null },
    },
  });
  assert.deepEqual(rest, []);
});

test("goalies' minutes are read in either form, and shootout losses count as overtime losses", async () => {
  const goalie = (id, minutes_played) =>
    skaterRow(id, { minutes_played, saves: '90', goals_against: '10', ot_losses: '1', shootout_losses: '2' });
  const feeds = feedsOf({ statviewtype: [goalie(1, 300), goalie(2, '300:30'), { name: 'Empty Net ' }] });
  const rows = await statsFrom(feeds, { group: 'goalies' });
  assert.deepEqual(
    rows.map(({ hand, stats }) => [hand, stats.seconds, stats.savePct, stats.otl]),
    [
      ['L', 18000, 0.9, 3],
      ['L', 18030, 0.9, 3],
    ],
  );
  assert.deepEqual([rows[0].stats.gaa, feeds.warnings], [2, []]);
  assert.match(feeds.urls[0], /type=topgoalies.*qualified=all/);
});

test('the printed table gets its birth dates from the rosters', async () => {
  const printed = table([{ prop: [], row: { player_id: '1', name: 'No1, Player', goals: '2' } }]);
  const roster = ({ team_id }) => (team_id === '3' ? [skaterRow(1), [{ role: 'Coach' }]] : []);
  const [row] = await statsFrom(feedsOf({ 'statviewfeed/players': printed, roster }));
  assert.deepEqual([row.name, row.birthDate, row.stats.g], ['Player No1', '2008-09-03', 2]);
});

test('a club that missed the playoffs keeps its regular-season roster, without the staff', async () => {
  const roster = ({ season_id }) => [...(season_id === '8' ? [skaterRow(1)] : []), [{ role: 'Coach' }]];
  const feeds = feedsOf({ roster }, '2026-05-09T12:00:00Z');
  const players = await ohl.roster(feeds, { id: 1, abbrev: 'ALD' }, null);
  assert.deepEqual([players.map(({ id, team }) => [id, team]), feeds.warnings], [[[1, 'ALD']], []]);
});

test('a profile has the NHL draft, seasons oldest first, career totals and five games across seasons', async () => {
  const player = await ohl.player(feedsOf({ player: playerView }), 7);
  assert.deepEqual(player.draft, { year: 2026, round: 2, overall: 40, team: 'Elm Ravens' });
  assert.deepEqual(
    player.seasons.map(({ season }) => `${season.name} ${season.type}`),
    ['2024-25 regular', '2025-26 regular', '2025-26 playoffs'],
  );
  assert.deepEqual([player.career.gp, player.career.g, player.team.logo], [13, 5, 'https://logos.example/1.png']);
  assert.deepEqual(
    player.lastGames.map((game) => game.gameId),
    [902, 901, 804, 803, 802],
  );
  const [{ opponent, home, stats }] = player.lastGames;
  assert.deepEqual([opponent, home, stats.pts, stats.pim], ['BIR', false, 1, 0]);
});

test('a rookie with no games has a profile and nothing else', async () => {
  const feeds = feedsOf({ player: ({ category }) => (category === 'profile' ? PLAYER.profile : []) });
  const { name, seasons, career, lastGames } = await ohl.player(feeds, 7);
  assert.deepEqual([name, seasons, career, lastGames], ['Player No7', [], null, []]);
});

test("another season's games are never given as the log that was asked for", async () => {
  const feeds = feedsOf({ player: PLAYER.gamebygame[8] });
  assert.deepEqual(await ohl.gameLog(feeds, 7, { id: 50, name: '2024-25', type: 'regular' }), []);
});

test('a search finds each player once, and no coach', async () => {
  const hit = skaterRow(7, { last_team_code: 'Bir', active: '0', jersey_number: '9' });
  const feeds = feedsOf({ searchplayers: [hit, hit, { player_id: '', first_name: 'Coach', last_name: 'No7' }] });
  assert.deepEqual(await ohl.searchPlayers(feeds, 'no7'), [
    { id: 7, name: 'Player No7', number: 9, position: 'D', team: 'BIR', active: false },
  ]);
});
