import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hockey, rowsOf } from '../../support/cli.js';
import { openSample, picks } from './sample.js';

const sum = (rows, key) => rows.reduce((total, row) => total + row[key], 0);
const valuesOf = (rows, key) => [...new Set(rows.map((row) => row[key]))];
const { team, skater, goalie, rookie, lastSeason, playoffGame } = picks;

test("scores gives last night's games, each with as many scorers as goals", async (t) => {
  const rows = await rowsOf('scores', await openSample(t));
  assert.deepEqual(valuesOf(rows, 'date'), ['2026-01-14']);
  for (const row of rows) {
    assert.equal(row.goals.length, row.homeScore + row.awayScore - (row.periodType === 'shootout' ? 1 : 0));
  }
});

test('at one in the morning, last night is the night that has just ended', async (t) => {
  const options = { ...(await openSample(t)), now: () => Date.parse('2026-01-16T06:00:00Z') };
  assert.deepEqual(valuesOf(await rowsOf('scores', options), 'date'), ['2026-01-15']);
});

test('scores marks the teams and players that are followed, and nobody else', async (t) => {
  const sample = await openSample(t);
  const [game] = await rowsOf('scores', sample);
  const scorer = /^\S+ \S+ \S+ \S+ (.+?) \(/.exec(game.goals[0])[1];
  const line = ['scores', '--highlight', `${game.home.toLowerCase()}, ${scorer.toUpperCase()}, Nobody Atall`];
  const { stdout } = await hockey(line, { ...sample, terminal: true, env: { NO_COLOR: '1' } });
  assert.ok(stdout.includes(`${game.awayName} ${game.awayScore} at ★ ${game.homeName} ${game.homeScore}`));
  assert.ok(stdout.includes(`★ ${scorer} (`));
  assert.ok(!stdout.includes('\x1b'));
  const marked = (await rowsOf(line, sample)).filter((row) => row.highlighted);
  assert.deepEqual(valuesOf(marked, 'gameId'), [game.gameId]);
});

test('scores -f slack is the body for a webhook, and a day with no games says so', async (t) => {
  const sample = await openSample(t);
  const { text } = JSON.parse((await hockey('scores -f slack', sample)).stdout);
  const games = await rowsOf('scores', sample);
  assert.match(text, /^\*NHL, Wednesday, January 14, 2026\*/);
  assert.equal(text.match(/^• /gm).length, games.flatMap((game) => game.goals).length);
  assert.match(JSON.parse((await hockey(`scores ${picks.idleDay} -f slack`, sample)).stdout).text, /No games\./);
});

test('bare words are a team, a date or a season, in any order and with no quotes', async (t) => {
  const sample = await openSample(t);
  const expected = await rowsOf(`schedule --team ${team.abbrev} --date 2026-01-15`, sample);
  assert.deepEqual(valuesOf(expected, 'gameId'), [picks.liveGame]);
  for (const words of [`${team.name} January 15, 2026`, `15 janvier 2026 ${team.name}`, `today ${team.abbrev}`]) {
    assert.deepEqual(await rowsOf(`schedule ${words}`, sample), expected);
  }
  assert.deepEqual(valuesOf(await rowsOf(`schedule ${lastSeason} playoffs`, sample), 'type'), ['playoffs']);
});

test('standings can be narrowed to a division, and every record adds up', async (t) => {
  const rows = await rowsOf(`standings ${team.division} ${lastSeason}`, await openSample(t));
  assert.deepEqual([valuesOf(rows, 'division'), valuesOf(rows, 'season')], [[team.division], [lastSeason]]);
  for (const row of rows) assert.deepEqual([row.pts, row.w], [2 * row.w + row.otl, row.homeW + row.awayW]);
});

test('teams, seasons, franchises and a roster list what the league has', async (t) => {
  const sample = await openSample(t);
  assert.equal((await rowsOf('teams', sample)).find((row) => row.team === team.abbrev).name, team.name);
  assert.equal((await rowsOf('seasons', sample))[0].name, picks.season);
  assert.ok(valuesOf(await rowsOf('franchises', sample), 'name').includes(team.name));
  assert.equal((await rowsOf(`roster ${team.name}`, sample)).find((row) => row.playerId === goalie.id).position, 'G');
});

test('stats lists skaters by points, or one position', async (t) => {
  const sample = await openSample(t);
  const points = (await rowsOf('stats', sample)).map((row) => row.pts);
  assert.ok(points.length > 500);
  assert.deepEqual(
    points,
    points.toSorted((a, b) => b - a),
  );
  const defence = await rowsOf(`stats ${team.abbrev} --position defense --limit 3`, sample);
  assert.deepEqual(
    [defence.length, valuesOf(defence, 'position'), valuesOf(defence, 'team')],
    [3, ['D'], [team.abbrev]],
  );
  const [keeper] = await rowsOf('stats --position goalies', sample);
  assert.ok(keeper.savePct > 0.5 && !('pts' in keeper));
});

test("a player's seasons add up to the career and the game log, and a rookie still has a row", async (t) => {
  const sample = await openSample(t);
  const rows = await rowsOf(`player ${skater.name}`, sample);
  const regular = rows.slice(0, -1).filter((row) => row.type === 'regular');
  assert.deepEqual([rows.at(-1).season, rows.at(-1).pts], ['career', sum(regular, 'pts')]);
  const season = await rowsOf(`player ${skater.id} ${lastSeason}`, sample);
  assert.deepEqual(valuesOf(season, 'pts'), [sum(await rowsOf(`game-log ${skater.id} ${lastSeason}`, sample), 'pts')]);
  const [only, other] = await rowsOf(`player ${rookie.id}`, sample);
  assert.deepEqual([only.name, only.g, other], [rookie.name, null, undefined]);
});

test("a game's box score, plays and shots agree on its goals", async (t) => {
  const sample = await openSample(t);
  const goals = sum(await rowsOf(`game ${playoffGame}`, sample), 'g');
  const scoring = (await rowsOf(`plays ${playoffGame}`, sample)).filter((play) => play.type === 'goal');
  const shots = await rowsOf(`shots ${playoffGame}`, sample);
  assert.ok(goals > 0);
  assert.deepEqual([scoring.length, shots.filter((shot) => shot.result === 'goal').length], [goals, goals]);
  for (const key of ['gameId', 'team', 'period', 'result', 'x', 'y', 'xg'])
    assert.ok(shots.every((shot) => key in shot));
  const frames = await rowsOf(`goal-replay ${playoffGame} --event ${scoring[0].eventId}`, sample);
  assert.ok(valuesOf(frames, 'playerId').includes(scoring[0].playerId));
});

test("draft gives a year's picks or a franchise's history", async (t) => {
  const sample = await openSample(t);
  const round = await rowsOf('draft 2015 --round 2 --records', sample);
  assert.deepEqual([valuesOf(round, 'year'), valuesOf(round, 'round')], [[2015], [2]]);
  assert.ok(round.every((pick) => pick.playerId > 0));
  const history = await rowsOf(`draft ${team.name}`, sample);
  assert.deepEqual(valuesOf(history, 'team'), [team.abbrev]);
  assert.ok(valuesOf(history, 'year').length > 3);
});

test('bracket is the latest playoffs, which a season or its spring also names', async (t) => {
  const sample = await openSample(t);
  const series = await rowsOf('bracket', sample);
  assert.equal(series.filter((row) => row.winner).length, 15);
  assert.deepEqual(await rowsOf('bracket 2025', sample), series);
  assert.deepEqual(await rowsOf(`bracket ${lastSeason}`, sample), series);
  assert.deepEqual(await rowsOf(`bracket ${picks.season}`, sample), []);
});
