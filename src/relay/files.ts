import { JSON_TYPE, prepare, type Encoders, type Reply } from './reply.js';

const TYPES = new Map([
  ['js', 'text/javascript; charset=utf-8'],
  ['css', 'text/css; charset=utf-8'],
  ['json', JSON_TYPE],
]);

/** The media type of a built file that is meant for browsers. Any other name has none. */
export const typeOfFile = (name: string): string | undefined =>
  name === 'cli.js' ? undefined : TYPES.get(/^[\w-]+\.(\w+)$/.exec(name)?.[1] ?? '');

export function fileReply(name: string, body: Uint8Array, encoders: Encoders): Promise<Reply> {
  // Chunks carry a hash of their content in their names.
  const life = name.startsWith('hk-') ? 'public, max-age=31536000, immutable' : 'public, max-age=600';
  return prepare(body, typeOfFile(name) ?? '', life, encoders);
}
