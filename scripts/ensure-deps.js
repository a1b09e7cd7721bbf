// Lets `npm start` and `npm test` be the first command on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { dependencies, devDependencies } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const installed = (name) => existsSync(new URL(`node_modules/${name}/package.json`, root));

if (!Object.keys({ ...dependencies, ...devDependencies }).every(installed)) {
  console.error('Installing the dependencies…');
  // Without --ignore-scripts, `prepare` would build. The last two flags undo what `npm install -g` or `npm pack
  // --dry-run` hands down to its scripts.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run';
  execSync(`npm ci ${flags}`, { cwd: root, stdio: ['ignore', 2, 2] });
}
