import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hockeyTech } from '../../../src/leagues/hockeytech/index.ts';
import { HockeyError } from '../../../src/model/errors.ts';
import { directFeeds } from '../../support/direct-feeds.js';
import { ahl, feedsOf, ohl, pwhl, qmjhl, SEASONS, summaryOf, viewsAsked, whl } from './invented.js';

const queryOf = (url) => Object.fromEntries(new URL(url).searchParams);
const answering = (body) => directFeeds(() => body);

const BOOTSTRAP = {
  firebaseToken: 'invented-secret',
  current_season_id: '8',
  seasons: [
    { id: '8', name: '2025-26 Regular Season' },
    { id: '6', name: '2025 Cup Playoffs' },
  ],
  conferences: [
    { conference_id: '1', conference_name: 'Inland Conference' },
    { conference_id: '2', conference_name: 'Coast Conference' },
  ],
  divisions: [
    { id: '3', name: 'Hill Division', conference_id: '1' },
    { id: '4', name: 'Bay Division', conference_id: '2' },
  ],
  teams: [
    { id: -1, name: 'All Teams' },
    { id: '1', name: 'Alder Owls', nickname: 'Owls', team_code: 'ALD', division_id: '3' },
    { id: '2', name: 'Birch Bay Foxes', nickname: 'Foxes', team_code: 'BIR', division_id: '4' },
  ],
};

test('each league sends its own client code and league id', () => {
  const sent = [ahl, pwhl, ohl, whl, qmjhl].map(({ resources }) => queryOf(resources.standings.url({ season: 1 })));
  assert.deepEqual(
    sent.map((query) => `${query.client_code} ${query.league_id}`),
    ['ahl 4', 'pwhl 1', 'ohl 1', 'whl 26', 'lhjmq 1'],
  );
});

test('a key can be replaced, and neither it nor a searched name can add a parameter', () => {
  const { resources } = hockeyTech('ahl', { key: 'new&feed=gc' });
  const query = queryOf(resources['player-search'].url({ name: 'a&view=x#' }));
  assert.deepEqual([query.key, query.search_term], ['new&feed=gc', 'a&view=x#']);
  assert.deepEqual([query.feed, query.view], ['modulekit', 'searchplayers']);
});

test('modulekit is sent season_id, since it ignores season', () => {
  const query = queryOf(pwhl.resources.teams.url({ season: 5 }));
  assert.deepEqual([query.season_id, query.season], ['5', undefined]);
});

test('plain JSON, bare parentheses and a callback are read alike, with parentheses inside kept', async () => {
  const json = JSON.stringify({ ...BOOTSTRAP, teams: [{ id: '1', name: 'Owls (Alder)' }] });
  for (const body of [json, `(${json})`, `angular.callbacks._0(${json});\n`]) {
    assert.equal((await ahl.bootstrap(answering(body))).teams[0].name, 'Owls (Alder)');
  }
});

for (const [body, code, message] of [
  ['Client access denied.', 'upstream', /refused the key.*AHL may have changed its key/],
  ['Invalid key.', 'upstream', /refused the key/],
  ['Feed type access denied.', 'unsupported', /no access to the AHL/],
  ['{"error":"No such game"}', 'not-found', /No such game/],
  ['({"error":"InvalidView error: x"})', 'unsupported', /InvalidView/],
  ['{"SiteKit":{"Undefined":"Undefined Tab x"}}', 'unsupported', /Undefined Tab/],
  ['{"SiteKit":{"Searchplayers":{"error":"no such person/player found"}}}', 'not-found', /no such person/],
  ['{"error":"database is down"}', 'upstream', /database is down/],
  ['<h1>Just a moment</h1>', 'shape', /an HTML page/],
  ['', 'shape', /sent nothing/],
  ['{"moved":true}', 'shape', /changed shape/],
]) {
  test(`HTTP 200 with the body '${body}' is the error ${code}`, () =>
    assert.rejects(ahl.searchPlayers(answering(body), 'x'), { name: 'HockeyError', code, message }));
}

test('a view that the key lacks gives way to its equivalent, with a warning', async () => {
  const feeds = feedsOf({ seasons: 'Feed type access denied.', 'statviewfeed/bootstrap': BOOTSTRAP });
  assert.equal((await ahl.season(feeds, { date: '2025-05-09' })).id, 6);
  assert.match(feeds.warnings.join(), /no access to the AHL seasons feed\. An equivalent feed was used/);
});

test('a refused key or a rate limit is not answered with more requests', async () => {
  const refused = answering('Client access denied.');
  await assert.rejects(ahl.seasons(refused), { code: 'upstream' });
  const limited = directFeeds(() => Promise.reject(new HockeyError('rate-limited', 'Slow down.')));
  await assert.rejects(ahl.gameSummary(limited, 1), { code: 'rate-limited' });
  assert.deepEqual([viewsAsked(refused), viewsAsked(limited)], [['seasons'], ['gameSummary']]);
});

test('when every equivalent fails, a changed shape is reported before a missing feed', () =>
  assert.rejects(ahl.seasons(feedsOf({ seasons: undefined, 'statviewfeed/bootstrap': { moved: true } })), {
    code: 'shape',
  }));

test('a summary with no game in it is not found', () =>
  assert.rejects(ahl.gameSummary(feedsOf({ 'statviewfeed/gameSummary': summaryOf({ details: { id: 0 } }) }), 5), {
    code: 'not-found',
    message: 'The AHL has no game 5.',
  }));

test('an odd row is skipped with a warning, and its neighbours stay', async () => {
  const feeds = feedsOf({ seasons: [{ season_id: 'soon' }, ...SEASONS] });
  assert.equal((await ahl.seasons(feeds)).length, SEASONS.length);
  assert.match(feeds.warnings.join(), /Skipped 1 of 8 rows of the AHL seasons feed/);
});

test('the bootstrap has groups, teams and no Firebase settings, raw or not', async () => {
  const bootstrap = await ahl.bootstrap(feedsOf({ 'statviewfeed/bootstrap': BOOTSTRAP }));
  assert.deepEqual(
    bootstrap.teams.map((club) => `${club.place} ${club.division} ${club.conference}`),
    ['Alder Hill Inland', 'Birch Bay Bay Coast'],
  );
  const raw = ahl.resources.bootstrap.raw(`(${JSON.stringify(BOOTSTRAP)})`, {});
  assert.equal(raw.current_season_id, '8');
  assert.doesNotMatch(JSON.stringify([bootstrap, raw]), /firebase|invented-secret/i);
});

test('only the PWHL offers shifts, and every league carries its credit', () => {
  const leagues = [ahl, pwhl, ohl, whl, qmjhl];
  assert.deepEqual(
    leagues.filter((league) => league.shifts),
    [pwhl],
  );
  for (const { facts } of leagues)
    assert.match(facts.attribution.text, /^Official statistics provided by .+HockeyTech/);
});

test("an id is read from the league's own address, and from no other league's", () => {
  for (const [league, kind, address, id] of [
    [ahl, 'game', 'https://theahl.com/stats/game-center/1000001', 1000001],
    [ahl, 'player', 'https://www.theahl.com/stats/player/12/90/some-one', 12],
    [pwhl, 'game', 'https://www.thepwhl.com/fr/stats/game-summary/21?x=1', 21],
    [ohl, 'game', 'https://chl.ca/ohl-owls/gamecentre/300/boxscore', 300],
    [qmjhl, 'player', 'https://chl.ca/lhjmq/en/players/44/', 44],
    [whl, 'game', 'https://lscluster.hockeytech.com/game_reports/r.php?client_code=whl&game_id=9', 9],
    [whl, 'game', 'https://chl.ca/ohl/gamecentre/300/', null],
    [ohl, 'game', 'https://lscluster.hockeytech.com/game_reports/r.php?client_code=whl&game_id=9', null],
    [ahl, 'game', 'https://theahl.com/stats/player/12', null],
    [ahl, 'game', 'https://nottheahl.com/stats/game-center/1', null],
  ]) {
    assert.equal(league.idInUrl(kind, new URL(address)), id, address);
  }
});
