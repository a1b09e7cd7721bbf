import type { Writable } from 'node:stream';
import { printable } from './output/printable.js';

export type Stream = Writable & { isTTY?: boolean; columns?: number };

/** All that a command knows of its process, so that tests can run one without spawning. */
export interface Io {
  stdout: Stream;
  stderr: Stream;
  env: Record<string, string | undefined>;
  /** Aborted by Ctrl-C or SIGTERM. */
  signal: AbortSignal;
  /** Epoch milliseconds. */
  now(): number;
}

/** Writes a line for the person at the terminal. It may quote a feed, so it is made safe first. */
export function say(io: Io, message: string): void {
  io.stderr.write(`${printable(message)}\n`);
}

/** The `code` of one of Node's system errors, such as `ENOENT`. */
export const systemCode = (error: unknown): string | null =>
  error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : null;

/** Resolves once the content is written, or its reader has gone: `| head` is no failure. */
export function print(stream: Stream, content: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.write(content, (error) => (error && systemCode(error) !== 'EPIPE' ? reject(error) : resolve()));
  });
}
