import { randomUUID } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, chmod, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { badInput } from '../../src/model/errors.js';
import { systemCode } from '../io.js';

const statIfThere = (path: string): Promise<Stats | null> =>
  stat(path).catch((error: unknown) => {
    if (systemCode(error) === 'ENOENT' || systemCode(error) === 'ENOTDIR') return null;
    throw error;
  });

/** Refuses a path that cannot be written, so that a long run does not find out at its end. */
export async function checkWritable(path: string): Promise<void> {
  const existing = await statIfThere(path);
  if (existing?.isDirectory() || /(^|[\\/])$/.test(path)) throw badInput('output', path, 'is a folder. Name a file.');
  if (existing) await access(path, constants.W_OK);
  if (existing && !existing.isFile()) return;
  const folder = dirname(existing ? await realpath(path) : path);
  if (!(await statIfThere(folder))?.isDirectory())
    throw badInput('output', path, 'is in a folder that does not exist.');
  await access(folder, constants.W_OK);
}

/** Afterwards the file holds all of the content or is as it was. A link is followed, and permissions are kept. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const existing = await statIfThere(path);
  // A device or a named pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return writeFile(path, content);
  const target = existing ? await realpath(path) : path;
  const draft = join(dirname(target), `.hockey-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, content, { flag: 'wx', flush: true });
    if (existing) await chmod(draft, existing.mode);
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}
