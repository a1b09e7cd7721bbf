import { randomUUID } from 'node:crypto';
import { cp, mkdir, readFile, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { copyAssets, readIfThere } from '../../plugins/prerender/files.js';
import { Prerenderer, type TagReport } from '../../plugins/prerender/index.js';
import { problemsIn } from '../../plugins/prerender/report.js';
import { HockeyError } from '../../src/model/errors.js';
import { readConnection, type ConnectionFlags } from '../connection.js';
import { EXIT, Exit, exitCodeOf } from '../exit-codes.js';
import { print, say, type Io } from '../io.js';
import { writeAtomically } from '../output/file.js';
import { jobsFor, type Job } from './jobs.js';

export interface RenderFlags extends ConnectionFlags {
  output?: string;
  strict?: boolean;
  assets?: string;
  stylesheet?: string;
}

/** Enough to keep the leagues' queues busy, and few enough that a large site is never all in memory. */
const FILES_AT_ONCE = 16;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

async function renderPage({ from, to }: Job, prerenderer: Prerenderer, io: Io): Promise<TagReport[]> {
  const before = await readFile(from);
  const previous = from === to || to === '-' ? undefined : () => readIfThere(to);
  const { html, tags } = await prerenderer.render(before, { previous }).catch((error: unknown) => {
    throw error instanceof HockeyError ? new HockeyError(error.code, `${from}: ${error.message}`) : error;
  });
  if (to === '-') await print(io.stdout, html);
  // An unchanged page keeps its date, by which tools tell what to upload.
  else if (from !== to || !before.equals(html)) await writeAtomically(to, html);
  return tags;
}

/** A video may not fit in memory, and a link stays a link. */
async function copyAtomically({ from, to }: Job): Promise<void> {
  const draft = join(dirname(to), `.hockey-${randomUUID()}.tmp`);
  try {
    await cp(from, draft, { verbatimSymlinks: true, preserveTimestamps: true });
    await rename(draft, to);
  } finally {
    await rm(draft, { force: true });
  }
}

async function carryOut(job: Job, prerenderer: Prerenderer, io: Io): Promise<TagReport[]> {
  await mkdir(dirname(job.to), { recursive: true });
  if (job.isPage) return renderPage(job, prerenderer, io);
  await copyAtomically(job);
  return [];
}

export async function renderSite(path: string, flags: RenderFlags, io: Io): Promise<void> {
  const jobs = await jobsFor(path, flags.output);
  const prerenderer = new Prerenderer({
    ...readConnection(flags, io.env),
    stylesheet: flags.stylesheet,
    now: io.now(),
  });
  const reports: TagReport[][] = [];
  const queue = jobs.entries();
  const { signal } = io;
  const work = async (): Promise<void> => {
    for (const [index, job] of queue) if (!signal.aborted) reports[index] = await carryOut(job, prerenderer, io);
  };
  // All come to rest before a failure ends the process, so that no draft is left behind.
  const ends = await Promise.allSettled(Array.from({ length: FILES_AT_ONCE }, work));
  for (const [index, { from }] of jobs.entries()) {
    for (const problem of problemsIn(from, reports[index] ?? [])) say(io, problem);
  }
  for (const end of ends) if (end.status === 'rejected') throw end.reason;
  if (signal.aborted) throw new Exit(EXIT.interrupted);
  if (flags.assets) await copyAssets(flags.assets);

  const tags = reports.flat();
  const errors = tags.flatMap(({ error }) => error ?? []);
  const pages = counted(jobs.filter(({ isPage }) => isPage).length, 'page');
  const kept = errors.length > 0 ? `; ${errors.length} could not be brought up to date` : '';
  say(io, `Filled ${counted(tags.length - errors.length, 'tag')} in ${pages}${kept}.`);
  if (flags.strict && errors[0]) throw new Exit(exitCodeOf(errors[0]));
}
