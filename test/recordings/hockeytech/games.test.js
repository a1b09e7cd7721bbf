import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SIDES } from '../../../src/model/game.ts';
import { directFeeds } from '../../support/direct-feeds.js';
import { leagues, recordings, replayed, server } from './support.js';

const { ahl, pwhl, ohl } = leagues;
const inPlay = (plays) => plays.filter((play) => play.result && play.periodType !== 'shootout');

const games = [];
for (const { league, query } of recordings.filter(({ query }) => query.view === 'gameCenterPlayByPlay')) {
  const id = Number(query.game_id);
  games.push({ league, id, name: `${league.facts.name} ${id}`, ...(await league.playByPlay(replayed(), id)) });
}

/** AHL 1020527's summary stops after one period, and OHL 27225 has none. */
const complete = games.filter(({ id, game }) => game.status === 'final' && id !== 1020527 && id !== 27225);

test('the recordings hold 18 complete games', () => assert.equal(complete.length, 18));

for (const { name, game, plays, published } of complete) {
  test(`${name}: the goals are the summary's, and add up to the score`, () => {
    const goals = inPlay(plays).filter((play) => play.result === 'goal');
    assert.deepEqual(
      goals.map((play) => [
        play.side,
        play.period,
        play.seconds,
        play.playerId,
        play.assistIds,
        play.homeScore,
        play.awayScore,
      ]),
      game.goals.map((goal) => [
        goal.side,
        goal.period.number,
        goal.seconds,
        goal.scorer.id,
        goal.assists.map(({ id }) => id),
        goal.homeScore,
        goal.awayScore,
      ]),
    );
    for (const side of SIDES) {
      const decider = Number(game.period.type === 'shootout' && game.winner === side);
      assert.equal(plays.at(-1)[`${side}Score`] + decider, game[side].score);
      const onGoal = inPlay(plays).filter((play) => play.side === side && play.result !== 'blocked').length;
      // The AHL adds a shot for the goal that a shootout gives.
      if (published.shots) assert.equal(onGoal + (name.startsWith('AHL') ? decider : 0), game[side].shots);
    }
  });
}

for (const { name, plays } of games.filter(({ plays }) => plays.some((play) => play.x !== null))) {
  test(`${name}: each team's shots lie in its attacking half, clearances aside`, () => {
    for (const side of SIDES) {
      const placed = inPlay(plays).filter((play) => play.side === side && play.x !== null && !play.emptyNet);
      const own = placed.filter((play) => play.x < 0);
      assert.ok(own.length <= 0.1 * placed.length, `${own.length} of ${placed.length}`);
      assert.deepEqual(
        own.filter((play) => play.result !== 'saved'),
        [],
      );
      assert.ok(placed.every(({ x, y }) => Math.abs(x) <= 100 && Math.abs(y) <= 42.5));
    }
  });
}

test('over all games, 98% of placed attempts lie in the attacking half', (t) => {
  const placed = games.flatMap(({ plays }) => inPlay(plays).filter((play) => play.x !== null));
  const attacking = placed.filter((play) => play.x > 0).length;
  t.diagnostic(`${attacking} of ${placed.length}`);
  assert.ok(attacking >= 0.98 * placed.length);
});

test('a shot just after an end-zone faceoff is taken in that end', () => {
  const pairs = games.flatMap(({ plays }) =>
    plays.flatMap((draw, index) => {
      const next = plays[index + 1];
      const quick =
        draw.type === 'faceoff' && Math.abs(draw.x) === 69 && next?.result && next.gameSeconds - draw.gameSeconds < 7;
      return quick ? [[draw.zone === 'offensive', draw.side === next.side]] : [];
    }),
  );
  assert.ok(pairs.length > 30);
  for (const [offensive, winnerShoots] of pairs) assert.equal(offensive, winnerShoots);
});

test('the strength worked out by the rule book is that of the players listed at 95% of goals', async (t) => {
  const withoutLists = directFeeds(async (url) => {
    const response = await fetch(url.replace('https:/', server.url));
    return response.ok ? (await response.text()).replace(/"(plus|minus)_players"/g, '"unlisted"') : undefined;
  });
  const agreed = [];
  for (const { league, id, plays } of games.filter(({ game }) => game.type !== 'other')) {
    const derived = (await league.playByPlay(withoutLists, id)).plays;
    assert.ok(derived.every((play) => !play.onIce));
    agreed.push(...plays.flatMap((play, index) => (play.onIce ? play.strength === derived[index].strength : [])));
  }
  const count = agreed.filter(Boolean).length;
  t.diagnostic(`${count} of ${agreed.length}`);
  assert.ok(agreed.length > 90 && count >= 0.95 * agreed.length);
});

test('AHL games up to 2016 publish no shots, and later ones no blocks, hits or faceoffs', () => {
  const kinds = (id) =>
    Object.entries(games.find((game) => game.id === id).published).flatMap(([kind, is]) => (is ? kind : []));
  assert.deepEqual(kinds(1015979), []);
  assert.deepEqual(kinds(1018340), ['shots', 'coordinates']);
  assert.deepEqual(kinds(210), ['shots', 'blocks', 'faceoffs', 'hits', 'coordinates']);
});

test('PWHL 199 runs to a fourth overtime of twenty minutes, with every block', () => {
  const { game, plays } = games.find(({ id }) => id === 199);
  assert.deepEqual([game.type, game.period], ['playoffs', { number: 7, type: 'overtime' }]);
  assert.equal(plays.filter((play) => play.type === 'block').length, 84);
  assert.ok(plays.at(-1).gameSeconds > 6 * 1200);
});

test('OHL 27225, which has no summary, gets its teams and score from its events', async () => {
  const feeds = replayed();
  const { game } = await ohl.playByPlay(feeds, 27225);
  assert.deepEqual(
    [game.away.team.name, game.away.score, game.home.team.name, game.home.score],
    ['Saginaw Spirit', 2, 'Owen Sound Attack', 1],
  );
  assert.match(feeds.warnings.join(), /has no summary/);
});

test('the two summaries of a game agree', () => {
  const parsed = (feed, file) =>
    pwhl.resources[feed].parse(
      recordings
        .find((entry) => entry.file.endsWith(file))
        .body()
        .toString(),
      { args: {}, warn: assert.fail },
    );
  const gist = ({ game, periods, penalties, stats, players }) => ({
    game: [
      game.date,
      game.start,
      game.period,
      game.winner,
      game.goals.map(({ scorer, strength }) => [scorer, strength]),
    ],
    ...{ periods, penalties, stats, players: players.map(({ id, side }) => `${side} ${id}`).sort() },
  });
  for (const id of [71, 199, 210, 211, 269]) {
    assert.deepEqual(
      gist(parsed('gc-summary', `gc-gamesummary-${id}.json`)),
      gist(parsed('summary', `gameSummary-${id}.json`)),
    );
  }
});

test('summaries tell live, future, postponed and suspended games apart', async () => {
  const stateOf = async (league, id, variant) => {
    server.control.variants = [variant];
    const { game, stats } = await league.gameSummary(replayed(), id);
    return [game.status, game.clock, game.home.score, stats && stats.home.hits];
  };
  assert.deepEqual(await stateOf(pwhl, 113, 'live'), ['live', '20:00', 0, null]);
  assert.deepEqual(await stateOf(pwhl, 113, 'pregame'), ['scheduled', null, null, null]);
  assert.deepEqual(await stateOf(ahl, 1022727), ['postponed', null, null, null]);
  assert.deepEqual(await stateOf(ahl, 1023909), ['suspended', null, 2, null]);
});

test("PWHL 42's shifts count up: every scorer is on the ice for her goal", async () => {
  const shifts = await pwhl.shifts(replayed(), 42);
  assert.ok(shifts.every(({ start, end }) => start >= 0 && start <= end && end <= 1200));
  const goals = games.find(({ id }) => id === 42).plays.filter((play) => play.type === 'goal');
  const onFor = (goal) => (shift) =>
    shift.playerId === goal.playerId &&
    shift.team === goal.team &&
    shift.period === goal.period &&
    shift.start <= goal.seconds &&
    goal.seconds <= shift.end;
  assert.deepEqual(
    goals.map((goal) => shifts.some(onFor(goal))),
    [true, true, true, true],
  );
});
