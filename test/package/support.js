import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { serveSample } from '../../demo/sample/server.ts';
import { TAGS } from '../../scripts/build/tags.js';
import { scratch } from '../support/cli.js';
import { everyTag } from '../support/every-tag.js';
import { SAMPLE_NOW } from '../support/sample-relay.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Without what `npm run` hands down about this project, which would make it the one that npm works on. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_TEST)/.test(name),
  ),
);

/** The standard output of a command that must succeed. */
export async function run(cwd, command, ...parameters) {
  try {
    return (await promisify(execFile)(command, parameters, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    assert.fail(`${error.message}\n${error.stdout}`);
  }
}

/** Runs one of this project's development tools. */
export const tool = (cwd, name, ...parameters) => run(cwd, join(root, 'node_modules/.bin', name), ...parameters);

/** An empty folder in which the package has been installed from `source`. */
export async function install(t, source) {
  const folder = scratch(t);
  await run(folder, 'npm', 'install', '--prefix', folder, '--prefer-offline', '--no-audit', '--no-fund', source);
  return folder;
}

async function sampleLeague(t) {
  const league = await serveSample({ now: () => SAMPLE_NOW });
  t.after(() => league.close());
  return league.url;
}

/** `npx hockey-elements serve` for the length of a test, and its address. */
async function serve(t, folder) {
  const line = ['--no', '--', 'hockey-elements', 'serve', '--port', '0', '--upstream', await sampleLeague(t)];
  // npx puts a shell between, so the relay is stopped as one of a group.
  const child = spawn('npx', line, { cwd: folder, env, detached: true, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  t.after(() => (child.exitCode === null && process.kill(-child.pid), closed));
  const [first] = await Promise.race([once(child.stdout, 'data'), closed]);
  return /^Listening on (\S+)/.exec(first)?.[1] ?? assert.fail(`The relay said: ${first}`);
}

/** The two commands that a new user runs first. */
export async function testCommands(t, folder) {
  await t.test('`npx hockey-elements serve` serves the script and the data', async (t) => {
    const url = await serve(t, folder);
    assert.match(await (await fetch(`${url}/hockey-elements.js`)).text(), /"nhl-scoreboard"/);
    const { data } = await (await fetch(`${url}/v1/nhl/scores?date=2026-01-14`)).json();
    assert.ok(data.games.length > 0);
  });

  await t.test('`npx hockey-elements render` fills every tag and copies the scripts', async (t) => {
    writeFileSync(join(folder, 'page.html'), everyTag().map(dated).join('\n'));
    const flags = ['--strict', '--assets', 'hockey', '--upstream', await sampleLeague(t)];
    await run(folder, 'npx', '--no', '--', 'hockey-elements', 'render', 'page.html', ...flags);
    assert.equal(readFileSync(join(folder, 'page.html'), 'utf8').match(/ state="ready"/g).length, TAGS.length);
    assert.match(readFileSync(join(folder, 'hockey/hockey-elements.css'), 'utf8'), /\.hk-root/);
  });
}

/** The command runs on the real clock, so a tag must name the sample's season where it would mean the latest. */
const dated = (tag) => tag.replace(/^<(nhl-standings|player-stats|player-card)/, '$& season="2024-25"');
