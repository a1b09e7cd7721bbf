import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { fileReply, typeOfFile } from './files.js';
import type { Encoders, Reply } from './reply.js';

const zlibEncoders = (quality: number, level: number): Encoders => ({
  br: (body) => promisify(brotliCompress)(body, { params: { [constants.BROTLI_PARAM_QUALITY]: quality } }),
  gzip: (body) => promisify(gzip)(body, { level }),
});

export const ANSWER_ENCODERS = zlibEncoders(5, 6);

/** The package's `dist`, from the source, a built module or the bundled command alike. */
export function distFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return join(folder, 'dist');
}

/** Serves the browser's files that lie directly in a folder. A name is looked up in the listing, never joined to a path unseen. */
export function builtFiles(folder: string): (name: string) => Promise<Reply | undefined> {
  const replies = new Map<string, Promise<Reply>>();

  async function load(name: string): Promise<Reply> {
    const body = await readFile(join(folder, name));
    return fileReply(name, body, zlibEncoders(body.length < 2 ** 17 ? 10 : 6, 9));
  }

  return async (name) => {
    if (!typeOfFile(name)) return undefined;
    if (!replies.has(name) && existsSync(folder) && (await readdir(folder)).includes(name) && !replies.has(name)) {
      replies.set(name, load(name));
    }
    return replies.get(name);
  };
}
