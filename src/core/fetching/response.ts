import { HockeyError } from '../../model/errors.js';

const DEFAULT_PAUSE_SECONDS = 30;
const LONGEST_PAUSE_SECONDS = 3600;

/** The seconds for which a response asks us to stay away, or null if it does not. */
export function pauseAskedBy({ status, headers }: Response, now: number): number | null {
  const header = headers.get('retry-after')?.trim() ?? '';
  if (status !== 429 && !(status === 503 && header)) return null;
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - now) / 1000;
  return Number.isNaN(seconds) ? DEFAULT_PAUSE_SECONDS : Math.min(Math.max(seconds, 1), LONGEST_PAUSE_SECONDS);
}

/** The body as UTF-8 text, given up as soon as it passes `maxBytes`. */
export async function readBody(response: Response, maxBytes: number, host: string): Promise<string> {
  const reader = response.body?.getReader();
  if (!reader) return '';
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    bytes += chunk.value.byteLength;
    if (bytes > maxBytes) throw new HockeyError('upstream', `${host} sent more than the limit of ${maxBytes} bytes.`);
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/** A 404 in words that a reader can follow. An address says little, and HockeyTech has one path for every feed. */
export function nothingIn(resource: string, args: unknown): HockeyError {
  const [league = '', feed] = resource.split('/');
  const asked = Object.entries(args ?? {})
    .flatMap(([name, value]) => (value ? `${name} ${value}` : []))
    .join(', ');
  return new HockeyError(
    'not-found',
    `The ${league.toUpperCase()}'s ${feed} feed has nothing${asked && ` for ${asked}`}.`,
  );
}
