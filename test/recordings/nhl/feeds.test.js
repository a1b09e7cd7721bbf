import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { nhl } from '../../../src/leagues/nhl/index.ts';
import { directFeeds } from '../../support/direct-feeds.js';
import { assertSound } from '../../support/mutate.js';
import { loadRecordings, replay } from '../../support/shared.js';

const recordings = loadRecordings().filter(({ url, status = 200 }) => /nhle?\.com/.test(url) && status === 200);
const server = await replay();
after(() => server.close());
const feeds = directFeeds(server.url, '2026-01-15T17:00Z');
const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);
const SIDES = ['away', 'home'];

/** Each recording that matches, as its raw JSON and its value. It must normalize with no row skipped. */
function parsed(name, pattern) {
  const found = recordings.flatMap(({ url, variant = '', body }) => {
    const match = pattern.exec(url);
    if (!match) return [];
    const [label, text] = [`${url} ${variant}`, body().toString()];
    const warn = (message) => assert.fail(`${label}: ${message}`);
    const value = nhl.resources[name].parse(text, { args: { ...match.groups }, warn });
    assertSound(value, label);
    return { label, raw: JSON.parse(text), value };
  });
  assert.ok(found.length > 0, `No recording matches ${pattern}`);
  return found;
}

function assertGoalsMakeScore(game, label) {
  if (game.home.score === null) return assert.deepEqual(game.goals, [], label);
  for (const side of SIDES) {
    const decider = game.period?.type === 'shootout' && game.winner === side ? 1 : 0;
    assert.equal(game.goals.filter((goal) => goal.side === side).length + decider, game[side].score, label);
  }
}

const games = (raw) => raw.games.length;
const data = (raw) => raw.data.length;
const lineup = ({ forwards, defense, defensemen = defense, goalies }) =>
  [...forwards, ...defensemen, ...goalies].length;

/** A resource, its recordings, how many rows the feed holds, and where those are in the value. */
const LISTS = [
  ['score', /v1\/score\//, games, (value) => value.games],
  ['schedule', /v1\/schedule\//, (raw) => sum(raw.gameWeek, games), (value) => value.games],
  ['club-schedule', /club-schedule-season/, games],
  ['standings', /v1\/standings\/(?<date>.*)/, (raw) => raw.standings.length, (value) => value.rows],
  ['standings-seasons', /standings-season/, (raw) => raw.seasons.length],
  ['bracket', /playoff-bracket\/(?<year>\d+)/, (raw) => raw.series.length, (value) => value.flatMap((r) => r.series)],
  ['seasons', /en\/season$/, data],
  ['teams', /en\/team$/, (raw) => raw.data.filter(({ franchiseId }) => franchiseId).length],
  ['franchises', /api\/franchise$/, data],
  ['roster', /roster\/(?<team>\w+)/, lineup],
  ['club-stats', /club-stats\/(?<team>\w+)/, (raw) => raw.skaters.length, (value) => value.skaters],
  ['stats-summary', /skater\/summary/, data, (value) => value.players],
  ['player', /player\/\d+\/landing/, (raw) => raw.last5Games?.length ?? 0, (value) => value.lastGames],
  ['game-log', /game-log/, (raw) => raw.gameLog.length],
  ['draft-picks', /draft\/picks/, (raw) => raw.picks.length],
  ['play-by-play', /play-by-play/, (raw) => raw.plays.length, (value) => value.plays],
  ['shifts', /shiftcharts/, (raw) => raw.data.filter(({ duration }) => duration !== null).length],
  [
    'boxscore',
    /boxscore/,
    (raw) => sum(Object.values((raw.boxscore ?? raw).playerByGameStats ?? {}), lineup),
    (value) => value.players,
  ],
  ['right-rail', /right-rail/, (raw) => raw.shotsByPeriod?.length ?? 0, (value) => value.shots],
  [
    'landing',
    /gamecenter.*landing/,
    (raw) => sum(raw.summary?.penalties ?? [], (period) => period.penalties.length),
    (value) => value.penalties,
  ],
];

for (const [name, pattern, count, rowsOf = (value) => value] of LISTS) {
  test(`every recording of ${name} normalizes and loses no row`, (t) => {
    const found = parsed(name, pattern);
    for (const { label, raw, value } of found) assert.equal(rowsOf(value).length, count(raw), label);
    t.diagnostic(`${found.length} recordings`);
  });
}

test('in scores, landings and play-by-play the goals add up to the score', () => {
  for (const { label, value } of parsed('score', /v1\/score\//)) {
    for (const game of value.games) assertGoalsMakeScore(game, `${label} ${game.id}`);
  }
  for (const { label, value } of [
    ...parsed('landing', /gamecenter.*landing/),
    ...parsed('play-by-play', /play-by-play/),
  ]) {
    if (value.game.status === 'final') assertGoalsMakeScore(value.game, label);
  }
});

test('in standings every team is a known club, and games and points follow from its record', () => {
  for (const { label, value } of parsed('standings', /v1\/standings\/(?<date>.*)/)) {
    for (const { team, gp, w, l, otl, pts } of value.rows) {
      assert.deepEqual([w + l + otl, 2 * w + otl], [gp, pts], label);
      assert.equal(team.name, nhl.knownClubs.find(({ id }) => id === team.id).name, label);
    }
  }
});

test('each conference has two groups of three and ten in the wild-card race', async () => {
  const { rows } = await nhl.standings(feeds, '2026-04-17');
  for (const name of ['Eastern', 'Western']) {
    const teams = rows.filter(({ conference }) => conference === name);
    const ranks = (key, inRace) => teams.filter((row) => !!row.wildcardRank === inRace).map((row) => row[key]);
    assert.deepEqual(ranks('divisionRank', false).sort(), [1, 1, 2, 2, 3, 3]);
    assert.deepEqual(ranks('wildcardRank', true), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  }
});

test('our table of clubs agrees with the league’s list and its latest standings', async () => {
  for (const { id, abbrev } of await feeds.read(nhl.resources.teams, {})) {
    assert.equal(nhl.knownClubs.find((club) => club.id === id).abbrev, abbrev);
  }
  for (const { team, conference, division } of (await nhl.standings(feeds, '2026-04-17')).rows) {
    const club = nhl.knownClubs.find(({ id }) => id === team.id);
    assert.deepEqual([club.conference, club.division, club.lastYear], [conference, division, null]);
  }
});

test('a player’s seasons add up to the career', () => {
  for (const { label, value } of parsed('player', /player\/\d+\/landing/)) {
    const regular = value.seasons.filter(({ season }) => season.type === 'regular');
    const played = sum(regular, ({ stats }) => stats.gp);
    assert.equal(played, value.career?.gp ?? 0, label);
  }
});

test('every game with a play-by-play or a landing has a summary, whose periods add up to a final score', async () => {
  const ids = new Set(recordings.flatMap(({ url }) => /gamecenter\/(\d+)\/(play|landing)/.exec(url)?.[1] ?? []));
  assert.ok(ids.size > 50);
  for (const id of ids) {
    const { game, periods } = await nhl.gameSummary(feeds, Number(id));
    if (game.status !== 'final') continue;
    const totals = SIDES.map((side) => sum(periods, ({ goals }) => goals[side]));
    assert.deepEqual(totals, [game.away.score, game.home.score], id);
  }
});

test('a power-play goal that the plays show at even strength is a power-play goal in the summary', async () => {
  assert.equal((await nhl.playByPlay(feeds, 2023020209)).game.goals.at(-1).strength, 'ev');
  assert.equal((await nhl.gameSummary(feeds, 2023020209)).game.goals.at(-1).strength, 'pp');
});

test('blocks belong to the same team in recordings from before and after the feed changed their owner', () => {
  const variants = parsed('play-by-play', /2023020339\/play-by-play/);
  const blocksIn = (variant) =>
    variants.find(({ label }) => label.includes(variant)).value.plays.filter(({ type }) => type === 'block');
  const later = new Map(blocksIn('final').map((play) => [play.id, play.team]));
  const earlier = blocksIn('intermission').filter(({ id }) => later.has(id));
  assert.ok(earlier.length >= 5);
  for (const { id, team } of earlier) assert.equal(team, later.get(id));
});
