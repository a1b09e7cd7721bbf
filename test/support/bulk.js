import { createReadStream, readdirSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { createGunzip } from 'node:zlib';
import { shared } from './shared.js';

const folder = new URL('recordings/bulk/', shared);

/**
 * The bodies of the NHL's play-by-play for 2,360 games, as text, oldest season first. They are streamed, because
 * together they take some 300 MB. `only` picks files by part of their name, such as `20232024`.
 */
export async function* bulkBodies(only = '') {
  const files = readdirSync(folder).filter((name) => name.endsWith('.jsonl.gz') && name.includes(only));
  for (const name of files.sort()) {
    const input = createReadStream(new URL(name, folder)).pipe(createGunzip());
    for await (const line of createInterface({ input, crlfDelay: Infinity })) if (line) yield line;
  }
}
