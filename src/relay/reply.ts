import type { ErrorCode, HockeyError } from '../model/errors.js';

export type Encoding = 'br' | 'gzip';
/** Compressors, best first. A runtime that compresses by itself needs none. */
export type Encoders = Partial<Record<Encoding, (body: Uint8Array) => Promise<Uint8Array>>>;

/** A finished answer or file, ready to be sent any number of times. */
export interface Reply {
  status: number;
  type: string;
  etag: string;
  bodies: { identity: Uint8Array } & Partial<Record<Encoding, Uint8Array>>;
  /** Epoch milliseconds until which it may be reused, or for a file its fixed `Cache-Control`. */
  life: number | string;
  retryAfter?: number;
}

/** The request headers that change what is sent. */
export interface Wishes {
  'accept-encoding'?: string;
  'if-none-match'?: string;
}

export interface Sendable {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array | null;
}

export const JSON_TYPE = 'application/json; charset=utf-8';

/** Below this, compression saves less than a packet. */
const COMPRESS_FROM_BYTES = 512;

const STATUS: Record<ErrorCode, number> = {
  'bad-input': 400,
  'not-found': 404,
  unsupported: 422,
  limit: 503,
  'rate-limited': 503,
  timeout: 504,
  upstream: 502,
  shape: 502,
  'no-source': 500,
  internal: 500,
};

const utf8 = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));

/** Weak, since one tag stands for every encoding. Relays that hold the same data agree on it. */
async function etagOf(body: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', body as BufferSource), 0, 12);
  return `W/"${btoa(String.fromCharCode(...digest))}"`;
}

/** `previous` lends its compressed bodies when the content has not changed. */
export async function prepare(
  body: Uint8Array,
  type: string,
  life: Reply['life'],
  encoders: Encoders,
  previous?: Reply,
): Promise<Reply> {
  const etag = await etagOf(body);
  if (previous?.etag === etag) return { ...previous, life };
  const usable = body.length < COMPRESS_FROM_BYTES ? [] : Object.entries(encoders);
  const encoded = await Promise.all(usable.map(async ([name, encode]) => [name, await encode(body)] as const));
  return { status: 200, type, etag, life, bodies: { identity: body, ...Object.fromEntries(encoded) } };
}

export const prepareJson = (value: unknown, life: number, encoders: Encoders, previous?: Reply): Promise<Reply> =>
  prepare(utf8(value), JSON_TYPE, life, encoders, previous);

/** JSON that no cache keeps. */
export const passingReply = (value: unknown, status: number, retryAfter?: number): Reply => ({
  status,
  type: JSON_TYPE,
  etag: '',
  life: 'no-store',
  bodies: { identity: utf8(value) },
  retryAfter,
});

export const errorReply = (error: HockeyError, status = STATUS[error.code]): Reply =>
  passingReply({ error }, status, error.details.retryAfter);

export const sizeOf = ({ bodies }: Reply): number => Object.values(bodies).reduce((sum, body) => sum + body.length, 0);

const ACCEPTS: Record<Encoding, RegExp> = {
  br: /\bbr\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i,
  gzip: /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i,
};

/** `origin` is the value of `Access-Control-Allow-Origin`; null sends none. */
export function negotiate(reply: Reply, wishes: Wishes, origin: string | null, now: number): Sendable {
  const { status, etag, life, bodies } = reply;
  const headers: Record<string, string> = {
    // What is left of the answer's life, so that caches in a row do not add up to a late score.
    'cache-control': typeof life === 'string' ? life : `public, max-age=${Math.max(0, Math.ceil((life - now) / 1000))}`,
    vary: origin === '*' ? 'Accept-Encoding' : 'Accept-Encoding, Origin',
  };
  if (origin) headers['access-control-allow-origin'] = origin;
  if (etag) headers.etag = etag;
  if (etag && wishes['if-none-match']?.includes(etag.slice(2))) return { status: 304, headers, body: null };

  const accepted = wishes['accept-encoding'] ?? '';
  const encoding =
    bodies.br && ACCEPTS.br.test(accepted) ? 'br' : bodies.gzip && ACCEPTS.gzip.test(accepted) ? 'gzip' : null;
  const body = (encoding && bodies[encoding]) || bodies.identity;
  if (encoding) headers['content-encoding'] = encoding;
  if (reply.retryAfter) headers['retry-after'] = String(reply.retryAfter);
  headers['content-type'] = reply.type;
  headers['content-length'] = String(body.length);
  headers['x-content-type-options'] = 'nosniff';
  return { status, headers, body };
}
