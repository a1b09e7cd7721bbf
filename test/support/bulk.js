import { createReadStream, readdirSync } from 'node:fs';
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
    // Not `readline`, which reads up to a thousand lines ahead: here that is 100 MB.
    let held = '';
    for await (const text of input.setEncoding('utf8')) {
      const lines = text.split('\n');
      lines[0] = held + lines[0];
      held = lines.pop();
      yield* lines.filter(Boolean);
    }
    if (held) yield held;
  }
}
