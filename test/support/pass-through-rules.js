import assert from 'node:assert/strict';
import { it } from 'node:test';
import { LEAGUE_HOSTS } from '../../src/leagues/hosts.ts';
import { FEED_URLS, NOT_FEEDS } from './feed-urls.js';
import { echoOf, redirectTo } from './stand-in.js';

export const WEB = 'https://api-web.nhle.com/v1';

/**
 * What every pass-through must do. `league` is a `standIn`, and `ask('HOST/PATH?QUERY', init)` gives the
 * pass-through's response, with redirects unfollowed.
 */
export function passThroughRules(league, ask) {
  const get = (url, init) => ask(url.slice('https://'.length), init);

  it('fetches every address that the adapters build, unchanged, as text that is no page', async () => {
    assert.deepEqual(new Set(FEED_URLS.map((url) => new URL(url).host)), new Set(LEAGUE_HOSTS));
    for (const url of FEED_URLS) {
      const response = await get(url);
      assert.equal(await response.text(), echoOf(url));
      assert.match(response.headers.get('content-type'), /^(text\/plain|application\/json); charset=utf-8$/i);
      assert.equal(response.headers.get('x-content-type-options'), 'nosniff');
      assert.equal(response.headers.get('set-cookie'), null);
    }
    const replay = league.requests.findLast(({ url }) => url.includes('wsr.nhle.com'));
    assert.equal(replay.headers.referer, 'https://www.nhl.com/');
  });

  it('refuses other hosts, other paths and other methods, and asks nobody', async () => {
    league.asked();
    for (const path of NOT_FEEDS) assert.equal((await ask(path)).status, 403, path);
    for (const method of ['POST', 'PUT', 'DELETE', 'HEAD']) {
      assert.equal((await get(`${WEB}/score/2020-01-01`, { method })).status, 405, method);
    }
    assert.deepEqual(league.asked(), []);
  });

  it("sends none of the reader's headers on", async () => {
    await get(`${WEB}/score/2020-01-02`, { headers: { cookie: 'a=private', authorization: 'Bearer private' } });
    const { url, headers } = league.requests.at(-1);
    assert.equal(url, `${WEB}/score/2020-01-02`);
    assert.doesNotMatch(JSON.stringify(headers), /private/);
  });

  it("follows the NHL's redirects itself", async () => {
    league.answers.set(`${WEB}/roster/MTL/current`, redirectTo(`${WEB}/roster/MTL/20232024`));
    league.answers.set(`${WEB}/roster/MTL/20232024`, redirectTo('/v1/roster/MTL/20242025'));
    const response = await get(`${WEB}/roster/MTL/current`);
    assert.equal(await response.text(), echoOf(`${WEB}/roster/MTL/20242025`));
    assert.equal(response.status, 200);
  });

  it('neither follows nor hands on a redirect that leaves the feeds, or one that never ends', async () => {
    const targets = ['https://elsewhere.invalid/v1/score/now', 'https://www.nhl.com/news/', `${WEB}/score/2020-02-03`];
    for (const [index, target] of targets.entries()) {
      const url = `${WEB}/score/2020-02-0${index + 1}`;
      league.answers.set(url, redirectTo(target));
      league.asked();
      const response = await get(url);
      assert.ok(response.status >= 500, `${target} gave ${response.status}`);
      assert.equal(response.headers.get('location'), null);
      assert.deepEqual(new Set(league.asked()), new Set([url]));
    }
  });

  it("hands on a 404 and a 429, but never the league's error page as a page", async () => {
    const errors = { 404: `${WEB}/score/2020-03-01`, 429: 'https://records.nhl.com/site/api/draft?cayenneExp=id=1' };
    for (const [status, url] of Object.entries(errors)) {
      const headers = { 'content-type': 'text/html', 'retry-after': '60' };
      league.answers.set(url, (response) => response.writeHead(+status, headers).end('<h1>No</h1>'));
      const response = await get(url);
      assert.equal(response.status, +status);
      assert.match(response.headers.get('content-type'), /^text\/plain; charset=utf-8$/i);
      if (status === '429') assert.ok(response.headers.get('retry-after') > 50);
    }
  });
}
