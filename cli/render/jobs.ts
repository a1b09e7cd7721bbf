import { existsSync, statSync } from 'node:fs';
import { readdir, realpath } from 'node:fs/promises';
import { basename, join, relative, sep } from 'node:path';
import { isPage } from '../../plugins/prerender/files.js';
import { badInput } from '../../src/model/errors.js';

/** One file to fill or copy. `to` is `from` when that is done in place. */
export interface Job {
  from: string;
  to: string;
  isPage: boolean;
}

/** Never part of a site, though they may lie beside one that is written by hand. */
const NOT_THE_SITE = ['.git', 'node_modules'];

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** Links are not followed, so nothing outside the folder is changed. */
async function walk(from: string, to: string, output: string | null): Promise<Job[]> {
  const jobs: Job[][] = [];
  const entries = await readdir(from, { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (NOT_THE_SITE.includes(entry.name)) continue;
    const job = { from: join(from, entry.name), to: join(to, entry.name) };
    if (entry.isFile() || entry.isSymbolicLink()) jobs.push([{ ...job, isPage: entry.isFile() && isPage(entry.name) }]);
    else if (entry.isDirectory() && (await realpath(job.from)) !== output)
      jobs.push(await walk(job.from, job.to, output));
  }
  return jobs.flat();
}

async function folderJobs(folder: string, output: string): Promise<Job[]> {
  if (output === '-' || (existsSync(output) && !isFolder(output)))
    throw badInput('output', output, `is not a folder, and ${folder} is one.`);
  const target = existsSync(output) ? await realpath(output) : null;
  const within = target && relative(target, await realpath(folder));
  if (within === '') return (await walk(folder, folder, null)).filter((job) => job.isPage);
  // From `site` to its parent, `site/site/page.html` would land on `site/page.html`.
  if (within && within.split(sep)[0] !== '..' && existsSync(join(folder, within)))
    throw badInput('output', output, `would overwrite files in ${folder}. Choose a folder that does not hold it.`);
  return walk(folder, output, target);
}

export async function jobsFor(path: string, output = path): Promise<Job[]> {
  if (!existsSync(path)) throw badInput('path', path, 'does not exist. Name an HTML file or a folder.');
  if (output === '') throw badInput('output', output, 'names nothing. Name a file or a folder.');
  if (isFolder(path)) return folderJobs(path, output);
  if (/\.(md|mdx|markdown)$/i.test(path))
    throw badInput('path', path, 'is Markdown. Build the site first, and render the HTML that it gives.');
  const intoFolder = isFolder(output) || /[\\/]$/.test(output);
  return [{ from: path, to: intoFolder ? join(output, basename(path)) : output, isPage: true }];
}
