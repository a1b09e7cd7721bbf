// The analytics against parse5, over ten times the games, and over a season.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { parse } from 'parse5';
import { Aggregator, lineStats, mergeGame, onIceStats, teamStats } from '../src/analytics/index.ts';
import { playByPlay } from '../src/leagues/nhl/play-by-play.ts';
import { reportResources } from '../src/leagues/nhl/reports/index.ts';
import { shared } from '../test/support/shared.js';
import { median, takeTurns } from './rows.js';

const GAME = 2023020001;
const SEASON_MEGABYTES = 300;

const read = (name) => readFileSync(new URL(`recordings/reports/${GAME}/${name}`, shared), 'utf8');
const context = { args: { id: GAME, game: GAME }, warn() {} };
const bodies = () => ({
  json: read('play-by-play.json'),
  plays: read('PL020001.HTM'),
  home: read('TH020001.HTM'),
  away: read('TV020001.HTM'),
});

const shiftsIn = ({ home, away }) => [
  ...reportResources.homeShiftReport.parse(home, context).shifts,
  ...reportResources.awayShiftReport.parse(away, context).shifts,
];

/** From the four bodies as text to the merged game, with its expected goals. */
const parseAndMerge = (texts) =>
  mergeGame({
    record: playByPlay.parse(texts.json, context),
    report: reportResources.playReport.parse(texts.plays, context),
    shifts: shiftsIn(texts),
  });

/** CPU time includes the threads that compile and collect garbage in the background. */
function timed(work, times) {
  const [start, before] = [performance.now(), process.cpuUsage()];
  for (let done = 0; done < times; done++) work();
  const { user, system } = process.cpuUsage(before);
  return { elapsed: performance.now() - start, cpu: user + system };
}

/** The ratios of two jobs' median rounds. */
async function ratiosOf(ours, theirs, { rounds, times }) {
  const results = await takeTurns(rounds, { ours: () => timed(ours, times), theirs: () => timed(theirs, times) });
  const time = (side, clock) => median(results[side].map((round) => round[clock]));
  const ratio = (clock) => time('ours', clock) / time('theirs', clock);
  return { elapsed: ratio('elapsed'), cpu: ratio('cpu') };
}

function againstParse5(texts) {
  const ours = () => {
    const game = parseAndMerge(texts);
    return [onIceStats(game), lineStats(game), teamStats(game)];
  };
  return ratiosOf(ours, () => [parse(texts.plays), parse(texts.home), parse(texts.away)], { rounds: 9, times: 5 });
}

/** Split by game, so that the table grows with the games as well. */
async function tenTimesTheGames(texts) {
  const total = (count) => () => {
    const aggregator = new Aggregator({ by: ['game', 'strength'] });
    for (let index = 0; index < count; index++) {
      const game = parseAndMerge(texts);
      aggregator.add({ ...game, game: { ...game.game, id: GAME + index } });
    }
    return aggregator.rows();
  };
  // The small job runs ten times over, so that both last as long and meet the collector as often.
  const tenSmall = () => Array.from({ length: 10 }, total(4));
  return 10 * (await ratiosOf(total(40), tenSmall, { rounds: 3, times: 1 })).elapsed;
}

/** In a process of its own, built first: the loader that runs TypeScript takes some 60 MB that no user pays. */
async function seasonMegabytes() {
  const path = (name) => fileURLToPath(new URL(name, import.meta.url));
  const outfile = path('../.cache/analytics-season.js');
  const external = ['../test/support/*'];
  await build({
    entryPoints: [path('analytics-season.js')],
    outfile,
    bundle: true,
    format: 'esm',
    packages: 'external',
    external,
    absWorkingDir: path('.'),
  });
  return JSON.parse((await promisify(execFile)(process.execPath, [outfile])).stdout).megabytes;
}

export async function run() {
  const texts = bodies();
  const row = (what, against, ratio, target) => ({ what, against, ratio, target, met: ratio <= target });
  const { elapsed, cpu } = await againstParse5(texts);
  const trees = "parse5 building trees of the game's reports";
  return [
    row('Parsing, merging and aggregating one game', trees, elapsed, 0.5),
    row('The same in CPU time', trees, cpu, 0.5),
    row('Ten times the games', 'A tenth of them', await tenTimesTheGames(texts), 12),
    row("Peak memory for a season's totals", `${SEASON_MEGABYTES} MB`, (await seasonMegabytes()) / SEASON_MEGABYTES, 1),
  ];
}
