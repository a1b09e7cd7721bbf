// The plugin's pass-through on a real WordPress. It needs a build, and Debian's wordpress, php and mariadb-server.
import assert from 'node:assert/strict';
import { after, afterEach, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { passThroughRules, WEB } from '../support/pass-through-rules.js';
import { echoOf, standIn } from '../support/stand-in.js';
import { until } from '../support/until.js';
import { startWordPress } from '../support/wordpress.js';

const league = await standIn();
const site = await startWordPress(`http://127.0.0.1:${league.port}`);
after(() => (league.close(), site.close()));

const TABLE = 'wp_hockey_elements_feeds';
const HOCKEYTECH = 'https://lscluster.hockeytech.com/feed/index.php?client_code=pwhl';

const ask = (path, init) => fetch(`${site.url}/index.php?hockey-feed=/${path}`, { redirect: 'manual', ...init });
const get = (url, init) => ask(url.slice('https://'.length), init);
const sending = (body) => (response) => response.end(body);
const expireAll = () => site.php(`$wpdb->query('UPDATE ${TABLE} SET expires = 1');`);

/** An empty cache and unspent allowances, under these limits. */
const startOver = (limits = {}) =>
  site.php(
    `HockeyElements\\Cache::remove(); delete_site_transient(HockeyElements\\SPENT); update_option('test_limits', $input);`,
    limits,
  );

describe("the plugin's pass-through", () => {
  afterEach(() => assert.deepEqual(site.complaints(), []));

  passThroughRules(league, ask);

  it('leaves a host alone for as long as it asked', async () => {
    league.asked();
    const response = await get('https://records.nhl.com/site/api/draft?cayenneExp=id=2');
    assert.equal(response.status, 429);
    assert.deepEqual(league.asked(), []);
  });

  it("refuses paths, views, parameters and HockeyTech's other clients that no adapter uses", async () => {
    const refused = [
      `${WEB}/where-to-watch`,
      `${WEB}/score/now?again=1`,
      `${HOCKEYTECH}&feed=modulekit&view=transactions`,
      `${HOCKEYTECH}&feed=other&view=seasons`,
      `${HOCKEYTECH}&feed=modulekit&view=seasons&callback=run`,
      `${HOCKEYTECH}&feed=modulekit&view[]=seasons`,
      `${HOCKEYTECH}&feed=modulekit&view=seasons&client_code=echl`,
      `${HOCKEYTECH}&feed=modulekit&view=searchplayers&search_term=${'a'.repeat(1024)}`,
    ];
    for (const url of refused) assert.equal((await get(url)).status, 403, url);
    assert.deepEqual(league.asked(), []);
  });

  it('asks the league once for readers who come together, and answers a refresh with 304', async () => {
    const url = `${WEB}/roster/BOS/20242025`;
    league.answers.set(url, (response) => setTimeout(() => response.end(echoOf(url)), 500));
    const responses = await Promise.all(Array.from({ length: 12 }, () => get(url)));
    for (const response of responses) assert.equal(await response.text(), echoOf(url));
    assert.equal((await get(url, { headers: { 'if-none-match': responses[0].headers.get('etag') } })).status, 304);
    assert.equal(await (await get(url, { headers: { 'accept-encoding': 'identity' } })).text(), echoOf(url));
    assert.deepEqual(league.asked(), [url]);
  });

  it('answers many different feeds at once', async () => {
    const urls = Array.from({ length: 30 }, (_, id) => `${WEB}/gamecenter/${id}/landing`);
    assert.deepEqual(await Promise.all(urls.map(async (url) => (await get(url)).text())), urls.map(echoOf));
  });

  it('keeps a night with a live game for seconds, and a finished one for minutes', async () => {
    async function secondsFor(day, ...states) {
      const games = states.map((gameState) => ({ gameState, filler: '.'.repeat(100) }));
      league.answers.set(`${WEB}/score/${day}`, sending(JSON.stringify({ games })));
      return Number(/max-age=(\d+)/.exec((await get(`${WEB}/score/${day}`)).headers.get('cache-control'))[1]);
    }
    assert.ok((await secondsFor('2021-01-01', 'OFF', 'LIVE')) <= 10);
    assert.ok((await secondsFor('2021-01-02', 'OFF', 'OFF')) > 240);
  });

  it('sends the last good answer, marked as old, through every kind of failure, and then recovers', async () => {
    await startOver({ timeout_seconds: 2, body_bytes: 10_000 });
    const url = `${WEB}/score/2021-02-01`;
    await get(url);
    const faults = {
      500: (response) => response.writeHead(500).end(),
      html: sending(`<h1>Just a moment${'.'.repeat(200)}</h1>`),
      shape: sending('{"moved":true}'),
      cut: sending(echoOf(url).slice(0, -10)),
      huge: sending(JSON.stringify(['.'.repeat(10_000)])),
      reset: (response) => response.destroy(),
      hang: () => {},
    };
    for (const [name, fault] of Object.entries(faults)) {
      league.answers.set(url, fault);
      await expireAll();
      const response = await get(url);
      assert.equal(await response.text(), echoOf(url), name);
      assert.ok(Date.parse(response.headers.get('hockey-stale-since')) <= Date.now(), name);
    }
    league.answers.delete(url);
    await until(async () => !(await get(url)).headers.has('hockey-stale-since'));
  });

  it("hands on HockeyTech's refusals in words, and no page that stands where a feed should", async () => {
    const [refusal, page] = [1, 2].map((id) => `${HOCKEYTECH}&feed=gc&tab=gamesummary&game_id=${id}`);
    league.answers.set(refusal, sending('Invalid key.')).set(page, sending('<script>run()</script>'));
    assert.equal(await (await get(refusal)).text(), 'Invalid key.');
    const response = await get(page);
    assert.equal(response.status, 502);
    assert.equal(await response.text(), 'lscluster.hockeytech.com sent something that is not a whole feed.');
  });

  it('lets a stream of new addresses neither flood the league nor stop the scores', async () => {
    await startOver({ requests_per_minute: 4 });
    const scorebar = `${HOCKEYTECH}&feed=modulekit&view=scorebar&limit=500`;
    const tonight = `${WEB}/score/${new Date().toISOString().slice(0, 10)}`;
    await get(scorebar);
    league.asked();
    const statuses = [];
    for (let id = 1; id <= 6; id++) statuses.push((await get(`${WEB}/player/${id}/landing`)).status);
    assert.deepEqual(statuses, [200, 200, 200, 503, 503, 503]);
    await expireAll();
    for (const url of [scorebar, tonight]) await get(url);
    assert.deepEqual(league.asked().slice(3), [scorebar, tonight]);
  });

  it('keeps within its limits by dropping the oldest feeds', async () => {
    for (const limits of [{ cache_feeds: 3 }, { cache_bytes: 400 }]) {
      await startOver(limits);
      await get(`${WEB}/player/1/landing`);
      await site.php(`$wpdb->query('UPDATE ${TABLE} SET asked = 1');`);
      for (let id = 2; id <= 6; id++) await get(`${WEB}/player/${id}/landing`);
      const [feeds, bytes, oldest] = await site.php(
        `return $wpdb->get_row('SELECT COUNT(*), SUM(LENGTH(body)), MIN(asked) FROM ${TABLE}', ARRAY_N);`,
      );
      assert.ok(
        feeds > 1 && feeds <= 3 && bytes <= (limits.cache_bytes ?? Infinity) && oldest > 1,
        `${feeds}, ${bytes}`,
      );
    }
  });

  it('opens a cache of version 1, and makes a new one for a version that it does not know or a lost table', async () => {
    await startOver();
    const url = `${WEB}/standings-season`;
    await site.php(
      `$wpdb->query('CREATE TABLE ${TABLE} (id CHAR(64) PRIMARY KEY, body MEDIUMTEXT, bytes INT, fetched BIGINT,
        asked BIGINT, expires BIGINT, claimed BIGINT, failure SMALLINT, reason TEXT)');
      $wpdb->query($wpdb->prepare('INSERT INTO ${TABLE} VALUES (SHA2(%s, 256), %s, 1, 1, 1, %d, 0, 0, NULL)', $input));
      update_site_option('hockey_elements_cache_version', 1);`,
      [url, gzipSync('["kept"]').toString('base64'), Math.round(Date.now() / 1000) + 600],
    );
    assert.equal(await (await get(url)).text(), '["kept"]');
    for (const change of [
      `update_site_option('hockey_elements_cache_version', 99);`,
      `$wpdb->query('DROP TABLE ${TABLE}');`,
    ]) {
      await site.php(change);
      league.asked();
      assert.equal(await (await get(url)).text(), echoOf(url));
      assert.deepEqual(league.asked(), [url]);
    }
  });

  it('leaves nothing in the database when the plugin is deleted', async () => {
    const traces = `return [...$wpdb->get_col("SHOW TABLES LIKE '%hockey%'"),
      ...$wpdb->get_col("SELECT option_name FROM wp_options WHERE option_name LIKE '%hockey%'")];`;
    assert.ok((await site.php(traces)).length >= 4);
    await site.php(`deactivate_plugins($input);`, 'hockey-elements/hockey-elements.php');
    assert.equal(await site.php(`return delete_plugins([$input]);`, 'hockey-elements/hockey-elements.php'), true);
    assert.deepEqual(await site.php(traces), []);
  });
});
