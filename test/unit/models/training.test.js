// The games are the sample league's, which is invented.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { sampleUpstream } from '../../../demo/sample/index.ts';
import { samplePicks } from '../../../demo/sample/picks.ts';
import { fitNetwork } from '../../../scripts/train/fit-network.ts';
import { readGames, splitAt, splitAtSeason } from '../../../scripts/train/games.ts';
import { auc, logLoss } from '../../../scripts/train/metrics.ts';
import { predict } from '../../../src/analytics/models/network.ts';
import { near, refuses } from './support.js';

const root = mkdtempSync(join(tmpdir(), 'train-'));
after(() => rmSync(root, { recursive: true }));

function folderOf(files = {}) {
  const folder = mkdtempSync(join(root, 'games-'));
  for (const [name, body] of Object.entries(files)) writeFileSync(join(folder, name), body);
  return folder;
}

const NOW = Date.parse('2026-02-10T01:00Z');
const upstream = sampleUpstream({ now: () => NOW });
const get = (path) => upstream(new URL(`https://api-web.nhle.com/v1/${path}`));

async function firstGames(season, count) {
  const { games } = await get(`club-schedule-season/${samplePicks(NOW).team.abbrev}/${season}`).json();
  return games
    .filter(({ gameType }) => gameType === 2)
    .slice(0, count)
    .map(({ id }) => id);
}

const IDS = [...(await firstGames(20242025, 3)), ...(await firstGames(20252026, 2))];
const bodies = await Promise.all(IDS.map((id) => get(`gamecenter/${id}/play-by-play`).text()));
const folder = folderOf({ 'a.json': bodies[4], 'b.jsonl.gz': gzipSync([...bodies, '{"other":1}'].join('\n')) });

const train = (...args) =>
  spawnSync(process.execPath, ['--import', './scripts/register.js', 'scripts/train/main.ts', ...args], {
    cwd: new URL('../../../', import.meta.url),
    encoding: 'utf8',
  });

test('AUC counts ordered pairs, a tie as half, and a coin toss loses ln 2', () => {
  const rows = (...pairs) => pairs.map(([chance, happened]) => ({ chance, happened }));
  assert.equal(auc(rows([0.1, false], [0.4, false], [0.35, true], [0.8, true])), 0.75);
  assert.equal(auc(rows([0.2, false], [0.2, true])), 0.5);
  near(logLoss(rows([0.5, true], [0.5, false])), Math.LN2, 1e-12);
});

test('the network learns a rule that no straight line can, the same way every time', () => {
  const corners = [
    [-1, -1],
    [-1, 1],
    [1, -1],
    [1, 1],
  ].map(([a, b]) => ({ inputs: [a, b], goal: a !== b }));
  const examples = Array.from({ length: 2000 }, (_, index) => corners[index % 4]);
  const settings = { members: 2, units: 8, epochs: 10, learningRate: 0.05, weightDecay: 1e-4 };
  const network = fitNetwork(examples, settings);
  for (const { inputs, goal } of corners) near(predict(network, inputs), Number(goal), 0.05);
  assert.deepEqual(fitNetwork(examples, settings), network);
});

test('a folder gives each game once, oldest first, and only the latest are held out', async () => {
  const warnings = [];
  const games = await readGames(folder, (warning) => warnings.push(warning));
  const ids = (list) => list.map(({ game }) => game.id);
  assert.deepEqual(ids(games), IDS);
  assert.match(warnings.join(), /b\.jsonl\.gz: skipped 1/);
  assert.deepEqual(ids(splitAt(games).test), [IDS[4]]);
  assert.deepEqual(ids(splitAtSeason(games).test), IDS.slice(3));
  assert.deepEqual(ids(splitAtSeason(games.slice(0, 3)).test), [IDS[2]]);
  refuses(() => splitAt(games, '2000-01-01'), '--test-from');
  assert.throws(() => splitAt(games.slice(0, 1)), /too few days/);
});

test('a folder that is missing, empty or damaged is refused by name', async () => {
  await assert.rejects(readGames(join(root, 'nowhere'), assert.fail), /is not a folder/);
  await assert.rejects(readGames(folderOf(), assert.fail), /holds no finished NHL play-by-play/);
  await assert.rejects(
    readGames(folderOf({ 'cut.jsonl.gz': 'not gzip' }), assert.fail),
    /cut\.jsonl\.gz.*cannot be read/,
  );
});

test('the script writes both models, and the held-out games leave no trace in them', () => {
  const written = (games) => {
    const out = folderOf();
    const { status, stderr } = train(games, '--test-from', '2025-08-01', '--out', out);
    assert.equal(status, 0, stderr);
    return Object.fromEntries(readdirSync(out).map((name) => [name, readFileSync(join(out, name), 'utf8')]));
  };
  const files = written(folder);
  assert.deepEqual(Object.keys(files).sort(), ['expected-goals-weights.ts', 'win-probability-weights.ts']);
  for (const text of Object.values(files)) assert.doesNotMatch(text, /null/);
  assert.deepEqual(written(folderOf({ 'earlier.jsonl': bodies.slice(0, 3).join('\n') })), files);
});

test('the script refuses a day that does not exist', () => {
  const { status, stderr } = train(folder, '--test-from', '2025-02-30', '--out', folderOf());
  assert.equal(status, 1);
  assert.match(stderr, /--test-from="2025-02-30" is not a day/);
});
