// Builds only when a source has changed since the last build, so that a second `npm start` is quick.
// It is also `prepare`, which npm runs after an install in a clone, before packing, and for an install from git.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = ['src', 'components', 'cli', 'plugins', 'scripts', 'rollup.config.js', 'package.json'];
/** From different steps, so that a build that was cut short does not count. */
const PRODUCTS = [
  'dist/hockey-elements.js',
  'dist/cli.js',
  'dist/lib/components/index.d.ts',
  'dist/custom-elements.json',
];

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

const times = (paths) => paths.map((path) => changedAt(join(root, path)));
if (Math.min(...times(PRODUCTS)) <= Math.max(...times(SOURCES))) {
  await import('./ensure-deps.js');
  // The standard output belongs to whoever called, such as `npm pack --json`.
  execSync('npm run build', { cwd: root, stdio: ['ignore', 2, 2] });
}
