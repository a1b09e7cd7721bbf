import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { HockeyScraper, scrape } from '../../../src/core/index.ts';
import { hockey, rowsOf, scratch } from '../../support/cli.js';
import { answering, NOW, openSample, picksOf } from './sample.js';

mock.method(Date, 'now', () => NOW);
const pwhl = picksOf('pwhl');
const valuesOf = (rows, key) => [...new Set(rows.map((row) => row[key]))].sort();
const parameter = (url, name) => new URL(url).searchParams.get(name);

test('scores names the scorers in a league whose score feed has none', async (t) => {
  const rows = await rowsOf('pwhl scores', await openSample(t));
  assert.ok(rows.length > 0);
  for (const row of rows) {
    assert.equal(row.goals.length, row.homeScore + row.awayScore - (row.periodType === 'shootout' ? 1 : 0));
  }
});

test('a goal and its shot are one row, unless both are asked for', async (t) => {
  const sample = await openSample(t);
  const merged = await rowsOf(`pwhl plays ${pwhl.playoffGame}`, sample);
  const both = await rowsOf(`pwhl plays ${pwhl.playoffGame} --keep-goal-shots`, sample);
  assert.ok(both.length > merged.length);
  assert.equal(both.length - merged.length, merged.filter((play) => play.type === 'goal').length);
});

test('prospects are the juniors of age for the next draft, from all three leagues', async (t) => {
  const sample = await openSample(t);
  const rows = await rowsOf('prospects', sample);
  assert.deepEqual(valuesOf(rows, 'league'), ['ohl', 'qmjhl', 'whl']);
  assert.deepEqual(valuesOf(rows, 'overager'), [false, true]);
  for (const { birthDate, overager, draftAge } of rows) {
    assert.ok(birthDate <= '2008-09-15' && overager === birthDate <= '2007-09-15');
    assert.ok(Math.abs(draftAge - (Date.parse('2026-06-26') - Date.parse(birthDate)) / 31_557_600_000) < 0.02);
  }
  assert.deepEqual(
    await rowsOf('nhl prospects 2026 --no-overagers', sample),
    rows.filter((row) => !row.overager),
  );
  assert.deepEqual(valuesOf(await rowsOf('ohl prospects 2025', sample), 'season'), ['2024-25']);
});

test('a junior league that fails is reported, and the others are kept', async (t) => {
  const sample = await openSample(t, answering(/client_code=(whl|lhjmq)/, 'Invalid key.'));
  const { code, stdout, stderr } = await hockey('prospects -f json', sample);
  assert.deepEqual([code, valuesOf(JSON.parse(stdout), 'league')], [6, ['ohl']]);
  assert.match(stderr, /Left out the WHL: .*refused the key/);
  const { leagues, missing, warnings } = await scrape('chl', 'stats', { upstream: sample.upstream });
  assert.deepEqual([valuesOf(leagues, 'id'), missing, warnings.length], [['ohl'], ['WHL', 'QMJHL'], 2]);
  assert.equal((await hockey('whl,qmjhl stats', sample)).code, 5);
});

test('among several leagues a team is found in its own, and a season id is refused', async (t) => {
  const sample = await openSample(t);
  const { team } = picksOf('whl');
  const rows = await rowsOf(`ohl,whl stats ${team.abbrev}`, sample);
  assert.deepEqual([valuesOf(rows, 'league'), valuesOf(rows, 'team')], [['whl'], [team.abbrev]]);
  assert.match((await hockey('ohl,whl stats Nowhere', sample)).stderr, /is not a team of the OHL, WHL/);
  assert.match((await hockey('ohl,whl stats --season 83', sample)).stderr, /is one league's id/);
  assert.equal((await hockey('ohl,whl standings', sample)).code, 2);
});

test("bootstrap lists the league's parts together or one at a time", async (t) => {
  const sample = await openSample(t);
  assert.deepEqual(valuesOf(await rowsOf('ahl bootstrap', sample), 'kind'), [
    'conference',
    'division',
    'league',
    'season',
    'team',
  ]);
  assert.equal((await rowsOf('ahl bootstrap --part teams', sample)).length, 32);
  assert.equal((await rowsOf('pwhl bootstrap --part league', sample))[0].regulationWin, 3);
});

test('a key from a flag, the environment or an option is the one that is sent', async (t) => {
  const sample = await openSample(t);
  const env = { HOCKEY_KEY_PWHL: 'from-env' };
  await hockey('pwhl seasons', { ...sample, env });
  await hockey('pwhl seasons --key from-flag', { ...sample, env });
  await scrape('pwhl', 'seasons', { upstream: sample.upstream, key: 'from-option' });
  assert.deepEqual(
    sample.requests.map((url) => parameter(url, 'key')),
    ['from-env', 'from-flag', 'from-option'],
  );
});

test("a cache folder keeps a finished game's feeds here too", async (t) => {
  const sample = await openSample(t);
  const line = ['pwhl', 'plays', String(pwhl.playoffGame), '--cache', scratch(t)];
  const ofGames = () => sample.requests.splice(0).filter((url) => parameter(url, 'game_id'));
  const rows = await rowsOf(line, sample);
  assert.equal(ofGames().length, 2);
  assert.deepEqual([await rowsOf(line, sample), ofGames()], [rows, []]);
});

test('raw bodies are unwrapped JSON, and an address needs its ids', async (t) => {
  const scraper = new HockeyScraper('pwhl', { upstream: (await openSample(t)).upstream });
  const events = await scraper.fetchRaw('play-by-play', { game: pwhl.playoffGame });
  assert.ok(events.some(({ event }) => event === 'goal'));
  const feeds = await scraper.playByPlay(pwhl.playoffGame, { raw: true });
  assert.deepEqual(feeds.find(({ feed }) => feed === 'play-by-play').body, events);
  assert.throws(() => scraper.urlFor('play-by-play'), /Not given: game/);
  assert.throws(() => scraper.urlFor('standings'), /Not given: season/);
  assert.equal(parameter(scraper.urlFor('bootstrap'), 'season'), 'latest');
  assert.equal(parameter(scraper.urlFor('schedule', { season: 5 }), 'team_id'), null);
});

test('what only the NHL has is refused with no request', async (t) => {
  const { upstream, requests } = await openSample(t);
  for (const type of ['draft', 'franchises', 'goal-replay']) {
    await assert.rejects(scrape('ahl', type, { upstream }), { name: 'HockeyError', code: 'unsupported' });
  }
  assert.deepEqual(requests, []);
});

test('doctor passes a league whose needed feeds all fit, and asks for its fallbacks too', async (t) => {
  const sample = await openSample(t, answering(/tab=/, 'Feed type access denied.'));
  const rows = await rowsOf('pwhl doctor', sample);
  assert.deepEqual(valuesOf(rows, 'feed'), new HockeyScraper('pwhl', { upstream: sample.upstream }).feeds);
  assert.deepEqual(
    valuesOf(
      rows.filter((row) => row.needed),
      'status',
    ),
    ['ok'],
  );
  assert.deepEqual(
    valuesOf(
      rows.filter((row) => row.status === 'refused'),
      'feed',
    ),
    ['gc-play-by-play', 'gc-summary'],
  );
  assert.deepEqual(sample.requests, [...new Set(sample.requests)]);
  assert.equal(sample.requests.length, rows.length);
});
