import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { scratch } from './cli.js';

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL('../..', import.meta.url));
const example = join(root, 'examples/worker');
const wrangler = JSON.parse(
  readFileSync(join(example, 'wrangler.jsonc'), 'utf8').replace(/^\s*\/\/.*|,(?=\s*[}\]])/gm, ''),
);
const quoted = JSON.stringify;

/** The example's wrangler.jsonc in workerd's own terms. Every fetch of the Worker's goes to `upstream` alone. */
function configOf(upstream, vars) {
  const { directory, binding, ...routing } = wrangler.assets;
  const [{ name, class_name: className }] = wrangler.durable_objects.bindings;
  const variables = Object.entries({ ...wrangler.vars, HOCKEY_UPSTREAM: upstream, ...vars });
  return `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "assets")],
      services = [
        (name = "upstream", external = (address = ${quoted(new URL(upstream).host)}, http = ())),
        (name = "assets", assets = (
          path = ${quoted(join(root, directory.replace('node_modules/hockey-elements', '')))},
          config = ${quoted(quoted(routing))},
          userWorker = "worker",
        )),
        (name = "worker", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = ${quoted(wrangler.compatibility_date)},
          globalOutbound = "upstream",
          durableObjectNamespaces = [(className = ${quoted(wrangler.migrations[0].new_sqlite_classes[0])}, uniqueKey = "test")],
          durableObjectStorage = (inMemory = void),
          bindings = [
            (name = ${quoted(name)}, durableObjectNamespace = ${quoted(className)}),
            (name = ${quoted(binding)}, service = (name = "assets", entrypoint = "AssetWorker")),
            ${variables.map(([key, value]) => `(name = ${quoted(key)}, text = ${quoted(value)})`).join(', ')}
          ],
        )),
      ],
    );`;
}

/** Runs examples/worker on workerd for the length of a test. `source` takes the place of its worker.js. */
export async function startWorker(
  t,
  upstream,
  { vars, source = readFileSync(join(example, wrangler.main), 'utf8') } = {},
) {
  const folder = scratch(t);
  await build({
    // From the root, the package's name resolves to the package itself.
    stdin: { contents: source, resolveDir: root },
    outfile: join(folder, 'worker.js'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
  });
  writeFileSync(join(folder, 'config.capnp'), configOf(upstream, vars));

  // workerd counts its assets service as experimental.
  const flags = ['serve', 'config.capnp', '--experimental', '--control-fd=3'];
  const child = spawn(require('workerd').default, flags, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  const worker = { log: '' };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (worker.log += text));
  const closed = once(child, 'close');
  t.after(() => (child.kill('SIGKILL'), closed));
  const [message] = await Promise.race([
    once(child.stdio[3], 'data'),
    closed.then(() => Promise.reject(new Error(`workerd ended: ${worker.log}`))),
  ]);
  return Object.assign(worker, { url: `http://127.0.0.1:${JSON.parse(String(message).split('\n')[0]).port}` });
}
