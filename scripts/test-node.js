// Runs every *.test.js under the given folders or files with Node's test runner, which in Node 20 takes no globs.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

const files = process.argv
  .slice(2)
  .flatMap((path) =>
    statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((name) => join(path, name)) : [path],
  )
  .filter((path) => path.endsWith('.test.js') && !path.includes('node_modules'));
if (files.length === 0) throw new Error(`No tests in ${process.argv.slice(2).join(', ')}`);

const register = new URL('register.js', import.meta.url).href;
// Node leaves one core idle, which on two doubles the time. A test that drives a browser keeps two busy by itself.
const light = files.every((path) => /\btest[\\/](unit|recordings)\b/.test(path));
const flags = ['--test', '--test-reporter=spec', ...(light ? [`--test-concurrency=${availableParallelism()}`] : [])];
const run = spawnSync(process.execPath, ['--import', register, ...flags, ...files], { stdio: 'inherit' });
process.exit(run.status ?? 1);
