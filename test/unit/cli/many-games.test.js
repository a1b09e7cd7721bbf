import assert from 'node:assert/strict';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { hockey, rowsOf, scratch } from '../../support/cli.js';
import { answering, NOW, openSample, picks } from './sample.js';

const DAY = '--date 2026-01-05';
const gamesIn = (rows) => [...new Set(rows.map((row) => row.gameId))];
const fetched = ({ requests }) =>
  requests
    .splice(0)
    .flatMap((url) => /(\d+)\/play-by-play/.exec(url)?.[1] ?? [])
    .map(Number);

test('a game that fails is named, the rest are written in order, and the exit code is 6', async (t) => {
  const sample = await openSample(t, answering(/2025025002/, '{}'));
  const { code, stdout, stderr } = await hockey('shots 2025025003 2025025002 2025029999,2025025001 -f json', sample);
  assert.deepEqual([code, gamesIn(JSON.parse(stdout))], [6, [2025025003, 2025025001]]);
  assert.match(stderr, /game 2025025002: /);
  assert.match(stderr, /game 2025029999: .*not found/);
  assert.match(stderr, /2 of 4 games failed/);
});

test('when every game fails nothing is written', async (t) => {
  const { code, stdout } = await hockey('shots 2025029998 2025029999', await openSample(t));
  assert.deepEqual([code, stdout], [3, '']);
});

test('a team alone is its latest game, and a day gives only the games that have begun', async (t) => {
  const sample = await openSample(t);
  assert.deepEqual(gamesIn(await rowsOf(`shots --team ${picks.team.abbrev}`, sample)), [picks.liveGame]);
  await rowsOf('shots --date today', sample);
  const asked = fetched(sample);
  assert.ok(asked.includes(picks.finishedGame) && !asked.includes(picks.scheduledGame));
  assert.match((await hockey(`shots --date ${picks.idleDay}`, sample)).stdout, /^gameId,[\w,]+\n$/);
});

test('a terminal shows a progress bar and clears it, unless --quiet is set', async (t) => {
  const terminal = { ...(await openSample(t)), terminal: true };
  const { stderr } = await hockey('shots 2025025001 2025025002', terminal);
  assert.match(stderr, /█{12}░{12} 1\/2 games/);
  assert.ok(stderr.endsWith('\r\x1b[2K'));
  assert.equal((await hockey('shots 2025025001 2025025002 -q', terminal)).stderr, '');
});

test('an interrupted run writes no file, and resumes without fetching finished games again', async (t) => {
  const [first, second, folder] = [await openSample(t), await openSample(t), scratch(t)];
  const line = [...`plays ${DAY} --cache`.split(' '), join(folder, 'cache')];
  const control = new AbortController();
  const onStderr = (text) => text.includes(' 3/') && control.abort();
  const stopped = await hockey([...line, '-o', join(folder, 'out.csv')], {
    ...first,
    terminal: true,
    signal: control.signal,
    onStderr,
  });
  assert.deepEqual([stopped.code, readdirSync(folder)], [130, ['cache']]);
  assert.match(stopped.stderr, /Run it again to resume/);

  const rows = await rowsOf(line, second);
  const again = fetched(second);
  assert.ok(again.length > 0 && again.length <= gamesIn(rows).length - 3);
  assert.deepEqual(await rowsOf(line, second), rows);
  assert.deepEqual(fetched(second), []);
  assert.deepEqual(await rowsOf(`plays ${DAY}`, second), rows);
});

test('a live game is never kept, and one that has just ended is kept for an hour', async (t) => {
  const sample = await openSample(t);
  const line = ['shots', `${picks.liveGame},${picks.finishedGame},${picks.playoffGame}`, '--cache', scratch(t)];
  const fetchedAfter = async (minutes) => {
    await rowsOf(line, { ...sample, now: () => NOW + minutes * 60_000 });
    return fetched(sample).sort();
  };
  assert.equal((await fetchedAfter(0)).length, 3);
  assert.deepEqual(await fetchedAfter(59), [picks.liveGame]);
  assert.deepEqual(await fetchedAfter(61), [picks.liveGame, picks.finishedGame].sort());
});

test('feeds that do not say whether their game is over are kept with it, so a box score needs no request', async (t) => {
  const sample = await openSample(t);
  const line = ['game', String(picks.playoffGame), '--cache', scratch(t)];
  const rows = await rowsOf(line, sample);
  assert.ok(sample.requests.splice(0).some((url) => url.endsWith('right-rail')));
  assert.deepEqual([await rowsOf(line, sample), sample.requests], [rows, []]);
});

test('a damaged file in the cache is fetched again and mended', async (t) => {
  const [sample, folder] = [await openSample(t), scratch(t)];
  const line = ['shots', String(picks.playoffGame), '--cache', folder];
  const rows = await rowsOf(line, sample);
  for (const name of readdirSync(join(folder, 'v1'))) writeFileSync(join(folder, 'v1', name), 'cut sh');
  assert.deepEqual([await rowsOf(line, sample), await rowsOf(line, sample)], [rows, rows]);
  assert.equal(fetched(sample).length, 2);
});

test('a cache folder of version 1 still opens', async (t) => {
  // It holds one invented game, cut down to a single goal.
  const [sample, folder] = [await openSample(t), scratch(t)];
  cpSync(new URL('cache-version-1', import.meta.url), folder, { recursive: true });
  const rows = await rowsOf(['shots', '2020020001', '--cache', folder], sample);
  assert.deepEqual(
    rows.map(({ team, result, x, y }) => [team, result, x, y]),
    [['HOM', 'goal', 70, -10]],
  );
  assert.deepEqual(sample.requests, []);
});
