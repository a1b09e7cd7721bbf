// Runs the recipes in examples/proxy against stand-ins for the leagues. It needs `nginx` and `openssl`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { constants } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, it, mock } from 'node:test';
import { GET } from '../../examples/proxy/api/hockey.mjs';
import netlify from '../../examples/proxy/netlify/edge-functions/hockey.js';
import { LEAGUE_HOSTS } from '../../src/leagues/hosts.ts';
import { passThroughRules, WEB } from '../support/pass-through-rules.js';
import { echoOf, freePort, redirectTo, standIn, startProgram } from '../support/stand-in.js';
import { until } from '../support/until.js';

const folder = mkdtempSync(join(tmpdir(), 'hockey-recipes-'));
// Under root, nginx's workers are another user.
chmodSync(folder, 0o755);
cpSync('examples/proxy', folder, { recursive: true });

const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
const names = `subjectAltName=${LEAGUE_HOSTS.map((host) => `DNS:${host}`)}`;
const selfSigned = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=stand-in'.split(' ');
execFileSync('openssl', [...selfSigned, '-addext', names, '-keyout', key, '-out', cert], { stdio: 'pipe' });

const plain = await standIn();
// A resumed session would not tell the name that nginx asked for.
const tls = { key: readFileSync(key), cert: readFileSync(cert), secureOptions: constants.SSL_OP_NO_TICKET };
const secure = await standIn((handler) => createServer(tls, handler));
const deafNameServer = createSocket('udp4');
await once(deafNameServer.bind(0, '127.0.0.1'), 'listening');
after(() => {
  for (const server of [plain, secure, deafNameServer]) server.close();
  rmSync(folder, { recursive: true });
});

/** Runs a program for the length of a suite, and gives the way to ask it. `wordsFor` may write its settings. */
function running(program, wordsFor) {
  let port, stop;
  const ask = (path, init) => fetch(`http://127.0.0.1:${port}/hockey/${path}`, { redirect: 'manual', ...init });
  before(async () => (stop = await startProgram(program, wordsFor((port = await freePort())), () => ask(''))));
  after(() => stop?.());
  return ask;
}

function recipe(name, changes) {
  return Object.entries(changes).reduce(
    (text, [from, to]) => (assert.ok(text.includes(from), from), text.replace(from, to)),
    readFileSync(join(folder, 'nginx', name), 'utf8'),
  );
}

describe('nginx', () => {
  // nginx looks for a host among its upstream blocks first, so the recipe's own addresses stay as they are.
  const ask = running('nginx', (port) => {
    const conf = `daemon off; pid nginx.pid; events {}
      http {
        access_log off;
        ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`).join('')}
        ${LEAGUE_HOSTS.map((host) => `upstream ${host} { server 127.0.0.1:${secure.port}; }`).join('')}
        ${recipe('hockey-http.conf', { '/var/cache/nginx-hockey': 'cache' })}
        server {
          listen 127.0.0.1:${port};
          location ~ \\.php$ { return 418; }
          ${recipe('hockey-location.conf', {
            '1.1.1.1': `127.0.0.1:${deafNameServer.address().port}`,
            '/etc/ssl/certs/ca-certificates.crt': cert,
          })}
        }
      }`;
    writeFileSync(join(folder, 'nginx.conf'), conf);
    return ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
  });

  passThroughRules(secure, ask);

  it('asks the league once for many readers, through a redirect too, and compresses the answer', async () => {
    secure.answers.set(`${WEB}/roster/BOS/current`, redirectTo(`${WEB}/roster/BOS/20242025`));
    secure.asked();
    for (let reader = 0; reader < 5; reader++) {
      const response = await ask('api-web.nhle.com/v1/roster/BOS/current');
      assert.equal(await response.text(), echoOf(`${WEB}/roster/BOS/20242025`));
      assert.equal(response.headers.get('content-encoding'), 'gzip');
    }
    assert.equal(secure.requests[0].servername, 'api-web.nhle.com');
    assert.deepEqual(secure.asked(), [`${WEB}/roster/BOS/current`, `${WEB}/roster/BOS/20242025`]);
  });

  it('sends the last good answer, marked as old, while the league fails', async () => {
    secure.answers.set(`${WEB}/roster/BOS/current`, (response) => response.writeHead(500).end());
    const stale = await until(async () => {
      const response = await ask('api-web.nhle.com/v1/roster/BOS/current');
      assert.equal(await response.text(), echoOf(`${WEB}/roster/BOS/20242025`));
      return response.headers.get('hockey-stale-since');
    });
    assert.ok(Date.parse(stale) < Date.now() - 5000);
  });
});

describe('the Cloudflare Worker, on workerd', () => {
  const ask = running(resolve('node_modules/.bin/workerd'), (port) => {
    const modules = ['worker.mjs', 'pass-through.mjs'].map((name) => `(name = "${name}", esModule = embed "${name}")`);
    const [, date] = /compatibility_date = (".*")/.exec(readFileSync(join(folder, 'wrangler.toml'), 'utf8'));
    const config = `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [
          (name = "main", worker = (modules = [${modules}], compatibilityDate = ${date}, globalOutbound = "league",
            bindings = [(name = "ALLOW_ORIGIN", text = "https://blog.example.org")])),
          (name = "league", external = (address = "127.0.0.1:${plain.port}", http = ())),
        ],
        sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
      );`;
    writeFileSync(join(folder, 'config.capnp'), config);
    return ['serve', join(folder, 'config.capnp')];
  });

  passThroughRules(plain, ask);

  it('lets the site that it is set up for read its answers', async () => {
    const { headers } = await ask('api-web.nhle.com/v1/standings-season');
    assert.equal(headers.get('access-control-allow-origin'), 'https://blog.example.org');
  });
});

for (const [platform, handler] of Object.entries({ Netlify: netlify, Vercel: GET })) {
  describe(`the function for ${platform}, in Node`, () => {
    const real = fetch;
    before(() =>
      mock.method(globalThis, 'fetch', (url, init) =>
        real(url.replace('https:/', `http://127.0.0.1:${plain.port}`), init),
      ),
    );
    after(() => mock.restoreAll());
    passThroughRules(plain, (path, init) => handler(new Request(`https://blog.example.org/hockey/${path}`, init)));
  });
}
