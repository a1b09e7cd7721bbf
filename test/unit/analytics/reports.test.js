import assert from 'node:assert/strict';
import { test } from 'node:test';
import { iceTime, mergeGame, onIceStats, reportRows, rosterRows, teamStats } from '../../../src/analytics/index.ts';
import { loadMergedGame } from '../../../src/core/merged-game.ts';
import { nhlReports } from '../../../src/leagues/nhl/reports/index.ts';
import { HockeyError } from '../../../src/model/errors.ts';
import { directFeeds } from '../../support/direct-feeds.js';
import { survivesMutation } from '../../support/mutate.js';
import { playReport, rosterReport, shiftReport } from './invented-files.js';
import { GAME_ID, shortGame } from './invented.js';

const PAGES = { PL: playReport(), TH: shiftReport('home'), TV: shiftReport('away'), RO: rosterReport() };
const site = (pages) => (url) => pages[/\/(\w\w)\d{6}\.HTM$/.exec(url)?.[1]];
const plays = (options, id = GAME_ID) =>
  nhlReports.playReport(
    directFeeds(() => playReport(options)),
    id,
  );
const lastEvent = async (row, id) => (await plays({ more: [row] }, id)).events.at(-1);
const truth = mergeGame(shortGame());

test('a play-by-play report gives each event with its people and who was on the ice', async () => {
  const { events, header } = await plays();
  const goal = events.find(({ event }) => event === 'GOAL');
  assert.deepEqual(
    [goal.seconds, goal.player, goal.shotType, goal.distance],
    [160, { side: 'home', number: 4 }, 'wrist', 14],
  );
  assert.deepEqual(
    [goal.assists.map(({ number }) => number), goal.awayOnIce],
    [
      [5, 9],
      [4, 5, 9, 10, 30],
    ],
  );
  assert.deepEqual([events[0].player.side, events[0].otherPlayer.side], ['home', 'away']);
  const block = events.find(({ event }) => event === 'BLOCK');
  assert.deepEqual([block.side, block.zone, block.otherPlayer], ['home', 'offensive', { side: 'away', number: 8 }]);
  assert.deepEqual(
    [header.date, header.final, header.home],
    ['2030-10-12', true, { abbrev: 'HHH', name: 'HOME TOWN', score: 1 }],
  );
});

test('a bilingual header reads like any other', async () => {
  const { header } = await plays({ bilingual: true });
  assert.deepEqual([header.attendance, header.venue], [1234, 'Aréna Inventé']);
});

test('period 5 is the shootout in the regular season and overtime in the playoffs', async () => {
  const row = [5, '0:00<br>0:00', 'GOAL', 'AAA #1 ASH, Wrist, Off. Zone, 9 ft.'];
  assert.equal((await lastEvent(row)).periodType, 'shootout');
  assert.equal((await lastEvent(row, 2030030111)).periodType, 'overtime');
});

test("a period end with a broken clock is at the period's full time", async () => {
  assert.equal((await lastEvent([1, '-16:0-1<br>20:00', 'PEND', 'Period End'])).seconds, 1200);
});

test('a bench penalty is not charged to the player who serves it', async () => {
  const event = await lastEvent([
    1,
    '5:00<br>15:00',
    'PENL',
    'HHH TEAM Too many men/ice - bench(2 min) Served By: #2 BIRCH, Neu. Zone',
  ]);
  assert.deepEqual([event.side, event.player, event.penaltyMinutes], ['home', null, 2]);
});

test('a player whose number is left out is nobody, and the other keeps their role', async () => {
  const people = async (code, text) => {
    const { player, otherPlayer } = await lastEvent([1, '5:00<br>15:00', code, text]);
    return [player?.number, otherPlayer?.number];
  };
  assert.deepEqual(await people('BLOCK', 'AAA # BLOCKED BY HHH #7 GUM, Wrist, Def. Zone'), [undefined, 7]);
  assert.deepEqual(await people('FAC', 'AAA won Neu. Zone - AAA # vs HHH #2 BIRCH'), [undefined, 2]);
  assert.deepEqual(await people('FAC', 'HHH won Neu. Zone - AAA # vs HHH #2 BIRCH'), [2, undefined]);
  assert.deepEqual(await people('FAC', '- AAA #1 ASH vs HHH #2 BIRCH'), [undefined, undefined]);
});

test('a report whose last row ends the game is final, whatever its header says', async () => {
  const isFinal = async (more) => {
    const feeds = directFeeds(() => playReport({ more }).replace('Final', 'End of Period 3'));
    return (await nhlReports.playReport(feeds, GAME_ID)).header.final;
  };
  assert.deepEqual([await isFinal([]), await isFinal([[3, '20:00<br>0:00', 'GEND', 'Game End']])], [false, true]);
});

test('a script after the end of a report does not make it cut short', async () => {
  const feeds = directFeeds(() => `${PAGES.PL}<script>${'void 0;'.repeat(1000)}</script>`);
  assert.deepEqual(await nhlReports.playReport(feeds, GAME_ID), await plays());
});

test('a report in capitals, or with its cells left open, reads the same', async () => {
  const read = (body) =>
    nhlReports.playReport(
      directFeeds(() => body),
      GAME_ID,
    );
  const capitals = PAGES.PL.replace(/<\/?\w+| (title|id|src)=/g, (name) => name.toUpperCase());
  assert.deepEqual(
    [await read(capitals), await read(PAGES.PL.replace(/<\/t[dr]>/g, ''))],
    [await plays(), await plays()],
  );
});

test('a game from before the reports began is refused without a request', async () => {
  const feeds = directFeeds(site(PAGES));
  await assert.rejects(async () => nhlReports.playReport(feeds, 2006020001), {
    code: 'unsupported',
    message: /2007-08/,
  });
  assert.deepEqual(feeds.urls, []);
});

test('a shift whose end was not entered lasts its duration, or is left open', async () => {
  const endWith = async (end, duration) => {
    const body = PAGES.TV.replace('<td>1:40 / 18:20</td>\n<td>1:40</td>', `<td>${end}</td><td>${duration}</td>`);
    return (
      await nhlReports.shiftReport(
        directFeeds(() => body),
        GAME_ID,
        'away',
      )
    ).shifts[0].end;
  };
  assert.deepEqual(
    [await endWith('&nbsp;', '1:39'), await endWith('0:00 / 0:00', '1:38'), await endWith('0:00 / 0:00', '00:00')],
    [99, 98, null],
  );
});

test('a shift report gives shifts and totals, and not its period summaries', async () => {
  const { shifts, totals } = await nhlReports.shiftReport(directFeeds(site(PAGES)), GAME_ID, 'away');
  const own = shifts.filter(({ number }) => number === 1).map(({ name, start, end }) => [name, start, end]);
  assert.deepEqual(own, [
    ['ABE ASH', 0, 100],
    ['ABE ASH', 260, 300],
  ]);
  assert.deepEqual(totals[0], { number: 1, seconds: 140 });
});

test('a roster report gives starters, captains, scratches, coaches and officials', async () => {
  const rows = rosterRows(await nhlReports.rosterReport(directFeeds(site(PAGES)), GAME_ID));
  assert.deepEqual(
    rows
      .filter(({ role }) => role !== 'dressed')
      .map((row) => [row.role, row.team, row.name, row.captaincy].filter(Boolean).join(' ')),
    [
      'starter AAA ABE ASH C',
      'starter HHH HAL ASH C',
      'scratch AAA ABE MAPLE',
      'coach AAA ABE OAK',
      'coach HHH HAL PINE',
      'referee Rowan Spruce',
      'linesperson Teak Willow',
    ],
  );
});

test('a report that is cut short, or is another page, is a typed error', async () => {
  for (const body of [PAGES.PL.slice(0, 5000), '<html><body>Not here</body></html>']) {
    await assert.rejects(
      nhlReports.playReport(
        directFeeds(() => body),
        GAME_ID,
      ),
      { code: 'shape' },
    );
  }
});

test("the feed's record lends a report its ids and places", async () => {
  const goalIn = (rows) =>
    rows.filter(({ event }) => event === 'GOAL').map(({ playerId, x, strength }) => [playerId, x, strength]);
  assert.deepEqual(goalIn(reportRows(await plays())), [[null, null, '5v4']]);
  assert.deepEqual(goalIn(reportRows(await plays(), shortGame().record)), [[104, 75, '5v4']]);
});

const failing = (code) => () => Promise.reject(new HockeyError(code, `A ${code} failure.`));

/** A league whose JSON feeds are given as functions, and whose reports are `pages`. */
async function load(json, pages = PAGES) {
  const feeds = directFeeds(site(pages));
  const league = {
    ...nhlReports,
    playByPlay: async () => shortGame().record,
    shifts: async () => shortGame().shifts,
    ...json,
  };
  return { game: await loadMergedGame(league, feeds, GAME_ID), feeds };
}

test('a whole shift chart needs no report', async () => {
  const { game, feeds } = await load({});
  assert.deepEqual([iceTime(game), feeds.urls], [iceTime(truth), []]);
});

for (const [state, shifts] of Object.entries({
  empty: async () => [],
  missing: failing('not-found'),
  failing: failing('upstream'),
  "only one team's": async () => shortGame().shifts.filter(({ team }) => team === 'HHH'),
  'short of a player who took a shot': async () => shortGame().shifts.filter(({ number }) => number !== 7),
  "another game's": async () => shortGame().shifts.map((shift) => ({ ...shift, team: `X${shift.team}` })),
})) {
  test(`the shift reports stand in for a chart that is ${state}`, async () => {
    assert.deepEqual(iceTime((await load({ shifts })).game), iceTime(truth));
  });
}

test('a failing chart with no report behind it is an error, not a game without shifts', () =>
  assert.rejects(load({ shifts: failing('upstream') }, {}), { code: 'upstream' }));

test("a final game with one team's shifts says so, and takes who was on the ice from the report", async () => {
  const { record, shifts } = shortGame();
  const { game } = await load(
    {
      playByPlay: async () => ({ ...record, game: { ...record.game, status: 'final' } }),
      shifts: async () => shifts.filter(({ team }) => team === 'HHH'),
    },
    { PL: PAGES.PL },
  );
  assert.ok(game.repairs.some(({ message }) => message === 'AAA, period 1: no shifts are listed.'));
  assert.deepEqual(game.plays[1].onIce, truth.plays[1].onIce);
});

test('with no shifts anywhere, the play-by-play report says who was on the ice', async () => {
  const { game } = await load({ shifts: async () => [] }, { PL: PAGES.PL });
  const row = onIceStats(game).find(({ playerId, strength }) => playerId === 209 && strength === '4v5');
  assert.deepEqual([row.ga, row.seconds], [1, null]);
});

test('with no JSON the reports alone give the game, and the shift reports alone its ice time', async () => {
  const counts = (game) =>
    teamStats(game).map(({ strength, seconds, cf, gf, ozf, penTaken }) => [strength, seconds, cf, gf, ozf, penTaken]);
  const { game, feeds } = await load({ playByPlay: failing('not-found') });
  assert.deepEqual([counts(game), teamStats(game)[0].xgf], [counts(truth), null]);
  assert.match(feeds.warnings[0], /from its reports alone/);
  const times = (merged) =>
    iceTime(merged).map(({ team, number, strength, seconds }) => [team, number, strength, seconds]);
  assert.deepEqual(
    times((await load({ playByPlay: failing('not-found') }, { ...PAGES, PL: undefined })).game),
    times(truth),
  );
  await assert.rejects(load({ playByPlay: failing('not-found') }, {}), { code: 'not-found' });
});

test('damaged reports give a result or a typed error', { timeout: 120_000 }, async () => {
  const league = { ...nhlReports, playByPlay: failing('not-found') };
  const everything = async (feeds) => [
    onIceStats(await loadMergedGame(league, feeds, GAME_ID), { per60: true, adjusted: true }),
    reportRows(await league.playReport(feeds, GAME_ID)),
    rosterRows(await league.rosterReport(feeds, GAME_ID)),
  ];
  assert.equal((await survivesMutation(site(PAGES), everything, { runs: 120 })).length, 4);
});
