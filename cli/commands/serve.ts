import { once } from 'node:events';
import { LIMITS, type Limits } from '../../src/core/limits.js';
import { readInteger } from '../../src/core/values/simple.js';
import { badInput } from '../../src/model/errors.js';
import { fold } from '../../src/model/text.js';
import { addConnectionOptions, readConnection, type ConnectionFlags } from '../connection.js';
import type { AddCommand } from '../data-command.js';
import { EXIT, Exit } from '../exit-codes.js';
import { examplesHelp } from '../help.js';
import { print, say, systemCode, type Io } from '../io.js';
import { collect } from '../arguments.js';

const DEFAULT_PORT = '8787';

interface ServeFlags extends ConnectionFlags {
  port?: string;
  host: string;
  allowOrigin?: string[];
  trustProxy?: string | true;
  limit?: string[];
  quiet?: boolean;
}

function readLimit(typed: string): [string, number] {
  const [word = '', text = ''] = typed.split('=');
  const name = Object.keys(LIMITS).find((known) => fold(known) === fold(word));
  if (!name)
    throw badInput('limit', typed, `names no limit. Write NAME=NUMBER with ${Object.keys(LIMITS).join(', ')}.`);
  // Only a time or a rate makes sense as a fraction.
  const value = (/Second/.test(name) ? /^\d+(\.\d+)?$/ : /^\d+$/).test(text.trim()) ? Number(text) : 0;
  if (value <= 0)
    throw badInput('limit', typed, `needs a number above 0, like ${name}=${LIMITS[name as keyof Limits]}.`);
  return [name, value];
}

const WHY_NOT_LISTENING: Record<string, string> = {
  EADDRINUSE: 'the port is taken. Choose another with --port.',
  EACCES: 'this user may not use the port. Choose one above 1023 with --port.',
  EADDRNOTAVAIL: 'this machine has no such address. Check --host.',
  ENOTFOUND: 'no such host is known. Check --host.',
};

async function serve(flags: ServeFlags, io: Io): Promise<void> {
  const { host, trustProxy = '0' } = flags;
  const port = readInteger('port', flags.port ?? (io.env.PORT || DEFAULT_PORT), 0, 65_535);
  const options = {
    ...readConnection(flags, io.env),
    allowOrigins: flags.allowOrigin,
    trustProxy: trustProxy === true ? 1 : readInteger('trust-proxy', trustProxy, 0, 10),
    limits: Object.fromEntries((flags.limit ?? []).map(readLimit)),
    log: flags.quiet ? undefined : (line: string) => void io.stdout.write(`${line}\n`),
    now: () => io.now(),
  };
  const { serveRelay } = await import('../../src/relay/node.js');
  // Taken before the address is printed, since whoever reads it may send SIGTERM at once.
  const { signal } = io;
  const server = await serveRelay({ ...options, port, host }).catch((error: unknown) => {
    const why = WHY_NOT_LISTENING[systemCode(error) ?? ''];
    if (!why) throw error;
    say(io, `error: Cannot listen on ${host}, port ${port}: ${why}`);
    throw new Exit(EXIT.failed);
  });
  await print(io.stdout, `Listening on ${server.url}\n`);
  if (!signal.aborted) await once(signal, 'abort');
  await server.close();
}

const EXAMPLES = ['serve', 'serve --host 0.0.0.0 --port 8080 --trust-proxy --allow-origin https://blog.example.org'];

export const addServe: AddCommand = (program, io) => {
  const command = program
    .command('serve')
    .description('Run the relay, which serves the tags their script and data')
    .helpGroup('Publishing:')
    .option('--port <port>', `0 takes any free one (default: PORT, or ${DEFAULT_PORT})`)
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option('--allow-origin <origin>', 'only these sites may embed; may be repeated, or a comma list', collect)
    .option('--trust-proxy [hops]', "read the client's address from X-Forwarded-For, behind this many proxies (1)")
    .option('--limit <name=number>', "change one of the relay's limits; may be repeated", collect)
    .option('-q, --quiet', 'log nothing but the address');
  addConnectionOptions(command)
    .addHelpText('after', examplesHelp(EXAMPLES))
    .action((flags: ServeFlags) => serve(flags, io));
};
