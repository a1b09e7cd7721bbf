import { existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { HockeyError } from '../../src/model/errors.js';
import { distFolder } from '../../src/relay/node-files.js';

export const isPage = (path: string): boolean => /\.html?$/i.test(path);

export const readIfThere = async (path: string): Promise<Uint8Array | undefined> =>
  existsSync(path) ? readFile(path) : undefined;

/** Copies the scripts and `hockey-elements.css` into a folder of a site that has no relay to serve them. */
export async function copyAssets(folder: string): Promise<void> {
  const dist = distFolder();
  if (!existsSync(join(dist, 'hockey-elements.js')))
    throw new HockeyError('internal', `The scripts are missing from ${dist}. Run "npm run build" in the package.`);
  const names = (await readdir(dist)).filter((name) => /\.(js|css)$/.test(name) && name !== 'cli.js');
  await mkdir(folder, { recursive: true });
  await Promise.all(names.map((name) => copyFile(join(dist, name), join(folder, name))));
}
