import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { run } from '../../cli/program.ts';

function sink(terminal, onText) {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      onText?.(String(chunk));
      done();
    },
  });
  return Object.assign(stream, {
    isTTY: terminal,
    columns: terminal ? 100 : undefined,
    bytes: () => Buffer.concat(chunks),
  });
}

/**
 * Runs the command in this process. `line` is a list of arguments, or a string that is split at its spaces.
 * `upstream` is required, so that no test can reach a league.
 */
export async function hockey(line, { upstream, now = Date.now, terminal = false, env, signal, onStdout, onStderr }) {
  if (!upstream?.startsWith('http://127.0.0.1:')) throw new Error('A test needs an upstream on loopback.');
  const stdout = sink(terminal, onStdout);
  const stderr = sink(terminal, onStderr);
  const io = {
    stdout,
    stderr,
    now,
    env: { ...env, HOCKEY_UPSTREAM: upstream },
    signal: signal ?? new AbortController().signal,
  };
  const code = await run(Array.isArray(line) ? line : line.split(' ').filter(Boolean), io);
  return { code, bytes: stdout.bytes(), stdout: String(stdout.bytes()), stderr: String(stderr.bytes()) };
}

/** The rows of a command that must succeed. */
export async function rowsOf(line, options) {
  const { code, stdout, stderr } = await hockey(
    [...(Array.isArray(line) ? line : line.split(' ')), '-f', 'json'],
    options,
  );
  if (code !== 0) throw new Error(`${line} ended with ${code}: ${stderr}`);
  return JSON.parse(stdout);
}

/** An empty folder that goes when the test ends. */
export function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), 'hockey-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
