#!/usr/bin/env node
import { EXIT } from './exit-codes.js';
import { print, systemCode, type Io } from './io.js';
import { run } from './program.js';

let interruption: AbortController | undefined;

const io: Io = {
  stdout: process.stdout,
  stderr: process.stderr,
  env: process.env,
  now: Date.now,
  // Listening takes away the signals' usual effect, so only a command that asks does it. A second one still kills.
  get signal() {
    if (!interruption) {
      interruption = new AbortController();
      for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => interruption?.abort());
    }
    return interruption.signal;
  },
};

// A failed write of data is told to its writer by `print`. Help and messages have nobody left to tell.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (systemCode(error) === null) throw error;
  });
}

const code = await run(process.argv.slice(2), io);
if (code !== EXIT.ok || interruption?.signal.aborted) {
  // Requests that are no longer wanted would keep the process alive.
  await print(process.stderr, '');
  process.exit(code);
}
