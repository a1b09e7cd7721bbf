// The built scripts on a plain file host, with the recordings behind a plain pass-through. It needs a build.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { request as send } from 'node:http';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { asHtml } from '../../demo/snippets.ts';
import { TAGS } from '../../scripts/build/tags.js';
import { listen, serveRelay } from '../../src/relay/node.ts';
import { launch, statesOn } from '../support/browser.js';
import { RECORDED, USAGES } from '../support/recorded-tags.js';
import { UNHURRIED } from '../support/sample-relay.js';
import { loadRecordings, replay } from '../support/shared.js';
import { openTab } from '../support/static-site.js';

const browser = await launch();
after(() => browser.close());

const EVENING = new Date('2025-03-15T02:00:00Z');
const SCOREBOARD = '<nhl-scoreboard date="2025-03-14" refresh="1"></nhl-scoreboard>';

/** A site whose /hockey hands everything on as it is, in both directions, unless `site.rule` answers first. */
async function open(t, tags, { control, rule, time = EVENING } = {}) {
  const league = await replay();
  Object.assign(league.control, control);
  const site = { league, rule, cookies: [], requests: [] };
  const server = await listen((request, response) => {
    const { url, headers } = request;
    if (url.startsWith('/hockey/')) {
      site.cookies.push(headers.cookie);
      if (site.rule?.(url, response)) return;
      const pass = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      send(league.url + url.slice('/hockey'.length), pass)
        .on('error', () => response.destroy())
        .end();
    } else if (url === '/') {
      const page = `<!doctype html><script type="module" src="hockey-elements.js"></script><body proxy="/hockey">${tags}`;
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'set-cookie': 'login=1' }).end(page);
    } else if (existsSync(`dist${url}`)) {
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(readFileSync(`dist${url}`));
    } else response.writeHead(404).end();
  });
  const { tab, errors } = await openTab(t, browser);
  tab.on('request', (request) => request.resourceType() === 'image' || site.requests.push(request.url()));
  t.after(async () => {
    league.close();
    await server.close();
    assert.deepEqual(errors, []);
    assert.deepEqual(
      site.requests.filter((url) => !url.startsWith('http://127.0.0.1:')),
      [],
    );
  });
  await tab.clock.install({ time });
  await tab.goto(server.url);
  return Object.assign(site, { tab, states: await statesOn(tab) });
}

const gamesAskedOf = ({ requests }) => requests.flatMap((url) => url.match(/(?<=v1\/)(score|schedule)\/.*/g) ?? []);
const textsOf = (tab, selector) => tab.locator(selector).allTextContents();

test('every tag shows through a pass-through what it shows through a relay, and no cookie is sent', async (t) => {
  assert.deepEqual(Object.keys(RECORDED).sort(), TAGS);
  const usages = [...USAGES, { tag: 'shot-map', attributes: { league: 'pwhl', game: 210 } }];
  const markup = usages
    .map((usage) => asHtml({ ...usage, attributes: { ...usage.attributes, logos: 'off' } }))
    .join('');
  const league = await replay();
  const relay = await serveRelay({ port: 0, upstream: league.url, limits: UNHURRIED, now: () => +EVENING });
  t.after(() => Promise.all([relay.close(), league.close()]));

  // Piled up, because a tag that is far down the page waits.
  const pile = '<style>main > *, aside > * { position: absolute; top: 0; width: 800px }</style>';
  const { tab, cookies } = await open(
    t,
    `${pile}<main>${markup}</main><aside endpoint="${relay.url}">${markup}</aside>`,
  );
  for (const [tag, [, sign]] of Object.entries(RECORDED)) {
    for (const side of ['main', 'aside']) await tab.locator(`${side} ${tag}[state=ready] ${sign}`).first().waitFor();
  }
  // An extra that was slow comes with a later refresh.
  await tab.waitForFunction(() => {
    const [own, relayed] = ['main', 'aside'].map((side) => document.querySelector(side).textContent);
    return own === relayed;
  });
  assert.equal(await tab.locator('main > [state=ready]').count(), usages.length);
  assert.deepEqual(new Set(cookies), new Set([undefined]));
});

test('a scoreboard loads neither the analytics nor the HTML parser, and identical tags share a request', async (t) => {
  const { requests, league, states } = await open(t, SCOREBOARD.repeat(3));
  assert.deepEqual(states, ['ready', 'ready', 'ready']);
  const scripts = requests.filter((url) => url.endsWith('.js')).map((url) => new URL(url).pathname);
  assert.deepEqual(scripts, ['/hockey-elements.js', '/hockey-scraper.js']);
  assert.ok(gzipSync(readFileSync('dist/hockey-scraper.js')).length < 90_000);
  assert.deepEqual(gamesAskedOf(league), ['score/2025-03-14']);
});

test('tags with no date ask for today by its date, which the NHL does not redirect', async (t) => {
  const tags = '<nhl-scoreboard></nhl-scoreboard><nhl-schedule></nhl-schedule>';
  const { league, states } = await open(t, tags, { control: { now: '2025-03-14' } });
  assert.deepEqual(states, ['ready', 'ready']);
  assert.deepEqual(gamesAskedOf(league).sort(), ['schedule/2025-03-14', 'score/2025-03-14']);
});

test("when the league has nothing for the reader's date it is asked for its own, and no redirect is followed", async (t) => {
  const followed = (url, response) => {
    const recorded = loadRecordings().find((each) => each.url.endsWith('/v1/score/2025-03-14'));
    return url.endsWith('/score/now') && response.end(recorded.body());
  };
  const time = new Date('2031-01-01T20:00:00Z');
  assert.deepEqual((await open(t, '<nhl-scoreboard></nhl-scoreboard>', { time, rule: followed })).states, ['ready']);

  const target = await replay();
  t.after(target.close);
  const location = `${target.url}/api-web.nhle.com/v1/score/2025-03-14`;
  const handedOn = (url, response) => url.endsWith('/score/now') && response.writeHead(307, { location }).end();
  const { states, requests } = await open(t, '<nhl-scoreboard></nhl-scoreboard>', { time, rule: handedOn });
  assert.deepEqual(states, ['error']);
  assert.ok(requests.some((url) => url.endsWith('/score/now')));
  assert.deepEqual(target.requests, []);
});

test('when the pass-through fails the scores stay, marked stale, and recover with no reload', async (t) => {
  const { tab, league } = await open(t, SCOREBOARD);
  const scores = await textsOf(tab, '[data-score]');
  assert.ok(scores.length > 4);
  league.control.fault = 'html';
  await tab.clock.fastForward('10:00');
  await tab.locator('[state=ready][stale]').waitFor();
  assert.deepEqual(await textsOf(tab, '[data-score]'), scores);
  league.control.fault = '';
  await tab.locator('[state=ready]:not([stale])').waitFor();
});

test('an old copy from the pass-through is shown with its age, and soon asked for again', async (t) => {
  const rule = (url, response) => void response.setHeader('hockey-stale-since', 'Fri, 14 Mar 2025 23:30:00 GMT');
  const site = await open(t, SCOREBOARD, { rule });
  assert.match((await textsOf(site.tab, '[stale] .hk-stale'))[0], /Mar 14, 7:30/);
  site.rule = undefined;
  await site.tab.clock.fastForward(16_000);
  await site.tab.locator('[state=ready]:not([stale])').waitFor();
});

test('a pass-through that is wrongly set up is named in the error', async (t) => {
  const elsewhere = await replay();
  t.after(elsewhere.close);
  const rule = (url, response) => response.writeHead(302, { location: '/log-in' }).end();
  const { tab } = await open(t, '<nhl-standings date="wrong"></nhl-standings>', { rule });
  const errorWith = (proxy) =>
    tab.evaluate((proxy) => {
      const tag = Object.assign(document.createElement('player-card'), { player: 8478427, proxy });
      document.body.append(tag);
      return new Promise((resolve) => tag.addEventListener('hockey-error', ({ detail }) => resolve(detail.message)));
    }, proxy);
  assert.match(await errorWith('/hockey/'), /pass-through at \S+\/hockey redirected/);
  assert.match(await errorWith(elsewhere.url), /cannot be reached, or sends no CORS headers/);
  assert.match(await errorWith('javascript:alert(1)'), /^proxy="javascript:alert\(1\)" is not the address/);
});

test('a host with no pass-through is not mistaken for a league with no games', async (t) => {
  const { tab, states } = await open(t, '<nhl-scoreboard proxy="/not-set-up" date="2025-03-14"></nhl-scoreboard>');
  assert.deepEqual(states, ['error']);
  assert.match(await tab.textContent('nhl-scoreboard'), /date 2025-03-14.*pass-through is set up at .*\/not-set-up/);
});
