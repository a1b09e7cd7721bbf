// `npm start`: serves the demo on this machine.
import { getRequestListener } from '@hono/node-server';
import { Command } from 'commander';
import { addConnectionOptions, readConnection, type ConnectionFlags } from '../cli/connection.js';
import { systemCode } from '../cli/io.js';
import { readInteger } from '../src/core/values/simple.js';
import { HockeyError } from '../src/model/errors.js';
import { listen } from '../src/relay/node.js';
import { createDemo } from './app.js';

const program = addConnectionOptions(
  new Command('npm start --')
    .description('Serves the demo: every tag, a gallery of their states and a builder of snippets')
    .option('--port <port>', '0 takes any free one', process.env.PORT || '8080')
    .option('--live', 'open on the real leagues, not on the sample'),
);
const flags = program.parse().opts<ConnectionFlags & { port: string; live?: boolean }>();

try {
  const demo = createDemo({ live: flags.live, connection: readConnection(flags, process.env) });
  const listener = getRequestListener(demo.fetch, { overrideGlobalObjects: false });
  const { url } = await listen(listener, readInteger('port', flags.port, 0, 65_535));
  console.log(`The demo is at ${url}, with ${flags.live ? 'the real leagues' : 'an invented sample league'}.`);
} catch (error) {
  const why = { EADDRINUSE: 'is taken', EACCES: 'is not open to this user' }[systemCode(error) ?? ''];
  if (why) program.error(`error: Port ${flags.port} ${why}. Choose another with: npm start -- --port NUMBER`);
  if (error instanceof HockeyError) program.error(`error: ${error.message}`);
  throw error;
}
