// Memory after a long run against memory a third of the way in, by when every cache is full.
import { serveSample } from '../demo/sample/server.ts';
import { addDays } from '../src/model/day.ts';
import { FAULTS } from '../test/support/faults.js';
import { SAMPLE_NOW } from '../test/support/sample-relay.js';
import { client, serverProcess } from './load.js';
import { atMost, figure } from './rows.js';
import { picks, range, samplePage, IN_A_ROW } from './sample-page.js';
import { textAt } from './stage.js';

const FLAT = 1.1;
const RELAY_ROUNDS = 720;
const PAGE_ROUNDS = 150;
/** Small caches fill early, so that any growth after that is a leak. No refusal for speed hides a request. */
const LIMITS = { cacheBytes: 2 ** 21, answerBytes: 2 ** 19, requestsPerSecond: Infinity, timeoutSeconds: 0.5 };

async function soak(rounds, round, measure) {
  const measured = [];
  for (let n = 1; n <= rounds; n++) {
    await round(n);
    if (n === rounds / 3 || n === rounds) measured.push(await measure());
  }
  return measured;
}

function flat(what, early, late, unit = 1, name = '') {
  const detail = `${figure(late / unit, 1)} and ${figure(early / unit, 1)}${name}`;
  return atMost(FLAT, what, 'A third of the way in', late / early, detail);
}

/** A round is 15 s of a night: live scores, new questions, a wrong one, new clients, and now and then a fault. */
async function relayRows(t) {
  let now = SAMPLE_NOW;
  const league = await serveSample({ now: () => now });
  t.after(league.close);
  const relay = serverProcess(t);
  await relay('clock', now);
  const url = await relay('relay', { upstream: league.url, limits: LIMITS, trustProxy: 1 });
  const get = client(t, 20);
  const { games } = JSON.parse(await textAt(`${url}/v1/nhl/schedule?season=${picks.lastSeason}`)).data;
  const faults = Object.keys(FAULTS);
  const statuses = [];

  async function round(n) {
    await relay('clock', (now += 15_000));
    league.control.fault = n % 20 === 10 ? faults[Math.floor(n / 20) % faults.length] : null;
    const paths = [
      ...range(40).map((reader) => (reader % 2 ? 'nhl/scores' : 'pwhl/scores')),
      ...range(6).map((k) => `nhl/schedule?date=${addDays(picks.today, -(n % 90))}&limit=${n * 6 + k}`),
      `nhl/shots?game=${games[n % games.length].id}`,
      `nhl/player?player=${1_000_000 + n}`,
      `nhl/scores?date=day${n}`,
      'nhl/standings',
    ];
    const headers = { 'x-forwarded-for': `2001:db8:${n.toString(16)}::1` };
    for (const { status } of await Promise.all(paths.map((path) => get(`${url}/v1/${path}`, headers))))
      statuses.push(status);
  }
  const [early, late] = await soak(RELAY_ROUNDS, round, () => relay('memory'));
  const answered = statuses.filter((status) => status === 200).length;
  if (answered < 0.8 * statuses.length || statuses.includes(500))
    throw new Error(`The relay failed the soak: it answered ${answered}.`);
  return [flat(`The relay's memory after ${figure(statuses.length)} requests`, early, late, 1e6, ' MB')];
}

/** A round replaces five tags with five others, once when they are ready and once while they load. */
async function pageRows(t) {
  const { open, fiveTags } = await samplePage(t);
  const tab = await open(IN_A_ROW);
  const session = await tab.context().newCDPSession(tab);

  async function round(n) {
    await tab.evaluate((markup) => (document.querySelector('main').innerHTML = markup), fiveTags([(n + 25) % 50]));
    await tab.show(fiveTags([n % 50]));
  }
  async function measure() {
    await tab.evaluate(() => document.querySelector('main').replaceChildren());
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    return { ...(await session.send('Runtime.getHeapUsage')), ...(await session.send('Memory.getDOMCounters')) };
  }
  const [early, late] = await soak(PAGE_ROUNDS, round, measure);
  return [
    flat(
      `A page's heap after adding and removing ${figure(PAGE_ROUNDS * 10)} tags`,
      early.usedSize,
      late.usedSize,
      1e6,
      ' MB',
    ),
    flat('Its DOM nodes and listeners', early.nodes + early.jsEventListeners, late.nodes + late.jsEventListeners),
  ];
}

export const run = async (t) => [...(await relayRows(t)), ...(await pageRows(t))];
