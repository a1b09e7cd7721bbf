// Runs every *.test.js under the given folders or files with Node's test runner, which in Node 20 takes no globs.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const files = process.argv
  .slice(2)
  .flatMap((path) =>
    statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((name) => join(path, name)) : [path],
  )
  .filter((path) => path.endsWith('.test.js') && !path.includes('node_modules'));
if (files.length === 0) throw new Error(`No tests in ${process.argv.slice(2).join(', ')}`);

const register = new URL('register.js', import.meta.url).href;
const run = spawnSync(process.execPath, ['--import', register, '--test', '--test-reporter=spec', ...files], {
  stdio: 'inherit',
});
process.exit(run.status ?? 1);
